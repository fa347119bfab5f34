import type { Reading } from '../results.js';

/** Nanoseconds for each of `count` operations. What `work` returns is the check. */
export function timed(count: number, work: () => number): Reading {
  const start = performance.now();
  const check = work();
  return { value: ((performance.now() - start) * 1e6) / count, check };
}

/**
 * The fastest of three runs, for work that can be repeated. The first warms the caches for the
 * others, whatever came before. All must get the same result.
 */
export function fastest(count: number, work: () => number): Reading {
  const runs = [0, 1, 2].map(() => timed(count, work));
  const first = runs[0]!;
  for (const run of runs) verify(run.check, first.check, 'the result of a repeated run');
  return { ...first, value: Math.min(...runs.map((run) => run.value)) };
}

/** How often this process has touched a page of memory that the system then had to supply. */
export const pageFaults = (): number => process.resourceUsage().minorPageFault;

/** Milliseconds that a full garbage collection takes. */
export function collectionPause(): number {
  return fastest(1e6, () => (gc!(), 0)).value;
}

/** The bytes that are in use, on the heap and in buffers. */
export function bytesInUse(): [heap: number, buffers: number] {
  // The second collection waits for the first to finish freeing buffers.
  gc!();
  gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  // Bun counts buffers in its heap.
  return [heapUsed, 'Bun' in globalThis ? 0 : arrayBuffers];
}

/** What `build` returns, and the bytes that this holds on to. */
export function retained<T>(build: () => T): [result: T, heap: number, buffers: number] {
  const before = bytesInUse();
  const result = build();
  const [heap, buffers] = bytesInUse();
  return [result, heap - before[0], buffers - before[1]];
}

/** Throws unless a result that no other contender will check is right. */
export function verify(actual: unknown, expected: unknown, what: string): void {
  if (actual !== expected) throw new Error(`${what} is ${actual}, not ${expected}`);
}

/** The most memory that this process has had. The system counts it in units of 1,024 bytes. */
export const peakMegabytes = (): number => (process.resourceUsage().maxRSS * 1024) / 1e6;
