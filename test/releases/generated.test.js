// Each folder beside this holds files as the generator of a release wrote them. Users keep
// such files, so they are never changed, and must work with every later core.
import { readdirSync } from 'node:fs';
import {
  attach,
  describeTable,
  deserialize,
  fromJSON,
  MapBase,
  serialize,
  SetBase,
  share,
  transfer,
} from '@unboxed/core';
import { IntHashSet, IntIntHashMap } from '@unboxed/int';
import { StringIntHashMap } from '@unboxed/string';
import { describe, expect, test } from 'vitest';
import { ANYTHING } from '../contract/oracle.js';
import { runContract } from '../contract/run.js';
import { filled, put, subjectOf } from '../contract/subject.js';
import { compile } from '../support/compile.js';
import { inRepo } from '../support/scratch.js';
import { FirstIntMap } from './567d88e/FirstIntMap.ts';
import { FirstObjectMap } from './567d88e/FirstObjectMap.ts';
import { FirstPartsSet } from './567d88e/FirstPartsSet.ts';
import { FirstSparseArray } from './567d88e/FirstSparseArray.ts';
import { SecondIntMap } from './b0b4df8/SecondIntMap.ts';
import { SecondObjectMap } from './b0b4df8/SecondObjectMap.ts';
import { SecondOrderedMap } from './b0b4df8/SecondOrderedMap.ts';
import { SecondPartsSet } from './b0b4df8/SecondPartsSet.ts';
import { SecondSparseArray } from './b0b4df8/SecondSparseArray.ts';
import { SecondStringMap } from './b0b4df8/SecondStringMap.ts';

const RELEASES = {
  '567d88e': [FirstIntMap, FirstObjectMap, FirstPartsSet, FirstSparseArray],
  b0b4df8: [
    SecondIntMap,
    SecondObjectMap,
    SecondOrderedMap,
    SecondPartsSet,
    SecondSparseArray,
    SecondStringMap,
  ],
};
const SUBJECTS = Object.values(RELEASES).flat().map(subjectOf);

test.each(Object.entries(RELEASES))('those of %s compile against core', (release, classes) => {
  const folder = inRepo(`test/releases/${release}`);
  const files = readdirSync(folder).map((file) => `${folder}/${file}`);
  expect([files.length, compile(files, { allowJs: true })]).toEqual([classes.length, '']);
});

describe.each(SUBJECTS.map((subject) => [subject.name, subject]))('%s', (_, subject) => {
  test('keeps the contract', () => runContract(subject, 40));

  test('goes through JSON, sorted unless it is ordered', () => {
    const c = filled(subject, 200);
    c.delete(...subject.nth(7));
    const json = c.toJSON();
    expect(fromJSON(subject.Class, json).equals(c)).toBe(true);
    const backwards = fromJSON(subject.Class, json.toReversed()).toJSON();
    expect(backwards).toEqual(subject.isOrdered ? json.toReversed() : json);
  });

  if (subject.value !== ANYTHING)
    test.each([0, 5, 500])('is stored, shared and transferred with %i keys', (size) => {
      const c = filled(subject, size, { loadFactor: 0.5 });
      const expected = c.clone();
      const shared = attach(subject.Class, structuredClone(share(c)));
      const loaded = deserialize(subject.Class, serialize(c));
      const { handle, buffers } = transfer(c);
      const moved = attach(subject.Class, structuredClone(handle, { transfer: buffers }));
      for (const copy of [shared, loaded, moved]) expect(copy.equals(expected)).toBe(true);
      // An empty collection's arrays belong to its class, and a list of loops stays in its thread.
      const left = { 0: /keys|values|cells|table|places/, 5: /table|places/, 500: /cells|places/ }[
        size
      ];
      expect(Object.keys(handle.state).sort()).toEqual(
        Object.keys(c)
          .filter((field) => !left.test(field))
          .sort(),
      );
      expect([c.size, c.byteLength, c.has(...subject.nth(0))]).toEqual([0, 0, false]);
      for (const each of [c, moved])
        expect(put(subject, each, subject.nth(999)).has(...subject.nth(999))).toBe(true);
    });
});

test("describeTable measures the first release's table", () => {
  const create = () => new FirstIntMap(6, { seed: 3 });
  const map = create().set(0, 0);
  for (let key = 1; map.size < 4; key++)
    if (create().set(key, 0).indexOf(key) === 2) map.set(key, 0);
  expect(describeTable(map)).toEqual({
    size: 4,
    slots: 8,
    load: 4 / 8,
    meanProbe: (1 + 1 + 2 + 3) / 4,
    longestProbe: 3,
    bytesUsed: 32,
    bytesAllocated: 72,
    picture: '..###...',
  });
});

test.each([40, 600])("describeTable measures the second release's tables, with %i keys", (size) => {
  for (const Class of [SecondIntMap, SecondOrderedMap, SecondStringMap]) {
    const c = filled(subjectOf(Class), size);
    const { slots, meanProbe, bytesAllocated } = describeTable(c);
    expect([slots >= size, meanProbe >= 1, bytesAllocated]).toEqual([true, true, c.byteLength]);
  }
  expect(() => describeTable(new SecondSparseArray())).toThrow(TypeError);
});

test.each([FirstIntMap, SecondIntMap])(
  "%o exchanges stored data with today's class, and no handles",
  (Class) => {
    const entries = Array.from({ length: 1000 }, (_, n) => [n - 5, n]);
    const [older, current] = [new Class(entries), new IntIntHashMap(entries)];
    expect(deserialize(IntIntHashMap, serialize(older)).equals(current)).toBe(true);
    expect(deserialize(Class, serialize(current)).equals(older)).toBe(true);
    expect(() => attach(IntIntHashMap, { ...share(older), name: 'IntIntHashMap' })).toThrow(
      /incompatible version/,
    );
  },
);

test("the second release's String keys are stored as today's are", () => {
  const entries = [
    ['b', 1],
    ['\ud800', 2],
    ['', 3],
  ];
  expect(serialize(new SecondStringMap(entries))).toEqual(serialize(new StringIntHashMap(entries)));
});

test('an older class still takes a number for a Long, against a larger set', () => {
  for (const Class of [FirstObjectMap, SecondObjectMap])
    expect(new Class([[1n, 'a']]).deleteAll(new Set([1, 2, 3]))).toBe(1);
});

test('the base classes of the main entry are those of every release, to instanceof', () => {
  class Mine extends MapBase {}
  const maps = [new FirstIntMap(), new SecondObjectMap(), new IntIntHashMap()];
  expect(
    maps.map((map) => [map instanceof MapBase, map instanceof SetBase, map instanceof Mine]),
  ).toEqual(Array(3).fill([true, false, false]));
  expect([new IntHashSet() instanceof SetBase, new Mine() instanceof Mine]).toEqual([true, true]);
});
