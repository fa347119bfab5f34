// Reading an argument may run a caller's code, and a typed array may have lost its memory.
import { countBy, isIn } from '@unboxed/columns';
import { deserialize, entrySet, equalityTester } from '@unboxed/core';
import { IntIntHashMap } from '@unboxed/int';
import { LongHashSet } from '@unboxed/long';
import { StringHashSet, StringIntHashMap } from '@unboxed/string';
import { describe, expect, test } from 'vitest';
import { checkInvariants } from '../contract/invariants.js';
import { fieldOf, filled, put } from '../contract/subject.js';
import { eachClass, GENERATED } from '../support/subjects.js';

/** An array whose first element has a getter, which is told how often it has run before. */
function withGetter(elements, get) {
  let reads = 0;
  return Object.defineProperty([...elements], 0, { get: () => get(reads++) });
}

function detached(array) {
  structuredClone(array.buffer, { transfer: [array.buffer] });
  return array;
}

eachClass(describe, ({ kind }) => kind !== 'compact')('%s', (_, subject) => {
  const { value } = subject;
  const [first, ...others] = subject.columns([subject.nth(20), subject.nth(21)]);
  const values = value ? [value.column([value.nth(1), value.nth(2)])] : [];
  const load = (c, ...arrays) => (value ? c.setMany(...arrays) : c.addMany(...arrays));

  test('refuses a key that a getter spoils once it has been checked, and stays whole', () => {
    const c = filled(subject, 5);
    const keys = withGetter(first, (reads) => (reads === 0 ? first[0] : undefined));
    // A sorted collection reads each element only once.
    if (subject.hashes) expect(() => load(c, keys, ...others, ...values)).toThrow(TypeError);
    else
      load(c, keys, ...others, ...values).deleteAll(
        [20, 21].map((n) => subject.pack(subject.nth(n))),
      );
    expect(c.equals(filled(subject, 5))).toBe(true);
    checkInvariants(subject, c);
  });

  test('looks up the key that it has checked', () => {
    const c = put(subject, filled(subject, 5), subject.nth(20));
    const keys = () => withGetter(first, (reads) => (reads === 0 ? first[0] : undefined));
    expect([...c.hasMany(keys(), ...others)]).toEqual([1, 0]);
    if (value)
      expect(value.listed(c.getMany(keys(), ...others, value.nth(2)))[0]).toEqual(value.nth(1));
  });

  // Each read of a value or a delta deletes a key, and moves the other entries.
  for (const method of ['setMany', 'addToMany'].filter((name) => name in subject.Class.prototype)) {
    test(`writes to the right key in ${method}, whatever a getter changes`, () => {
      const c = filled(subject, 10);
      const expected = filled(subject, 10);
      const columns = subject.columns([subject.nth(9)]);
      const meddling = ([element]) =>
        withGetter([], (reads) => {
          for (const each of [c, expected]) each.delete(...subject.nth(reads));
          c.trim();
          return element;
        });
      const isSum = method === 'addToMany';
      const before = isSum ? [...columns, ...fieldOf(subject)] : columns;
      const amounts = isSum ? [1] : value.column([value.nth(1)]);
      const [field] = Object.keys(amounts);
      c[method](
        ...before,
        Array.isArray(amounts)
          ? meddling(amounts)
          : { ...amounts, [field]: meddling(amounts[field]) },
      );
      expect(c.equals(expected[method](...before, amounts))).toBe(true);
    });
  }

  test('refuses a detached array, by its name', () => {
    const c = filled(subject, 0);
    const columns = subject.parts.map(() => detached(new Int32Array(1)));
    const calls = [
      () => load(c, ...columns, value?.column([])),
      () => c.hasMany(...columns),
      () => c.deleteAll(columns[0]),
      () => c.hasMany(...columns.map(() => []), detached(new Uint8Array(1))),
      ...(value ? [() => c.getMany(...columns, value.nth(1))] : []),
      ...(c.addToMany ? [() => c.addToMany(...columns, ...fieldOf(subject), 1)] : []),
    ];
    for (const call of calls) expect(call).toThrow(/the buffer of (keys\w?|out) is detached/);
  });

  if (subject.hashes && subject.parts[0].max !== 127 && subject.parts[0].max !== 255)
    test('gives up the room for a column of repeats at the next insertion', () => {
      const c = subject.create();
      const keys = Array.from({ length: 5000 }, (_, n) => subject.nth(n % 10));
      load(
        c,
        ...subject.columns(keys),
        ...(value ? [value.column(keys.map(() => value.nth(1)))] : []),
      );
      expect(put(subject, c, subject.nth(11)).capacity).toBeLessThan(100);
    });
});

eachClass(test, ({ value, comparesByValue }) => !value && !comparesByValue)(
  'the symmetric difference of %s goes by what it holds when each key comes',
  (_, subject) => {
    const set = filled(subject, 2);
    const key = (n) => subject.pack(subject.nth(n));
    function* keys() {
      yield key(2);
      set.addAll([key(2), key(3)]).deleteAll([key(0)]);
      yield* [key(3), key(0), key(1), key(4)];
    }
    const result = set.symmetricDifference({ size: 5, has: () => false, keys });
    expect(result.equals(subject.create([0, 2, 4].map(key)))).toBe(true);
  },
);

describe('a range of bytes', () => {
  const other = new StringIntHashMap();

  test('is refused in a proxy, or in what only inherits from Uint8Array', () => {
    const get = (bytes, name) => (other.has('other'), bytes[name]);
    const proxy = new Proxy(new TextEncoder().encode('abcdefgh'), { get });
    const heir = Object.create(Uint8Array.prototype, { length: { value: 8 } });
    for (const bytes of [proxy, heir]) {
      expect(() => new StringIntHashMap().setBytes(bytes, 0, 8, 1)).toThrow(TypeError);
      expect(() => new StringHashSet().hasBytes(bytes, 0, 8)).toThrow(TypeError);
    }
  });

  test('must be within the array, whatever a subclass says of its length', () => {
    const bytes = Object.defineProperty(Uint8Array.of(97), 'length', { value: 8 });
    expect(() => new StringHashSet().addBytes(bytes, 0, 8)).toThrow(RangeError);
    expect([...new StringHashSet().addBytes(bytes, 0, 1).addBytes(bytes, 1, 1)]).toEqual(['a', '']);
  });

  test('is refused if it is detached, even when it is empty', () => {
    const bytes = detached(new Uint8Array(4));
    expect(() => new StringHashSet().addBytes(bytes, 0, 0)).toThrow('bytes is detached');
    expect(() => deserialize(StringHashSet, bytes)).toThrow('the data is detached');
  });
});

test('a view of pairs deletes the key that it has found', () => {
  const map = new IntIntHashMap().set(1, 10).set(2, 20);
  expect(entrySet(map).delete(withGetter([0, 10], (reads) => reads + 1))).toBe(true);
  expect([...map]).toEqual([[2, 20]]);
});

test("no getter of a column's, or of a list's, runs once columns have been checked", () => {
  class Nosy extends Int32Array {
    get length() {
      countBy(Int32Array.of(5, 6, 7));
      return super.length;
    }
  }
  expect([...countBy(new Nosy([1, 1, 2])).counts]).toEqual([2, 1]);
  const [a, b] = [Int32Array.of(1), Int32Array.of(2)];
  const members = withGetter([b, b], () => (detached(a), b));
  expect(() => isIn([a, b], members)).toThrow('keys[0] is detached');
});

eachClass(describe, ({ parts }) => parts.length > 1)('%s', (_, subject) => {
  const rest = { getOrDefault: ['none'], adjust: [...fieldOf(subject), 1] };
  const names = 'has get getOrDefault indexOf adjust moveToEnd getAndMoveToEnd take delete'.split(
    ' ',
  );

  test.each(names.filter((name) => name in subject.Class.prototype))(
    '%s takes a key as its loops give it',
    (name) => {
      const [whole, spread] = [0, 1].map(() => filled(subject, 4, { seed: 1 }));
      const more = rest[name] ?? [];
      for (const key of [[...whole.keys()][1], subject.nth(9)])
        expect(whole[name](key, ...more)).toEqual(spread[name](...key, ...more));
      expect([...whole]).toEqual([...spread]);
      expect(whole.has([...subject.nth(2), 0])).toBe(false);
    },
  );
});

test.each([
  [() => new StringIntHashMap().set(Uint8Array.of(97), 1), /key \[Uint8Array\] is not .*setBytes/],
  [() => new IntIntHashMap().getMany([1]), /fallback undefined is not .*an absent key/],
  [
    () => new IntIntHashMap().addToMany(new Map().keys(), 1),
    /keys must be an array, not \[iterator\].*Array.from/,
  ],
  [() => new IntIntHashMap().setMany([1], new Set([1])), /values must be an array, not \[Set\]/],
  [() => new IntIntHashMap().setMany([1], []), /the length of values must be 1, not 0/],
  [() => new IntIntHashMap().setAll({}), /entries must be iterable, not \[object\]/],
  [() => new GENERATED.VoxelSet().add([1, 2, 3]), /key part a \[Array\] is not .*\.\.\.key/],
])('an error names the argument, what it is, and what to use: %s', (call, message) => {
  expect(call).toThrow(message);
});

describe('equalityTester', () => {
  expect.addEqualityTesters([equalityTester]);

  eachClass(test, ({ comparesByValue }) => !comparesByValue)(
    'finds %s equal to a built-in of its entries, and to no other',
    (_, subject) => {
      const ours = filled(subject, 5);
      const [BuiltIn, Other] = subject.value ? [Map, Set] : [Set, Map];
      expect(ours).toEqual(new BuiltIn(ours));
      expect(new BuiltIn(ours)).toEqual(ours);
      const changed = put(subject, filled(subject, 4), subject.nth(7));
      for (const other of [
        new BuiltIn(changed),
        new BuiltIn(filled(subject, 6)),
        new Other(ours.entries()),
      ])
        expect(ours).not.toEqual(other);
      if (subject.value)
        expect(ours).not.toEqual(new Map(put(subject, ours.clone(), subject.nth(0), 1)));
    },
  );

  test('takes no two keys of a built-in for one of ours', () => {
    const twice = [0, 1].map(() => [1, 2, 3]);
    expect(new GENERATED.VoxelSet([twice[0], [4, 5, 6]])).not.toEqual(new Set(twice));
    expect(new LongHashSet([1, 2])).not.toEqual(new Set([1, 1n]));
  });
});
