// Cost is counted in array cells that are read. Time is the benchmark's business.
import { describeTable } from '@unboxed/core';

/** The mean probe as a multiple of what Knuth's formula gives for random keys at that load. */
export function probesOverRandom(collection) {
  const { meanProbe, load } = describeTable(collection);
  return meanProbe / ((1 + 1 / (1 - load)) / 2);
}

/** A different key for each number, with no pattern among them. */
export function random(n) {
  n = Math.imul(n ^ (n >>> 16), 0x85ebca6b);
  return Math.imul(n ^ (n >>> 13), 0xc2b2ae35);
}
export const consecutive = (n) => n;
export const KINDS = [
  ['random keys', random],
  ['consecutive ids', consecutive],
];

/** Every string of so many blocks, each of which is `a` or `b`. If those two collide, all do. */
export const stringsOfBlocks = (blocks, a, b) =>
  Array.from({ length: 2 ** blocks }, (_, n) =>
    Array.from({ length: blocks }, (_, bit) => ((n >> bit) & 1 ? a : b)).join(''),
  );

export function fill(map, count, nth, from = 1) {
  for (let n = from; n < from + count; n++) map.set(nth(n), n);
  return map;
}
