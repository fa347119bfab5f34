import { runInNewContext } from 'node:vm';
import { ArraySet } from '@unboxed/compact';
import { describeTable, entrySet, keySet } from '@unboxed/core';
import { DoubleHashSet } from '@unboxed/double';
import { IntDoubleHashMap, IntHashSet, IntIntHashMap, IntLongHashMap } from '@unboxed/int';
import { LongHashSet, LongIntHashMap } from '@unboxed/long';
import { SparseIntArray } from '@unboxed/sparse';
import { UbyteIntHashMap } from '@unboxed/ubyte';
import { describe, expect, test, vi } from 'vitest';
import { checkInvariants } from '../contract/invariants.js';
import { filled } from '../contract/subject.js';
import { withFailingAllocation } from '../support/memory.js';
import { eachClass, GENERATED } from '../support/subjects.js';

const range = (count) => [...Array(count).keys()];
const has = (member) => (subject) => member in subject.Class.prototype;

eachClass(describe, has('deleteAll'))('deleteAll on %s', (_, subject) => {
  test('takes keys from a loop over the collection itself', () => {
    for (const size of [4, 40, 120]) {
      const c = filled(subject, size);
      // So much room takes a hash table out of its small layout.
      if (size > 100) c.ensureCapacity?.(200);
      const doomed = function* () {
        let n = 0;
        for (const key of c.keys()) if (key !== undefined) yield subject.pack(subject.nth(++n));
      };
      expect([c.deleteAll(doomed()), c.size]).toEqual([size - 1, 1]);
    }
  });

  test('changes nothing if its keys throw', () => {
    const c = filled(subject, 5);
    const failing = function* () {
      yield subject.pack(subject.nth(1));
      throw new SyntaxError();
    };
    expect(() => c.deleteAll(failing())).toThrow(SyntaxError);
    expect(c.size).toBe(5);
  });

  test("may delete a loop's own entry, however empty that leaves the table", () => {
    const c = filled(subject, 150);
    for (const key of c.keys()) c.deleteAll([key]);
    expect(c.size).toBe(0);
  });
});

test('deleteAll takes the values of its own map, and addAll a loop over its own set', () => {
  for (const Class of [IntIntHashMap, SparseIntArray]) {
    const map = new Class(range(4).map((n) => [n + 1, n + 2]));
    expect([map.deleteAll(map.values()), [...map]]).toEqual([3, [[1, 2]]]);
  }
  for (const set of [new IntHashSet(range(20)), new ArraySet(range(20))]) {
    const shifted = function* () {
      for (const key of set) yield key + 20;
    };
    expect(set.addAll(shifted()).size).toBe(40);
  }
});

eachClass(test, has('trim'))(
  'a bulk deletion shrinks %s, but not below what was reserved',
  (_, subject) => {
    const few = [...filled(subject, 3).keys()];
    const ids = new Set(few.map((key) => subject.id(subject.unpack(key))));
    const isDoomed = (key) => !ids.has(subject.id(subject.unpack(key)));
    const deletions = [
      (c) => c.deleteIf((...args) => isDoomed(args.at(-1))),
      (c) => c.deleteAll([...c.keys()].filter(isDoomed)),
      (c) => (subject.value ? keySet(c) : c).retainAll(few),
      ...(has('deleteRange')(subject) ? [(c) => c.deleteRange(3, c.size - 3)] : []),
    ];
    for (const deletion of deletions) {
      const [c, reserved] = [filled(subject, 127), filled(subject, 127)];
      reserved.ensureCapacity(100);
      [c, reserved].forEach(deletion);
      expect([c.size, c.capacity <= 16, reserved.capacity >= 100]).toEqual([3, true, true]);
      checkInvariants(subject, c);
    }
  },
);

test.each([IntIntHashMap, SparseIntArray])(
  '%o is whole if it cannot allocate to shrink',
  (Class) => {
    const c = new Class(range(1000).map((n) => [n, n]));
    c.delete(0);
    const deleteMost = () => c.deleteIf((value) => value > 100);
    expect(() => withFailingAllocation(0, deleteMost)).toThrow('allocation failed');
    expect(c.equals(new Map(range(100).map((n) => [n + 1, n + 1])))).toBe(true);
  },
);

test('a loop after most of a large table is deleted has few slots to cross', () => {
  for (const step of [1, 0x2545f491]) {
    const set = new IntHashSet(range(100_000).map((n) => Math.imul(n, step)));
    set.deleteIf(() => set.size > 10);
    expect(describeTable(set)).toMatchObject({ size: 10, slots: 16 });
  }
});

eachClass(test, ({ parts: [{ max }, ...rest] }) => max < 2 ** 16 && rest.length === 0)(
  '%s never allocates for more keys than there are',
  (_, subject) => {
    const [{ min, max }] = subject.parts;
    const count = max - min + 1;
    const keys = range(count + 500).map((n) => min + (n % count));
    const values = subject.value && keys.map(() => subject.value.nth(1));
    const loaded = subject.value
      ? subject.Class.fromArrays(keys, subject.value.column(values))
      : subject.create().addMany(keys);
    const grown = subject.create(subject.value ? keys.map((key, i) => [key, values[i]]) : keys);
    expect([loaded.size, grown.size]).toEqual([count, count]);
    const { byteLength } = subject.create(count);
    const reserved = subject.create(1_000_000);
    for (const c of [loaded, grown, reserved]) expect(c.byteLength).toBeLessThanOrEqual(byteLength);
    expect(reserved.capacity).toBe(1_000_000);
    // A full table still ends each probe, and takes a key back.
    expect([grown.delete(min), grown.has(min)]).toEqual([true, false]);
    expect((subject.value ? grown.set(min, values[0]) : grown.add(min)).equals(loaded)).toBe(true);
  },
);

test('two million bytes make a map of a few kilobytes', () => {
  const bytes = new Uint8Array(2_000_000).map((_, i) => i);
  expect(UbyteIntHashMap.fromArrays(bytes, bytes).byteLength).toBeLessThan(3000);
});

describe('with a much larger set, the cost follows the smaller', () => {
  const many = range(2000);
  const pairs = many.map((n) => [n, n]);
  const SMALL = [IntHashSet, DoubleHashSet, LongHashSet, ArraySet];
  const LARGE = {
    Set: () => new Set(many),
    Map: () => new Map(pairs),
    keySet: () => keySet(new IntDoubleHashMap(pairs)),
    'keySet of Longs': () => keySet(new LongIntHashMap(pairs)),
    SparseIntArray: () => new SparseIntArray(pairs),
    DoubleHashSet: () => new DoubleHashSet(many),
    LongHashSet: () => new LongHashSet(many),
    ArraySet: () => new ArraySet(many),
  };

  test.each(Object.keys(LARGE))('%s', (name) => {
    for (const Class of SMALL) {
      const large = LARGE[name]();
      const small = () => new Class([1, 2, -3]);
      // The answer is the one that offering each of the large set's keys would give.
      const shared = [...large.keys()].filter((key) => small().has(key)).length;
      const loops = [vi.spyOn(large, 'keys'), vi.spyOn(large, Symbol.iterator)];
      expect([
        small().intersection(large).size,
        small().difference(large).size,
        small().isSubsetOf(large),
        small().isDisjointFrom(large),
      ]).toEqual([shared, 3 - shared, false, shared === 0]);
      if (!large.get) {
        expect([small().deleteAll(large), small().retainAll(large)]).toEqual([shared, 3 - shared]);
      }
      for (const loop of loops) expect(loop).not.toHaveBeenCalled();
    }
  });

  eachClass(test, ({ value, parts }) => value && parts[0].max > 2000)('%s', (_, subject) => {
    const large = keySet(filled(subject, 300));
    const loop = vi.spyOn(large, Symbol.iterator);
    expect([
      filled(subject, 3).deleteAll(large),
      keySet(filled(subject, 3)).retainAll(large),
    ]).toEqual([3, 0]);
    expect(loop).not.toHaveBeenCalled();
  });
});

eachClass(describe, has('getMany'))('the array methods of %s', (_, subject) => {
  test('write to an array from another realm', () => {
    const c = filled(subject, 3);
    const foreign = ({ constructor }) => runInNewContext(`new ${constructor.name}(3)`);
    const columns = subject.unpack(c.keysArray());
    const outs = columns.map(foreign);
    c.keysArray(subject.pack(outs));
    expect(outs.map((out) => [...out])).toEqual(columns.map((column) => [...column]));
    for (const read of [
      (out) => c.valuesArray(out),
      (out) => c.getMany(...outs, subject.value.nth(0), out),
    ]) {
      const like = c.valuesArray();
      const out = c._schema.struct?.map(({ name }) => foreign(like[name])) ?? foreign(like);
      expect(subject.value.listed(read(out))).toEqual([...c.values()]);
    }
    expect([...c.hasMany(...outs, foreign(new Uint8Array()))]).toEqual([1, 1, 1]);
  });
});

test('an out that overlaps the keys gets the right answers', () => {
  const entries = [1, 2, 3].map((key) => [key, 10 * key]);
  for (const Memory of [ArrayBuffer, SharedArrayBuffer]) {
    for (const map of [
      new IntIntHashMap(entries),
      new SparseIntArray(entries),
      new IntLongHashMap(entries),
    ]) {
      for (const offset of [0, 8, 16]) {
        const buffer = new Memory(64);
        // A shared buffer can be reached through two objects.
        const again = Memory === ArrayBuffer ? buffer : structuredClone(buffer);
        const keys = () => Object.assign(new Int32Array(buffer, 8, 3), [1, 2, 3]);
        const out = new (map.valuesArray().constructor)(again, offset, 3);
        expect([...map.getMany(keys(), -1, out)].map(Number)).toEqual([10, 20, 30]);
        expect([...map.hasMany(keys(), new Uint8Array(again, offset + 4, 3))]).toEqual([1, 1, 1]);
      }
    }
  }
  for (const set of [new IntHashSet([5, 6]), new ArraySet([5, 6])]) {
    const bytes = Buffer.from([5, 6, 7, 0]);
    expect([...set.hasMany(bytes.subarray(0, 3), bytes.subarray(1))]).toEqual([1, 1, 0]);
  }
  const edges = new GENERATED.EdgeMap([
    [[1, 2], 10],
    [[3, 4], 20],
  ]);
  const cells = Uint32Array.of(2, 4, 0);
  expect([...edges.getMany([1, 3], cells.subarray(0, 2), 0, cells.subarray(1))]).toEqual([10, 20]);
  expect(() => edges.keysArray([cells, cells.subarray(1)])).toThrow(/overlap/);
});

eachClass(test, has('hasValue'))('%s has a live view of its pairs', (_, subject) => {
  const c = filled(subject, 6);
  const pairs = entrySet(c);
  const pair = (key, value = key) => [subject.pack(subject.nth(key)), subject.value.nth(value)];
  expect([...pairs]).toEqual([...c]);
  expect([pair(1), pair(1, 2), pair(9), null, [pair(1)[0]]].map(pairs.has)).toEqual([
    true,
    false,
    false,
    false,
    false,
  ]);
  expect([pairs.delete(pair(1, 2)), pairs.delete(pair(1)), pairs.size]).toEqual([false, true, 5]);
  expect(pairs.deleteAll([pair(2), pair(3, 4), pair(2)])).toBe(1);
  expect([pairs.retainAll([pair(0), pair(3, 4), pair(5)]), c.size]).toEqual([2, 2]);
  expect([pairs.retainAll(pairs), pairs.deleteAll(pairs), c.size]).toEqual([0, 2, 0]);
});
