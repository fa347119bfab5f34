// Each test measures a bound that the manual states.
import { liveBytes, measure } from '../support/peak.js';
import { deserializeStream, serialize, serializeStream } from '@unboxed/core';
import { IntHashSet, IntIntHashMap } from '@unboxed/int';
import { IntIntMultimap, IntLongMultimap } from '@unboxed/multimap';
import { IntIntOrderedMap } from '@unboxed/ordered';
import { IntIntStaticMap, IntIntStaticMultimap, IntStaticOrderedSet } from '@unboxed/static';
import { StringHashSet } from '@unboxed/string';
import { describe, expect, test } from 'vitest';
import { KINDS } from '../support/cost.js';
import { fullTest, oneIn, sampled } from '../support/full.js';
import { survivors } from '../support/memory.js';

const MB = 1e6;
/** The manual rounds to whole megabytes. */
const ROUNDING = MB / 2;

function* chunksOf(bytes) {
  for (let at = 0; at < bytes.length; at += 2 ** 16) yield bytes.subarray(at, at + 2 ** 16);
}

/** The bytes of the collection that `make` gives, and the most that it needed beside those. */
async function costOf(make) {
  const { result, most } = await measure(make);
  return { bytes: result.byteLength, extra: most - result.byteLength };
}

describe.each(KINDS)('with %s,', (_, nth) => {
  function keysOf(length, distinct = length) {
    const keys = new Int32Array(length);
    for (let i = 0; i < length; i++) keys[i] = nth(i % distinct);
    return keys;
  }

  test.each([
    ['fromArrays', (keys) => IntIntHashMap.fromArrays(keys, keys)],
    ['setMany', (keys) => new IntIntHashMap().setMany(keys, keys)],
    ["a set's addMany", (keys) => new IntHashSet().addMany(keys)],
  ])('%s fills a table in 8 MB of extra memory', async (_, make) => {
    const keys = keysOf(2e6);
    expect((await costOf(() => make(keys))).extra).toBeLessThan(8 * MB + ROUNDING);
  });

  sampled(
    test,
    [[IntIntHashMap], [IntIntOrderedMap]],
    oneIn(2),
  )('loading a stream needs a seventh more than the %o, and 16 MB', async (Class) => {
    const keys = keysOf(3e6);
    const stored = serialize(Class.fromArrays(keys, keys));
    const { bytes, extra } = await costOf(() => deserializeStream(Class, chunksOf(stored)));
    expect(extra).toBeLessThan(bytes / 7 + 16 * MB);
    const trimmed = Class.fromArrays(keys, keys);
    trimmed.trim();
    expect(bytes / trimmed.byteLength).toBeLessThan(1.01);
  });

  fullTest('writing a stream holds one block at a time', async () => {
    const keys = keysOf(2e6);
    const map = IntIntHashMap.fromArrays(keys, keys);
    const { most, result } = await measure(async () => {
      let length = 0;
      for await (const chunk of serializeStream(map)) length += chunk.length;
      return length;
    });
    expect(result).toBeGreaterThan(16 * MB);
    expect(most).toBeLessThan(4 * MB);
  });

  fullTest.each([1, 8])(
    'loading a multimap with lists of %i needs four times its size, and 16 MB',
    async (each) => {
      const keys = keysOf(3e6, 3e6 / each);
      const stored = serialize(IntIntMultimap.fromArrays(keys, keys));
      const { bytes, extra } = await costOf(() =>
        deserializeStream(IntIntMultimap, chunksOf(stored)),
      );
      expect(bytes + extra).toBeLessThan(4 * bytes + 16 * MB);
    },
  );

  fullTest.each([
    [1.9e6, 1.9e6],
    [2.1e6, 2.1e6],
    [2.1e6, 1000],
  ])(
    "a multimap's fromArrays of %i pairs on %i keys needs half as much again, and 16 MB",
    async (pairs, distinct) => {
      const keys = keysOf(pairs, distinct);
      const { bytes, extra } = await costOf(() => IntIntMultimap.fromArrays(keys, keys));
      expect(extra).toBeLessThan(bytes / 2 + 16 * MB);
    },
  );

  fullTest.each([
    ['no new memory', 1e6, 0],
    ['16 MB at a time', 2.1e6, 16 * MB],
  ])('a frame takes %s with %i pairs', async (_, pairs, most) => {
    const [multimap, keys] = [new IntIntMultimap(), keysOf(pairs, 5e5)];
    function frame() {
      multimap.clear();
      multimap.addMany(keys, keys);
    }
    for (let i = 0; i < 3; i++) frame();
    const before = liveBytes();
    expect((await measure(frame)).most).toBeLessThan(most + ROUNDING);
    expect(liveBytes() - before).toBeLessThan(ROUNDING);
  });

  test.each([
    [IntIntMultimap, Int32Array, 4],
    [IntLongMultimap, BigInt64Array, 8],
  ])('the lists of a trimmed %o take their values, and one cell each', (Class, Values, cell) => {
    const [keys, ids] = [keysOf(1e5, 2e4), keysOf(2e4)];
    const [multimap, map] = [
      Class.fromArrays(keys, new Values(1e5)),
      IntIntHashMap.fromArrays(ids, ids),
    ];
    for (const each of [multimap, map]) each.trim();
    expect(multimap.byteLength).toBeLessThan(1.01 * map.byteLength + cell * (1e5 + 2e4));
  });

  fullTest.each([
    [IntIntStaticMap, 5e5, 16, 9.1],
    [IntIntStaticMultimap, 5e5, 32, 13.1],
    [IntIntStaticMultimap, 1000, 32, 4.1],
  ])(
    'building an %o of %i keys needs a copy of the entries, and %i bytes for each',
    async (Class, distinct, more, each) => {
      const keys = keysOf(5e5, distinct);
      const { bytes, extra } = await costOf(() => Class.fromArrays(keys, keys));
      expect(extra / 5e5).toBeLessThan(8 + more);
      expect(bytes / 5e5).toBeLessThan(each + 0.05);
    },
  );

  test('a static ordered set takes its keys, and 4.8 bytes more for each', () => {
    expect(IntStaticOrderedSet.from(keysOf(2e5)).byteLength / 2e5).toBeLessThan(4 + 4.85);
  });

  test('an ordered queue settles with room for one and a half to three times its size', () => {
    const queue = new IntIntOrderedMap();
    for (let n = 0; n < 2e5; n++) if (queue.set(nth(n), n).size > 1e4) queue.deleteFirst();
    expect(queue.capacity).toBeGreaterThanOrEqual(1.5e4);
    expect(queue.capacity).toBeLessThanOrEqual(3e4);
  });

  test('at most 1 MB outlives the last collection', async () => {
    await survivors([]);
    const before = liveBytes();
    (() => {
      const keys = keysOf(6e5, 3e5);
      const multimap = new IntIntMultimap();
      for (let i = 0; i < 2; i++) (multimap.clear(), multimap.addMany(keys, keys));
      for (const Class of [IntIntHashMap, IntIntOrderedMap, IntIntStaticMap, IntIntStaticMultimap])
        Class.fromArrays(keys, keys).hasMany?.(keys);
      new StringHashSet(['x'.repeat(3e6)]).has('y'.repeat(3e6));
    })();
    await survivors([]);
    expect(liveBytes() - before).toBeLessThan(MB);
  });
});

fullTest('ids that stop following a pattern need a second table, and no third', async () => {
  const keys = new Int32Array(2e6).map((_, i) => KINDS[+(i < 1e6)][1](i));
  const { bytes, extra } = await costOf(() => IntIntHashMap.fromArrays(keys, keys));
  expect(extra).toBeLessThan(bytes + 8 * MB);
});
