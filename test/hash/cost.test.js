// Cost is counted here in slots looked at. Time is the benchmark's business.
import { describeTable } from '@unboxed/core';
import { DoubleHashSet } from '@unboxed/double';
import { FloatHashSet } from '@unboxed/float';
import { IntHashSet, IntIntHashMap, IntObjectHashMap } from '@unboxed/int';
import { LongHashSet } from '@unboxed/long';
import { UintHashSet } from '@unboxed/uint';
import { UlongHashSet } from '@unboxed/ulong';
import { describe, expect, test } from 'vitest';

/** The mean probe as a multiple of what Knuth's formula gives for random keys at that load. */
function probesOverRandom(collection) {
  const { meanProbe, load } = describeTable(collection);
  return meanProbe / ((1 + 1 / (1 - load)) / 2);
}

function sequence(count, options) {
  const map = new IntIntHashMap(0, options);
  for (let key = 1; key <= count; key++) map.set(key, key);
  return map;
}

/** Counts how often the slots of `map` are read, until its next rebuild. */
function countReads(map) {
  const counter = { reads: 0 };
  map._keys = new Proxy(map._keys, {
    get(keys, property) {
      counter.reads += property === 'fill' ? keys.length : 1;
      return typeof keys[property] === 'function' ? keys[property].bind(keys) : keys[property];
    },
    set: (keys, index, word) => Reflect.set(keys, index, word),
  });
  return counter;
}

/** Tallies the distance from home at which each key is inserted into `map`. */
function countInsertionProbes(map) {
  const counter = { probes: 0 };
  const empty = Object.assign(new IntIntHashMap(), { _keys: new Int32Array(2 ** 22) });
  map._insert = (slot, key) => {
    slot = IntIntHashMap.prototype._insert.call(map, slot, key);
    const home = ~Object.assign(empty, { _seed: map._seed, _slots: map._slots })._find(key);
    counter.probes += 1 + ((slot - home + map._slots) % map._slots);
    return slot;
  };
  return counter;
}

describe('regular keys spread as random ones do', () => {
  const grid = (n) => (BigInt(Math.floor(n / 1000)) << 32n) | BigInt(n % 1000);
  test.each([
    ['Long (i << 32) | j', LongHashSet, 1e6, grid],
    ['Ulong high bits', UlongHashSet, 2 ** 17, (n) => BigInt(n) << 47n],
    ['Long equal halves', LongHashSet, 2 ** 17, (n) => n * (2 ** 32 + 1)],
    ['Double 1 to 1,400,000', DoubleHashSet, 1.4e6, (n) => n + 1],
    ['Float whole numbers', FloatHashSet, 2 ** 17, (n) => n],
    ['Uint multiples of 65,536', UintHashSet, 2 ** 16, (n) => n * 65536],
  ])('%s', (_, Class, count, keyOf) => {
    const set = new Class(0, { seed: 1 });
    for (let n = 0; n < count; n++) set.add(keyOf(n));
    expect(set.size).toBe(count);
    expect(probesOverRandom(set)).toBeLessThan(1.3);
  });

  test('Int keys at every stride that is a power of two, or next to one', () => {
    for (let shift = 0; shift <= 17; shift++) {
      for (const stride of [2 ** shift, 2 ** shift + 1, 2 ** (shift + 1) - 1]) {
        const set = new IntHashSet(0, { seed: shift });
        for (let n = 0; n < 24000; n++) set.add(Math.imul(n, stride));
        expect(probesOverRandom(set), `stride ${stride}`).toBeLessThan(1.3);
      }
    }
  });
});

describe.each([1000, 30_000, 1e6])('copying %i entries in iteration order', (count) => {
  const source = sequence(count, { seed: 1 });
  const random = new IntIntHashMap(0, { seed: 9 });
  const baseline = countInsertionProbes(random);
  for (let key = 1; key <= count; key++) random.set(key, key);

  test.each([1, 2])('costs what random order does, with seed %i', (seed) => {
    for (const copy of [
      (to) => source.forEach((value, key) => to.set(key, value)),
      (to) => to.setAll(source),
    ]) {
      const target = new IntIntHashMap(0, { seed });
      const counter = countInsertionProbes(target);
      copy(target);
      expect(target.size).toBe(count);
      expect(counter.probes).toBeLessThan(2 * baseline.probes);
    }
  });
});

test('a table takes a new seed when keys are chosen to collide under its old one', () => {
  const create = () => new IntIntHashMap(20_000, { seed: 1 });
  const oracle = create();
  const map = create();
  for (let key = 1; map.size < 5000; key++) {
    if (oracle.set(key, 0).indexOf(key) < 200) map.set(key, 0);
    oracle.delete(key);
  }
  expect(probesOverRandom(map)).toBeLessThan(1.3);
});

test('what is left of one stretch of a table is spread out again by trim', () => {
  const map = sequence(100_000, { seed: 1 });
  map.deleteIf(() => map.size > 20_000);
  map.trim();
  expect(probesOverRandom(map)).toBeLessThan(1.3);
});

test('a window of 100,000 keys slid over 20 million keeps its table and its probes', () => {
  const map = sequence(100_000, { seed: 1 });
  const bytes = map.byteLength;
  for (let key = 100_001; key <= 20e6; key++) map.set(key, key).delete(key - 100_000);
  expect([map.size, map.byteLength]).toEqual([100_000, bytes]);
  expect(probesOverRandom(map)).toBeLessThan(1.3);
});

test('clearing or looping over a map that has been emptied reads no slot', () => {
  const map = sequence(1e6);
  map.clear();
  const counter = countReads(map);
  for (let i = 0; i < 100; i++) map.clear();
  expect([[...map], counter.reads]).toEqual([[], 0]);
});

test.each([
  ['keys', (map) => map.delete(map.keys().next().value)],
  ['nextIndex', (map) => map.deleteAt(map.nextIndex(-1))],
])('deleting the first entry by %s until none is left is linear', (_, deleteFirst) => {
  const map = sequence(50_000, { seed: 1 });
  const counter = countReads(map);
  while (map.size > 0) deleteFirst(map);
  expect(counter.reads).toBeLessThan(60 * 50_000);
});

test('a queue that takes the first key and adds another stays spread out', () => {
  const map = sequence(40_000, { seed: 1 });
  for (let key = 40_001; key < 400_000; key++) map.set(key, 0).delete(map.keys().next().value);
  expect(probesOverRandom(map)).toBeLessThan(1.5);
});

test('asking for room for one more entry each time rebuilds seldom', () => {
  const map = new IntIntHashMap();
  const capacities = new Set();
  for (let key = 0; key < 10_000; key++) {
    map.ensureCapacity(key + 1);
    capacities.add(map.set(key, key).capacity);
  }
  expect(capacities.size).toBeLessThan(50);
});

test.each([IntIntHashMap, IntObjectHashMap])('%o holds more than 2^24 entries', (Class) => {
  const count = 2 ** 24 + 5;
  const map = new Class();
  for (let key = 0; key < count; key++) map.set(key, ~key);
  expect(map.size).toBe(count);
  expect(map.every((value, key) => value === ~key)).toBe(true);
  expect([map.get(count - 1), map.get(count)]).toEqual([-count, undefined]);
});
