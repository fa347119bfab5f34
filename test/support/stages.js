import { Staging } from '@unboxed/core/runtime';
import { vi } from 'vitest';
import { CACHED_BYTES } from '../../packages/core/dist/table/tuning.js';

const { begin } = Staging;

/** From now on, notes whether each stage has gone in whole. */
export function watchStages() {
  const run = vi.spyOn(Staging, 'run').mockClear();
  return { results: () => run.mock.results.map(({ value }) => value) };
}

/** The same, and gives a stage to a table that is too small to gain by one. */
export function stageSmallTables() {
  vi.spyOn(Staging, 'begin').mockImplementation(
    (table, size, rows, newKeys, newValues, beside = 0) =>
      begin(
        table,
        size,
        rows,
        newKeys,
        newValues,
        Math.max(beside, CACHED_BYTES - table.byteLength),
      ),
  );
  return watchStages();
}

/** The inverse of an odd number, modulo 2^32, by Newton's method. */
const inverseOf = (odd) => [1, 2, 3, 4].reduce((x) => Math.imul(x, 2 - Math.imul(odd, x)), odd);

/** The Int that has some hash in a table with this seed. */
export function keyWithHash(hash, seed) {
  const mixed = Math.imul(hash, inverseOf(0xc2b2ae35));
  return Math.imul(mixed ^ (mixed >>> 11) ^ (mixed >>> 22), inverseOf(0x85ebca6b)) ^ seed;
}
