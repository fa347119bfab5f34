import { inspect } from 'node:util';
import { attach, equalityTester, fromJSON, share, transfer } from '@unboxed/core';
import { describe, expect, test } from 'vitest';
import { checkMultimap, runMultimap } from '../contract/multimaps.js';
import { sampled } from '../support/full.js';
import { withFailingAllocation } from '../support/memory.js';
import { eachOf, MULTIMAPS, rowsOf } from '../support/subjects.js';
import { bySingleTraits } from '../support/traits.js';
import { filledWithLists } from './filled.js';

const LARGE = bySingleTraits(MULTIMAPS.filter(({ value }) => !(value.fields?.length > 4)));

describe.each(rowsOf(MULTIMAPS))('%s', (name, subject) => {
  const sizes = [
    [5, 600],
    [150, 2000],
    [name === 'PoorLists' ? 200 : 1500, 6000],
  ];
  sampled(
    test,
    sizes,
    ([keys]) => keys <= 200 || LARGE.has(subject),
  )('agrees with a Map of arrays on about %i keys', (keys, steps) => {
    runMultimap(subject, 1000 * MULTIMAPS.indexOf(subject) + keys, keys, steps);
  });
});

eachOf(describe, MULTIMAPS)('%s', (name, subject) => {
  const { Class, nth, pack, columns, value } = subject;
  const filled = (keys) => filledWithLists(subject, keys);

  test('refuses what does not fit, changes nothing, and takes it for absent', () => {
    const multimap = filled(9);
    const loop = multimap.keys();
    const good = Array(300).fill(nth(1));
    const goodValue = value.nth(1);
    const goodValues = good.map(() => goodValue);
    const cases = [
      ...subject.keysOutOfRange.map((key) => [key, goodValue, RangeError]),
      ...subject.keysOfWrongType.map((key) => [key, goodValue, TypeError]),
      ...value.outOfRange.map((each) => [nth(1), each, RangeError]),
      ...value.wrongType.map((each) => [nth(1), each, TypeError]),
    ];
    for (const [key, each, ErrorClass] of cases) {
      const many = [...columns([...good, key]), value.column([...goodValues, each])];
      expect(() => multimap.add(...key, each)).toThrow(ErrorClass);
      expect(() => multimap.addMany(...many)).toThrow(new RegExp(`^${name}: .* at position 300 `));
      expect(() => Class.fromArrays(...many)).toThrow(ErrorClass);
      expect(() => new Class([[pack(key), each]])).toThrow(ErrorClass);
      expect([multimap.hasEntry(...key, each), multimap.deleteEntry(...key, each)]).toEqual([
        false,
        false,
      ]);
      if (key.some((part, i) => !Object.is(part, nth(1)[i])) && each === goodValue)
        expect([
          multimap.has(...key),
          multimap.count(...key),
          value.listed(multimap.get(...key)).length,
          multimap.delete(...key),
        ]).toEqual([false, 0, 0, 0]);
    }
    expect([multimap.equals(filled(9)), [...loop].length]).toEqual([true, 9]);
  });

  const WRITES = {
    add: (multimap) => multimap.add(...nth(2), value.nth(1)),
    addMany: (multimap) => multimap.addMany(...columns([nth(50)]), value.column([value.nth(1)])),
    'delete of two keys': (multimap) => multimap.delete(...nth(3)) + multimap.delete(...nth(2)),
    deleteEntry: (multimap) =>
      multimap.deleteEntry(...nth(3), value.listed(multimap.get(...nth(3)))[0]),
    ensureCapacity: (multimap) => multimap.ensureCapacity(200, 1000),
    clear: (multimap) => multimap.clear(),
    trim: (multimap) => multimap.trim(),
  };

  test.each(Object.keys(WRITES))(
    'after %s the next step of any loop throws, and a frozen or shared one refuses it',
    (write) => {
      const changed = `${name}: changed during iteration`;
      for (const steps of [0, 1, 2]) {
        const multimap = filled(9);
        const loops = [multimap.keys(), multimap.entries()];
        for (const loop of loops) for (let i = 0; i < steps; i++) loop.next();
        WRITES[write](multimap);
        for (const loop of loops) expect(() => loop.next()).toThrow(changed);
      }
      const [first, second] = [filled(9), filled(9)];
      expect(() => first.forEach(() => WRITES[write](first))).toThrow(changed);
      expect(() => second.forEachOf(...nth(4), () => WRITES[write](second))).toThrow(changed);

      for (const fixed of [Object.freeze(filled(9)), attach(Class, share(filled(9)))]) {
        expect(() => WRITES[write](fixed)).toThrow(TypeError);
        expect(fixed.equals(filled(9))).toBe(true);
        WRITES[write](fixed.clone());
      }
    },
  );

  const LOOPS = {
    keys(multimap, visit) {
      for (const key of multimap.keys()) visit(subject.unpack(key));
    },
    entries(multimap, visit) {
      for (const [key] of multimap) visit(subject.unpack(key));
    },
    forEach: (multimap, visit) => multimap.forEach((_, key) => visit(subject.unpack(key))),
    forEachOf(multimap, visit) {
      for (const key of Array.from(multimap.keys(), subject.unpack))
        multimap.forEachOf(...key, () => visit(key));
    },
  };

  test.each(Object.keys(LOOPS))('%s may delete the key that it is at, and no other', (loop) => {
    for (const size of [9, 600]) {
      const multimap = filled(size);
      const ids = Array.from(multimap.keys(), (key) => subject.id(subject.unpack(key)));
      const visited = [];
      LOOPS[loop](multimap, (key) => visited.push(subject.id(key)) && multimap.delete(...key));
      expect([visited.sort(), multimap.size]).toEqual([ids.sort(), 0]);
    }
    const multimap = filled(9);
    const last = subject.unpack([...multimap.keys()].at(-1));
    expect(() => LOOPS[loop](multimap, () => multimap.delete(...last))).toThrow(
      `${name}: changed during iteration`,
    );
  });

  test('keeps the room that it is asked for through clear, and until trim', () => {
    const [keys, pairs] = [100, 3200];
    const multimap = new Class();
    multimap.ensureCapacity(keys, pairs);
    const { _pool: pool } = multimap;
    const { capacity } = multimap._keyTable;
    const rows = (length, keyAt) => [
      ...columns(Array.from({ length }, (_, i) => nth(keyAt(i)))),
      value.column(Array.from({ length }, (_, i) => value.nth(i))),
    ];
    // A list whose length is a power of two has just outgrown a block.
    for (const lists of [1, 2, 25, keys]) {
      for (const first of [0, 300]) {
        multimap.clear();
        multimap.addMany(...rows(first, (i) => i % lists));
        for (let i = first; i < pairs; i++) multimap.add(...nth(i % lists), value.nth(i));
        expect([multimap._pool === pool, multimap._keyTable.capacity]).toEqual([true, capacity]);
        checkMultimap(multimap);
      }
    }
    const copy = multimap.clone();
    multimap.trim();
    // The first `clear` keeps room for what it deletes.
    for (const each of [copy, multimap]) (each.clear(), each.add(...nth(1), value.nth(1)).clear());
    for (const each of [copy, multimap])
      each.add(...nth(1), value.nth(1)).add(...nth(1), value.nth(2));
    expect(copy._pool.words.length).toBe(pool.words.length);
    expect(multimap._pool.words.length).toBeLessThan(pool.words.length / 4);
  });

  test('refuses to make room for what is no count, and allocates nothing', () => {
    const multimap = new Class();
    for (const count of [-1, 1.5, NaN, 2 ** 31]) {
      expect(() => multimap.ensureCapacity(count, 10)).toThrow(RangeError);
      expect(() => multimap.ensureCapacity(10, count)).toThrow(RangeError);
    }
    expect(multimap.byteLength).toBe(0);
  });

  test('is as it was when any allocation of a write fails', () => {
    const keys = Array.from({ length: 600 }, (_, n) => nth(n % 210));
    const many = [
      ...columns(keys),
      value.column(keys.map((_, n) => value.extremes[n % value.extremes.length])),
    ];
    const writes = [
      ...[nth(0), nth(3), nth(127)].flatMap((key) =>
        value.extremes.slice(0, 4).map((each) => (multimap) => multimap.add(...key, each)),
      ),
      (multimap) => multimap.addMany(...many),
      (multimap) => multimap.trim(),
    ];
    let failures = 0;
    for (const size of [0, 4, 9, 120]) {
      const before = filled(size);
      // A trimmed one must grow at once, and the other has waste to leave behind.
      if (size === 9) before.delete(...nth(4));
      else before.trim();
      for (const write of writes) {
        for (let failing = 0, hasFailed = true; hasFailed; failing++) {
          const multimap = before.clone();
          try {
            withFailingAllocation(failing, () => write(multimap));
            hasFailed = false;
          } catch (error) {
            failures++;
            expect([error.message, multimap.equals(before)]).toEqual([
              'Array buffer allocation failed',
              true,
            ]);
          }
          checkMultimap(multimap);
        }
      }
    }
    expect(failures).toBeGreaterThan(20);
  });

  test.each([0, 3, 200])('with %i keys, comes back from JSON and from another thread', (size) => {
    const original = filled(size);
    if (size > 0)
      for (const key of subject.extremeKeys)
        for (const each of value.extremes) original.add(...key, each);
    const { handle, buffers } = transfer(original.clone());
    const moved = attach(Class, structuredClone(handle, { transfer: buffers }));
    const copies = [
      fromJSON(Class, JSON.parse(JSON.stringify(original))),
      attach(Class, structuredClone(share(original))),
      moved,
    ];
    for (const copy of copies) {
      expect([copy.toJSON(), equalityTester(copy, original)]).toEqual([original.toJSON(), true]);
      checkMultimap(copy);
    }
    for (let n = 0; n < 300; n++) moved.add(...nth(n % 120), value.nth(n));
    checkMultimap(moved);
    expect([moved.size, moved.equals(original), equalityTester(original, moved)]).toEqual([
      original.size + 300,
      false,
      false,
    ]);
    expect(inspect(moved)).toMatch(`${name}(${moved.size}) {`);
  });

  test('is left empty and usable by transfer', () => {
    const multimap = filled(200);
    const { handle, buffers } = transfer(multimap);
    const received = structuredClone(handle, { transfer: buffers });
    expect([multimap.size, multimap.keyCount, multimap.byteLength]).toEqual([0, 0, 0]);
    checkMultimap(multimap.add(...nth(1), value.nth(1)).add(...nth(1), value.nth(2)));
    expect(attach(Class, received).equals(filled(200))).toBe(true);
    expect(() => attach(Class, handle)).toThrow('has already been attached or transferred');
    expect(() => transfer(attach(Class, share(filled(3))))).toThrow(
      'cannot transfer shared memory',
    );
  });
});
