import { topEntries } from '@unboxed/core';
import { IntDoubleHashMap, IntHashSet } from '@unboxed/int';
import { IntIntMultimap } from '@unboxed/multimap';
import { IntDoubleOrderedMap, IntLongOrderedMap } from '@unboxed/ordered';
import { StringIntHashMap } from '@unboxed/string';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { classOf } from '../support/classes.js';
import { collectionOf, EVERY_KIND, pairsOf } from '../support/every-kind.js';
import { eachOf } from '../support/subjects.js';

const rankOf = (score) => (Number.isNaN(score) ? [0, 0] : [1, score]);

/** A stable sort of all the entries. */
function bySorting(map, count, score = (value) => value) {
  const compare = ([a, x], [b, y]) => b - a || +(y > x) - +(y < x);
  return [...map]
    .sort(([k, v], [l, w]) => compare(rankOf(score(v, k)), rankOf(score(w, l))))
    .slice(0, count);
}

test('it gives what a stable sort does, with NaN lowest', () => {
  const score = fc.oneof(fc.nat(3), fc.constantFrom(NaN, -0, Infinity, -Infinity), fc.double());
  const property = fc.property(
    fc.array(score, { maxLength: 60, size: 'max' }),
    fc.nat(20),
    (values, count) => {
      for (const Class of [IntDoubleOrderedMap, IntDoubleHashMap, Map]) {
        const map = new Class([...values.entries()]);
        for (const by of [
          undefined,
          (value) => -value,
          (_, key) => (key % 2 ? key % 5 : BigInt(key % 5)),
        ])
          expect(topEntries(map, count, by)).toEqual(bySorting(map, count, by));
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 200 });
});

eachOf(
  test,
  EVERY_KIND.filter(({ value, kind }) => value && !kind.endsWith('multimap')),
)('it takes a %s', (_, subject) => {
  const map = collectionOf(subject, pairsOf(subject, 20));
  let place = 0;
  expect(topEntries(map, 3, () => place++)).toEqual([...map].slice(-3).reverse());
  if (/number|bigint/.test(typeof subject.value.nth(1)))
    expect(topEntries(map, 3)).toEqual(bySorting(map, 3));
  else
    expect(() => topEntries(map, 3)).toThrow(
      'with no score function, a value must be a number or a bigint',
    );
});

test('bigints are compared exactly, and Infinity asks for every entry', () => {
  const map = IntLongOrderedMap.fromArrays([1, 2], [2n ** 62n, 2n ** 62n + 1n]);
  expect(topEntries(map, Infinity).map(([key]) => key)).toEqual([2, 1]);
});

test('with no score, it makes only the String keys that it gives', () => {
  const map = new StringIntHashMap(Array.from({ length: 1000 }, (_, n) => [`word${n}`, n]));
  const made = vi.spyOn(map._arena, 'keyAt');
  expect(topEntries(map, 2)).toEqual([
    ['word999', 999],
    ['word998', 998],
  ]);
  expect(made).toHaveBeenCalledTimes(2);
});

test('it does not read through an override', () => {
  class Blind extends IntDoubleHashMap {
    forEach() {}
  }
  expect(topEntries(new Blind([[1, 2]]), 1, (value) => value)).toEqual([[1, 2]]);
});

const MAP = new Map([[1, 2]]);

test.each([
  ...[new IntHashSet(), new IntIntMultimap(), [[1, 2]], null].map((map) => [
    [map, 1],
    TypeError,
    'a map with one value for each key',
  ]),
  ...[-1, 1.5, NaN].map((count) => [[MAP, count], RangeError, 'count must be an integer']),
  [[MAP], TypeError, 'count must be an integer'],
  [[MAP, 1, 'size'], TypeError, 'score must be a function'],
  [[MAP, 1, () => '2'], TypeError, 'a score must be a number or a bigint, not "2"'],
])('it refuses bad arguments: %#', (args, ErrorClass, message) => {
  expect(() => topEntries(...args)).toThrow(ErrorClass);
  expect(() => topEntries(...args)).toThrow(message);
});

test('it refuses a minimal map, as every free function does', () => {
  const Minimal = classOf({ key: 'Int', value: 'Int', minimal: true });
  expect(() => topEntries(new Minimal(), 1)).toThrow('generate it without --minimal');
});
