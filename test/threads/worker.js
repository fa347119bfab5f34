// Attaches each handle that it is sent, and answers with what it holds and whether it is writable.
import { parentPort } from 'node:worker_threads';
import { attach } from '@unboxed/core';

parentPort.on('message', async ({ module, handle }) => {
  const collection = attach((await import(module))[handle.name], handle);
  const entries = [...collection];
  const found = entries.every(([key, value]) => collection.get(...[key].flat()) === value);
  try {
    collection.clear();
    parentPort.postMessage({ entries, found, write: 'done' });
  } catch (error) {
    parentPort.postMessage({ entries, found, write: error.message });
  }
});
