// The folder beside this holds files as the generator of the first release wrote them. Users keep
// such files, so they are never changed, and must work with every later core.
import { readdirSync } from 'node:fs';
import { attach, describeTable, deserialize, serialize, share, transfer } from '@unboxed/core';
import { IntIntHashMap } from '@unboxed/int';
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

const SUBJECTS = [FirstIntMap, FirstObjectMap, FirstPartsSet, FirstSparseArray].map(subjectOf);

test('they compile against core', () => {
  const folder = inRepo('test/releases/567d88e');
  const files = readdirSync(folder).map((file) => `${folder}/${file}`);
  expect([files.length, compile(files, { allowJs: true })]).toEqual([SUBJECTS.length, '']);
});

describe.each(SUBJECTS.map((subject) => [subject.name, subject]))('%s', (_, subject) => {
  test('keeps the contract', () => runContract(subject, 40));

  if (subject.value !== ANYTHING)
    test.each([0, 5, 500])('is stored, shared and transferred with %i keys', (size) => {
      const c = filled(subject, size, { loadFactor: 0.5 });
      const expected = c.clone();
      const shared = attach(subject.Class, structuredClone(share(c)));
      const loaded = deserialize(subject.Class, serialize(c));
      const { handle, buffers } = transfer(c);
      const moved = attach(subject.Class, structuredClone(handle, { transfer: buffers }));
      for (const copy of [shared, loaded, moved]) expect(copy.equals(expected)).toBe(true);
      expect(Object.keys(handle.state).sort()).toEqual(
        Object.keys(c)
          .filter((field) => size > 0 || !/keys|values/.test(field))
          .sort(),
      );
      expect([c.size, c.byteLength, c.has(...subject.nth(0))]).toEqual([0, 0, false]);
      for (const each of [c, moved])
        expect(put(subject, each, subject.nth(999)).has(...subject.nth(999))).toBe(true);
    });
});

test('describeTable measures their table', () => {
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

test("they exchange stored data with today's classes, and no handles", () => {
  const entries = Array.from({ length: 1000 }, (_, n) => [n - 5, n]);
  const [first, current] = [new FirstIntMap(entries), new IntIntHashMap(entries)];
  expect(deserialize(IntIntHashMap, serialize(first)).equals(current)).toBe(true);
  expect(deserialize(FirstIntMap, serialize(current)).equals(first)).toBe(true);
  expect(() => attach(IntIntHashMap, { ...share(first), name: 'IntIntHashMap' })).toThrow(
    /incompatible version/,
  );
});
