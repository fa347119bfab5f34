import { DoubleHashSet } from '@unboxed/double';
import { FloatHashSet } from '@unboxed/float';
import { IntHashSet, IntIntHashMap } from '@unboxed/int';
import { LongHashSet } from '@unboxed/long';
import { UintHashSet } from '@unboxed/uint';
import { UlongHashSet } from '@unboxed/ulong';
import { beforeAll, describe, expect, test } from 'vitest';
import { consecutive, fill, KINDS, probesOverRandom, random } from '../support/cost.js';
import { fullDescribe, sampled } from '../support/full.js';
import {
  countRebuilds,
  countWork,
  layoutOf,
  slotOf,
  tableOf,
  windowOf,
  withoutWindows,
} from '../support/internals.js';

const build = (count, nth, seed = 1) => fill(new IntIntHashMap(0, { seed }), count, nth);

// The key patterns try these at a smaller size in every run.
fullDescribe('hashed, regular keys spread at least as well as random ones', () => {
  const grid = (n) => (BigInt(Math.floor(n / 1000)) << 32n) | BigInt(n % 1000);
  test.each([
    ['Long (i << 32) | j', LongHashSet, 1e6, grid],
    ['Ulong high bits', UlongHashSet, 2 ** 17, (n) => BigInt(n) << 47n],
    ['Long equal halves', LongHashSet, 2 ** 17, (n) => n * (2 ** 32 + 1)],
    ['Double 1 to 1,400,000', DoubleHashSet, 1.4e6, (n) => n + 1],
    ['Double multiples of 2^20', DoubleHashSet, 2 ** 17, (n) => n * 2 ** 20],
    ['Double tenths', DoubleHashSet, 2 ** 17, (n) => n / 10],
    ['Float whole numbers', FloatHashSet, 2 ** 17, (n) => n],
    ['Uint multiples of 65,536', UintHashSet, 2 ** 16, (n) => n * 65536],
  ])('%s', (_, Class, count, keyOf) => {
    const set = withoutWindows(new Class(0, { seed: 1 }));
    for (let n = 0; n < count; n++) set.add(keyOf(n));
    expect([set.size, layoutOf(set)]).toEqual([count, 'hashed']);
    expect(probesOverRandom(set)).toBeLessThan(1.3);
  });
});

describe('hashed, these spread as random keys do', () => {
  test('Int keys at every stride that is a power of two, or next to one', () => {
    for (let shift = 0; shift <= 17; shift++) {
      for (const stride of [2 ** shift, 2 ** shift + 1, 2 ** (shift + 1) - 1]) {
        const set = withoutWindows(new IntHashSet(0, { seed: shift }));
        for (let n = 0; n < 24000; n++) set.add(Math.imul(n, stride));
        expect(layoutOf(set)).toBe('hashed');
        expect(probesOverRandom(set), `stride ${stride}`).toBeLessThan(1.3);
      }
    }
  });
});

describe('ids are found by arithmetic, in less memory than hashing takes', () => {
  const COUNT = 50_000;
  const withStrays = (every, nth) => (n) => (n % every === 0 ? random(n) : nth(n));
  describe.each([
    ['counting up', (n) => 1e9 + n, 1],
    ['counting down', (n) => -n, 1],
    ['shuffled', (n) => (n * 30_011) % COUNT, 1],
    ['in steps of 1,000', (n) => 7 + 1000 * n, 1],
    ['with a third missing', (n) => Math.floor(1.5 * n), 1],
    ['odd, with one stray in 400', withStrays(400, (n) => 2 * n + 1), 399 / 400],
    ['with one stray in 20', withStrays(20, (n) => 8 * n), 19 / 20],
  ])('%s', (_, nth, share) => {
    test.each([0, COUNT])('with room for %i reserved', (expected) => {
      for (const seed of [1, 2, 3, 4, 5]) {
        const map = new IntIntHashMap(expected, { seed });
        const hashed = fill(new IntIntHashMap(expected), COUNT, random);
        const work = countRebuilds(map);
        fill(map, COUNT, nth);
        expect(windowOf(map).count).toBeGreaterThan(0.93 * share * COUNT);
        expect(map.byteLength).toBeLessThanOrEqual(hashed.byteLength);
        expect(work.moved).toBeLessThan(6 * COUNT);
        map.trim();
        expect(windowOf(map).count).toBeGreaterThan(0.98 * share * COUNT);
        // Many strays can make a sample suggest half the step.
        expect(map.byteLength).toBeLessThan((share > 0.99 ? 7 : 9) * COUNT);
      }
    });
  });

  test('counting both ways, which outgrows each window on one side', () => {
    const map = new IntIntHashMap(0, { seed: 1 });
    const work = countRebuilds(map);
    fill(map, COUNT, (n) => (n % 2 ? n >> 1 : -n >> 1));
    expect(work.moved).toBeLessThan(8 * COUNT);
    map.trim();
    expect(windowOf(map).count).toBe(COUNT);
  });

  test('a set of ids takes about a bit for each', () => {
    const set = new LongHashSet().addMany(
      new BigInt64Array(COUNT).map((_, n) => 2n ** 62n + BigInt(n)),
    );
    set.trim();
    expect(set.byteLength).toBeLessThan(COUNT / 7);
  });
});

test('a trimmed Int-to-Int entry takes about 11.5 bytes', () => {
  const map = build(10_000, random);
  map.trim();
  expect(map.byteLength).toBeLessThan(11.55 * 10_000);
});

sampled(
  describe,
  [1000, 30_000, 1e6],
  (count) => count < 1e6,
)('copying %i entries in iteration order', (count) => {
  let source, baseline;
  beforeAll(() => {
    source = build(count, random);
    const shuffled = new IntIntHashMap(0, { seed: 9 });
    baseline = countRebuilds(shuffled, { probes: true });
    fill(shuffled, count, random);
  });

  test.each([1, 2])('costs what random order does, with seed %i', (seed) => {
    for (const copy of [
      (to) => source.forEach((value, key) => to.set(key, value)),
      (to) => to.setAll(source),
    ]) {
      const target = new IntIntHashMap(0, { seed });
      const work = countRebuilds(target, { probes: true });
      copy(target);
      expect(target.size).toBe(count);
      expect(work.probes + work.moved).toBeLessThan(3 * (baseline.probes + baseline.moved));
    }
  });
});

describe('keys that somebody has chosen', () => {
  const SIZE = 5000;
  const create = () => new IntIntHashMap(20_000, { seed: 1 });

  /** Keys that each sit in their own home, in a table with a known seed, and together form one run. */
  function oneLongRun() {
    const oracle = create();
    const byHome = [];
    for (let n = 1, found = 0; found < SIZE; n++) {
      const home = slotOf(oracle.set(random(n), 0), random(n));
      oracle.delete(random(n));
      if (home < SIZE && byHome[home] === undefined) [byHome[home], found] = [random(n), found + 1];
    }
    return byHome;
  }

  function readsToMissAndDelete(keys) {
    const map = create();
    for (const key of keys) map.set(key, 0);
    const counter = countWork(map);
    for (const key of keys) map.has(~key);
    for (const key of keys) map.delete(~key);
    for (const key of keys.toReversed()) map.delete(key);
    return counter.reads;
  }

  test.each([
    ['one long run, by someone who knows the seed', oneLongRun],
    ['consecutive ids', () => Array.from({ length: SIZE }, (_, n) => n)],
    ['multiples of a Fibonacci number', () => Array.from({ length: SIZE }, (_, n) => n * 46_368)],
  ])('to make %s, are as cheap to miss and to delete', (_, choose) => {
    const baseline = readsToMissAndDelete(Array.from({ length: SIZE }, (_, n) => random(n)));
    expect(readsToMissAndDelete(choose())).toBeLessThan(2 * baseline);
  });

  test('to collide under its seed, make a table take a new one', () => {
    const [oracle, map] = [create(), create()];
    for (let n = 1; map.size < SIZE; n++) {
      if (slotOf(oracle.set(random(n), 0), random(n)) < 200) map.set(random(n), 0);
      oracle.delete(random(n));
    }
    expect(probesOverRandom(map)).toBeLessThan(1.3);
  });

  /** Each is given the map and the step, and changes the map in a way that calls for a rebuild. */
  const FLIPS = {
    'one stray that comes and goes': (map, n) => map.set(random(n), 0).delete(random(n)),
    'a stray after each trim of a full table': (map, n) => {
      if (n % SIZE === 0) map.trim();
      map.delete(1);
      map.set(random(n), 0).delete(random(n));
      map.set(1, 0);
    },
    'strays that go as soon as they have forced a rebuild': (map, n, strays) => {
      const table = tableOf(map);
      strays.push(random(n));
      if (tableOf(map.set(random(n), 0)) !== table) map.deleteAll(strays.splice(0));
    },
    'ids just outside each new window, at either end in turn': (map, n, strays) => {
      const { first, span } = windowOf(map);
      const table = tableOf(map);
      const key = strays.isBelow ? first - 1 - strays.length : first + span + strays.length;
      strays.push(key);
      if (tableOf(map.set(key, 0)) === table) return;
      map.deleteAll(strays.splice(0));
      strays.isBelow = !strays.isBelow;
    },
    'a size that goes back and forth at each threshold': (map, n) => {
      if (n % 2) map.set(-1, 0);
      else map.delete(-1);
      if (n % 8 === 0) map.delete(n / 8);
    },
  };

  test.each(Object.entries(FLIPS))(
    'to flip the layout, by %s, move few entries for each',
    (_, flip) => {
      for (const expected of [0, 4 * SIZE]) {
        const map = fill(new IntIntHashMap(expected, { seed: 1 }), SIZE, consecutive);
        expect(layoutOf(map)).toBe('direct');
        const work = countRebuilds(map);
        const strays = [];
        for (let n = 1; n <= 20 * SIZE; n++) flip(map, n, strays);
        expect(work.moved).toBeLessThan(4 * 20 * SIZE);
      }
    },
  );
});

test('most misses read no key, however long the churn before them', () => {
  const size = 48_000;
  const map = build(size, random);
  const table = tableOf(map);
  const keysReadByMisses = () => {
    const copy = map.clone();
    const counter = countWork(copy, { entriesOnly: true });
    let reading = 0;
    for (let n = 1; n <= 5000; n++) {
      const before = counter.reads;
      copy.has(random(-n));
      if (counter.reads > before) reading++;
    }
    return reading / 5000;
  };
  expect(keysReadByMisses()).toBeLessThan(0.16);
  for (let n = size + 1; n <= 20 * size; n++) {
    map.set(random(n), n).delete(random(n - size));
    if (n % 30_000 === 0) expect(keysReadByMisses()).toBeLessThan(0.28);
  }
  expect(tableOf(map)).toBe(table);
});

test('what is left of one stretch of a table is spread out again by trim', () => {
  const map = build(100_000, random);
  map.deleteIf(() => map.size > 20_000);
  map.trim();
  expect(probesOverRandom(map)).toBeLessThan(1.3);
});

describe.each(KINDS)('with %s', (_, nth) => {
  test('clearing or looping over a map that has been emptied reads no slot', () => {
    const map = build(1e6, nth);
    map.clear();
    const counter = countWork(map);
    for (let i = 0; i < 100; i++) map.clear();
    expect([[...map], counter.reads]).toEqual([[], 0]);
  });

  describe.each([
    ['keys', (map) => map.delete(map.keys().next().value)],
    ['nextIndex', (map) => map.deleteAt(map.nextIndex(-1))],
  ])('deleting the first entry by %s until none is left', (_, deleteFirst) => {
    test.each([0, 2e6])('is linear, with room for %i reserved', (expected) => {
      const map = fill(new IntIntHashMap(expected, { seed: 1 }), 50_000, nth);
      fill(map, 500, random, -500);
      const counter = countWork(map);
      while (map.size > 0) deleteFirst(map);
      expect(counter.reads).toBeLessThan(30 * 50_000);
    });
  });

  test('a few keys that come and go in a large reserved table cross none of it', () => {
    const map = fill(new IntIntHashMap(2e6, { seed: 1 }), 10_000, nth);
    map.deleteIf(() => true);
    const counter = countWork(map);
    for (let round = 0; round < 500; round++) {
      fill(map, 20, nth, 20 * round);
      for (let n = 0; n < 20; n++) map.delete(nth(20 * round + n));
    }
    expect(counter.reads).toBeLessThan(30 * 10_000);
  });

  test('a queue that takes the first key and adds another stays spread out', () => {
    const map = build(48_000, nth);
    const work = countRebuilds(map);
    for (let n = 48_001; n < 400_000; n++) map.set(nth(n), 0).delete(map.keys().next().value);
    expect(probesOverRandom(map)).toBeLessThan(2);
    expect(work.moved).toBeLessThan(3 * 400_000);
  });

  test.each([3, 100, 1000])(
    'a cache of %i that evicts its first key keeps most new ones',
    (size) => {
      const map = build(size, nth);
      let kept = 0;
      for (let n = size + 1; n <= size + 1000; n++) {
        map.set(nth(n), 0).delete(map.keys().next().value);
        if (map.has(nth(n))) kept++;
      }
      expect(kept).toBeGreaterThan(600);
    },
  );

  test('asking for room for one more entry each time rebuilds seldom', () => {
    const map = new IntIntHashMap();
    const work = countRebuilds(map);
    for (let n = 0; n < 10_000; n++) {
      map.ensureCapacity(n + 1);
      map.set(nth(n), n);
    }
    expect(work.rebuilds).toBeLessThan(70);
  });
});
