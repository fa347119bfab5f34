// `equals` and `hashCode` between collections of different classes.
import { IntHashSet, IntIntHashMap, IntObjectHashMap } from '@unboxed/int';
import { IntIntMultimap } from '@unboxed/multimap';
import { describe, expect, test } from 'vitest';
import { random } from '../support/cost.js';
import { collectionOf, EVERY_KIND, holdsObjects } from '../support/every-kind.js';
import { IS_FULL } from '../support/full.js';
import { byTraits } from '../support/traits.js';

const SEED = Number(process.env.SEED ?? 1);
const SUBJECTS = IS_FULL ? EVERY_KIND : [...byTraits(EVERY_KIND)];

/** For each small number, Object values that look like a number, a bigint, a list and each struct. */
const STRUCTS = SUBJECTS.filter(({ value }) => value?.fields).slice(0, 3);
const LOOKALIKES = [0, 1].map((n) => [
  n,
  BigInt(n),
  [n],
  ...STRUCTS.map(({ value }) => value.nth(n)),
]);

const valuesFor = (subject, n) => (holdsObjects(subject) ? LOOKALIKES[n] : [subject.value?.nth(n)]);

/** Collections of a subject, for a list of `[key, value]` as small numbers. */
function collectionsOf(subject, numbers) {
  return valuesFor(subject, 0).map((_, form) => {
    const pairs = numbers.map(([key, value]) => [
      subject.nth(key),
      valuesFor(subject, value)[form],
    ]);
    return collectionOf(subject, pairs);
  });
}

const sortOf = (c) => (c.keyCount !== undefined ? 'multimap' : c.get ? 'map' : 'set');
const nameOf = (c) => `${c.constructor.name} ${c}`;

describe(`with the seed ${SEED},`, () => {
  const below = (bound, n) => (random(1000 * SEED + n) >>> 0) % bound;
  const drawn = (length, from) =>
    Array.from({ length }, (_, i) => [i + below(2, from), below(2, from + 1 + i)]);
  const LISTS = [[], [[1, 1]], drawn(1, 0), drawn(2, 10), drawn(20, 20)];

  test.each(LISTS.map((list) => [list.length, list]))(
    'collections of %i entries are equal both ways or neither, and then have one hashCode',
    (length, numbers) => {
      const all = SUBJECTS.flatMap((subject) => collectionsOf(subject, numbers));
      const hashes = all.map((each) => each.hashCode());
      const faults = [];
      let equals = 0;
      all.forEach((a, i) => {
        all.slice(0, i).forEach((b, j) => {
          const isEqual = a.equals(b);
          equals += isEqual;
          const fault =
            (isEqual !== b.equals(a) && 'equal one way') ||
            (isEqual && hashes[i] !== hashes[j] && 'two hash codes') ||
            (isEqual && sortOf(a) !== sortOf(b) && 'of two sorts');
          if (fault) faults.push(`${fault}: ${nameOf(a)} and ${nameOf(b)}`);
        });
      });
      expect(faults.slice(0, 5)).toEqual([]);
      expect(equals).toBeGreaterThan(all.length / (length ? 4 : 1));
    },
  );

  test.each(SUBJECTS.map((each) => [each.name, each]))(
    '%s equals a built-in of its own sort and entries, and no other',
    (_, subject) => {
      const [ours] = collectionsOf(subject, drawn(3, 50));
      const keys = [...ours.keys()];
      const entries = keys.map((key) => [key, ours.get?.(...subject.unpack(key)) ?? 1]);
      const listed = (list) => subject.value.listed(list);
      const lists = () => entries.map(([key, list]) => [key, listed(list)]);
      const map = new Map(sortOf(ours) === 'multimap' ? lists() : ours.get ? ours : entries);
      const set = new Set(keys);
      const [own, other] = ours.get ? [map, set] : [set, map];
      expect(ours.equals(other)).toBe(false);
      // A built-in cannot look a tuple up.
      if (subject.parts.length === 1) expect(ours.equals(own)).toBe(true);
      map.delete([...map.keys()][0]);
      set.delete(keys[0]);
      expect([ours.equals(map), ours.equals(set)]).toEqual([false, false]);
    },
  );
});

test('a set is not the map that has its keys', () => {
  expect(new IntHashSet([1]).equals(new IntIntHashMap([[1, 5]]))).toBe(false);
});

test('a struct is not an Object value with its fields, in either direction', () => {
  const subject = EVERY_KIND.find(
    ({ kind, value, parts }) => kind === 'hash-map' && value?.fields && parts.length === 1,
  );
  const structs = collectionOf(subject, [[subject.nth(1), subject.value.nth(1)]]);
  const objects = new IntObjectHashMap();
  for (const [key, value] of structs) objects.set(Number(key), value);
  expect([structs.equals(objects), objects.equals(structs)]).toEqual([false, false]);
});

test('a multimap is not an Object map of arrays, in either direction', () => {
  const [multimap, objects] = [new IntIntMultimap([[1, 2]]), new IntObjectHashMap([[1, [2]]])];
  expect([multimap.equals(objects), objects.equals(multimap)]).toEqual([false, false]);
});
