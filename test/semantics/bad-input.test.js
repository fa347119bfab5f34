import { describe, expect, test } from 'vitest';
import { fieldOf, filled, put } from '../contract/subject.js';
import { eachClass } from '../support/subjects.js';

/** What each call throws, for the members that the collection has. */
function errorsOf(collection, calls) {
  return Object.entries(calls)
    .filter(([method]) => method in collection)
    .map(([method, args]) => {
      try {
        collection[method](...args);
      } catch (error) {
        return error;
      }
      return `${method} did not throw`;
    });
}

function expectRefused(subject, ErrorClass, callsFor) {
  const collection = filled(subject, 5);
  const before = [...collection];
  for (const error of errorsOf(collection, callsFor(collection))) {
    expect(error).toBeInstanceOf(ErrorClass);
    expect(error.message).toContain(`${subject.Class.name}: `);
  }
  expect([...collection]).toEqual(before);
}

const misfits = (outOfRange, wrongType) => [
  ...outOfRange.map((bad) => [bad, RangeError]),
  ...wrongType.map((bad) => [bad, TypeError]),
];

eachClass(describe)('%s', (_, subject) => {
  const { pack, columns, value } = subject;
  const [present, absent] = [subject.nth(1), subject.nth(9)];
  const good = value?.nth(1);

  if (subject.keysOfWrongType.length)
    test('refuses to write a key that does not fit, and misses it', () => {
      for (const [key, ErrorClass] of misfits(subject.keysOutOfRange, subject.keysOfWrongType)) {
        expectRefused(subject, ErrorClass, () => ({
          add: key,
          addAll: [[pack(absent), pack(key)]],
          addMany: columns([absent, key]),
          set: [...key, good],
          append: [...key, good],
          setIfAbsent: [...key, good],
          getOrInsert: [...key, good],
          getOrInsertComputed: [...key, () => good],
          update: [...key, () => good],
          addTo: [...key, ...fieldOf(subject), 1],
          setAll: [[absent, key].map((each) => [pack(each), good])],
          setMany: [...columns([absent, key]), value?.column([good, good])],
          addToMany: [...columns([absent, key]), ...fieldOf(subject), 1],
        }));
        const c = filled(subject, 5);
        const found = [c.has(...key), c.delete(...key), c.get?.(...key), c.take?.(...key)];
        found.push(
          c.adjust?.(...key, ...fieldOf(subject), 1),
          c.indexOf?.(...key) >= 0,
          c.deleteAll?.([pack(key)]),
        );
        expect(found.filter(Boolean)).toEqual([]);
      }
    });

  if (value?.wrongType.length)
    test('refuses a value that does not fit', () => {
      for (const [bad, ErrorClass] of misfits(value.outOfRange, value.wrongType)) {
        expectRefused(subject, ErrorClass, (c) => ({
          set: [...absent, bad],
          append: [...absent, bad],
          replace: [...present, bad],
          compareAndSet: [...present, good, bad],
          setIfAbsent: [...absent, bad],
          getOrInsert: [...absent, bad],
          getOrInsertComputed: [...absent, () => bad],
          update: [...present, () => bad],
          setValueAt: [c.indexOf(...present), bad],
          transformValues: [() => bad],
          ...(!value.fields && { addTo: [...absent, bad] }),
          setAll: [[good, bad].map((each) => [pack(absent), each])],
          setMany: [...columns([absent, present]), value.column([good, bad])],
          getMany: [...columns([absent]), bad],
        }));
        expect(filled(subject, 5).hasValue(bad)).toBe(false);
      }
    });

  if (value?.max)
    test('refuses a sum that does not fit, and takes a negative delta that does', () => {
      const c = subject.create().set(...present, value.max);
      expect(() => c.addTo(...present, 1)).toThrow(RangeError);
      expect(() => c.addTo(...present, 1e-30)).toThrow(RangeError);
      expect(() => c.addToMany(...columns([absent, present]), [1, 0.5])).toThrow(/position 1/);
      expect(c.has(...absent)).toBe(false);
      expect(() => c.addToMany(...columns([absent, present]), 1)).toThrow(/sum .* position 1/);
      expect([c.get(...absent), c.get(...present)]).toEqual([good, value.max]);
      expect(c.addTo(...present, value.min - value.max)).toBe(value.min);
      expect(() => c.adjust(...present, -1)).toThrow(RangeError);
    });

  if (subject.Class.prototype.keyAt)
    test('refuses an index that holds no entry', () => {
      for (const index of [-1, -2, 0.5, NaN, 2 ** 32, 1000, '0', null, undefined, 0n]) {
        const calls = {
          keyAt: [index],
          valueAt: [index],
          setValueAt: [index, good],
          deleteAt: [index],
        };
        expectRefused(subject, RangeError, () =>
          index === -1 ? calls : { ...calls, nextIndex: [index] },
        );
      }
      const c = subject.create();
      expect(() => c.keyAt(0)).toThrow(RangeError);
      if (subject.isHash) expect(c.nextIndex(-1)).toBe(-1);
      for (const key of [subject.nth(0), present]) {
        const index = put(subject, c, key).indexOf(...key);
        c.deleteAt(index);
        expect(() => c.keyAt(index)).toThrow(RangeError);
      }
    });

  if (subject.Class.prototype.ensureCapacity)
    test('refuses an impossible expected size', () => {
      for (const size of [-1, 1.5, NaN, 2 ** 31, Infinity]) {
        expect(() => subject.create(size)).toThrow(RangeError);
        expectRefused(subject, RangeError, () => ({ ensureCapacity: [size] }));
      }
    });

  test('refuses arguments of the wrong kind', () => {
    expect(() => subject.create({})).toThrow(TypeError);
    if (value) expect(() => subject.create(['ab'])).toThrow(TypeError);
    expectRefused(subject, TypeError, () => ({
      ...Object.fromEntries(
        [
          'forEach',
          'some',
          'every',
          'deleteIf',
          'transformValues',
          'setAll',
          'addAll',
          'deleteAll',
          'retainAll',
          'hasAll',
          'addMany',
          'union',
          'isSubsetOf',
          'valuesArray',
        ].map((method) => [method, [7]]),
      ),
      update: [...present, 7],
      getOrInsertComputed: [...present, 7],
      setMany: [...columns([absent]), new Set([good])],
    }));
    expectRefused(subject, RangeError, () => ({
      setMany: [...columns([absent]), value?.column([])],
      addToMany: [...columns([absent]), ...fieldOf(subject), [1, 2]],
    }));
  });
});
