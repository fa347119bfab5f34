// Saving, loading and handing over one large map, beside what Node offers for a Map.
import { once } from 'node:events';
import * as v8 from 'node:v8';
import { isMainThread, parentPort, Worker } from 'node:worker_threads';
import type * as Int from '@unboxed/int';
import type { Pass, Reading, Workload } from '../../results.js';
import { scramble } from '../keys.js';
import { loadPackage } from '../library.js';
import { timed } from '../measure.js';

const { attach, deserialize, IntIntHashMap, serialize, transfer } =
  await loadPackage<typeof Int>('int');

// The other thread. It takes a map, and answers with its size.
if (!isMainThread) {
  parentPort!.on('message', (message: Map<number, number> | Int.Handle) =>
    parentPort!.postMessage(
      (message instanceof Map ? message : attach(IntIntHashMap, message)).size,
    ),
  );
}

async function ask(worker: Worker, message: unknown, buffers?: ArrayBuffer[]): Promise<number> {
  worker.postMessage(message, buffers);
  return ((await once(worker, 'message')) as [number])[0];
}

async function milliseconds(work: () => Promise<number>): Promise<Reading> {
  const start = performance.now();
  const check = await work();
  return { value: performance.now() - start, check };
}

function saveAndLoad(
  size: number,
  save: () => Uint8Array,
  load: (bytes: Uint8Array) => Map<number, number>,
): Pass {
  let bytes!: Uint8Array;
  return {
    'save ms': { value: timed(1e6, () => (bytes = save()).length).value },
    'load ms': timed(1e6, () => load(bytes).get(scramble(size - 1))!),
    'stored bytes for 1,000 entries': { value: (1000 * bytes.length) / size },
  };
}

export function setUp(contender: string): Workload {
  const worker = new Worker(new URL(import.meta.url), {
    argv: process.argv.slice(2),
    resourceLimits: { maxOldGenerationSizeMb: 4096 },
  });
  return async (size) => {
    const map = contender === 'Map' ? new Map<number, number>() : new IntIntHashMap();
    for (let i = 0; i < size; i++) map.set(scramble(i), i);
    gc!();
    if (!(map instanceof IntIntHashMap)) {
      const pass = saveAndLoad(
        size,
        () => v8.serialize(map),
        (bytes) => v8.deserialize(bytes) as typeof map,
      );
      return { ...pass, 'handing over ms': await milliseconds(() => ask(worker, map)) };
    }

    const pass = saveAndLoad(
      size,
      () => serialize(map),
      (bytes) => deserialize(IntIntHashMap, bytes),
    );
    pass['handing over ms'] = await milliseconds(() => {
      const { handle, buffers } = transfer(map);
      return ask(worker, handle, buffers);
    });
    return pass;
  };
}
