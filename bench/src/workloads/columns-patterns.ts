// Columns that have made other hash tables slow. Each reading is the time of `factorize` over that
// for as many random keys of the same type.
import { type Column, factorize } from '@unboxed/columns';
import { IntHashSet } from '@unboxed/int';
import type { Reading, Workload } from '../results.js';
import { type KeyKind, KINDS, scramble } from './keys.js';
import { quickest } from './measure.js';

function overRandom(kind: KeyKind, regular: Column): Reading {
  const time = (keys: Column): Reading => quickest(1, () => factorize(keys).keys.length);
  const { value, check: distinct } = time(regular);
  const random = KINDS[kind].list(regular.length, (i) => i % distinct!) as unknown as Column;
  return { value: value / time(random).value };
}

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
    return Object.fromEntries(
      Object.entries(patterns).map(([name, [kind, keys]]) => [name, overRandom(kind, keys)]),
    );
  };
}
