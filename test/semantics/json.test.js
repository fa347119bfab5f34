import { deepStrictEqual } from 'node:assert';
import { ArrayMap, ArraySet, PropertyMap } from '@unboxed/compact';
import { equalityTester, fromJSON } from '@unboxed/core';
import { DoubleDoubleHashMap, DoubleHashSet } from '@unboxed/double';
import { FloatIntHashMap } from '@unboxed/float';
import { IntHashSet, IntIntHashMap, IntObjectHashMap } from '@unboxed/int';
import { LongHashSet, LongLongHashMap } from '@unboxed/long';
import { SparseIntArray } from '@unboxed/sparse';
import { describe, expect, test } from 'vitest';
import { same } from '../contract/assert.js';
import { ANYTHING } from '../contract/oracle.js';
import { filled, put } from '../contract/subject.js';
import { eachClass, GENERATED } from '../support/subjects.js';

const { EdgeMap, MixedSet } = GENERATED;
expect.addEqualityTesters([equalityTester]);

eachClass(describe, ({ kind }) => kind !== 'compact')('%s', (_, subject) => {
  test('comes back from JSON with its extreme keys and values', () => {
    const values = subject.value === ANYTHING ? [null, 'NaN', '1', 1.5] : subject.value?.extremes;
    const c = filled(subject, 30);
    subject.extremeKeys.forEach((key) => put(subject, c, key));
    values?.forEach((value, n) => c.set(...subject.nth(n + 5), value));
    const copy = fromJSON(subject.Class, JSON.parse(JSON.stringify(c)));
    expect([copy.constructor, copy.size]).toEqual([subject.Class, c.size]);
    if (subject.isOrdered) same([...copy], [...c], 'the order');
    for (const key of [...c.keys()].map(subject.unpack)) {
      same([copy.has(...key), copy.get?.(...key)], [true, c.get?.(...key)], 'an entry');
    }
  });

  const text = subject.isOrdered ? 'in its own order' : 'the same whatever its order and history';
  test(`gives a text that is ${text}`, () => {
    const c = filled(subject, 150, { seed: 1 });
    c.delete(...subject.nth(149));
    const other = subject.create([...c].reverse(), { seed: 2 });
    const expected = subject.isOrdered ? other.toJSON().reverse() : other;
    expect(JSON.stringify(c)).toBe(JSON.stringify(expected));
  });
});

test('JSON has the entries, sorted by key, and words for what it has no number for', () => {
  const odd = [NaN, 10, Infinity, 9, -0, -Infinity];
  expect(JSON.stringify(new DoubleHashSet(odd))).toBe('["-Infinity",0,9,10,"Infinity","NaN"]');
  expect(JSON.stringify(new DoubleDoubleHashMap([[1, -0]]))).toBe('[[1,"-0"]]');
  expect(
    JSON.stringify(
      new LongLongHashMap([
        [10, -1],
        [9, 2n ** 62n],
      ]),
    ),
  ).toBe('[["9","4611686018427387904"],["10","-1"]]');
  expect(
    JSON.stringify(
      new MixedSet([
        [2, 1],
        [1, 10],
        [1, 9],
      ]),
    ),
  ).toBe('[[1,"9"],[1,"10"],[2,"1"]]');
  expect(
    new IntIntHashMap([
      [2, 20],
      [1, 10],
    ]),
  ).toMatchInlineSnapshot(`
    [
      [
        1,
        10,
      ],
      [
        2,
        20,
      ],
    ]
  `);
});

test('Object keys and values are left as they are, and compact collections keep their order', () => {
  const things = [NaN, 5n, '5', { n: 1 }];
  const pairs = things.map((thing, n) => [n, thing]);
  same(new IntObjectHashMap(pairs).toJSON(), pairs, 'Object values');
  same(new ArraySet(things).toJSON(), things, 'the keys of an ArraySet');
  for (const Class of [ArrayMap, PropertyMap]) {
    const text = '[["b","NaN"],["__proto__",{"n":1}],["a",null]]';
    expect(JSON.stringify(fromJSON(Class, JSON.parse(text)))).toBe(text);
  }
});

test('fromJSON passes its options on', () => {
  const strategy = { hash: ({ n }) => n, equals: (a, b) => a.n === b.n };
  expect(fromJSON(ArraySet, [{ n: 1 }], { strategy }).has({ n: 1 })).toBe(true);
  expect(() => fromJSON(IntHashSet, [], { loadFactor: 2 })).toThrow(/loadFactor/);
});

test.each([
  [IntIntHashMap, '[[1,1],[1.5,1]]', RangeError, /key 1.5 .*not an integer.*position 1 /],
  [IntIntHashMap, '[[1,1],[2,null]]', TypeError, /value null is not of type Int.*position 1 /],
  [IntIntHashMap, '[["1",1]]', TypeError, /key "1" is not of type Int.*position 0 /],
  [IntIntHashMap, '[["-0",1]]', TypeError, /key "-0" is not of type Int.*position 0 /],
  [IntIntHashMap, '[[1,1],[2]]', TypeError, /\[key, value\] pair.*position 1 /],
  [IntIntHashMap, '[[1,1,1]]', TypeError, /\[key, value\] pair.*position 0 /],
  [IntIntHashMap, '[[1,1],[2,2],[1,3]]', RangeError, /key 1 is repeated, at position 2 /],
  [IntIntHashMap, '{"1":1}', TypeError, /must be an array/],
  [IntIntHashMap, '"[[1,1]]"', TypeError, /as JSON.parse gives/],
  [SparseIntArray, '[[5,1],[4,1],[3,"x"]]', TypeError, /^[^0]*value "x" is not.*at position 2 of/],
  [FloatIntHashMap, '[[0.1,1],[0.10000000001,1]]', RangeError, /repeated, at position 1 /],
  [DoubleHashSet, '[1,"1e3"]', TypeError, /"1e3" is not of type Double.*position 1 /],
  [LongHashSet, '["1",""]', TypeError, /"" is not of type Long.*position 1 /],
  [LongHashSet, '["0x10"]', TypeError, /position 0 /],
  [LongHashSet, '["9223372036854775808"]', RangeError, /outside Long.*position 0 /],
  [LongHashSet, '[9007199254740993]', RangeError, /outside Long.*position 0 /],
  [EdgeMap, '[[[1,2],3],[[1],3]]', TypeError, /array of 2 parts.*position 1 /],
  [EdgeMap, '[[[1,2],3],[[1,2],4]]', RangeError, /key 1, 2 is repeated, at position 1 /],
  [PropertyMap, '[["a",1],[null,1]]', TypeError, /string or a symbol.*position 1 /],
  [ArraySet, '["a","b","a"]', RangeError, /repeated, at position 2 /],
  [Map, '[]', TypeError, /the class of a collection/],
])('fromJSON refuses, for %o, %s', (Class, text, ErrorClass, message) => {
  const load = () => fromJSON(Class, JSON.parse(text));
  expect(load).toThrow(ErrorClass);
  expect(load).toThrow(message);
});

eachClass(describe)('toEqual, with the tester, on %s', (_, subject) => {
  test('goes by the entries', () => {
    const c = filled(subject, 20, { seed: 1 });
    const reversed = subject.create([...c].reverse(), { seed: 2 });
    expect({ c }).toStrictEqual({ c: reversed });
    reversed.delete(...subject.nth(3));
    expect(c).not.toEqual(reversed);
    expect(c).not.toEqual(put(subject, reversed, subject.nth(20), 3));
    // Nor may hiding the fields make Node's own comparison blind.
    expect(() => deepStrictEqual(c, reversed)).toThrow();
  });
});

test('the tester compares Object values deeply, and leaves the rest to the runner', () => {
  const holding = (value) => new IntObjectHashMap([[1, value]]);
  const nested = (...keys) => holding({ set: new IntHashSet(keys), native: new Set(keys) });
  expect(nested(1, 2)).toEqual(nested(2, 1));
  expect(nested(1, 2)).not.toEqual(nested(1, 3));
  expect(holding('text')).toEqual(holding(expect.any(String)));
  expect(holding(undefined)).not.toEqual(new IntObjectHashMap([[2, undefined]]));
  expect(new IntIntHashMap([[1, 1]])).not.toEqual(new IntIntHashMap([[1, 2]]));
  expect(new IntIntHashMap()).not.toEqual(new IntHashSet());
  const [a, b] = [holding(0), holding(0)].map((map) => map.set(1, map));
  expect(a).toEqual(b);
  expect([equalityTester(new Map(), new Map()), equalityTester(a, null)]).toEqual([
    undefined,
    undefined,
  ]);
});
