import { Bulk } from '@unboxed/core/runtime';
import { vi } from 'vitest';
import { CACHED_BYTES } from '../../packages/core/dist/table/tuning.js';
import { tableOf } from './internals.js';

const { bytesToPartition, partition } = Bulk;

/**
 * From now on, notes each run of a partitioner: the row that it began at, the bytes of its queues, and
 * as its result whether the table lasted to its end, or else what it threw.
 */
export function watchPartitioners() {
  const runs = [];
  vi.spyOn(Bulk, 'partition').mockImplementation((target, load, bytes, start, end) => {
    const [run, table] = [{ start }, tableOf(target)];
    function create(...args) {
      const columns = load.queues.create(...args);
      run.bytes = columns.reduce((sum, column) => sum + (column.byteLength ?? 0), 0);
      return columns;
    }
    runs.push(run);
    try {
      const next = partition(
        target,
        { ...load, queues: { ...load.queues, create } },
        bytes,
        start,
        end,
      );
      run.result = tableOf(target) === table;
      return next;
    } catch (error) {
      throw (run.result = error);
    }
  });
  return { runs, results: () => runs.map(({ result }) => result) };
}

/** The same, and gives a partitioner to a table that is too small to gain by one. */
export function partitionSmallTables() {
  vi.spyOn(Bulk, 'bytesToPartition').mockImplementation((target, count, beside) =>
    bytesToPartition(target, count, Math.max(beside, CACHED_BYTES - tableOf(target).byteLength)),
  );
  return watchPartitioners();
}

/** The inverse of an odd number, modulo 2^32, by Newton's method. */
const inverseOf = (odd) => [1, 2, 3, 4].reduce((x) => Math.imul(x, 2 - Math.imul(odd, x)), odd);

/** The Int that has some hash in a table with this seed. */
export function keyWithHash(hash, seed) {
  const mixed = Math.imul(hash, inverseOf(0xc2b2ae35));
  return Math.imul(mixed ^ (mixed >>> 11) ^ (mixed >>> 22), inverseOf(0x85ebca6b)) ^ seed;
}
