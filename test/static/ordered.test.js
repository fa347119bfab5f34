import { runInNewContext } from 'node:vm';
import {
  BinaryStaticOrderedSet,
  DoubleStaticOrderedSet,
  IntStaticOrderedSet,
  LongStaticOrderedSet,
  StringStaticOrderedSet,
} from '@unboxed/static';
import { StringHashSet } from '@unboxed/string';
import { expect, test } from 'vitest';
import { GENERATED } from '../support/subjects.js';

const words = () => StringStaticOrderedSet.from(['the', '', 'été']);

test('it keeps the numbers that intern gave, and prints in that order', () => {
  const interned = new StringHashSet();
  const numbers = ['b', 'a', 'b', 'c'].map((word) => interned.intern(word));
  const set = StringStaticOrderedSet.from(interned);
  expect([numbers.map((number) => set.keyAt(number)).join(''), set.toJSON(), `${set}`]).toEqual([
    'babc',
    ['b', 'a', 'c'],
    'StringStaticOrderedSet(3) { "b", "a", "c" }',
  ]);
  expect([set.equals(new Set('cab')), set.hashCode()]).toEqual([true, interned.hashCode()]);
});

test.each([
  [IntStaticOrderedSet, [5, 7, 9, 7, 5], '1 and 3'],
  [IntStaticOrderedSet, Array.from({ length: 1e5 }, (_, i) => i % 70_000), '0 and 70000'],
  [DoubleStaticOrderedSet, [1, 0, -0], '1 and 2'],
  [DoubleStaticOrderedSet, [NaN, NaN], '0 and 1'],
  [LongStaticOrderedSet, [1n, 2, 1], '0 and 2'],
  [StringStaticOrderedSet, ['', 'a', ''], '0 and 2'],
  [BinaryStaticOrderedSet, [Uint8Array.of(1), Buffer.of(1)], '0 and 1'],
  [
    GENERATED.StaticCorners,
    [
      [0.1, 0, 1],
      [Math.fround(0.1), 0, 1n],
    ],
    '0 and 1',
  ],
])('%o refuses a repeated key, with both positions: %#', (Class, keys, positions) => {
  expect(() => Class.from(keys)).toThrow(
    new RangeError(
      `${Class.name}: the keys at positions ${positions} are the same, and a key can have only one number`,
    ),
  );
});

test('a set method takes another set that has one of its keys in two forms', () => {
  const set = LongStaticOrderedSet.from([3, 1, 2, 4]);
  expect([...set.intersection(new Set([1, 1n, 3]))]).toEqual([3n, 1n]);
});

test.each([-1, 3, 1.5, NaN, 2 ** 32, '1', 1n, undefined])('%o is the number of no key', (index) => {
  for (const call of [() => words().keyAt(index), () => words().keyInto(index, new Uint8Array(9))])
    expect(call).toThrow('StringStaticOrderedSet: index must be a whole number below 3, not ');
});

test('keyInto writes all of a key or none of it, and always gives its length', () => {
  const written = (index, room, offset) => {
    const out = new Uint8Array(room);
    return [words().keyInto(index, out, offset), Buffer.from(out).toString()];
  };
  expect([
    written(2, 5),
    written(2, 4),
    written(0, 4, 1),
    written(0, 4, 2),
    written(1, 0),
    written(0, 1, 2 ** 40),
  ]).toEqual([
    [5, 'été'],
    [5, '\0\0\0\0'],
    [3, '\0the'],
    [3, '\0\0\0\0'],
    [0, ''],
    [3, '\0'],
  ]);
  const foreign = runInNewContext('new Uint8Array(3)');
  expect([words().keyInto(0, foreign), [...foreign]]).toEqual([3, [116, 104, 101]]);
});

test('keyInto names what is wrong with its place', () => {
  const detached = new Uint8Array(8);
  structuredClone(detached, { transfer: [detached.buffer] });
  for (const [out, offset, message] of [
    [[0, 0, 0], 0, 'out must be a Uint8Array'],
    [new Int8Array(3), 0, 'out must be a Uint8Array'],
    [detached, 0, 'the buffer of out is detached'],
    ...[-1, 0.5, '0', null].map((offset) => [
      new Uint8Array(9),
      offset,
      'offset must be an integer',
    ]),
  ])
    expect(() => words().keyInto(0, out, offset)).toThrow(message);
});

test('indexOfMany may write over its keys', () => {
  const keys = Int32Array.of(9, 7, 8, 1);
  IntStaticOrderedSet.from([7, 8, 9]).indexOfMany(keys.subarray(0, 3), keys.subarray(1));
  expect([...keys]).toEqual([9, 2, 0, 1]);
});

test('a vocabulary takes under 10 bytes more than its keys', () => {
  const keys = Array.from({ length: 20_000 }, (_, n) => Buffer.from(`${n}`));
  const extra = BinaryStaticOrderedSet.from(keys).byteLength - Buffer.concat(keys).length;
  expect(extra / keys.length).toBeLessThan(10);
});
