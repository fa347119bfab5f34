import { ArrayMap, ArraySet, PropertyMap } from '@unboxed/compact';
import { describeTable } from '@unboxed/core';
import { DoubleDoubleHashMap, DoubleHashSet } from '@unboxed/double';
import { IntHashSet, IntIntHashMap, IntObjectHashMap } from '@unboxed/int';
import { LongHashSet, LongLongHashMap } from '@unboxed/long';
import { SparseIntArray } from '@unboxed/sparse';
import { describe, expect, test } from 'vitest';
import { stringsOfBlocks } from '../support/cost.js';
import { GENERATED } from '../support/subjects.js';

const range = (count) => [...Array(count).keys()];
const distinct = (items) => new Set(items).size;

describe('hashCode', () => {
  const digits = (n) => range(10).map((place) => Math.floor(n / 3 ** place) % 3);
  const OBJECTS = [{}, {}, {}];

  test.each([
    [IntIntHashMap, (key, value) => [key, value]],
    [SparseIntArray, (key, value) => [key, value]],
    [LongLongHashMap, (key, value) => [BigInt(key) << 59n, BigInt(value) << 61n]],
    [DoubleDoubleHashMap, (key, value) => [key / 16, value / 4]],
    [IntObjectHashMap, (key, value) => [key, OBJECTS[value]]],
    [ArrayMap, (key, value) => [`key ${key}`, `${value}`]],
    [GENERATED.EdgeMap, (key, value) => [[key % 3, Math.floor(key / 3)], value]],
    [IntHashSet, (key, value) => 3 * key + value],
    [ArraySet, (key, value) => `${key} ${value}`],
  ])('tells apart nearly all of 59,049 similar instances of %o', (Class, itemOf) => {
    const codes = range(3 ** 10).map((n) =>
      new Class(digits(n).map((value, key) => itemOf(key, value))).hashCode(),
    );
    expect(distinct(codes)).toBeGreaterThan(59_040);
  });

  test('is one for equal collections of different classes', () => {
    const entries = [
      [1, NaN],
      [2, -0],
      [3, 0.5],
    ];
    const maps = [DoubleDoubleHashMap, IntObjectHashMap, ArrayMap].map(
      (Class) => new Class(entries),
    );
    const longs = [LongHashSet, ArraySet].map((Class) => new Class([1n, -(2n ** 63n)]));
    for (const group of [maps, longs]) {
      expect(group.every((each) => each.equals(group[0]))).toBe(true);
      expect(distinct(group.map((each) => each.hashCode()))).toBe(1);
    }
  });

  test('makes no text of a value, and does not follow changes inside it', () => {
    const list = Object.assign([1], { toString: () => expect.unreachable() });
    const map = new IntObjectHashMap([[1, list]]);
    const code = map.hashCode();
    list.push(2);
    expect(map.hashCode()).toBe(code);
  });
});

test('hashCode and toString answer for things that have no text', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const throwing = { toString: () => JSON.parse('{') };
  for (const thing of [[Symbol()], [Object.create(null)], { toString: 1 }, throwing, proxy]) {
    const collections = [
      new IntObjectHashMap([[1, thing]]),
      new ArrayMap([[thing, thing]]),
      new ArraySet([thing]),
      new PropertyMap([['a', thing]]),
    ];
    for (const c of collections)
      expect([c.hashCode(), `${c}`]).toEqual([
        c.clone().hashCode(),
        expect.stringContaining('[object]'),
      ]);
  }
});

describe('no keys share a hash under every seed', () => {
  const bits = new BigUint64Array(1);
  const doubleOf = (pattern) => new Float64Array(bits.fill(pattern).buffer)[0];

  test.each([
    ['strings in which one block undoes another', stringsOfBlocks(10, 'aaaa', 'a\u8061a\u8060')],
    ['strings that differ in top bits', stringsOfBlocks(10, 'aa', '\u8061\u8061')],
    ['strings of NULs', range(100).map((n) => '\0'.repeat(n))],
    [
      'doubles whose high word undoes the low',
      range(500).flatMap((n) =>
        [0n, 0x8001000080000000n].map((flip) => doubleOf((0x3ff0000000000001n + BigInt(n)) ^ flip)),
      ),
    ],
    [
      'values of different types that read alike',
      [
        0,
        NaN,
        '',
        '0',
        0n,
        'NaN',
        null,
        'null',
        true,
        'true',
        1,
        1n,
        '1',
        '\x01\0',
        undefined,
        'undefined',
        Symbol.for('1'),
        'Symbol(1)',
      ],
    ],
    [
      'bigints with the same low bits',
      range(100).flatMap((n) => [BigInt(n + 1) << 64n, -(BigInt(n + 1) << 64n) - 1n]),
    ],
    ['symbols with one description', range(2000).map(() => Symbol('id'))],
  ])('in an ArraySet: %s', (_, keys) => {
    // Each key is followed by its hash.
    const hashes = (seed) =>
      new ArraySet(keys, { seed })._cells.filter((_, i) => i % 2 === 1 && i < 2 * keys.length);
    const counts = [0, 1, 2].map((seed) => distinct(hashes(seed)));
    expect(Math.max(...counts)).toBeGreaterThanOrEqual(Math.ceil(0.995 * keys.length));
  });

  // A multiplication carries no difference downwards, so these stay in the top bits of a hash.
  const [lows, highs] = [range(16).map((n) => n * 2 ** 28), range(2 ** 15).map((n) => n * 2 ** 17)];
  const longOf = (low, high) => (BigInt(high) << 32n) | BigInt(low);
  test.each([
    [LongHashSet, (set, low, high) => set.add(BigInt.asIntN(64, longOf(low, high)))],
    [DoubleHashSet, (set, low, high) => set.add(doubleOf(longOf(low + 1, high)))],
    [GENERATED.EdgeMap, (map, low, high) => map.set(low, high, 0)],
    [GENERATED.UuidMap, (map, low, high) => map.set(1, 2, low, high, true)],
  ])('in %o: words that differ only in their top bits', (Class, add) => {
    const c = new Class(lows.length * highs.length, { seed: 1 });
    for (const high of highs) for (const low of lows) add(c, low, high);
    // Random keys take 2.5 probes at this load.
    expect(describeTable(c).meanProbe).toBeLessThan(3.5);
  });
});

test('a seed does not decide the order of objects, as the manual says', () => {
  const order = () =>
    new ArraySet(
      range(50).map((n) => ({ n })),
      { seed: 1 },
    )
      .toArray()
      .map(({ n }) => n);
  expect(order()).not.toEqual(order());
});
