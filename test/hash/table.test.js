import { describeTable } from '@unboxed/core';
import { IntIntHashMap } from '@unboxed/int';
import { describe, expect, test } from 'vitest';
import { checkInvariants } from '../contract/invariants.js';
import { filled, insertBy, put } from '../contract/subject.js';
import { slotOf } from '../support/internals.js';
import { eachClass } from '../support/subjects.js';

eachClass(describe, (subject) => subject.isHash)('%s', (_, subject) => {
  /** Keys whose home is one of the lowest slots, where a probe soon wraps round. */
  function collidingKeys(create) {
    const homeOf = (key) => slotOf(put(subject, create(), key), ...key);
    return Array.from({ length: 126 }, (_, n) => subject.nth(n + 1)).filter(
      (key) => homeOf(key) < 3,
    );
  }

  if (subject.name !== 'PoorMap')
    test('finds the rest of a run that wraps round the end, whichever is deleted', () => {
      let seed = 0;
      const create = () => subject.create(129, { seed, loadFactor: 0.95 });
      while (collidingKeys(create).length < 6) seed++;
      const keys = collidingKeys(create);
      for (let first = 0; first < keys.length; first++) {
        const c = create();
        keys.forEach((key, n) => put(subject, c, key, n));
        expect(Math.max(...keys.map((key) => slotOf(c, ...key)))).toBe(describeTable(c).slots - 1);
        const left = new Set(keys.keys());
        for (let step = 0; step < keys.length; step++) {
          const doomed = (first + step) % keys.length;
          expect(c.delete(...keys[doomed]) && left.delete(doomed)).toBe(true);
          expect(keys.map((key) => c.has(...key))).toEqual(keys.map((_, n) => left.has(n)));
          if (subject.value)
            for (const n of left) expect(c.get(...keys[n])).toEqual(subject.value.nth(n));
          checkInvariants(subject, c);
        }
      }
    });

  if (subject.value)
    test('stores and returns the value of a key that makes it grow', () => {
      for (const method of ['getOrInsert', 'addTo'].filter(
        (name) => name in subject.Class.prototype,
      )) {
        const c = filled(subject, 16);
        expect(c.capacity).toBe(c.size);
        const [found, expected] = insertBy(method, subject, c, subject.nth(99));
        expect(found).toEqual(expected);
      }
    });

  if (subject.name !== 'PoorMap')
    test('has an order that only a seed repeats', () => {
      const fillFrom = subject.value ? 'setAll' : 'addAll';
      const order = (options) => [
        ...subject.create(129, options)[fillFrom](filled(subject, 60)).keys(),
      ];
      expect(order({ seed: 5 })).toEqual(order({ seed: 5 }));
      expect(order({ seed: 5 })).not.toEqual(order({ seed: 6 }));
      expect(order()).not.toEqual(order());
    });

  test('refuses bad options', () => {
    for (const options of [
      { loadFactor: 0.09 },
      { loadFactor: 0.96 },
      { loadFactor: NaN },
      { seed: 0.5 },
    ]) {
      expect(() => new subject.Class(0, options)).toThrow(RangeError);
    }
    for (const options of [{ loadFactor: '0.5' }, { seed: '1' }, 0.5]) {
      expect(() => new subject.Class(0, options)).toThrow(TypeError);
    }
  });
});

test('describeTable measures the table', () => {
  const create = () => new IntIntHashMap(192, { seed: 3 });
  const map = create();
  // Three keys with one home take one, two and three probes.
  for (let key = 1; map.size < 3; key++)
    if (slotOf(create().set(key, 0), key) === 7) map.set(key, 0);
  const bytes = 256 * 8 + 4 * (33 + 9 + 1);
  expect(describeTable(map)).toEqual({
    size: 3,
    slots: 256,
    load: 3 / 256,
    meanProbe: 2,
    longestProbe: 3,
    bytesUsed: (3 * bytes) / 256,
    bytesAllocated: bytes,
    picture: '.8'.padEnd(64, '.'),
  });
  const ids = IntIntHashMap.fromArrays([...Array(5000).keys()], Array(5000).fill(0));
  expect(describeTable(ids)).toMatchObject({ size: 5000, meanProbe: 1, longestProbe: 1 });
  const small = new IntIntHashMap(8).set(1, 1);
  expect(describeTable(small)).toMatchObject({ slots: 8, meanProbe: 1, picture: '#.......' });
  expect(describeTable(new IntIntHashMap())).toMatchObject({ slots: 0, load: 0, picture: '' });
  expect(() => describeTable(new Map())).toThrow(TypeError);
});

test('a loop that was left half-way does not disturb one over a smaller table', () => {
  for (let steps = 1; steps <= 60; steps++) {
    const map = new IntIntHashMap(
      Array.from({ length: 60 }, (_, n) => [n + 1, n]),
      { seed: steps },
    );
    map.ensureCapacity(200);
    map.deleteIf((value) => value >= 30);
    let left = steps % 30;
    map.some(() => left-- === 0);
    map.trim();
    expect([...map.values()].sort((a, b) => a - b)).toEqual([...Array(30).keys()]);
  }
});
