import { deserialize, deserializeStream, serialize, serializeStream } from '@unboxed/core';
import { IntHashSet, IntIntHashMap, IntObjectHashMap } from '@unboxed/int';
import { IntIntOrderedMap, IntOrderedSet } from '@unboxed/ordered';
import { SparseArray, SparseIntArray } from '@unboxed/sparse';
import { describe, expect, test } from 'vitest';
import { block, header, seal, uint32s } from './reference-format.js';

const pairs = (count) => Array.from({ length: count }, (_, n) => [n, 1]);

describe('a stream that is being read', () => {
  test.each([
    [new IntIntHashMap(), (map) => map.set(1, 1)],
    [new SparseIntArray(), (array) => array.set(1, 1)],
    [new IntHashSet(), (set) => set.add(1).delete(1)],
    [new IntIntHashMap(pairs(3)), (map) => map.ensureCapacity(1000)],
    [new IntOrderedSet(), (set) => set.add(1).delete(1)],
    [new IntIntOrderedMap(pairs(3)), (map) => map.moveToEnd(0)],
    [new IntIntOrderedMap(pairs(3)), (map) => map.set(7, 7).deleteFirst()],
  ])('fails if %o changed after it was opened', async (c, change) => {
    const stream = serializeStream(c);
    change(c);
    await expect(new Response(stream).arrayBuffer()).rejects.toThrow(/changed during iteration/);
  });

  test('stores each value as it is when its block is read', async () => {
    const map = new IntIntHashMap(pairs(70_000));
    const chunks = [];
    for await (const chunk of serializeStream(map)) {
      // The header comes first.
      if (chunks.push(chunk) === 2) map.transformValues(() => 2);
    }
    const values = (await deserializeStream(IntIntHashMap, chunks)).valuesArray();
    expect([1, 2].map((value) => values.filter((each) => each === value).length)).toEqual([
      65_536, 4464,
    ]);
  });
});

describe('deserializeStream', () => {
  const map = new IntIntHashMap(pairs(3));
  const bytes = serialize(map);

  test('takes all the bytes as one chunk', async () => {
    for (const chunk of [bytes, Buffer.from(bytes), bytes.buffer]) {
      expect((await deserializeStream(IntIntHashMap, chunk)).equals(map)).toBe(true);
    }
    await expect(deserializeStream(IntIntHashMap, new Uint8Array())).rejects.toThrow('cut short');
  });

  test.each([
    ['ends', (source) => (source.enqueue(bytes), source.close()), 3, false],
    ['has bad bytes', (source) => source.enqueue(new Uint8Array(9)), 'FormatError', true],
    ['fails', (source) => source.error(new SyntaxError()), 'SyntaxError', false],
  ])('unlocks a stream that %s', async (_, start, outcome, shouldCancel) => {
    let isCancelled = false;
    const stream = new ReadableStream({ start, cancel: () => void (isCancelled = true) });
    const loading = deserializeStream(IntIntHashMap, { getReader: () => stream.getReader() });
    const result = await loading.then(
      ({ size }) => size,
      ({ name }) => name,
    );
    expect([result, stream.locked, isCancelled]).toEqual([outcome, false, shouldCancel]);
  });
});

test.each([
  [IntObjectHashMap, 1],
  [SparseArray, 3],
])('one large value buys a false count no room in %o', async (Class, kind) => {
  const length = 2 ** 22;
  const payload = Buffer.concat([uint32s(7, length), Buffer.alloc(length)]);
  const bytes = seal(header({ kind, count: length, types: 'Int:Object' }), ...block(1, payload));
  let loading;
  class Watched extends Class {
    setMany(...columns) {
      return (loading = super.setMany(...columns));
    }
  }
  for (const load of [
    deserialize,
    (_, all, options) => deserializeStream(Watched, [all], options),
  ]) {
    await expect(async () => load(Watched, bytes, { decode: () => 0 })).rejects.toMatchObject({
      code: 'cut-short',
    });
    expect(loading.capacity).toBeLessThanOrEqual(8);
  }
});
