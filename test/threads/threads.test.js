import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { attach, serialize, share, transfer } from '@unboxed/core';
import { IntIntHashMap, IntObjectHashMap, IntUintHashMap } from '@unboxed/int';
import { IntIntOrderedMap } from '@unboxed/ordered';
import { StringHashSet } from '@unboxed/string';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { checkInvariants } from '../contract/invariants.js';
import { ANYTHING } from '../contract/oracle.js';
import { filled, put } from '../contract/subject.js';
import { eachClass, GENERATED, SUBJECTS } from '../support/subjects.js';

// Every other public member must throw on a shared collection.
const READERS = new Set(
  `constructor size capacity byteLength get getOrDefault getBytes getMany has hasAll hasBytes hasMany hasValue keys values entries
  forEach some every keysArray valuesArray toArray indexOf indexOfBytes indexOfValue floorIndex ceilingIndex nextIndex
  firstKey lastKey cursor keyAt valueAt clone equals hashCode toJSON toString valueOf union intersection difference symmetricDifference
  floorKey ceilingKey lowerKey higherKey forEachIn countIn toArrays isSubsetOf isSupersetOf isDisjointFrom`.split(
    /\s+/,
  ),
);

function writersOf({ prototype }) {
  const names = [prototype, Object.getPrototypeOf(prototype)].flatMap(Object.getOwnPropertyNames);
  return names.filter((name) => !name.startsWith('_') && !READERS.has(name));
}

/** With a deletion and a move, so that an ordered collection has holes. */
function sample(subject, size) {
  const c = filled(subject, size);
  // So much room takes a hash table out of its small layout.
  if (subject.hashes && size >= 100) c.ensureCapacity(size + 100);
  c.delete(...subject.nth(1));
  c.moveToEnd?.(...subject.nth(2));
  return c;
}

eachClass(describe, ({ kind, value }) => kind !== 'compact' && value !== ANYTHING)(
  '%s',
  (_, subject) => {
    // The last gives a sorted collection a tree of several pages.
    const SIZES = [0, 5, 100, ...(subject.isSorted ? [5000] : [])];

    test('is read through a shared handle, where every write throws', () => {
      for (const size of SIZES) {
        const original = sample(subject, size);
        const expected = original.clone();
        const handle = share(original);
        original.clear();
        const c = attach(subject.Class, structuredClone(handle));
        for (const writer of writersOf(subject.Class))
          expect(() => c[writer](), writer).toThrow(/it is shared/);
        const cursor = c.cursor();
        if (cursor.advance()) {
          expect(() => cursor.delete()).toThrow(/it is shared/);
          if (subject.value)
            expect(() => (cursor.value = subject.value.nth(1))).toThrow(/it is shared/);
          expect(() => transfer(c)).toThrow(/use share/);
        }
        expect([...c]).toEqual([...expected]);
        expect([c.equals(expected), c instanceof subject.Class]).toEqual([true, true]);
        checkInvariants(subject, c);
        put(subject, c.clone(), subject.nth(1));
        if (c.intersection) expect(c.intersection(expected).union(c).size).toBe(c.size);
        expect(serialize(attach(subject.Class, share(c)))).toEqual(serialize(c));
        expect(c.has(...subject.nth(1))).toBe(false);
      }
    });

    test('moves by transfer, stays usable, and takes no memory but its own', () => {
      for (const size of SIZES) {
        const original = sample(subject, size);
        const expected = original.clone();
        const { handle, buffers } = transfer(original);
        const moved = attach(subject.Class, structuredClone(handle, { transfer: buffers }));
        expect([...moved]).toEqual([...expected]);
        expect([moved.equals(expected), original.size, original.byteLength]).toEqual([true, 0, 0]);
        for (const c of [moved, original, subject.create()]) {
          expect(c.has(...subject.nth(120))).toBe(c === moved && size > 120);
          expect(put(subject, c, subject.nth(120)).has(...subject.nth(120))).toBe(true);
          checkInvariants(subject, c);
        }
      }
    });
  },
);

test.each([
  ['IntIntHashMap', '@unboxed/int'],
  ['DoubleLongOrderedMap', '@unboxed/ordered'],
  ['StringIntHashMap', '@unboxed/string'],
  ['LongSparseLongArray', '@unboxed/sparse'],
  ['EdgeMap', '../generated/EdgeMap.js'],
])('real workers read a shared %s, and take over a transferred one', async (name, module) => {
  const workers = [0, 1].map(() => new Worker(new URL('worker.js', import.meta.url)));
  onTestFinished(() => Promise.all(workers.map((worker) => worker.terminate())));
  const ask = async (worker, handle, buffers) => (
    worker.postMessage({ module, handle }, buffers),
    (await once(worker, 'message'))[0]
  );
  const c = sample(
    SUBJECTS.find((subject) => subject.name === name),
    5000,
  );
  const entries = [...c];

  const shared = share(c);
  for (const reply of await Promise.all(workers.map((worker) => ask(worker, shared)))) {
    expect(reply).toEqual({
      entries,
      found: true,
      write: expect.stringContaining('cannot clear: it is shared'),
    });
  }
  const { handle, buffers } = transfer(c);
  expect(await ask(workers[0], handle, buffers)).toEqual({ entries, found: true, write: 'done' });
  expect(new Set(buffers.map((buffer) => buffer.byteLength))).toEqual(new Set([0]));
});

const small = () =>
  new IntIntHashMap([
    [1, 2],
    [3, 4],
  ]);

const large = () => small().setAll(Array.from({ length: 200 }, (_, n) => [n + 5, n]));

test('attach and transfer copy no table', () => {
  const valuesOf = (map) => map._table.words;
  const map = large();
  const values = valuesOf(map);
  expect(valuesOf(attach(IntIntHashMap, transfer(map).handle))).toBe(values);
  const handle = share(large());
  expect(valuesOf(attach(IntIntHashMap, handle))).toBe(valuesOf(attach(IntIntHashMap, handle)));
});

test('a handle carries the fields that the class declares, and none of a subclass', () => {
  class Cached extends IntIntHashMap {
    _onMiss = () => 0;
  }
  const map = new Cached(large());
  const { handle, buffers } = transfer(map);
  expect(attach(Cached, structuredClone(handle, { transfer: buffers })).equals(large())).toBe(true);
  expect([map.size, map._onMiss()]).toEqual([0, 0]);
});

// If this fails, a handle has changed shape. Raise the runtime's number, and mend this.
const LAYOUTS = {
  hash: {
    table: `bitmapAt capacity direct end filterAt limit origin room run seed shift slots span stale
      upkeep window words`,
    // Where keys go is part of a layout too.
    order: [125, 215, 240, 180, 264, 52],
  },
  ordered: {
    table: `capacity full hashed holes inStep keys lead limit markMask pointers room run seed shift
      slotShift slots span tagMask upkeep values wholeKeys window`,
    // With String keys.
    arena: 'chunks credit dead givenSeed live owner room secret seed spares used',
    words: [2044274253, 0, -714962316, 4],
    pointers: { 30: 33292544, 144: 60882945, 210: 43122720 },
  },
};

/** Loops stay behind in their thread, and a sorted collection needs its version only for those. */
const LOCAL = { hash: [], ordered: ['_loops'], sorted: ['_version'] };

eachClass(test, ({ kind }) => kind !== 'compact')(
  'the state of a %s has each of its fields',
  (_, subject) => {
    const c = filled(subject, 100);
    const fields = Object.keys(c._state()).map((name) => `_${name}`);
    expect(Object.keys(c).sort()).toEqual([...fields, ...LOCAL[c._schema.store]].sort());
  },
);

test('a member that is not known to be a reader is refused on a shared collection', () => {
  class Later extends IntIntHashMap {
    _copy() {}
    scramble() {}
  }
  class Users extends IntIntHashMap {
    total() {
      return this.size;
    }
  }
  expect(() => attach(Later, share(small())).scramble()).toThrow(/cannot scramble: it is shared/);
  expect(attach(Users, share(small())).total()).toBe(2);
});

test('the fields and the hashing of a table are those that a handle expects', () => {
  const map = new IntIntHashMap(200, { seed: 1 }).setAll([1, 2, 3, 4, 5, 6].map((n) => [n, n]));
  const { table, order } = LAYOUTS.hash;
  expect(Object.keys(map._table).sort()).toEqual(table.split(/\s+/));
  expect([1, 2, 3, 4, 5, 6].map((key) => map._find(key))).toEqual(order);
});

test('the fields and the pointers of an ordered table are those that a handle expects', () => {
  const map = new IntIntOrderedMap(200, { seed: 1 }).setAll([1, 2, 3].map((n) => [n, n]));
  const { table, pointers } = LAYOUTS.ordered;
  expect(Object.keys(map._table).sort()).toEqual(table.split(/\s+/));
  const used = [...map._table.pointers.entries()].filter(([, pointer]) => pointer !== 0);
  expect(Object.fromEntries(used)).toEqual(pointers);
});

test('so are the parts that both kinds of table have, which keep their classes when they are posted', () => {
  for (const Class of [IntIntHashMap, IntIntOrderedMap]) {
    const map = new Class(
      Array.from({ length: 1000 }, (_, n) => [n, n]),
      { loadFactor: 0.5 },
    );
    const partsOf = ({ _table, _sizing }) => [_table.upkeep, _sizing];
    expect(partsOf(map).map((part) => Object.keys(part).sort().join(' '))).toEqual([
      'fewest planned rebuiltAt surveyAt',
      'expected kept loadFactor reserved uncloneable',
    ]);
    expect(partsOf(attach(Class, structuredClone(share(map))))).toStrictEqual(partsOf(map));
  }
});

test('so are the fields of an arena, and the words of its keys', () => {
  const set = new StringHashSet(200, { seed: 1 }).add('one').add('two');
  const { arena, words } = LAYOUTS.ordered;
  expect(Object.keys(set._arena).sort()).toEqual(arena.split(' '));
  expect([...set._table.keys.subarray(0, 4)]).toEqual(words);
});

test('the bytes of String keys are shared and transferred, not copied', () => {
  const set = new StringHashSet(Array.from({ length: 50 }, (_, n) => `${n}`.repeat(30_000)));
  const buffersOf = (c) => c._arena.chunks.map(({ buffer }) => buffer);
  const shared = attach(StringHashSet, structuredClone(share(set)));
  expect(buffersOf(shared).map((buffer) => buffer[Symbol.toStringTag])).toEqual(
    Array(3).fill('SharedArrayBuffer'),
  );
  const own = buffersOf(set);
  const { handle, buffers } = transfer(set);
  const moved = attach(StringHashSet, structuredClone(handle, { transfer: buffers }));
  expect([own.map(({ byteLength }) => byteLength), moved.equals(shared)]).toEqual([
    [0, 0, 0],
    true,
  ]);
  expect(() => attach(StringHashSet, handle)).toThrow(/already/);
});

test('attach refuses a handle that is not its own', () => {
  const handle = share(small());
  expect(() => attach(IntUintHashMap, handle)).toThrow(/another class, IntIntHashMap/);
  expect(() => attach(IntIntHashMap, { ...handle, runtime: 0 })).toThrow(/from another release/);
  expect(() => attach(IntIntHashMap, transfer(small()))).toThrow(/one from share or transfer/);
  const otherHash = share(
    new IntIntHashMap(
      Array.from({ length: 50 }, (_, n) => [n, n]),
      { seed: 1 },
    ),
  );
  expect(() => attach(GENERATED.PoorMap, { ...otherHash, name: 'PoorMap' })).toThrow(
    /another hash function/,
  );
});

test('a transferred table has one owner', () => {
  const [attached, posted] = [transfer(large()), transfer(large())];
  attach(IntIntHashMap, attached.handle);
  structuredClone(posted.handle, { transfer: posted.buffers });
  for (const { handle } of [attached, posted])
    expect(() => attach(IntIntHashMap, handle)).toThrow(/already/);
  expect(() => transfer(attach(IntIntHashMap, share(small())))).toThrow(/use share/);
});

test('a transfer ends a loop that is under way', () => {
  const map = small();
  expect(() => map.forEach(() => transfer(map))).toThrow(/changed during iteration/);
});

test('Object values, and a runtime without shared memory, are told what to do', () => {
  const objects = new IntObjectHashMap([[1, {}]]);
  for (const send of [share, transfer])
    expect(() => send(objects)).toThrow(/Object values.*use serialize/);
  expect(objects.size).toBe(1);
  vi.stubGlobal('SharedArrayBuffer', undefined);
  onTestFinished(() => vi.unstubAllGlobals());
  expect(() => share(small())).toThrow(/cross-origin isolated, or use transfer/);
});
