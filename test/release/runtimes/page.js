import { IntIntHashMap, share } from '@unboxed/int';
import { runCut } from './cut.js';

function isEvalForbidden() {
  try {
    return !Function('return true')();
  } catch (error) {
    return error instanceof EvalError;
  }
}

function askWorker() {
  const worker = new Worker('web-worker.js', { type: 'module' });
  worker.postMessage(share(new IntIntHashMap([[7, 49]])));
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = ({ message }) => reject(new Error(message));
  });
}

globalThis.outcome = Promise.all([isEvalForbidden(), runCut(), askWorker()]);
