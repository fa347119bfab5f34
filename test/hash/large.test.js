import { IntIntHashMap, IntObjectHashMap } from '@unboxed/int';
import { expect, test } from 'vitest';
import { fullDescribe } from '../support/full.js';
import { layoutOf } from '../support/internals.js';
import { fill, KINDS, probesOverRandom, random } from '../support/cost.js';

fullDescribe.each(KINDS)('with %s', (_, nth) => {
  test('a window of 100,000 keys slid over 20 million keeps its memory and its probes', () => {
    const map = fill(new IntIntHashMap(0, { seed: 1 }), 100_000, nth);
    const [bytes, layout] = [map.byteLength, layoutOf(map)];
    for (let n = 100_001; n <= 20e6; n++) map.set(nth(n), n).delete(nth(n - 100_000));
    expect([map.size, layoutOf(map)]).toEqual([100_000, layout]);
    expect(map.byteLength).toBeLessThanOrEqual(nth === random ? bytes : 1.1 * bytes);
    expect(probesOverRandom(map)).toBeLessThan(1.3);
  });

  test.each([IntIntHashMap, IntObjectHashMap])('%o holds more than 2^24 entries', (Class) => {
    const count = 2 ** 24 + 5;
    const map = fill(new Class(), count, nth);
    expect(map.size).toBe(count);
    expect(map.every((value, key) => nth(value) === key)).toBe(true);
    expect([map.get(nth(count)), map.get(nth(count + 1))]).toEqual([count, undefined]);
  });
});
