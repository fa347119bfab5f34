import { inspect } from 'node:util';
import { keySet, valueCollection } from '@unboxed/core';
import { DoubleIntHashMap } from '@unboxed/double';
import { FloatHashSet, FloatIntHashMap } from '@unboxed/float';
import {
  IntDoubleHashMap,
  IntFloatHashMap,
  IntHashSet,
  IntIntHashMap,
  IntLongHashMap,
  IntObjectHashMap,
  IntShortHashMap,
} from '@unboxed/int';
import { LongHashSet, LongIntHashMap } from '@unboxed/long';
import { describe, expect, test } from 'vitest';
import { ANYTHING } from '../contract/oracle.js';
import { filled } from '../contract/subject.js';
import { eachClass } from '../support/subjects.js';

eachClass(describe)('%s', (_, subject) => {
  test('equals, and hashes as, the same entries in another order', () => {
    const c = filled(subject, 40, { seed: 1 });
    const reversed = subject.create([...c].reverse(), { seed: 2, loadFactor: 0.3 });
    expect([c.equals(reversed), c.hashCode()]).toEqual([true, reversed.hashCode()]);
    expect(c.hashCode()).not.toBe(filled(subject, 41).hashCode());
    expect([c.equals(filled(subject, 41)), c.equals(null), c.equals({ size: 40 })]).toEqual([
      false,
      false,
      false,
    ]);
  });

  if (subject.parts.length === 1 && !subject.comparesByValue)
    test('equals and prints as the built-in does', () => {
      const BuiltIn = subject.value ? Map : Set;
      const unwrapped = (text) => text.replace(/\s+/g, ' ');
      for (const size of [0, 3, 101, 102, 120]) {
        const c = filled(subject, size);
        expect(c.equals(new BuiltIn(c))).toBe(true);
        const expected = inspect(new BuiltIn(c)).replace(BuiltIn.name, subject.Class.name);
        expect(unwrapped(inspect(c))).toBe(unwrapped(expected));
      }
    });

  if (subject.value === ANYTHING)
    test('prints a marker where it holds itself', () => {
      const c = subject.create();
      c.set(...subject.nth(1), c).set(...subject.nth(2), [c]);
      expect(String(c).match(/\[Circular\]/g)).toHaveLength(2);
      expect(inspect(c, { depth: null })).toContain('[Circular]');
    });

  if (subject.Class.name === 'ArraySet')
    test('prints a marker where it is its own key', () => {
      const c = subject.create();
      expect(String(c.add(c))).toBe('ArraySet(1) { [Circular] }');
      expect(inspect(c, { depth: null })).toBe('ArraySet(1) { [Circular] }');
    });

  if (subject.Class.prototype.hasValue)
    test('has no value that only an empty slot holds', () => {
      const zero = subject.value === ANYTHING ? undefined : subject.value.nth(0);
      const c = subject.create();
      expect(c.hasValue(zero)).toBe(false);
      expect(c.set(...subject.nth(1), subject.value.nth(5)).hasValue(zero)).toBe(false);
    });

  if (subject.Class.prototype.hasValue)
    test('has live views of its keys and values', () => {
      const c = filled(subject, 10);
      const [keys, values] = [keySet(c), valueCollection(c)];
      const key = (n) => subject.pack(subject.nth(n));
      expect([[...keys], [...values]]).toEqual([[...c.keys()], [...c.values()]]);
      expect([keys.delete(key(9)), keys.delete(key(9)), keys.has(key(8))]).toEqual([
        true,
        false,
        true,
      ]);
      expect(keys.deleteAll([key(8), key(20)])).toBe(1);
      expect(keys.retainAll([0, 1, 2, 3, 20].map(key))).toBe(4);
      const [zero, one] = [0, 1].map(subject.value.nth);
      c.transformValues(() => one).set(...subject.nth(0), zero);
      expect([values.has(one), values.delete(one), values.size, keys.size]).toEqual([
        true,
        true,
        3,
        3,
      ]);
      expect(values.retainAll([one, 'no such value'])).toBe(1);
      expect(values.deleteAll([one])).toBe(2);
      c.set(...subject.nth(0), zero);
      keys.clear();
      expect(c.size).toBe(0);
    });
});

test('an error gives the class, the value and the range', () => {
  const map = new IntShortHashMap();
  expect(() => map.set(1, 40000)).toThrow(
    'IntShortHashMap: value 40000 is outside Short (-32768 to 32767)',
  );
  expect(() => map.set('1', 1)).toThrow(/key "1" is not .*Int \(-2147483648 to 2147483647\)/);
  expect(() => map.setMany([1, 2.5], [1, 1])).toThrow(/key 2.5 at position 1 is not an integer/);
  expect(() => new LongHashSet([2 ** 53])).toThrow(
    /9007199254740992 is outside Long \(-2\^63 to 2\^63 - 1, .*safe integer/,
  );
});

test('toString lists the entries', () => {
  expect(String(new IntObjectHashMap([[1, 'a']]))).toBe('IntObjectHashMap(1) { 1 => "a" }');
  expect(String(new IntObjectHashMap([[1, Object.create(null)]]))).toContain('[object]');
  expect(String(new LongHashSet([5]))).toBe('LongHashSet(1) { 5n }');
  expect(String(new IntHashSet())).toBe('IntHashSet(0) {}');
});

test('equals is not fooled by keys that one side rounds or converts', () => {
  const [float, double] = [new FloatIntHashMap([[0.1, 1]]), new DoubleIntHashMap([[0.1, 1]])];
  expect([float.equals(double), double.equals(float)]).toEqual([false, false]);
  const twice = new Map([
    [1, 1],
    [1n, 1],
  ]);
  expect(
    new LongIntHashMap([
      [1, 1],
      [2, 1],
    ]).equals(twice),
  ).toBe(false);
  expect(new IntObjectHashMap([[1, undefined]]).equals(new Map([[2, undefined]]))).toBe(false);
  const [zero, negativeZero] = [0, -0].map((x) => new IntDoubleHashMap([[1, x]]));
  expect([zero.equals(negativeZero), zero.hashCode()]).toEqual([true, negativeZero.hashCode()]);
});

test('a view matches values as its map stores them', () => {
  expect(valueCollection(new IntFloatHashMap([[1, 0.1]])).deleteAll([0.1])).toBe(1);
  expect(valueCollection(new IntLongHashMap([[1, 5n]])).delete(5)).toBe(true);
  expect(valueCollection(new IntIntHashMap([[1, 1]])).delete(2 ** 32 + 1)).toBe(false);
  expect(() => keySet(new Map())).toThrow(TypeError);
});

test('set methods give one answer whichever side is larger', () => {
  for (const other of [[1], [1, 7, 8, 9]]) {
    expect([...new LongHashSet([1, 2]).intersection(new Set(other))]).toEqual([1n]);
    expect([...new IntHashSet([1, 2]).intersection(new LongHashSet(other))]).toEqual([]);
    expect([...new IntHashSet([1, 2]).difference(new Map(other.map((k) => [k, k])))]).toEqual([2]);
    expect(new FloatHashSet([0.1, 2]).isDisjointFrom(new Set(other.map((k) => k / 10)))).toBe(
      false,
    );
  }
  const odd = { size: Infinity, has: (n) => n % 2 === 1, keys: () => expect.unreachable() };
  expect([...new IntHashSet([1, 2]).intersection(odd)]).toEqual([1]);
  expect(() => new IntHashSet([1]).union(new Set([1.5]))).toThrow(RangeError);
});

test('array methods write to the start of an array of the right type and length', () => {
  const map = IntIntHashMap.fromArrays(Int32Array.of(5, 5), [1, 2]);
  const out = Int32Array.of(9, 9);
  expect(map.keysArray(out)).toBe(out);
  expect([...out]).toEqual([5, 9]);
  expect([...map.getMany(out, -1, out)]).toEqual([2, -1]);
  expect(() => map.valuesArray(new Int8Array(1))).toThrow(TypeError);
  expect(() => map.valuesArray(new Int32Array(0))).toThrow(RangeError);
});
