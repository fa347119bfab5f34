// Long lists, frames that are filled again and again, and more pairs than a sort takes notes of.
import { isDeepStrictEqual } from 'node:util';
import { deserialize, serialize } from '@unboxed/core';
import { IntIntHashMap } from '@unboxed/int';
import { LongIntHashMap } from '@unboxed/long';
import { IntIntMultimap, LongDoubleMultimap, StringIntMultimap } from '@unboxed/multimap';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { checkMultimap } from '../contract/multimaps.js';
import { random } from '../support/cost.js';
import { fullTest, IS_FULL, sampled } from '../support/full.js';
import { seedOf } from '../support/internals.js';
import { withFailingAllocation } from '../support/memory.js';
import { keyWithHash, watchPartitioners } from '../support/partitioners.js';
import { eachOf, GENERATED, MULTIMAPS, STATICS } from '../support/subjects.js';

afterEach(() => vi.restoreAllMocks());

const WITH_LISTS = [...MULTIMAPS, ...STATICS.filter(({ kind }) => kind === 'static-multimap')];

eachOf(test, WITH_LISTS)(
  '%s copies and searches a long list, and not its neighbours',
  (_, { Class, nth, pack, value }) => {
    const list = Array.from({ length: 200 }, (_, n) => value.nth(2 * (n % 50)));
    const other = value.nth(101);
    const pairs = [0, 1, 2].flatMap((n) =>
      list.map((each) => [pack(nth(n)), n === 1 ? each : other]),
    );
    const c = Class.open ? Class.from(pairs) : new Class(pairs);
    const [key, out] = [nth(1), c.get(...nth(0))];
    expect(value.listed(c.get(...key))).toEqual(list);
    expect([c.getInto(...key, out), value.listed(out)]).toEqual([200, list]);
    expect([c.hasEntry(...key, list[49]), c.hasEntry(...key, other)]).toEqual([true, false]);
    if (Class.open) return;
    const first = list.findIndex((each) => isDeepStrictEqual(each, list[70]));
    c.deleteEntry(...key, list[70]);
    expect(value.listed(c.get(...key))).toEqual(list.toSpliced(first, 1));
  },
);

test('a long list finds NaN, either zero, and a Float as it was rounded', () => {
  const values = [...Array(100).fill(1), NaN, -0, 0.1];
  const c = new GENERATED.EdgeLists(values.map((value) => [[1, 2n], value]));
  expect([NaN, 0, 0.1, 0.2].map((value) => c.hasEntry(1, 2n, value))).toEqual([
    true,
    true,
    true,
    false,
  ]);
});

const FRAMES = [
  ['Ints, one a key', IntIntMultimap, 1, (n) => [random(n)]],
  ['Ints, 4 a key', IntIntMultimap, 4, (n) => [random(n)]],
  ['Ints, 300 a key', IntIntMultimap, 300, (n) => [random(n)]],
  ['ids', IntIntMultimap, 4, (n) => [n]],
  ['pairs', GENERATED.EdgeLists, 4, (n) => [n % 100, Math.floor(n / 100)]],
  ['strings of more than a mebibyte', StringIntMultimap, 2, (n) => [`${n}`.padEnd(100, '.')]],
];

sampled(
  describe,
  FRAMES,
  (_, position) => position % 2 === 1,
)('a multimap of %s that is cleared for each frame', (_, Class, perKey, keyAt) => {
  const PAIRS = 30_000;
  const values = Array.from({ length: PAIRS }, (_, i) => i);
  const frameOf = (frame) =>
    values.map((i) => keyAt((random(i + 1e6 * frame) >>> 1) % (PAIRS / perKey)));
  const WAYS = {
    add: (c, keys) => keys.forEach((key, i) => c.add(...key, i)),
    addMany: (c, keys) =>
      c.addMany(...keys[0].map((_, part) => keys.map((key) => key[part])), values),
  };

  test.each(Object.keys(WAYS))('allocates nothing in `%s`, once it has its room', (way) => {
    const c = new Class(null, { seed: 1 });
    for (let frame = 0; frame < (IS_FULL ? 8 : 5); frame++) {
      const [keys, expected] = [frameOf(frame), new Class()];
      const fill = () => (c.clear(), WAYS[way](c, keys));
      withFailingAllocation(frame < 3 ? -1 : 0, fill);
      WAYS.add(expected, keys);
      expect(c.equals(expected)).toBe(true);
    }
    checkMultimap(c);
  });

  test('gives its room up after a small frame, or at `trim`', () => {
    const c = new Class();
    WAYS.add(c, frameOf(0));
    const [copy, key] = [c.clone(), keyAt(1)];
    for (const each of [c, copy]) (each.clear(), each.add(...key, -1));
    expect(c.byteLength).toBeGreaterThan(PAIRS);
    c.clear();
    copy.trim();
    for (const each of [c, copy])
      expect(each.add(...key, -2).byteLength).toBeLessThan(2 ** 20 + 1000);
  });
});

test('`fromArrays` refuses a key that has turned bad since it was checked', () => {
  let reads = 0;
  const keys = Object.defineProperty(Array(300).fill(1), 7, { get: () => (reads++ ? 0.5 : 2) });
  expect(() => IntIntMultimap.fromArrays(keys, Array(300).fill(1))).toThrow(/0.5 at position 7/);
});

describe('more than 2 million pairs', () => {
  const counting = new Int32Array(2.2e6).map((_, i) => i);
  const draws = (range) => counting.map((i) => (random(i) >>> 1) % range);

  /** It throws unless the lists are those that single calls make, with no cell to spare. */
  function check(c, keys, values) {
    const lists = c.toArrays();
    // Where each key's next value is.
    const Positions = typeof keys[0] === 'bigint' ? LongIntHashMap : IntIntHashMap;
    const next = Positions.fromArrays(lists.keys, lists.offsets.subarray(0, -1));
    const wrong = keys.findIndex((key, i) => lists.values[next.addTo(key, 1) - 1] !== values[i]);
    const ends = next.getMany(lists.keys, -1);
    expect([c.size, c.keyCount, wrong]).toEqual([keys.length, next.size, -1]);
    expect(ends.findIndex((end, i) => end !== lists.offsets[i + 1])).toBe(-1);
    const { _pool: pool } = c;
    c.trim();
    expect(c._pool.words.length).toBe(pool.words.length);
  }

  const CASES = [
    ['4 a key', () => draws(550_000).map(random), true],
    ['ids', () => draws(500_000), false],
    ['about one a key', () => draws(2e6).map(random), true],
    ['40 a key', () => draws(55_000).map(random), true],
    ['ids in order, about one a key', () => counting.map((i) => i / 1.3), false],
    ['three keys', () => draws(3), false],
  ];

  sampled(
    test,
    CASES,
    (_, position) => position < 2,
  )('%s, keep their order', (_, draw, isPartitioned) => {
    const [keys, partitioners, values] = [draw(), watchPartitioners(), counting.map(random)];
    const c = IntIntMultimap.fromArrays(keys, values);
    expect(new Set(partitioners.results())).toEqual(new Set(isPartitioned ? [true] : []));
    check(c, keys, values);
    const loaded = deserialize(IntIntMultimap, serialize(c));
    loaded.trim();
    check(loaded, keys, values);
  });

  fullTest('of Longs and Doubles, keep their order', () => {
    const keys = BigInt64Array.from(draws(600_000), (n) => BigInt(random(n)) << 20n);
    const values = Float64Array.from(counting, (i) => i / 2);
    check(LongDoubleMultimap.fromArrays(keys, values), keys, values);
  });

  fullTest('in a plain array whose getter changes, keep their order', () => {
    const keys = draws(600_000).map(random);
    let reads = 0;
    const fickle = Object.defineProperty(Array.from(keys), 7, { get: () => ++reads });
    const c = IntIntMultimap.fromArrays(fickle, counting);
    check(c, keys.with(7, reads), counting);
  });

  fullTest('of structs, keep their order', () => {
    const { Class, value } = MULTIMAPS.find(({ name }) => name === 'EdgeEvents');
    const keys = draws(300_000);
    const kinds = Array.from({ length: 97 }, (_, n) => value.nth(n));
    const partitioners = watchPartitioners();
    const c = Class.fromArrays(
      keys,
      keys,
      value.column(Array.from(counting, (i) => kinds[i % 97])),
    );
    expect(new Set(partitioners.results())).toEqual(new Set([true]));
    for (const key of keys.subarray(0, 10)) {
      const positions = counting.filter((i) => keys[i] === key);
      expect(value.listed(c.get(key, key))).toEqual(Array.from(positions, (i) => kinds[i % 97]));
    }
  });

  test('that are aimed at a known seed, bring a new seed and are all kept', () => {
    const seed = seedOf(
      IntIntMultimap.fromArrays(
        draws(1000).map(random).subarray(0, 1000),
        counting.subarray(0, 1000),
        { seed: 1 },
      )._keyTable,
    );
    const keys = counting.map((i) => (i < 2.1e6 ? random(i) : keyWithHash(2.2e6 - i, seed)));
    const partitioners = watchPartitioners();
    const c = IntIntMultimap.fromArrays(keys, counting, { seed: 1 });
    expect(partitioners.results().filter((isWhole) => !isWhole)).toEqual([false]);
    check(c, keys, counting);
  });
});
