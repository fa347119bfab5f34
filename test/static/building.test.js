import { IntHashSet } from '@unboxed/int';
import {
  BinaryStaticSet,
  DoubleStaticSet,
  IntIntStaticMap,
  IntStaticSet,
  LongStaticSet,
  StringStaticSet,
} from '@unboxed/static';
import { expect, test } from 'vitest';
import { random } from '../support/cost.js';
import { fullTest } from '../support/full.js';
import { inRepo, node } from '../support/scratch.js';

const FIRST_SEED = 0x243f6a88;
const seedOf = ({ bytes }) => new Uint32Array(bytes.buffer, 64, 1)[0];
const listed = (length, keyAt) => Array.from({ length }, (_, i) => keyAt(i));
const ints = (length, keyAt) => new Int32Array(length).map((_, i) => keyAt(i));

test.each([
  ['ids that count up', IntStaticSet, 300_000, (i) => i],
  ['multiples of 65,536', IntStaticSet, 65_536, (i) => i << 16],
  ['a grid of 16-bit pairs', IntStaticSet, 300_000, (i) => ((i / 500) << 16) | (i % 500)],
  ['Long ids from 0', LongStaticSet, 2e6, (i) => i],
  ['100,000 of them', LongStaticSet, 100_000, (i) => i],
  ['fewer of them', LongStaticSet, 60_000, (i) => i],
  ['a grid of Longs', LongStaticSet, 1e6, (i) => 2 ** 32 * Math.floor(i / 1000) + (i % 1000)],
  ['Longs with equal halves', LongStaticSet, 300_000, (i) => (2 ** 32 + 1) * i],
  ['Doubles from 1 to 1,400,000', DoubleStaticSet, 1.4e6, (i) => i + 1],
  ['strings that count up', StringStaticSet, 200_000, String],
  [
    "strings with one of Java's hashes",
    StringStaticSet,
    65_536,
    (i) =>
      i
        .toString(2)
        .padStart(16, 0)
        .replace(/./g, (bit) => ['Aa', 'BB'][bit]),
  ],
  ['zeros of each length', BinaryStaticSet, 3000, (i) => new Uint8Array(i)],
  [
    'top bits that cancel in pairs',
    BinaryStaticSet,
    65_536,
    (i) => new Uint8Array(ints(32, (word) => (i >> (word >> 1)) << 31).buffer),
  ],
])('%s are built with the first seed', (_, Class, count, keyAt) => {
  const keys = listed(count, keyAt);
  const set = Class.from(keys);
  expect([set.size, seedOf(set), set.hasMany(keys).includes(0)]).toEqual([
    count,
    FIRST_SEED,
    false,
  ]);
});

test('so are ids in any step, at every small size, and in the order of a hash table', () => {
  const sets = [
    ...listed(600, (size) => ints(size, (i) => i)),
    ...listed(600, (size) => ints(size, (i) => random(1000 * size + i))),
    ...listed(19, (shift) => ints(8000, (i) => i << shift)),
    ...listed(100, (step) => ints(3000, (i) => (step + 2) * i)),
    new IntHashSet(ints(100_000, random)),
  ];
  expect(new Set(sets.map((keys) => seedOf(IntStaticSet.from(keys))))).toEqual(
    new Set([FIRST_SEED]),
  );
});

test.each([
  [LongStaticSet, (words) => new BigInt64Array(words.buffer)[0]],
  [BinaryStaticSet, (words) => new Uint8Array(words.buffer)],
])('keys of %o that share buckets under every seed get a fixed one', (Class, keyOf) => {
  const keys = listed(2 ** 17, (i) => keyOf(Int32Array.of(i & 1 ? 0x80008000 : 0, (i >> 1) << 16)));
  const set = Class.from(keys);
  expect([set.size, set.hasMany(keys).includes(0)]).toEqual([keys.length, false]);
  expect(Buffer.compare(set.bytes, Class.from(keys.toReversed()).bytes)).toBe(0);
});

fullTest('ten million Long ids from 0 get the first seed', () => {
  const keys = new BigInt64Array(1e7).map((_, i) => BigInt(i));
  const set = LongStaticSet.from(keys);
  expect([set.size, seedOf(set), set.hasMany(keys).includes(0)]).toEqual([1e7, FIRST_SEED, false]);
});

fullTest('so many ids under a tag that is nearly as weak as 0 get the second', () => {
  const keys = new BigInt64Array(ints(6e7, (i) => (i & 1 ? 0x80008000 : i >> 1)).buffer);
  const set = LongStaticSet.from(keys);
  expect([set.size, seedOf(set), set.hasMany(keys).includes(0)]).toEqual([3e7, 0x13198a2e, false]);
});

test('keys that were chosen against the hash are kept or refused, in under five times the work', () => {
  const results = JSON.parse(node(['attacks.js'], inRepo('test/static')).stdout);
  const refusal = /^RangeError: LongStaticSet: the keys collide under each of 4 seeds/;
  expect(results.map(({ outcome }) => outcome)).toEqual([
    ...Array(7).fill('all kept'),
    expect.stringMatching(refusal),
  ]);
  for (const { name, ratio } of results) expect(ratio, name).toBeLessThan(5);
});

test('a key that is repeated a million times takes one slot, and its last value', () => {
  const map = IntIntStaticMap.fromArrays(
    ints(1e6, (i) => (i % 1000 ? 7 : i)),
    ints(1e6, (i) => i),
  );
  expect([map.size, map.get(7), map.get(3000)]).toEqual([1001, 999_999, 3000]);
  expect(map.bytes).toEqual(IntIntStaticMap.from(map).bytes);
});

test.each([1e4, 10_001, 1e6])(
  '%i Ints and their Int values take at most 9.2 bytes each',
  (count) => {
    const keys = ints(count, random);
    expect(IntIntStaticMap.fromArrays(keys, keys).byteLength / count).toBeLessThanOrEqual(9.2);
  },
);

fullTest('more than 2^24 keys are all kept', () => {
  const keys = ints(2 ** 24 + 5, random);
  const map = IntIntStaticMap.fromArrays(keys, keys);
  expect([
    map.size,
    Buffer.from(map.getMany(keys, 0).buffer).equals(Buffer.from(keys.buffer)),
  ]).toEqual([keys.length, true]);
});

test('too many entries are refused before any is read', () => {
  const many = new Proxy(
    { length: 250_000_001, [Symbol.iterator]: () => expect.unreachable() },
    { get: (target, name) => (name in target ? target[name] : expect.unreachable()) },
  );
  const message = 'cannot be built from more than 250000000 entries';
  expect(() => IntIntStaticMap.fromArrays(many, many)).toThrow(
    new RangeError(`IntIntStaticMap: ${message}`),
  );
  expect(() =>
    IntStaticSet.from({ size: 2 ** 31, [Symbol.iterator]: () => expect.unreachable() }),
  ).toThrow(message);
});
