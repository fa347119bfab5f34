// A table of the migration guide is about the class that its heading names first.
import { readFileSync } from 'node:fs';
import * as compact from '@unboxed/compact';
import * as int from '@unboxed/int';
import * as ordered from '@unboxed/ordered';
import * as sparse from '@unboxed/sparse';
import { expect, test } from 'vitest';
import { inRepo } from '../../scripts/paths.js';

const PAGE = readFileSync(inRepo('docs/migrating.md'), 'utf8');
const PACKAGES = [int, ordered, sparse, compact];

const codeIn = (text) => [...text.matchAll(/`([^`]+)`/g)].map(([, code]) => code);

/** `[class, code]` for each piece of code in the last column. */
const CLAIMS = PAGE.split(/^(?=#)/m).flatMap((section) => {
  const name = section.match(/^### `(\w+)`/)?.[1];
  const rows = name ? section.match(/^\|.*/gm).slice(2) : [];
  return rows.flatMap((row) => codeIn(row.split('|').at(-2)).map((code) => [name, code]));
});

test('every table of members says which class it is about', () => {
  expect(PAGE.match(/^### `\w+`/gm)).toHaveLength(PAGE.match(/^\| theirs /gm).length + 1);
  expect(CLAIMS.length).toBeGreaterThan(70);
});

test.each(CLAIMS)('%s has %s', (name, code) => {
  const exported = PACKAGES.find((each) => name in each);
  const collection = new exported[name]();
  if (code.startsWith('new ')) {
    const scope = { [name]: exported[name], size: 9, capacity: 9, source: 9, loadFactor: 0.5 };
    return expect(
      new Function(...Object.keys(scope), `return ${code}`)(...Object.values(scope)).capacity,
    ).toBeGreaterThanOrEqual(9);
  }
  const [first, second] = code
    .replace(/\(.*?\)/, '')
    .match(/^\w+(\.\w+)?/)[0]
    .split('.');
  if (first === name) {
    expect(exported[name]).toHaveProperty(second);
  } else if (/^\w+\((map|[A-Z]\w+)[,)]/.test(code)) {
    expect(exported[first]).toBeTypeOf('function');
    if (second) expect(exported[first](collection)).toHaveProperty(second);
  } else {
    expect(first in collection).toBe(true);
    if (second) expect(collection[first]()).toHaveProperty(second);
  }
});

test('the members that keep their Trove and HPPC names are there', () => {
  const [, ofMaps, ofSets] = PAGE.match(/^(.*) and a set's (.*) keep their names\.$/m);
  const lacking = (Class, text) => codeIn(text).filter((name) => !(name in Class.prototype));
  expect([lacking(int.IntIntHashMap, ofMaps), lacking(int.IntHashSet, ofSets)]).toEqual([[], []]);
  expect([codeIn(ofMaps).length, codeIn(ofSets).length]).toEqual([7, 2]);
});

test('the members that keep their Android names are there', () => {
  const [, ofMaps, ofCompact] = PAGE.match(/^(.*) keep their names on .*?, and (.*?) on /m);
  const namesIn = (text) => codeIn(text).map((code) => code.match(/\w+/)[0]);
  const lacking = (Class, text) =>
    namesIn(text).filter((each) => !(each in Class.prototype || each in Class));
  for (const Class of [sparse.SparseArray, compact.ArrayMap])
    expect(lacking(Class, ofMaps)).toEqual([]);
  for (const Class of [compact.ArrayMap, compact.ArraySet])
    expect(lacking(Class, ofCompact)).toEqual([]);
});

const entries = Array.from({ length: 1000 }, (_, i) => [Math.imul(i, 0x9e3779b1), i]);

test("what stands for Android's erase keeps the storage, and for its clear frees it", () => {
  const map = new compact.ArrayMap(entries);
  const { byteLength } = map;
  map.ensureCapacity(map.capacity);
  map.clear();
  expect(map.set(1, 1).byteLength).toBe(byteLength);
  map.release();
  expect(map.byteLength).toBe(0);
});

test("what stands for Trove's auto-compaction settings stops the shrinking, and starts it again", () => {
  const map = new int.IntIntHashMap(entries);
  const { capacity } = map;
  map.ensureCapacity(map.size);
  map.deleteIf((value) => value >= 100);
  expect(map.set(1, 1).capacity).toBe(capacity);
  map.trim();
  map.setAll(entries).deleteIf((value) => value >= 100);
  expect(map.capacity).toBeLessThan(500);
});
