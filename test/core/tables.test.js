// What hash and ordered tables share.
import { Seeds, Sizing, Upkeep } from '@unboxed/core/runtime';
import { IntIntHashMap } from '@unboxed/int';
import { IntIntOrderedMap } from '@unboxed/ordered';
import { describe, expect, test } from 'vitest';
import { fill, random } from '../support/cost.js';
import { seedOf, tableOf } from '../support/internals.js';
import { keyWithHash } from '../support/partitioners.js';

describe('Sizing', () => {
  const usual = Sizing.of('Mine', undefined);

  test('doubles while small, then grows fourfold, and then doubles again', () => {
    const steps = [0];
    while (steps.at(-1) < 20_000) steps.push(usual.toGrow('Mine', steps.at(-1)));
    expect(steps).toEqual([0, 4, 8, 16, 32, 64, 128, 512, 1536, 6144, 12_288, 24_576]);
  });

  test('ends at what 2^30 slots hold, and then names the class', () => {
    expect(usual.toGrow('Mine', 5e8)).toBe(0.75 * 2 ** 30);
    expect(() => usual.toGrow('Mine', usual.max)).toThrow(/^Mine: size must be/);
  });

  test('shrinks under an eighth full, unless that saves little or the room is reserved', () => {
    expect([64, 128, 8000].map((capacity) => usual.fewest(capacity))).toEqual([0, 16, 1000]);
    expect([999, 1000].map((count) => usual.reserving(count).fewest(8000))).toEqual([1000, 0]);
    expect(usual.reserving(999).toGrow('Mine', 5)).toBe(999);
  });

  test('reserves at least a quarter more than the size', () => {
    expect([1001, 2000].map((count) => usual.toReserve('Mine', count, 1000))).toEqual([1250, 2000]);
    expect(() => usual.toReserve('Mine', 1.5, 0)).toThrow(RangeError);
  });

  test('is one object for every collection with the defaults', () => {
    expect(Sizing.of('Mine', { seed: 1 })).toBe(usual);
    expect(usual.reserving(5).reserving(0)).toBe(usual);
  });
});

test('a seed is never 0, has 31 bits, and follows from its option', () => {
  const seeds = Array.from({ length: 1000 }, (_, n) => Seeds.of('Mine', n - 500));
  expect(seeds.filter((seed) => seed === 0 || (seed << 1) >> 1 !== seed)).toEqual([]);
  expect([new Set(seeds).size, Seeds.of('Mine', 0)]).toEqual([1000, seeds[500]]);
});

test('a run that is too long to be luck calls for a new seed, but not soon after the last', () => {
  const table = { capacity: 6144, limit: 6144, slots: 8192 };
  function isCrowded(run, version, oldCapacity, planned = 0) {
    const upkeep = Object.assign(new Upkeep(), { planned });
    upkeep.begin({ ...table }, 0, 0, oldCapacity);
    return upkeep.isCrowded({ ...table, run }, 200, version, 200);
  }
  expect([isCrowded(20, 0, 0), isCrowded(200, 0, 0)]).toEqual([false, true]);
  expect([isCrowded(200, 200, 6144), isCrowded(200, 201, 6144)]).toEqual([false, true]);
  // A partitioner fills one stretch to the final load while the others are empty.
  expect(isCrowded(200, 0, 0, 6144)).toBe(false);
});

describe.each([IntIntHashMap, IntIntOrderedMap])('the table of an %o', (Class) => {
  test.each([
    [20, false],
    [200, true],
  ])('with %i keys at one home, has taken a new seed: %s', (count, hasReseeded) => {
    const map = new Class(6144, { seed: 1 });
    const seed = seedOf(map);
    fill(map, count, (n) => keyWithHash(2 ** 30 + n, seed));
    expect(seedOf(map) !== seed).toBe(hasReseeded);
  });

  test('has a copy that shares nothing with it', () => {
    const map = fill(new Class(), 600, random);
    const [table, copy] = [tableOf(map), tableOf(map.clone())];
    expect(copy).toStrictEqual(table);
    const memoryOf = (field) => field.buffer ?? field;
    const isShared = (name) =>
      typeof table[name] === 'object' && memoryOf(table[name]) === memoryOf(copy[name]);
    expect(Object.keys(table).filter(isShared)).toEqual([]);
  });

  test('is asked about its upkeep only a few times in being filled', () => {
    const map = new Class(null, { seed: 1 });
    let calls = 0;
    map._makeRoom = (...key) => (calls++, Class.prototype._makeRoom.apply(map, key));
    fill(map, 100_000, random);
    expect(calls).toBeLessThan(1500);
  });
});

test("a hash table's filter is made again once a third of its slots have been deleted from", () => {
  const map = fill(new IntIntHashMap(384, { seed: 1 }), 300, random);
  const stales = Array.from({ length: 200 }, (_, n) => {
    map.delete(random(n + 1));
    return tableOf(map.set(random(-n), 0)).stale;
  });
  expect([Math.max(...stales), stales.at(-1)]).toEqual([191, 8]);
});
