// Cost is counted in the cells that the pool makes and copies, and in the index's probes.
import { describeTable, deserialize, serialize } from '@unboxed/core';
import { Pool } from '@unboxed/core/runtime';
import { DoubleIntMultimap, IntIntMultimap, LongIntMultimap } from '@unboxed/multimap';
import { afterEach, expect, test } from 'vitest';
import { checkMultimap } from '../contract/multimaps.js';
import { random } from '../support/cost.js';
import { keyTableOf } from '../support/internals.js';
import { fullTest, IS_FULL } from '../support/full.js';

const { blank, copy, renewed } = Pool.prototype;
afterEach(() => Object.assign(Pool.prototype, { blank, copy, renewed }));

/** The cells that some work makes or copies, and the slots of the index that it passes over to do so. */
function costOf(work) {
  let cost = 0;
  Pool.prototype.blank = function (cells) {
    cost += cells;
    return blank.call(this, cells);
  };
  Pool.prototype.copy = function (list, ...rest) {
    cost += 1 + this.lengthOf(list);
    return copy.call(this, list, ...rest);
  };
  Pool.prototype.renewed = function (index, ...rest) {
    const { capacity } = index;
    const relist = (change) => ((cost += capacity), index.relist(change));
    return renewed.call(this, { capacity, relist }, ...rest);
  };
  work();
  return cost;
}

function filled(pairs, keyAt, Class = IntIntMultimap, options) {
  const multimap = new Class(null, options);
  for (let i = 0; i < pairs; i++) multimap.add(keyAt(i), ~i);
  return multimap;
}

test.each([
  ['one key has all the values', IS_FULL ? 1e7 : 1e6, () => 7],
  ['each key has one', IS_FULL ? 1e7 : 1e6, (i) => i],
  ['two keys take turns', 1e6, (i) => i % 2],
  ['one long list grows among short ones', 1e6, (i) => (i % 2 ? 0 : random(i >> 3))],
  ['all lists grow together', 1e6, (i) => random(i % 20_000)],
])('an add takes constant time, on average, when %s', (_, pairs, keyAt) => {
  let multimap;
  expect(costOf(() => (multimap = filled(pairs, keyAt))) / pairs).toBeLessThan(30);
  expect([multimap.size, multimap.get(keyAt(pairs - 1)).at(-1)]).toEqual([pairs, -pairs]);
});

test.each([1, 2, 20])(
  '%i lists whose lengths go to and fro are not moved again, at any length',
  (lists) => {
    for (let power = 1; power <= 14; power++) {
      for (const length of [2 ** power - 2, 2 ** power - 1, 2 ** power].filter(Boolean)) {
        const multimap = filled(lists * length, (i) => i % lists);
        const round = () => {
          for (let key = 0; key < lists; key++) {
            multimap.add(key, -1);
            multimap.deleteEntry(key, multimap.get(key)[0]);
          }
        };
        round();
        expect(
          costOf(() => Array.from({ length: 5 }, round)),
          `at ${length}`,
        ).toBe(0);
        checkMultimap(multimap);
      }
    }
  },
);

test('asking for room for one more pair each time copies each only a few times', () => {
  const multimap = new IntIntMultimap();
  const work = () => {
    for (let i = 1; i <= 20_000; i++) {
      multimap.ensureCapacity(100, i);
      multimap.add(i % 100, i);
    }
  };
  expect(costOf(work) / 20_000).toBeLessThan(30);
});

test('a small list that comes and goes does not keep passing over a large index', () => {
  const keys = new Int32Array(200_000).map((_, i) => random(i));
  const multimap = IntIntMultimap.fromArrays(keys, new Int32Array(keys.length));
  const churn = () => {
    for (let i = 0; i < 500_000; i++) multimap.add(1, 1).add(1, 2).delete(1);
  };
  expect(costOf(churn) / 1e6).toBeLessThan(40);
  checkMultimap(multimap);
});

test.each([
  [
    'a window of keys slides on',
    (multimap, i) => (
      multimap.add(random(i >> 2), i),
      i % 4 || multimap.delete(random((i >> 2) - 10_000))
    ),
  ],
  [
    'lists are queues',
    (multimap, i) => (multimap.add(i % 5000, i), multimap.deleteEntry(i % 5000, i - 35_000)),
  ],
  [
    'lists grow and are deleted',
    (multimap, i) => (multimap.add(i % 300, i), i % 101 || multimap.delete((i / 101) % 300)),
  ],
  ['it is cleared', (multimap, i) => (multimap.add(i % 3000, i), i % 30_000 || multimap.clear())],
])('memory is steady while %s', (_, step) => {
  const multimap = new IntIntMultimap();
  const [peaks, steps] = [[0, 0], 1e6];
  for (let i = 0; i < 2 * steps; i++) {
    step(multimap, i);
    if (i % 100 === 0)
      peaks[Number(i >= steps)] = Math.max(peaks[Number(i >= steps)], multimap.byteLength);
  }
  expect(peaks[1]).toBeLessThan(1.2 * peaks[0]);
  expect(peaks[1]).toBeLessThan(1.2e6);
  checkMultimap(multimap);
});

test.each([1, 4, 40])(
  'with %i values a key, trim leaves 4 bytes a pair and 17 a key, and no cell unused',
  (values) => {
    const multimap = filled(200_000, (i) => random(i % (200_000 / values)));
    for (let i = 0; i < 1000; i++) multimap.deleteEntry(random(i), ~i);
    multimap.trim();
    const { size, keyCount, byteLength, _pool: pool } = multimap;
    expect(byteLength).toBeLessThanOrEqual(4 * size + 17 * keyCount);
    expect(pool.words.length).toBe(size + keyCount);
    multimap.clear();
    multimap.trim();
    expect(multimap.byteLength).toBe(0);
  },
);

test('a key whose one value is an id takes no cell', () => {
  const ids = new Int32Array(1000).map((_, i) => random(i) >>> 1);
  const pairs = Array.from(ids, (id) => [id, id]);
  for (const multimap of [new IntIntMultimap(pairs), IntIntMultimap.fromArrays(ids, ids)])
    expect(multimap.byteLength).toBe(multimap._keyTable.byteLength);
});

test.each([
  ['multiples of 65,536', IntIntMultimap, 65_536, (i) => i << 16],
  [
    'a grid of Longs',
    LongIntMultimap,
    250_000,
    (i) => (BigInt(i % 500) << 32n) | BigInt(Math.floor(i / 500)),
  ],
  ['Doubles that count up', DoubleIntMultimap, 1.4e6, (i) => i + 1],
])('%s are found in as few probes as random keys', (_, Class, pairs, keyAt) => {
  expect(describeTable(keyTableOf(filled(pairs, keyAt, Class))).meanProbe).toBeLessThan(3);
});

test('a copy in the order of another, with its seed, does not pile up', () => {
  const original = filled(300_000, random, IntIntMultimap, { seed: 1 });
  const copied = new IntIntMultimap(null, { seed: 1 });
  let worst = 0;
  for (const [key, value] of original)
    if (copied.add(key, value).size % 20_000 === 0)
      worst = Math.max(worst, describeTable(keyTableOf(copied)).meanProbe);
  expect(worst).toBeLessThan(8);
  expect(deserialize(IntIntMultimap, serialize(original), { seed: 1 }).size).toBe(copied.size);
});

test('at the highest load, a miss ends at every small size', () => {
  for (let size = 0; size <= 200; size++) {
    const multimap = filled(size, random, IntIntMultimap, { loadFactor: 0.95 });
    multimap.trim();
    expect([multimap.count(random(size)), multimap.keyCount]).toEqual([0, size]);
  }
});

test('deleting the first key until none is left makes every cell waste', () => {
  const multimap = filled(200_000, (i) => random(i >> 1));
  let deleted = 0;
  while (multimap.size > 0) deleted += multimap.delete(multimap.keys().next().value);
  expect([deleted, multimap._pool.waste]).toEqual([200_000, multimap._pool.end]);
});

fullTest('more than 2^24 keys are all kept', () => {
  const keys = new Int32Array(2 ** 24 + 5).map((_, i) => i);
  const multimap = IntIntMultimap.fromArrays(keys, keys).add(2 ** 24, -1);
  expect([multimap.keyCount, [...multimap.get(2 ** 24)]]).toEqual([keys.length, [2 ** 24, -1]]);
});

test.each([
  [
    'it is cleared of many pairs, and then of one',
    (multimap) => (multimap.clear(), multimap.add(1, 1).clear()),
  ],
  [
    'its keys are deleted',
    (multimap) => Array.from(multimap.keys()).forEach((key) => multimap.delete(key)),
  ],
])('after %s, the next new key frees the memory', (_, empty) => {
  for (const value of [1, -1]) {
    const multimap = filled(200_000, (i) => random(i >> 2));
    empty(multimap);
    expect(multimap.add(1, value).byteLength).toBeLessThan(1000);
    checkMultimap(multimap);
  }
});

test('reserving a few more keys before each few adds takes constant time for each', () => {
  const multimap = new IntIntMultimap();
  const cost = costOf(() => {
    for (let i = 0; i < 200_000; i++) {
      if (i % 1000 === 0) multimap.ensureCapacity(multimap.keyCount + 1000);
      multimap.add(random(i), i);
    }
  });
  expect(cost / multimap.size).toBeLessThan(40);
});
