// Keys that share their quick hash under every seed cost about what random ones do.
import { BinaryHashSet, BinaryIntHashMap } from '@unboxed/binary';
import { attach, deserialize, serialize, share, transfer } from '@unboxed/core';
import { StringHashSet, StringIntHashMap } from '@unboxed/string';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { seeded } from '../contract/beside-builtin.js';
import { checkOrderedTable } from '../contract/ordered-invariants.js';
import { probesOverRandom } from '../support/cost.js';
import { countComparisons, hashesOf, secretOf } from '../support/internals.js';
import { withFailingAllocation } from '../support/memory.js';

const { imul } = Math;
const rotate = (word, bits) => (word << bits) | (word >>> -bits);
const range = (length) => [...Array(length).keys()];

/** The number that undoes a multiplication by an odd one. */
const inverseOf = (odd) => range(4).reduce((x) => imul(x, 2 - imul(odd, x)), odd);

/** The word that MurmurHash3 scrambles to what it does this one, but for some bits. */
function flipped(word, bits) {
  const scrambled = imul(rotate(imul(word, 0xcc9e2d51), 15), 0x1b873593) ^ bits;
  return imul(rotate(imul(scrambled, inverseOf(0x1b873593)), 17), inverseOf(0xcc9e2d51));
}

/** Two blocks of ASCII that leave any hash the same: the first word flips its top bit, and the second flips that back. */
function twinBlocks() {
  const draw = seeded(1);
  const pairs = [1 << 18, 1 << 31].map((bits) => {
    for (;;) {
      const word = (draw(2 ** 16) | (draw(2 ** 16) << 16)) & 0x7f7f7f7f;
      if ((flipped(word, bits) & 0x80808080) === 0) return [word, flipped(word, bits)];
    }
  });
  return [0, 1].map((side) => Buffer.from(Int32Array.from(pairs, (pair) => pair[side]).buffer));
}

const TWINS = twinBlocks();

/** The keys of one group share a hash. There are 2^blocks in each. */
const collider = (group, n, blocks) =>
  Buffer.concat([
    Buffer.from(`${group}`.padStart(8)),
    ...range(blocks).map((bit) => TWINS[(n >> bit) & 1]),
  ]);

const COUNT = 4000;
const ATTACKS = {
  'all with one hash': (n) => collider(0, n, 13),
  'in twos': (n) => collider(n >> 1, n, 1),
  'in threes': (n) => collider(Math.floor(n / 3), n % 3, 2),
  'with one hash, after many that are honest': (n) =>
    n < COUNT ? collider(n, 0, 0) : collider(0, n, 13),
};

describe.each([
  [StringIntHashMap, StringHashSet, (bytes) => bytes.toString('latin1')],
  [BinaryIntHashMap, BinaryHashSet, (bytes) => new Uint8Array(bytes)],
])('%o', (Class, SetClass, keyOf) => {
  const keysOf = (attack, count) => range(count).map((n) => keyOf(attack(n)));
  const fill = (map, keys) => keys.reduce((each, key, n) => each.set(key, n), map);
  const attacked = (options) =>
    fill(new Class(0, options), keysOf(ATTACKS['all with one hash'], 10));

  test('gives such keys one quick hash, under any seed', () => {
    for (const seed of range(20)) {
      const hashes = keysOf(ATTACKS['all with one hash'], 8).flatMap((key) =>
        hashesOf(new SetClass([key], { seed })),
      );
      expect(new Set(hashes).size).toBe(1);
    }
  });

  // A random key is compared once on a hit, and never on an insertion or a miss.
  test.each(Object.entries(ATTACKS))(
    'compares keys %s as seldom as random ones, in every copy',
    (_, attack) => {
      const all = keysOf(attack, 2 * COUNT);
      const [keys, absent] = [all.filter((_, n) => n % 4 < 3), all.filter((_, n) => n % 4 === 3)];
      const map = new Class();
      expect(countComparisons(map, () => fill(map, keys))).toBeLessThan(20);
      let loaded;
      expect(
        countComparisons(map, () => (loaded = deserialize(Class, serialize(map)))),
      ).toBeLessThan(20);
      const moved = attach(Class, structuredClone(transfer(map.clone()).handle));
      const copies = [map.clone(), loaded, moved, attach(Class, structuredClone(share(map)))];
      for (const c of [map, ...copies]) {
        const hits = () => expect(keys.findIndex((key, n) => c.get(key) !== n)).toBe(-1);
        const misses = () => expect(absent.some((key) => c.has(key))).toBe(false);
        expect(countComparisons(c, hits)).toBeLessThan(keys.length + 3);
        expect(countComparisons(c, misses)).toBeLessThan(3);
        expect(probesOverRandom(c)).toBeLessThan(1.3);
      }
      expect(countComparisons(moved, () => fill(moved, absent))).toBeLessThan(3);
    },
  );

  test.each([0, 6, 40, 500])(
    'keeps its entries, its order and its loops through the change, from %i keys',
    (size) => {
      const honest = keysOf((n) => collider(n + 1, 0, 0), size + 2);
      const hostile = keysOf(ATTACKS['all with one hash'], 6);
      const map = fill(new Class(), honest);
      map.delete(honest[0]);
      const seen = [];
      for (const key of map.keys()) if (seen.push(key) === 1) fill(map, hostile);
      expect(seen).toEqual([...honest.slice(1), ...hostile]);
      expect([secretOf(map).length, map.get(honest[1]), map.get(hostile[5])]).toEqual([2, 1, 5]);
      checkOrderedTable(map);
    },
  );

  test('is whole after an allocation for the change fails', () => {
    const hostile = keysOf(ATTACKS['all with one hash'], 4);
    const map = fill(
      fill(
        new Class(),
        keysOf((n) => collider(n + 1, 0, 0), 300),
      ),
      hostile.slice(0, 3),
    );
    let failing = 0;
    for (; !secretOf(map); failing++) {
      try {
        withFailingAllocation(failing, () => map.set(hostile[3], 3));
      } catch (error) {
        expect([error.message, map.size]).toEqual(['Array buffer allocation failed', 303]);
      }
      checkOrderedTable(map);
    }
    expect([failing > 1, map.get(hostile[3])]).toEqual([true, 3]);
  });

  test('keeps the keyed hash when it is emptied or trimmed', () => {
    const map = attacked();
    const secret = [...secretOf(map)];
    for (const change of ['deleteFirst', 'trim', 'clear', 'release']) {
      map[change]();
      expect(secretOf(map)).toEqual(secret);
    }
  });

  test('draws all 64 bits of its key from crypto, unless it was given a seed', () => {
    const random = vi
      .spyOn(crypto, 'getRandomValues')
      .mockImplementation((words) => words.set([11, 22]));
    onTestFinished(() => random.mockRestore());
    expect(secretOf(attacked())).toEqual([11, 22]);
    const made = new SetClass(attacked().keys()).intersection(attacked());
    expect(secretOf(made)).toEqual([11, 22]);
    const [first, again, other] = [1, 1, 2].map((seed) => `${secretOf(attacked({ seed }))}`);
    expect([first === again, first === other, first === '11,22']).toEqual([true, false, false]);
    random.mockImplementation(() => expect.unreachable());
    expect(secretOf(attacked())).not.toEqual(secretOf(attacked()));
  });

  test('keeps the quick hash for half a million keys that count up', () => {
    const set = new SetClass(0, { seed: 1 });
    for (let n = 0; n < 500_000; n++) set.addBytes(Buffer.from(`user/${1e9 + n}`));
    expect([set.size, secretOf(set)]).toEqual([500_000, undefined]);
  });
});
