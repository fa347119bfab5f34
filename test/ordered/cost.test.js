import { deserialize, serialize } from '@unboxed/core';
import { IntIntHashMap } from '@unboxed/int';
import {
  DoubleOrderedSet,
  IntIntOrderedMap,
  IntOrderedSet,
  LongOrderedSet,
  UintOrderedSet,
} from '@unboxed/ordered';
import { describe, expect, test } from 'vitest';
import { fill, KINDS, probesOverRandom, random } from '../support/cost.js';
import { fullDescribe, sampled } from '../support/full.js';
import { countWork, layoutOf, tableOf, withoutWindows } from '../support/internals.js';
import { GENERATED } from '../support/subjects.js';

const build = (count, nth, expected = 0) =>
  fill(new IntIntOrderedMap(expected, { seed: 1 }), count, nth);

// The key patterns try these at a smaller size in every run.
fullDescribe('hashed, regular keys spread at least as well as random ones', () => {
  const grid = (n) => (BigInt(Math.floor(n / 1000)) << 32n) | BigInt(n % 1000);
  test.each([
    ['Long (i << 32) | j', LongOrderedSet, 1e6, grid],
    ['Double 1 to 1,400,000', DoubleOrderedSet, 1.4e6, (n) => n + 1],
    ['Double tenths', DoubleOrderedSet, 2 ** 17, (n) => n / 10],
    ['Int multiples of 65,536', IntOrderedSet, 2 ** 16, (n) => n << 16],
    ['Uint multiples of 65,537', UintOrderedSet, 2 ** 16, (n) => n * 65537],
  ])('%s', (_, Class, count, keyOf) => {
    const set = withoutWindows(new Class(0, { seed: 1 }));
    for (let n = 0; n < count; n++) set.add(keyOf(n));
    expect([set.size, layoutOf(set)]).toEqual([count, 'hashed']);
    expect(probesOverRandom(set)).toBeLessThan(1.3);
  });
});

test.each([
  ['counting up', (n) => 1e9 + n, 0],
  ['in steps of 1,000', (n) => 7 + 1000 * n, 0],
  ['counting down', (n) => -n, 1],
  ['with some missing', (n) => Math.floor(1.2 * n), 1],
])('a hit among ids %s reads no key, and at most one pointer', (_, nth, pointers) => {
  const map = build(48_000, nth);
  map.trim();
  const [keys, index] = [
    countWork(map, { arrays: ['keys'] }),
    countWork(map, { arrays: ['pointers'] }),
  ];
  for (let n = 1; n <= 48_000; n++) if (map.get(nth(n)) !== n) expect.fail(`id ${n} is lost`);
  expect([keys.reads, index.reads]).toEqual([0, pointers * 48_000]);
});

test('a miss seldom reads a second pointer, and hardly ever a key, after any churn', () => {
  const map = build(48_000, random);
  for (let n = 48_001; n <= 10 * 48_000; n++) {
    if (n % 60_000 === 1) {
      const copy = map.clone();
      const [keys, index] = [
        countWork(copy, { arrays: ['keys'] }),
        countWork(copy, { arrays: ['pointers'] }),
      ];
      for (let absent = 1; absent <= 5000; absent++) copy.has(random(-absent));
      expect(keys.reads).toBeLessThan(0.03 * 5000);
      expect(index.reads).toBeLessThan(2.2 * 5000);
    }
    map.set(random(n), n).deleteFirst();
  }
});

test.each(KINDS)('an Int-to-Int entry takes at most 22 bytes grown, 14 trimmed: %s', (_, nth) => {
  const maps = Array.from({ length: 12 }, (_, i) => build(Math.round(1e4 * 2 ** (i / 12)), nth));
  const bytes = () => maps.map((map) => map.byteLength / map.size);
  expect(bytes().reduce((sum, each) => sum + each) / 12).toBeLessThan(22);
  for (const map of maps) map.trim();
  expect(Math.max(...bytes())).toBeLessThan(14);
});

describe.each([IntIntHashMap, IntIntOrderedMap])('copying from %o with the same seed', (Class) => {
  const COUNT = 30_000;
  const source = fill(new Class(0, { seed: 1 }), COUNT, random);
  const costOf = (copy) => {
    const target = new IntIntOrderedMap(0, { seed: 1 });
    const work = countWork(target);
    copy(target);
    expect(target.size).toBe(COUNT);
    return work.reads + work.moved;
  };

  test('costs what random order does', () => {
    const limit = 1.5 * costOf((to) => fill(to, COUNT, random));
    expect(costOf((to) => source.forEach((value, key) => to.set(key, value)))).toBeLessThan(limit);
    expect(costOf((to) => to.setAll(source))).toBeLessThan(limit);
    const loaded = deserialize(IntIntOrderedMap, serialize(source), { seed: 1 });
    expect(probesOverRandom(loaded)).toBeLessThan(1.3);
  });
});

test('keys that collide under its seed make a table take a new one', () => {
  const [oracle, map] = [build(0, random, 20_000), build(0, random, 20_000)];
  for (let n = 1; map.size < 300; n++) {
    const { pointers } = tableOf(oracle.set(random(n), 0));
    if (pointers.subarray(0, 100).some(Boolean)) map.set(random(n), 0);
    oracle.clear();
  }
  expect(probesOverRandom(map)).toBeLessThan(1.3);
});

test('a poor hash does not rebuild without end', () => {
  const map = new GENERATED.OrderedPoorMap();
  const tables = new Set();
  for (let n = 1; n <= 2000; n++) tables.add(tableOf(map.set(random(n), n)));
  expect(tables.size).toBeLessThan(16);
});

describe.each(KINDS)('with %s', (_, nth) => {
  const TAKERS = [
    ['deleteFirst', (map) => map.deleteFirst()],
    ['keys().next()', (map) => map.delete(map.keys().next().value)],
    ['a cursor', (map, at = map.cursor()) => at.advance() && at.delete()],
  ];

  describe.each(TAKERS)('by %s', (name, takeFirst) => {
    // Each way has a queue of another size in the usual run.
    const isUsual = (_, position) => position === TAKERS.findIndex(([each]) => each === name) + 1;
    sampled(
      test,
      [1, 7, 100, 3000],
      isUsual,
    )('a queue of %i is as cheap and as small late as early', (size) => {
      const map = build(size, nth);
      const work = countWork(map);
      const STEPS = 30_000;
      const stretches = [0, 1, 2, 3].map((stretch) => {
        const before = { ...work };
        for (let n = stretch * STEPS + 1; n <= (stretch + 1) * STEPS; n++) {
          map.set(nth(size + n), n);
          takeFirst(map);
        }
        expect(work.reads - before.reads).toBeLessThan(25 * STEPS);
        expect(work.moved - before.moved).toBeLessThan(2.1 * STEPS);
        return map.capacity;
      });
      expect(new Set(stretches).size).toBe(1);
      expect([map.size, map.firstKey()]).toEqual([size, nth(4 * STEPS + 1)]);
    });

    test.each([0, 2e6])('emptying is linear, with room for %i reserved', (expected) => {
      const map = build(20_000, nth, expected);
      const work = countWork(map);
      while (map.size > 0) takeFirst(map);
      expect(work.reads).toBeLessThan(15 * 20_000);
    });
  });

  test.each([
    ['a stack', (map, n) => map.set(nth(n), 0).deleteLast()],
    [
      'a stack that also sinks',
      (map, n) => (map.set(nth(n), 0).deleteLast(), n % 4 || map.deleteLast()),
    ],
    ['one key that is moved again and again', (map) => map.moveToEnd(nth(9))],
    [
      'two keys at the ends, with holes between',
      (map, n) => map.moveToEnd(n % 2 ? map.firstKey() : map.lastKey()),
    ],
  ])('%s crosses each hole a few times, whatever was reserved', (_, step) => {
    for (const expected of [0, 1e6]) {
      const map = build(20_000, nth, expected);
      map.deleteIf((n) => n > 10 && n % 2000 > 1000);
      const work = countWork(map);
      for (let n = 20_001; n <= 50_000; n++) step(map, n);
      expect(work.reads + work.moved).toBeLessThan(20 * 30_000);
    }
  });

  test('clearing or looping over a map that has been emptied reads no slot', () => {
    const map = build(1e6, nth);
    map.clear();
    const work = countWork(map);
    for (let i = 0; i < 100; i++) map.clear();
    expect([[...map], work.reads]).toEqual([[], 0]);
  });

  test('asking for room for one more entry each time rebuilds seldom', () => {
    const map = new IntIntOrderedMap();
    const work = countWork(map);
    for (let n = 0; n < 10_000; n++) {
      map.ensureCapacity(n + 1);
      map.set(nth(n), n);
    }
    expect(work.rebuilds).toBeLessThan(70);
  });
});
