import { deserialize, deserializeStream, serialize, serializeStream } from '@unboxed/core';
import { IntHashSet, IntIntHashMap, IntObjectHashMap } from '@unboxed/int';
import { IntIntOrderedMap, IntOrderedSet } from '@unboxed/ordered';
import { SparseArray, SparseIntArray } from '@unboxed/sparse';
import { describe, expect, test } from 'vitest';
import { ANYTHING } from '../contract/oracle.js';
import { filled } from '../contract/subject.js';
import { eachClass } from '../support/subjects.js';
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

  const codec = { encode: (value) => Uint8Array.of(value), decode: ([byte]) => byte };

  /** The chunks of a stream. `change` runs once so many have been read, of which the first is the header. */
  async function chunksOf(map, count, change) {
    const stream = serializeStream(map, codec);
    const chunks = [];
    if (count === 0) change();
    for await (const chunk of stream) if (chunks.push(chunk) === count) change();
    return chunks;
  }

  test.each([IntIntHashMap, IntIntOrderedMap, SparseIntArray])(
    'of a %o fails if a value that is still to come is set',
    async (Class) => {
      const map = new Class(pairs(70_000));
      const last = map.keysArray().at(-1);
      for (const count of [0, 1, 2]) {
        for (const change of [
          () => map.transformValues((value) => value + 1),
          () => map.addTo(last, 1),
          () => map.setMany([last], [-map.get(last)]),
        ])
          await expect(chunksOf(map, count, change)).rejects.toThrow('changed during iteration');
      }
    },
  );

  test('goes on if the values that are set have been written, or are set back', async () => {
    const map = new IntIntHashMap(pairs(70_000));
    const [bytes, keys] = [serialize(map), map.keysArray()];
    const change = () => map.set(keys[0], 9).set(keys.at(-1), 9).set(keys.at(-1), 1);
    expect(Buffer.concat(await chunksOf(map, 2, change)).equals(bytes)).toBe(true);
  });

  test('has the Object values that the map had at first', async () => {
    const map = new IntObjectHashMap(pairs(70_000));
    const bytes = serialize(map, codec);
    const chunks = await chunksOf(map, 2, () => map.transformValues(() => 2));
    expect(Buffer.concat(chunks).equals(bytes)).toBe(true);
  });

  eachClass(test, ({ kind, value }) => kind !== 'compact' && value && value !== ANYTHING)(
    'of a %s sees a change to any value',
    async (_, subject) => {
      const map = filled(subject, 5);
      const change = () => map.set(...subject.nth(3), subject.value.nth(4));
      await expect(chunksOf(map, 1, change)).rejects.toThrow('changed during iteration');
    },
  );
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
