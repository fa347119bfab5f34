import { readdirSync, readFileSync } from 'node:fs';
import { deserialize, serialize } from '@unboxed/core';
import { IntHashSet, IntIntHashMap } from '@unboxed/int';
import { IntIntOrderedMap, IntOrderedSet } from '@unboxed/ordered';
import { IntDoubleSortedMap, IntIntSortedMap, IntSortedSet } from '@unboxed/sorted';
import { SparseIntArray } from '@unboxed/sparse';
import { expect, test } from 'vitest';
import { checkTree } from '../contract/sorted-invariants.js';
import { inRepo } from '../support/scratch.js';

const KEYS = Int32Array.from({ length: 150_000 }, (_, i) => Math.imul(i, 0x9e3779b1));
const fill = (Class) => (Class.fromArrays ? Class.fromArrays(KEYS, KEYS) : new Class(KEYS));

test.each([
  ...[IntIntHashMap, IntIntOrderedMap, SparseIntArray].map((From) => [IntIntSortedMap, From]),
  ...[IntHashSet, IntOrderedSet].map((From) => [IntSortedSet, From]),
  [IntIntHashMap, IntIntSortedMap],
  [IntOrderedSet, IntSortedSet],
])('%o loads the bytes of %o', (Class, From) => {
  const loaded = deserialize(Class, serialize(fill(From)));
  expect(loaded.equals(fill(From))).toBe(true);
  if (loaded.floorKey) expect([checkTree(loaded), loaded.capacity]).toEqual([3, KEYS.length]);
});

test('a sorted map is stored as an ordered one with ascending keys is', () => {
  const sorted = fill(IntIntSortedMap);
  expect(Buffer.from(serialize(sorted)).equals(serialize(new IntIntOrderedMap(sorted)))).toBe(true);
});

test("a sparse array's bytes are refused by a sorted map of other types, and by a sorted set", () => {
  for (const Class of [IntDoubleSortedMap, IntSortedSet])
    expect(() => deserialize(Class, serialize(new SparseIntArray()))).toThrow(
      /holds a sparse-array of Int:Int/,
    );
});

test('the sparse array that the first format version stored opens as a sorted map', () => {
  const folder = inRepo('test/storage/v1');
  const file = readdirSync(folder).find((name) => name.startsWith('SparseIntArray'));
  const bytes = readFileSync(`${folder}/${file}`);
  const entries = [...deserialize(IntIntSortedMap, bytes)];
  expect(entries.length).toBeGreaterThan(0);
  expect(entries).toEqual([...deserialize(SparseIntArray, bytes)]);
});
