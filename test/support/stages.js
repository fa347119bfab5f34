import { Staging } from '@unboxed/core/runtime';
import { vi } from 'vitest';

/** From now on, notes whether each stage has gone in whole. */
export function watchStages() {
  const run = vi.spyOn(Staging, 'run');
  return { results: () => run.mock.results.map(({ value }) => value) };
}

/** The inverse of an odd number, modulo 2^32, by Newton's method. */
const inverseOf = (odd) => [1, 2, 3, 4].reduce((x) => Math.imul(x, 2 - Math.imul(odd, x)), odd);

/** The Int that has some hash in a table with this seed. */
export function keyWithHash(hash, seed) {
  const mixed = Math.imul(hash, inverseOf(0xc2b2ae35));
  return Math.imul(mixed ^ (mixed >>> 11) ^ (mixed >>> 22), inverseOf(0x85ebca6b)) ^ seed;
}
