import { ArrayMap, ArraySet } from '@unboxed/compact';
import { StringHashSet, StringIntHashMap } from '@unboxed/string';
import { describe, expect, test } from 'vitest';
import { halfSipHash } from '../../packages/core/dist/bytes/half-siphash.js';
import { checkOrderedTable } from '../contract/ordered-invariants.js';
import { probesOverRandom, random, stringsOfBlocks } from '../support/cost.js';
import { hashesOf, secretOf } from '../support/internals.js';

const range = (length) => [...Array(length).keys()];

test('the keyed hash gives the test vectors that Linux has for HalfSipHash-1-3', () => {
  const expected = [
    0x5814c896, 0xe7e864ca, 0xbc4b0e30, 0x01539939, 0x7e059ea6, 0x88e3d89b, 0xa0080b65, 0x9d38d9d6,
    0x577999b1, 0xc839caed,
  ];
  const hashes = expected.map((_, length) => {
    const { buffer } = Uint8Array.of(9, ...range(length), 9, 9, 9, 9);
    return halfSipHash(new DataView(buffer), 1, length, 0x03020100, 0x07060504) >>> 0;
  });
  expect(hashes).toEqual(expected);
});

test('the hash follows the seed, which is drawn for each set', () => {
  const hash = (options) => hashesOf(new StringHashSet(['key'], options))[0];
  expect(hash({ seed: 5 })).toBe(hash({ seed: 5 }));
  expect(new Set([hash({ seed: 5 }), hash({ seed: 6 }), hash(), hash()]).size).toBe(4);
});

test.each([
  ['in which one block undoes another', stringsOfBlocks(12, 'aaaa', 'a\u8061a\u8060')],
  ['that collide in Java', stringsOfBlocks(12, 'Aa', 'BB')],
  ['that differ in top bits', stringsOfBlocks(12, 'aaa\x01', 'aaa\x41')],
  ['of NULs', range(2000).map((n) => '\0'.repeat(n))],
  [
    'that differ only in the middle',
    range(4096).map((n) => `${'/'.repeat(99)}${n}${'/'.repeat(99)}`),
  ],
  ['of lone surrogates', range(2048).map((n) => String.fromCharCode(0xd800 + n))],
  ['that count up', range(50_000).map(String)],
])('strings %s spread as random ones do, in the quick hash', (_, keys) => {
  const set = new StringHashSet(keys, { seed: 1 });
  expect(new Set(hashesOf(set)).size).toBeGreaterThan(keys.length - 4);
  expect(probesOverRandom(set)).toBeLessThan(1.3);
  expect(secretOf(set)).toBeUndefined();
});

describe('two keys with one hash', () => {
  const options = { seed: 1 };
  const many = new StringHashSet(
    range(300_000).map((n) => `${n}:${random(n)}`),
    options,
  );
  const seen = new Map();
  const second = hashesOf(many).findIndex((hash, i) => seen.has(hash) || !seen.set(hash, i));
  const [a, b] = [seen.get(many._word(second)), second].map((index) => many.keyAt(index));

  test.each([0, 50, 500])('stay apart, with room for %i', (expected) => {
    const map = new StringIntHashMap(expected, options).set(a, 1);
    expect([map.has(b), map.moveToEnd(b), map.delete(b)]).toEqual([false, false, false]);
    expect(new Set(hashesOf(map.set(b, 2))).size).toBe(1);
    expect([map.getAndMoveToEnd(a), map.take(b), map.get(b), map.get(a)]).toEqual([
      1,
      2,
      undefined,
      1,
    ]);
    expect([map.addTo(b, 3), ...map.keys()]).toEqual([3, a, b]);
    checkOrderedTable(map);
  });
});

test('keys of megabytes come back, among short ones, and differ by their last unit', async () => {
  const keys = ['a', 'é', '\u{1f600}', '\ud800'].flatMap((unit, i) => [
    unit.repeat(1_200_000) + 'x',
    `${i}`,
    unit.repeat(1_200_000) + 'y',
  ]);
  const set = new StringHashSet(keys);
  // The room for a long key is given up here, and must be made again.
  await null;
  expect([...set].map((key, i) => key === keys[i] && set.indexOf(key))).toEqual(range(12));
  expect(set.hasBytes(Buffer.from(keys[3]), 0, 2_400_001)).toBe(true);
  expect(set.has('a'.repeat(1_200_001))).toBe(false);
});

test('keys of every length up to 600 are told from those a byte longer, shorter or different', () => {
  const keys = range(600).map((length) => 'k'.repeat(length));
  const set = new StringHashSet(keys.filter((key) => key.length % 2 === 0));
  expect(keys.filter((key) => set.has(key) !== (key.length % 2 === 0))).toEqual([]);
  expect(keys.filter((key) => set.has(`${key}j`) || set.has(`${key}\0`))).toEqual([]);
});

test("a caller's code that uses other strings in the middle of a write does not change its key", () => {
  const [map, other] = [new StringIntHashMap(), new StringHashSet()];
  const meddle = () => other.add(`other ${other.size}`).size;
  map.getOrInsertComputed('a', meddle);
  map.update('b', meddle);
  map.addToMany(['c'], Object.defineProperty([], 0, { get: meddle }));
  expect([...map.keys()]).toEqual(['a', 'b', 'c']);
});

test('hashCode goes by the text, as that of a compact collection does', () => {
  const entries = range(1000).map((n) => [`${n}`, 1]);
  expect(new Set(entries.map((entry) => new StringIntHashMap([entry]).hashCode())).size).toBe(1000);
  expect(new StringIntHashMap(entries).hashCode()).toBe(new ArrayMap(entries).hashCode());
  expect(new StringHashSet(['a', 'b']).hashCode()).toBe(new ArraySet(['b', 'a']).hashCode());
});
