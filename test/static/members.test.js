import { once } from 'node:events';
import { createRequire } from 'node:module';
import { inspect } from 'node:util';
import { Worker } from 'node:worker_threads';
import { BinaryIntHashMap } from '@unboxed/binary';
import { equalityTester } from '@unboxed/core';
import { IntHashSet, IntIntHashMap } from '@unboxed/int';
import { SparseIntArray } from '@unboxed/sparse';
import {
  BinaryIntStaticMap,
  BinaryStaticSet,
  IntIntStaticMap,
  IntStaticOrderedSet,
  IntStaticSet,
  LongStaticSet,
  StringIntStaticMap,
  StringIntStaticMultimap,
  StringStaticOrderedSet,
  StringStaticSet,
} from '@unboxed/static';
import { StringIntHashMap } from '@unboxed/string';
import { expect, onTestFinished, test, vi } from 'vitest';
import { SET_METHODS } from '../support/set-like.js';
import { GENERATED } from '../support/subjects.js';

const PAIRS = [
  [2, 20],
  [-1, 10],
  [0, 0],
];

test('it is made from any of our maps, and equals each, both ways', () => {
  for (const [Class, Other, pairs] of [
    ...[Map, IntIntHashMap, SparseIntArray].map((Other) => [IntIntStaticMap, Other, PAIRS]),
    [
      StringIntStaticMap,
      StringIntHashMap,
      [
        ['', 1],
        ['é', 2],
      ],
    ],
    [
      BinaryIntStaticMap,
      BinaryIntHashMap,
      [
        [Uint8Array.of(), 1],
        [Uint8Array.of(255), 2],
      ],
    ],
  ]) {
    const [other, changed] = [new Other(pairs), new Other(pairs).set(pairs[0][0], 99)];
    const map = Class.from(other);
    const answers = (each) => [
      map.equals(each),
      equalityTester(map, each),
      equalityTester(each, map),
    ];
    expect([...answers(other), ...answers(changed)]).toEqual([
      true,
      true,
      true,
      false,
      false,
      false,
    ]);
    if (Other !== Map)
      expect([other.equals(map), other.hashCode(), other.toJSON().toSorted()]).toEqual([
        true,
        map.hashCode(),
        map.toJSON().toSorted(),
      ]);
  }
});

test('keys that are arrays compare by content, each once', () => {
  const [a, b] = [Uint8Array.of(1), Uint8Array.of(2)];
  const set = BinaryStaticSet.from([a, b]);
  expect([set.equals(new Set([b, a.slice()])), set.equals(new Set([a, a.slice()]))]).toEqual([
    true,
    false,
  ]);
  const edges = GENERATED.StaticEdges.from([[[1, 2], 3]]);
  expect([
    edges.get([1, 2]),
    edges.get(2, 1),
    equalityTester(edges, new Map([[[1, 2], 3]])),
  ]).toEqual([3, undefined, true]);
  [...set][0].fill(9);
  expect([set.has(a), set.has(b)]).toEqual([true, true]);
});

test('it prints as a hash map does, and its JSON is sorted', () => {
  const map = IntIntStaticMap.from([[2, 20]]);
  expect([`${map}`, inspect(map), `${IntStaticSet.from([])}`]).toEqual([
    'IntIntStaticMap(1) { 2 => 20 }',
    'IntIntStaticMap(1) { 2 => 20 }',
    'IntStaticSet(0) {}',
  ]);
  expect(JSON.stringify([IntIntStaticMap.from(PAIRS), LongStaticSet.from([10, 9n])])).toBe(
    '[[[-1,10],[0,0],[2,20]],["9","10"]]',
  );
  const words = [...'qwertyuiop'];
  expect(StringStaticSet.from(words).toJSON()).toEqual(words.toSorted());
  expect(BinaryStaticSet.from(words.map((word) => Buffer.from(word))).toJSON()).toEqual(
    words.map((word) => Buffer.from(word).toString('hex')).sort(),
  );
});

test('it has no member that writes', () => {
  for (const each of [IntIntStaticMap.from([]), StringStaticSet.from([])])
    expect(
      ['set', 'add', 'delete', 'clear', 'cursor', 'addBytes', 'retainAll'].filter(
        (name) => name in each,
      ),
    ).toEqual([]);
});

test('a range of bytes finds its key, and bytes that are not UTF-8 find no string', () => {
  const map = StringIntStaticMap.from([
    ['é', 1],
    ['', 2],
    ['\ud800', 3],
    ['x'.repeat(100_000), 4],
  ]);
  const line = Buffer.from(`aé${'x'.repeat(100_000)}`);
  expect([
    map.getBytes(line, 1, 3),
    map.getBytes(line, 1, 1),
    map.getBytes(line, 3),
    map.hasBytes(line, 1, 2),
  ]).toEqual([1, 2, 4, false]);
  expect([map.get('\ud800'), map.hasBytes(Uint8Array.of(0xed, 0xa0, 0x80))]).toEqual([3, false]);
  expect(() => map.getBytes(line, 2, 1)).toThrow(RangeError);
  expect(BinaryStaticSet.from([line.subarray(1, 2)]).hasBytes(line, 1, 2)).toBe(true);
});

test.each([IntStaticSet, IntStaticOrderedSet])(
  'the set methods of %o give what those of a hash set do, in a built-in Set',
  (Class) => {
    const lists = [[], [1], [1, 2], [2, 3], [1, 2, 3], [4, 5, 6, 7]];
    const plain = (result) => (typeof result === 'boolean' ? result : [...result].sort());
    for (const ours of lists)
      for (const other of lists.flatMap((keys) => [new Set(keys), IntStaticSet.from(keys)]))
        for (const method of SET_METHODS)
          expect(plain(Class.from(ours)[method](other))).toEqual(
            plain(new IntHashSet(ours)[method](other)),
          );
    expect(LongStaticSet.from([1, 2]).symmetricDifference(new Set([2, 'x']))).toStrictEqual(
      new Set([1n, 'x']),
    );
    expect(() => IntStaticSet.from([]).union([1])).toThrow('other must be a set');
  },
);

test('a subclass is what from and open give', () => {
  class Ranks extends IntIntStaticMap {
    get() {
      return 0;
    }
  }
  const ranks = Ranks.open(Ranks.from(PAIRS).bytes);
  expect([ranks instanceof Ranks, ranks.equals(new Map(PAIRS))]).toEqual([true, true]);
});

test.each([
  [StringIntStaticMap, "c.get('k0')", 0x01020304, 3],
  [StringIntStaticMultimap, "c.get('k0')[0]", 0x01020304, 3],
  [StringStaticOrderedSet, "c.indexOf('k700')", 700, -1],
])('workers read one copy of %o', async (Class, question, answer, changed) => {
  const keys = Array.from({ length: 1000 }, (_, n) => `k${n}`);
  const pairs = keys.map((key, n) => [key, n + 0x01020304]);
  const { bytes } = Class.from(Class.fromArrays ? pairs : keys, { shared: true });
  const script = `
    const { parentPort, workerData } = require('node:worker_threads');
    const c = require(workerData.path).${Class.name}.open(workerData.bytes);
    parentPort.on('message', () => parentPort.postMessage([${question}, [...c.keys()].length]));`;
  const workerData = { bytes, path: createRequire(import.meta.url).resolve('@unboxed/static') };
  const workers = [0, 1].map(() => new Worker(script, { eval: true, workerData }));
  const ask = () =>
    Promise.all(
      workers.map(async (worker) => (worker.postMessage(0), (await once(worker, 'message'))[0])),
    );
  try {
    expect(await ask()).toEqual([
      [answer, 1000],
      [answer, 1000],
    ]);
    // A program must not do this. It shows here that neither worker has a copy.
    const words = new Int32Array(bytes.buffer, 0, bytes.length >> 2);
    words[words.indexOf(answer)] = 3;
    expect(await ask()).toEqual([
      [changed, 1000],
      [changed, 1000],
    ]);
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
});

test('where there is no shared memory, asking for it says why, before any entry is read', () => {
  const unread = { [Symbol.iterator]: () => expect.unreachable() };
  vi.stubGlobal('SharedArrayBuffer', undefined);
  onTestFinished(vi.unstubAllGlobals);
  expect(() => IntStaticSet.from(unread, { shared: true })).toThrow(
    'IntStaticSet: there is no shared memory here; make the page cross-origin isolated',
  );
});
