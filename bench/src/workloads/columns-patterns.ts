// Columns that have made other hash tables slow. Each reading is the time of `factorize` over that
// for as many random keys of the same type.
import { type Column, factorize, type KeyColumn } from '@unboxed/columns';
import { IntHashSet } from '@unboxed/int';
import type { Pass, Reading, Workload } from '../results.js';
import { type KeyKind, KINDS, scramble } from './keys.js';
import { quickest } from './measure.js';

function overRandom(kind: KeyKind, regular: Column): Reading {
  const time = (keys: Column): Reading => quickest(1, () => factorize(keys).keys.length);
  const { value, check: distinct } = time(regular);
  const random = KINDS[kind].list(regular.length, (i) => i % distinct!) as unknown as Column;
  return { value: value / time(random).value };
}

/** The time for rows of 64 words that are all 0 but for some bits, over that for random ones. */
function wideOverRandom(rows: number, wordAt: (row: number, word: number) => number): Reading {
  const time = (at: typeof wordAt): number => {
    const data = new Int32Array(64 * rows).map((_, i) => at(i >> 6, i & 63));
    const keys: KeyColumn = { data, width: 64 };
    return quickest(1, () => factorize(keys).codes.length).value;
  };
  return { value: time(wordAt) / time((row, word) => scramble(64 * row + word)) };
}

/** Each bit of a row's number turns a change on or off. These collide under every seed of some hashes. */
const COLLISIONS: Record<string, (row: number, word: number) => number> = {
  'top bits that cancel in pairs': (row, word) => (row >> (word >> 1)) << 31,
  'a top bit, and the next word that undoes a shift of it': (row, word) =>
    (row >> (word >> 1)) & 1 ? [0x80000000, 0x80008000][word & 1]! : 0,
  'the same words in other orders': (row, word) =>
    word < 40 ? ((row >> (word >> 1)) ^ word) & 1 : 0,
};

export function setUp(): Workload {
  return (rows) => {
    const ints = (nth: (i: number) => number): Int32Array =>
      new Int32Array(rows).map((_, i) => nth(i));
    const grid = (step: number): BigInt64Array =>
      new BigInt64Array(rows).map(
        (_, i) => (BigInt(step * Math.floor(i / 1000)) << 32n) | BigInt(step * (i % 1000)),
      );
    const patterns: Record<string, [KeyKind, Column]> = {
      'sequential Ints': ['int', ints((i) => i)],
      'multiples of 4,096': ['int', ints((i) => i << 12)],
      'multiples of 65,536': ['int', ints((i) => i << 16)],
      'a grid of 16-bit pairs': ['int', ints((i) => ((i / 1000) << 16) | (i % 1000))],
      'the order of a hash set': ['int', new IntHashSet(ints(scramble)).toArray()],
      'a grid of 32-bit pairs, as Longs': ['long', grid(1)],
      'the same, in steps of 4,096': ['long', grid(4096)],
      'sequential Doubles': ['double', new Float64Array(1.4 * rows).map((_, i) => i + 1)],
    };
    return Object.fromEntries([
      ...Object.entries(patterns).map(([name, [kind, keys]]) => [name, overRandom(kind, keys)]),
      ...Object.entries(COLLISIONS).map(([name, wordAt]) => [
        `rows: ${name}`,
        wideOverRandom(rows / 10, wordAt),
      ]),
    ]) as Pass;
  };
}
