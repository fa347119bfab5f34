// What a minimal class costs, whoever chooses its keys and however they come and go.
import { describe, expect, test, vi } from 'vitest';
import { classOf } from '../support/classes.js';
import { fill, random } from '../support/cost.js';
import { countMinimalRebuilds, minimalProbesOverRandom, tableOf } from '../support/internals.js';

const SIZE = 5000;
const HashMap = classOf({ key: 'Int', value: 'Int', minimal: true });
const OrderedMap = classOf({ kind: 'ordered-map', key: 'Int', value: 'Int', minimal: true });

/** The reads of the table, and the entries moved, that some work takes. */
function costOf(map, work) {
  const counter = countMinimalRebuilds(map, { reads: true });
  work(map);
  return counter.reads + counter.moved;
}

describe.each([
  ['hash', HashMap],
  ['ordered', OrderedMap],
])('in a minimal %s map', (_, Class) => {
  const create = (size) => new Class(size, { seed: 1 });
  const setAll = (keys) => (map) => keys.forEach((key) => map.set(key, 0));
  const randomKeys = (count) => Array.from({ length: count }, (_, n) => random(n + 1));

  /** In a table of `create(20_000)`. */
  function homeFinder() {
    const table = tableOf(create(20_000));
    const oracle = Object.assign(create(), { _table: table });
    table.find = (hash) => ((table.home = hash >>> table.shift), -1);
    return (key) => (oracle.has(key), table.home);
  }

  function colliding() {
    const [homeOf, keys] = [homeFinder(), []];
    for (let n = 1; keys.length < SIZE; n++) if (homeOf(random(n)) < 200) keys.push(random(n));
    return keys;
  }

  function oneLongRun() {
    const [homeOf, byHome] = [homeFinder(), new Map()];
    for (let n = 1; byHome.size < SIZE; n++)
      if (homeOf(random(n)) < SIZE) byHome.set(homeOf(random(n)), random(n));
    return [...byHome].sort(([a], [b]) => a - b).map(([, key]) => key);
  }

  test.each([colliding, oneLongRun])(
    'keys that are aimed with the seed cost under three times random ones: %o',
    (choose) => {
      const cost = (keys) =>
        costOf(create(20_000), (map) => {
          setAll(keys)(map);
          for (const key of keys) map.has(~key);
          for (const key of keys.toReversed()) map.delete(key);
          expect(map.size).toBe(0);
        });
      expect(cost(choose())).toBeLessThan(3 * cost(randomKeys(SIZE)));
    },
  );

  test('so do keys in the order of another table with that seed', () => {
    const keys = [...fill(new HashMap(0, { seed: 1 }), 30_000, random).keys()];
    expect(costOf(create(), setAll(keys))).toBeLessThan(
      3 * costOf(create(), setAll(randomKeys(30_000))),
    );
  });

  test.each([
    ['a queue', 12_000, 12_000],
    ['a queue that was once long', 40_000, 3],
  ])('%s, which takes its first key, costs little for each', (_, most, size) => {
    const map = fill(create(), most, random);
    const takeFirst = () => expect(map.delete(map.keys().next().value)).toBe(true);
    const steps = 30_000;
    const cost = costOf(map, () => {
      while (map.size > size) takeFirst();
      for (let n = 1; n <= steps; n++) takeFirst(map.set(random(-n), n));
    });
    expect(cost / (most - size + steps)).toBeLessThan(60);
    if (size > 1000) expect(minimalProbesOverRandom(map)).toBeLessThan(1.5);
  });

  test('churn neither grows the table nor fills its filter', () => {
    const map = fill(create(), SIZE, random);
    const work = countMinimalRebuilds(map);
    for (let n = SIZE + 1; n <= 40 * SIZE; n++) map.set(random(n), n).delete(random(n - SIZE));
    expect(work.moved).toBeLessThan(3 * 40 * SIZE);
    expect(tableOf(map).slots).toBeLessThanOrEqual(4 * SIZE);
    const misses = costOf(map, () => randomKeys(SIZE).forEach((key) => map.has(key)));
    expect(misses / SIZE).toBeLessThan(2.5);
  });

  test('room that was asked for, or that clear has kept, needs no rebuild', () => {
    const map = create(SIZE);
    const work = countMinimalRebuilds(map);
    fill(map, SIZE, random).clear();
    fill(map, SIZE, random);
    expect([work.rebuilds, work.moved]).toEqual([1, 0]);
  });

  test('two maps with no seed have different ones', () => {
    expect(new Set([1, 2, 3].map(() => tableOf(new Class()).seed)).size).toBeGreaterThan(1);
  });

  test.each(Class === HashMap ? [1] : [1, 2, 3, 4])(
    'a failure of allocation %i changes nothing',
    (failing) => {
      for (const change of [(map) => map.set(0, 0), (map) => map.clear()]) {
        const map = fill(create(), 96, random);
        const [before, loop] = [[...map], map.entries()];
        let left = failing;
        const construct = (Real, args) => {
          if (--left === 0) throw new RangeError('no memory');
          return new Real(...args);
        };
        vi.stubGlobal('Int32Array', new Proxy(Int32Array, { construct }));
        try {
          expect(() => change(map)).toThrow('no memory');
        } finally {
          vi.unstubAllGlobals();
        }
        expect([map.size, [...map], [...loop]]).toEqual([96, before, before]);
        expect(map.set(0, 7).get(0)).toBe(7);
      }
    },
  );
});

test('a useless hash brings few rebuilds', () => {
  const hash = { name: 'hashConstant', from: './hashes.js' };
  const map = new (classOf({ key: 'Int', value: 'Int', hash, minimal: true }))();
  const work = countMinimalRebuilds(map);
  fill(map, 3000, random);
  expect([map.size, map.get(random(1))]).toEqual([3000, 1]);
  expect(work.moved).toBeLessThan(4 * 3000);
});
