// What ordered maps and sets promise beyond the contract and the differential test.
import { readdirSync, readFileSync } from 'node:fs';
import {
  attach,
  describeTable,
  deserialize,
  entrySet,
  fromJSON,
  keySet,
  serialize,
  share,
  transfer,
  valueCollection,
} from '@unboxed/core';
import { IntIntHashMap } from '@unboxed/int';
import { IntIntOrderedMap, IntOrderedSet } from '@unboxed/ordered';
import { describe, expect, test } from 'vitest';
import { probesAt } from '../support/internals.js';
import { checkInvariants } from '../contract/invariants.js';
import { filled, insertBy, put } from '../contract/subject.js';
import { CODEC } from '../storage/samples.js';
import { fill, random } from '../support/cost.js';
import { inRepo } from '../support/scratch.js';
import { eachClass, SUBJECTS } from '../support/subjects.js';

const range = (length) => [...Array(length).keys()];

eachClass(describe, (subject) => subject.isOrdered)('%s', (name, subject) => {
  const indexes = (c) => [...c.keys()].map((key) => c.indexOf(...subject.unpack(key)));

  test.each([3, 100, 250])('numbers %i keys from 0, and again after trim or clear', (size) => {
    const c = subject.create();
    for (let n = 0; n < size; n++) {
      if (c.intern) expect(c.intern(...subject.nth(n))).toBe(n);
      else put(subject, c, subject.nth(n));
    }
    expect(indexes(c)).toEqual(range(size));
    c.moveToEnd(...subject.nth(0));
    c.deleteFirst();
    expect(() => c.keyAt(0)).toThrow(RangeError);
    expect(indexes(c).map((index) => c.keyAt(index))).toEqual([...c.keys()]);
    c.trim();
    expect(indexes(c)).toEqual(range(size - 1));
    c.deleteLast();
    c.clear();
    expect(indexes(put(subject, c, subject.nth(1)))).toEqual([0]);
  });

  if (subject.Class.prototype.intern)
    test.each([3, 250])('refuses to intern among %i keys while the numbers have a gap', (size) => {
      const [present, absent] = [subject.nth(1), subject.nth(size)];
      for (const change of [
        (c) => c.deleteFirst(),
        (c) => c.deleteLast(),
        (c) => c.moveToEnd(...subject.nth(0)),
        // This also shrinks the set, which closes up its holes.
        (c) => c.deleteIf(() => true),
      ]) {
        for (const mend of ['trim', 'clear', 'release']) {
          const c = filled(subject, size);
          change(c);
          const before = [...c];
          const calls = [() => c.intern(...present), () => c.intern(...absent)];
          if (c.internBytes) calls.push(() => c.internBytes(Uint8Array.of(65)));
          for (const call of calls) expect(call).toThrow(/deleted or moved.*call trim\(\)/);
          expect([...c]).toEqual(before);
          c[mend]();
          expect(c.intern(...absent)).toBe(c.size - 1);
        }
      }
    });

  test('takes an index for the entry in that position after a trim, whatever loop was left', () => {
    const c = filled(subject, 3);
    const at = c.cursor();
    // A loop by index stops at the second entry too, if the class has such loops.
    c.nextIndex?.(c.nextIndex(-1));
    expect(at.advance() && at.advance()).toBe(true);
    c.deleteFirst();
    c.trim();
    expect(c.keyAt(1)).toEqual(c.lastKey());
  });

  test('has no first or last key when it is empty', () => {
    const emptied = filled(subject, 200);
    emptied.deleteIf(() => true);
    for (const c of [subject.create(), emptied]) {
      const results = [c.firstKey(), c.lastKey(), c.deleteFirst(), c.deleteLast()];
      expect(results).toEqual(Array(4).fill(undefined));
    }
  });

  test('moves no key that does not fit', () => {
    const c = filled(subject, 5);
    const before = [...c];
    for (const key of [...subject.keysOutOfRange, ...subject.keysOfWrongType]) {
      expect([c.moveToEnd(...key), c.getAndMoveToEnd?.(...key)]).toEqual([false, undefined]);
      if (c.intern) expect(() => c.intern(...key)).toThrow(name);
    }
    expect([...c]).toEqual(before);
  });

  test('finds the rest of a run that wraps round the index, whichever is deleted', () => {
    const keys = range(125).map(subject.nth);
    let [c, wrapped] = [undefined, false];
    for (let seed = 0; !wrapped && seed < 200; seed++) {
      c = subject.create(129, { seed, loadFactor: 0.95 });
      for (const key of keys) put(subject, c, key);
      wrapped = probesAt(c, describeTable(c).slots - 1) > 1;
    }
    expect(wrapped).toBe(true);
    keys.forEach((key, n) => {
      expect(c.delete(...key)).toBe(true);
      expect(keys.findIndex((each) => c.has(...each))).toBe(n < 124 ? n + 1 : -1);
    });
    checkInvariants(subject, c);
  });

  if (subject.value)
    test('stores and returns the value of a key that makes it grow', () => {
      for (const method of ['getOrInsert', 'addTo'].filter(
        (each) => subject.Class.prototype[each],
      )) {
        for (const size of [4, 8, 16, 128]) {
          const c = filled(subject, size);
          expect(c.capacity).toBe(size);
          const [found, expected] = insertBy(method, subject, c, subject.nth(199));
          expect(found).toEqual(expected);
        }
      }
    });
});

test('the constructor takes what that of Map takes', () => {
  const entries = [{ 0: 5, 1: 1 }, Int32Array.of(3, 2), [5, 3, 'more']];
  expect([...new IntIntOrderedMap(entries)]).toEqual([...new Map(entries)]);
  expect(() => new IntIntOrderedMap([7])).toThrow(/an entry must be a \[key, value\] pair, not 7/);
});

test.each([
  ['union', [5, 1, 4, 2, 9, 7], [5, 1, 4, 2, 9, 8, 7, 6]],
  ['intersection', [2, 1], [1, 2]],
  ['difference', [5, 4], [5, 4]],
  ['symmetricDifference', [5, 4, 9, 7], [5, 4, 9, 8, 7, 6]],
])('%s gives the order that the standard does, numbered from 0', (method, ...expected) => {
  const others = [method === 'intersection' ? [2, 9, 1] : [2, 9, 1, 7], [2, 9, 8, 1, 7, 6]];
  for (const Other of [Set, IntOrderedSet]) {
    const results = others.map((keys) => new IntOrderedSet([5, 1, 4, 2])[method](new Other(keys)));
    expect(results.map((set) => range(set.size).map((i) => set.keyAt(i)))).toEqual(expected);
  }
});

describe.each([5, 100, 70_000])('with %i entries, deleted and moved,', (size) => {
  const create = () => {
    const map = fill(new IntIntOrderedMap(), size, random);
    map.deleteIf((n) => n % 4 === 0);
    map.moveToEnd(random(2));
    return map;
  };
  const entries = [...create()];

  test.each([
    ['clone', (map) => map.clone()],
    ['storage', (map) => deserialize(IntIntOrderedMap, serialize(map))],
    ['JSON', (map) => fromJSON(IntIntOrderedMap, JSON.parse(JSON.stringify(map)))],
    ['share', (map) => attach(IntIntOrderedMap, structuredClone(share(map)))],
    ['transfer', (map) => attach(IntIntOrderedMap, transfer(map).handle)],
    ['entrySet', entrySet],
    ['keysArray', (map) => [...map.keysArray()].map((key) => [key, map.get(key)])],
    ['keySet', (map) => [...keySet(map)].map((key) => [key, map.get(key)])],
    ['valuesArray', (map) => [...map.valuesArray()].map((n) => [random(n), n])],
    ['valueCollection', (map) => [...valueCollection(map)].map((n) => [random(n), n])],
  ])('%s keeps the order', (_, copy) => {
    expect([...copy(create())].join()).toBe(entries.join());
  });

  test('a hash map loads its bytes, and equals it', () => {
    const hashed = deserialize(IntIntHashMap, serialize(create()));
    expect([hashed.equals(create()), hashed.hashCode()]).toEqual([true, create().hashCode()]);
  });

  test("it loads a hash map's bytes, in the order that that map had", () => {
    const hashed = new IntIntHashMap(entries);
    expect([...deserialize(IntIntOrderedMap, serialize(hashed))].join()).toBe([...hashed].join());
  });
});

test('the hash maps and sets that were stored in version 1 open as ordered ones', () => {
  const classOf = (name) => SUBJECTS.find((subject) => subject.name === name)?.Class;
  const pairs = readdirSync(inRepo('test/storage/v1'))
    .map((file) => file.replace('.unbx', ''))
    .filter((name) => name.includes('Hash') && classOf(name.replace('Hash', 'Ordered')));
  expect(pairs.length).toBeGreaterThan(4);
  for (const name of pairs) {
    const bytes = readFileSync(inRepo(`test/storage/v1/${name}.unbx`));
    const ordered = deserialize(classOf(name.replace('Hash', 'Ordered')), bytes, CODEC);
    expect(new Set(ordered)).toEqual(new Set(deserialize(classOf(name), bytes, CODEC)));
    // The same bytes again, so they are in the stored order. The samples have other bits for NaN.
    if (!/Float|Double/.test(name)) expect(Buffer.from(serialize(ordered, CODEC))).toEqual(bytes);
  }
});

test('a handle is for one kind of map', () => {
  expect(() => attach(IntIntHashMap, share(new IntIntOrderedMap()))).toThrow(/another class/);
  expect(() => attach(IntIntOrderedMap, share(new IntIntHashMap()))).toThrow(/another class/);
});
