// Saving, loading and handing over one large map, beside what Node offers for a Map.
import { once } from 'node:events';
import * as v8 from 'node:v8';
import { isMainThread, parentPort, Worker } from 'node:worker_threads';
import type * as Int from '@unboxed/int';
import type { Pass, Reading, Workload } from '../results.js';
import { choose, scramble } from './keys.js';
import { loadPackage } from './library.js';
import { timed } from './measure.js';

const { attach, deserialize, IntIntHashMap, serialize, share, transfer } =
  await loadPackage<typeof Int>('int');

const LOOKUPS = 10e6;

function lookUp(map: Int.IntIntHashMap, count: number): number {
  let sum = 0;
  for (let i = 0; i < count; i++) sum = (sum + map.get(scramble(choose(i, map.size)))!) | 0;
  return sum;
}

// The other thread. It takes a map and answers with its size, or a count and looks up so many keys.
if (!isMainThread) {
  let map: Int.IntIntHashMap;
  parentPort!.on('message', (message: Map<number, number> | Int.Handle | number) => {
    if (typeof message === 'number') parentPort!.postMessage(lookUp(map, message));
    else if (message instanceof Map) parentPort!.postMessage(message.size);
    else parentPort!.postMessage((map = attach(IntIntHashMap, message)).size);
  });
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
  const start = (): Worker =>
    new Worker(new URL(import.meta.url), {
      argv: process.argv.slice(2),
      resourceLimits: { maxOldGenerationSizeMb: 4096 },
    });
  const workers = [start(), start()] as const;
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
      return { ...pass, 'handing over ms': await milliseconds(() => ask(workers[0], map)) };
    }

    const pass = saveAndLoad(
      size,
      () => serialize(map),
      (bytes) => deserialize(IntIntHashMap, bytes),
    );
    const shared = share(map);
    pass['handing over ms'] = await milliseconds(() => {
      const { handle, buffers } = transfer(map);
      return ask(workers[0], handle, buffers);
    });
    const residentBefore = process.memoryUsage.rss();
    pass['handing over a shared one ms'] = await milliseconds(() => ask(workers[1], shared));
    await ask(workers[1], LOOKUPS / 4);
    pass['MB more for a reader'] = {
      value: Math.max(process.memoryUsage.rss() - residentBefore, 0) / 1e6,
    };
    await ask(workers[0], shared);
    await ask(workers[0], LOOKUPS / 4);
    for (const count of [1, 2]) {
      const { value } = await milliseconds(
        async () =>
          (await Promise.all(workers.slice(0, count).map((each) => ask(each, LOOKUPS))))[0]!,
      );
      pass[`million hits a second, ${count} reading`] = { value: (count * LOOKUPS) / value / 1e3 };
    }
    return pass;
  };
}
