import { describeTable } from '@unboxed/core';
import { IntIntOrderedMap, IntObjectOrderedMap } from '@unboxed/ordered';
import { expect, test } from 'vitest';
import { fullDescribe, fullTest } from '../support/full.js';
import { layoutOf } from '../support/internals.js';
import { consecutive, fill, KINDS, random } from '../support/cost.js';

fullDescribe.each(KINDS)('with %s', (_, nth) => {
  test('a window of 100,000 keys slid over 20 million keeps its memory and its probes', () => {
    const map = fill(new IntIntOrderedMap(0, { seed: 1 }), 100_000, nth);
    const [bytes, layout] = [map.byteLength, layoutOf(map)];
    for (let n = 100_001; n <= 20e6; n++) map.set(nth(n), n).delete(nth(n - 100_000));
    expect([map.size, map.firstKey(), layoutOf(map)]).toEqual([1e5, nth(19_900_001), layout]);
    expect(map.byteLength).toBeLessThanOrEqual(1.1 * bytes);
    // The keys that are left came last, when the index was fullest.
    expect(describeTable(map).meanProbe).toBeLessThan(5);
  });
});

fullTest.each([
  [IntIntOrderedMap, random],
  [IntObjectOrderedMap, consecutive],
])('%o holds more than 2^24 entries, in order', (Class, nth) => {
  const count = 2 ** 24 + 5;
  const map = fill(new Class(), count, nth);
  let n = 0;
  expect(map.every((value, key) => value === ++n && key === nth(n))).toBe(true);
  expect([map.getAndMoveToEnd(nth(1)), map.get(nth(count + 1))]).toEqual([1, undefined]);
  expect([map.size, map.firstKey(), map.lastKey()]).toEqual([count, nth(2), nth(1)]);
});
