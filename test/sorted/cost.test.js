// Inputs that have broken other B-trees and sorted lists, each with what it costs ours.
import { deserialize, serialize } from '@unboxed/core';
import { DoubleIntSortedMap, IntIntSortedMap, IntObjectSortedMap } from '@unboxed/sorted';
import { describe, expect, test } from 'vitest';
import { same } from '../contract/assert.js';
import { keysIn } from '../contract/order.js';
import { checkTree } from '../contract/sorted-invariants.js';
import { IS_FULL } from '../support/full.js';
import { countDescents, countTreeWork, fillOf } from '../support/internals.js';
import { survivors } from '../support/memory.js';

const list = (length, at = (i) => i) => Int32Array.from({ length }, (_, i) => at(i));
const mapOf = (keys) => IntIntSortedMap.fromArrays(keys, keys);
const scattered = (i) => Math.imul(i, 0x9e3779b1) ^ (Math.imul(i, 0x9e3779b1) >>> 15);
const bytesEach = (map) => map.byteLength / map.size;

/** A map that has a tree from its first key. */
const withTree = (Class = IntIntSortedMap) => new Class(2000);

test('rising keys, with deletions from the middle, are all found', () => {
  const map = withTree();
  const work = countTreeWork(map);
  for (let i = 0; i < 100_000; i++) {
    map.set(i, i);
    if (i >= 25_000 && i % 2 === 0) map.delete(i / 2);
  }
  expect(list(100_000).every((key) => map.has(key) === (key < 12_500 || key >= 50_000))).toBe(true);
  checkTree(map);
  expect(work.moved).toBeLessThan(10 * 100_000);
});

test.each([
  ['rising', (i) => i, 0.99, 9],
  ['falling', (i) => -i, 0.99, 9],
  ['rising in ten streams', (i) => (i % 10) * 1e6 + i, 0.87, 10],
  ['random', scattered, 0.78, 11],
])('a million %s keys fill their leaves', (_, keyAt, fill, bytes) => {
  const map = withTree();
  const work = countTreeWork(map);
  for (let i = 0; i < 1e6; i++) map.set(keyAt(i), i);
  expect(fillOf(map)).toBeGreaterThan(fill);
  expect(bytesEach(map)).toBeLessThan(bytes);
  expect(work.moved).toBeLessThan(15 * 1e6);
  map.trim();
  expect(bytesEach(map)).toBeLessThan(8.4);
});

test('a key above all the others is inserted with no search', () => {
  const map = mapOf(list(10_010));
  expect(countDescents(map, () => map.set(20_000, 1).append(20_001, 1))).toBe(0);
});

test.each([false, true])(
  'a loop that deletes each of 1,800 keys visits each once, with reverse: %s',
  (reverse) => {
    const map = mapOf(list(1800));
    const work = countTreeWork(map);
    const seen = [];
    for (const key of map.keys({ reverse })) if (map.delete(key)) seen.push(key);
    expect([reverse ? seen.reverse() : seen, map.size]).toEqual([[...list(1800)], 0]);
    expect(work.moved).toBeLessThan(10 * 1800);
  },
);

describe.each([
  ['small', (Class = IntIntSortedMap) => new Class()],
  ['flat', (Class = IntIntSortedMap) => new Class(100)],
  ['tree', withTree],
])('in the %s layout', (_, make) => {
  const having = (...keys) => make().setMany(keys, keys);

  test('a cursor skips the key that another deletes', () => {
    const map = having(1, 2, 3);
    const [first, second] = [map.cursor(), map.cursor({ gte: 2 })];
    first.advance();
    second.advance();
    second.delete();
    expect([first.key, first.advance(), first.key]).toEqual([1, true, 3]);
  });

  test('0 is a key and a bound like any other', () => {
    const map = having(-1, 0, 1);
    expect([map.lowerKey(0), [...map.keys({ gte: 0 })], [...map.keys({ lt: 0 })]]).toEqual([
      -1,
      [0, 1],
      [-1],
    ]);
  });

  test.each([[[1, 2, 3, 4, 5]], [[]]])('every range of %j is a filter of the keys', (keys) => {
    const map = having(...keys);
    for (let n = 0; n < 512; n++) {
      const [low, high, reverse] = [n & 7, (n >> 3) & 7, n >= 256];
      const [from, to] = [n & 64 ? 'gt' : 'gte', n & 128 ? 'lt' : 'lte'];
      const expected = keysIn(
        keys.map((key) => [key]),
        { [from]: [low], [to]: [high], reverse },
      ).flat();
      const range = { [from]: low, [to]: high, reverse };
      expect([[...map.keys(range)], map.countIn(range)]).toEqual([expected, expected.length]);
    }
  });

  test('NaN and the largest keys overwrite no other, and are not found in an unused slot', () => {
    const [doubles, ints] = [make(DoubleIntSortedMap).set(0, 0), having(0)];
    expect([doubles.has(NaN), doubles.has(Infinity), ints.has(2 ** 31 - 1)]).toEqual([
      false,
      false,
      false,
    ]);
    const keys = [NaN, 1, Number.MAX_VALUE, Infinity];
    keys.forEach((key, i) => doubles.set(key, i));
    expect([keys.map((key) => doubles.get(key)), doubles.lastKey()]).toEqual([[0, 1, 2, 3], NaN]);
    expect([
      ...ints
        .set(2 ** 31 - 1, 1)
        .set(1, 2)
        .values(),
    ]).toEqual([0, 2, 1]);
  });
});

describe('in a deep tree', () => {
  const SIZE = 300_000;
  const evens = () => mapOf(list(SIZE, (i) => 2 * i));

  test('floorKey is right in every gap, for one descent or two', () => {
    const map = evens();
    expect(checkTree(map)).toBe(4);
    for (let key = 1; key < 2 * SIZE; key += 2)
      if (map.floorKey(key) !== key - 1) same(map.floorKey(key), key - 1, 'floorKey');
    for (let key = -1; key < 300; key += 2)
      expect(countDescents(map, () => map.floorKey(key))).toBeLessThanOrEqual(6);
  });

  test('a reverse range begins at the last key, from a bound past it', () => {
    const map = evens();
    const work = countTreeWork(map);
    const { keys } = map.toArrays({ lt: 1e9, gte: 2 * SIZE - 2000, reverse: true });
    expect(keys).toEqual(list(1000, (i) => 2 * (SIZE - 1 - i)));
    expect(work.climbs).toBeLessThan(20);
  });

  test('the ceiling of a deleted key that divided two leaves is the first of the next', () => {
    const map = evens();
    const work = countTreeWork(map);
    for (let key = 126; key < 2 * SIZE - 128; key += 128) {
      map.delete(key);
      same([map.ceilingKey(key), map.floorKey(key + 1)], [key + 2, key - 2], 'the neighbours');
    }
    expect(work.climbs).toBeLessThanOrEqual(2 * work.leaves);
  });

  test('a clone is unchanged by a deletion of two levels, and a write', () => {
    const map = evens();
    const copy = map.clone();
    expect(map.deleteIn({ gte: 500, lt: 2 * SIZE - 500 })).toBe(SIZE - 500);
    map.set(1, 1).set(0, -1);
    expect([checkTree(map), checkTree(copy), copy.equals(evens())]).toEqual([2, 4, true]);
  });

  test.each([1, 100, 10_000, 250_000])(
    'deleteIn of %i keys does work that follows that number',
    (count) => {
      const map = evens();
      const work = countTreeWork(map);
      expect(map.deleteIn({ gt: 1000, lte: 1000 + 2 * count })).toBe(count);
      expect(work.moved).toBeLessThan(6 * count + 500);
      expect(work.leaves + work.selects).toBeLessThan(count / 8 + 10);
    },
  );

  test('countIn visits no leaf between its bounds', () => {
    const map = evens();
    expect(
      countDescents(map, () => expect(map.countIn({ gt: 10, lt: 500_001 })).toBe(249_995)),
    ).toBe(6);
  });

  test.each([1, -1])('a counting loop by %i selects each leaf once', (step) => {
    const map = evens();
    const work = countTreeWork(map);
    for (let i = step > 0 ? 0 : SIZE - 1; i >= 0 && i < SIZE; i += step)
      map.setValueAt(i, map.keyAt(i) + map.valueAt(i));
    expect([work.selects, map.get(1000)]).toEqual([Math.ceil(SIZE / 64), 2000]);
  });
});

test('a window of 100,000 timestamps has steady memory', () => {
  const map = new DoubleIntSortedMap();
  const sizes = new Set();
  const [start, count] = [1.7e12, IS_FULL ? 2e7 : 2e6];
  for (let i = 0; i < count; i++) {
    map.set(start + i, i);
    if (i >= 1e5) map.deleteFirst();
    if (i > 2e5 && i % 1009 === 0) sizes.add(map.byteLength);
  }
  expect([map.size, map.firstKey()]).toEqual([1e5, start + count - 1e5]);
  expect(Math.max(...sizes)).toBeLessThan(13.5 * 1e5);
  expect(sizes.size).toBeLessThanOrEqual(2);
});

test.each([
  ['in order', (i) => i],
  ['at random', (i) => (i * 179424673) % 1e6],
])('memory follows the keys that are left when 99 of every 100 are deleted %s', (_, keyAt) => {
  const map = mapOf(list(1e6));
  for (let i = 0; i < 1e6; i++) if (keyAt(i) % 100 > 0) map.delete(keyAt(i));
  expect(map.size).toBe(1e4);
  expect(bytesEach(map)).toBeLessThan(36);
});

test.each([
  ['fromArrays', (keys) => mapOf(keys)],
  ['setMany of plain arrays', (keys) => new IntIntSortedMap().setMany([...keys], [...keys])],
  ['the constructor', (keys) => new IntIntSortedMap(Array.from(keys, (key) => [key, key]))],
  ['deserialize', (keys) => deserialize(IntIntSortedMap, serialize(mapOf(keys)))],
])('%s fills every leaf, whatever the order of the keys', (_, build) => {
  for (const keys of [list(2 ** 17), list(2 ** 17, scattered)]) {
    const map = build(keys);
    expect([fillOf(map), map.keysArray()]).toEqual([1, keys.toSorted()]);
  }
});

test('sorted arrays are read where they lie, whatever their subclass or offset', () => {
  class Column extends Int32Array {
    constructor(source) {
      super(source);
    }
  }
  const keys = list(10_000);
  for (const given of [new Column(keys), list(10_001, (i) => i - 1).subarray(1)])
    expect(mapOf(given).toArrays()).toEqual({ keys, values: keys });
});

test('a tree lets go of deleted values', async () => {
  const map = new IntObjectSortedMap();
  const references = Array.from(
    list(9000, scattered),
    (key) => new WeakRef(map.getOrInsert(key, {})),
  );
  for (let i = 0; i < 9000; i += 2) map.delete(scattered(i));
  map.deleteRange(1000, 3000);
  expect(await survivors(references)).toBe(map.size);
});
