import { runInNewContext } from 'node:vm';
import {
  BinaryHashSet,
  BinaryIntHashMap,
  BinaryObjectHashMap,
  deserialize,
  fromJSON,
  keySet,
  serialize,
} from '@unboxed/binary';
import { ArraySet } from '@unboxed/compact';
import { StringHashSet } from '@unboxed/string';
import { expect, test } from 'vitest';
import { block, header, seal, uint32s } from '../storage/reference-format.js';

const hex = (text) => Uint8Array.from(Buffer.from(text, 'hex'));
const setOf = (...texts) => new BinaryHashSet(texts.map(hex));

test('a key is its bytes, in any Uint8Array', () => {
  const shared = new Uint8Array(new SharedArrayBuffer(4), 2);
  shared.set([0xff, 0]);
  class Short extends Uint8Array {
    get length() {
      return 1;
    }
  }
  const arrays = [
    Buffer.from('ff00', 'hex'),
    hex('00ff0000').subarray(1, 3),
    shared,
    runInNewContext('Uint8Array.of(255, 0)'),
    new Short([0xff, 0]),
  ];
  const map = new BinaryIntHashMap();
  for (const bytes of arrays) map.addTo(bytes, 1);
  expect(map.toJSON()).toEqual([['ff00', 5]]);
});

test.each([0, 3, 64, 65, 100_000, 3_000_000])(
  'a key of %i bytes is copied on its way in and out',
  (length) => {
    const make = () => new Uint8Array(length).map((_, i) => 251 + i);
    const given = make();
    const set = new BinaryHashSet([given]);
    given.fill(1);
    const [first, second] = [set.firstKey(), set.firstKey()];
    first.fill(2);
    expect([Buffer.compare(second, make()), second.constructor, second.buffer.byteLength]).toEqual([
      0,
      Uint8Array,
      length,
    ]);
    expect([set.has(make()), set.has(given), first === second]).toEqual([
      true,
      length === 0,
      false,
    ]);
  },
);

test.each(['getOrInsertComputed', 'update'])('a callback of %s cannot change the key', (method) => {
  const [map, key] = [new BinaryIntHashMap(), hex('0102')];
  map[method](key, (...args) => (key.fill(7), args.at(-1).fill(8), 1));
  expect(map.toJSON()).toEqual([['0102', 1]]);
});

const detached = new Uint8Array(1);
structuredClone(detached, { transfer: [detached.buffer] });

test.each([
  ['a string', '', 'new TextEncoder().encode(key)'],
  ['an array', [], 'Uint8Array.from(key)'],
  ['a buffer', new ArrayBuffer(0), 'new Uint8Array(buffer)'],
  ['another typed array', new Int8Array(0), 'new Uint8Array(key.buffer, key.byteOffset'],
  ['a DataView', new DataView(new ArrayBuffer(0)), 'new Uint8Array(key.buffer, key.byteOffset'],
  ['a proxy', new Proxy(new Uint8Array(0), {}), 'pass a Uint8Array'],
  ['a detached array', detached, 'its buffer is detached'],
])('%s is absent, and a write says what to pass', (_, key, advice) => {
  const set = setOf('');
  expect([set.has(key), set.delete(key)]).toEqual([false, false]);
  expect(() => set.add(key)).toThrow(TypeError);
  expect(() => set.add(key)).toThrow(advice);
  expect(set.size).toBe(1);
});

test('JSON and text have a key in lower-case hex', () => {
  const map = new BinaryObjectHashMap().set(hex('FF0a'), 'x').set(hex(''), 'y');
  expect([JSON.stringify(map), `${map}`, `${setOf('0a', '0b')}`]).toEqual([
    '[["ff0a","x"],["","y"]]',
    'BinaryObjectHashMap(2) { "ff0a" => "x", "" => "y" }',
    'BinaryHashSet(2) { "0a", "0b" }',
  ]);
  expect(fromJSON(BinaryHashSet, ['FF0a', '']).equals(keySet(map))).toBe(true);
  for (const bad of ['f', 'fg', '0x01', ' 1', 12, [1]])
    expect(() => fromJSON(BinaryHashSet, ['00', bad])).toThrow(/two hex digits .* position 1 /);
  expect(() => fromJSON(BinaryHashSet, ['0a', '0A'])).toThrow('key "0a" is repeated');
});

test('equals and hashCode go by the bytes, against a built-in too', () => {
  const set = setOf('01', '0100');
  const others = [setOf('0100', '01'), new Set(set)];
  expect(others.map((other) => set.equals(other))).toEqual([true, true]);
  // It goes by identity, and between two of ours `equals` is the same both ways.
  const compact = new ArraySet(set);
  expect([set.equals(compact), compact.equals(set)]).toEqual([false, false]);
  const unequal = [
    setOf('01', '0001'),
    new Set([hex('01'), hex('01')]),
    new StringHashSet(['\x01', '\x01\0']),
    null,
  ];
  expect(unequal.map((other) => set.equals(other))).toEqual([false, false, false, false]);
  expect(new Set([set, others[0], unequal[0]].map((each) => each.hashCode())).size).toBe(2);
  for (const Class of [BinaryIntHashMap, BinaryObjectHashMap]) {
    const [map, same, other] = [1, 1, 2].map((value) => new Class([[hex('ff'), value]]));
    expect(
      [same, new Map(same), other, new Map(other), setOf('ff')].map((each) => map.equals(each)),
    ).toEqual([true, true, false, false, false]);
    expect([map.hashCode() === same.hashCode(), map.hashCode() === other.hashCode()]).toEqual([
      true,
      false,
    ]);
  }
});

test.each([1, 50])('the set methods go by the bytes, against a Set with %i more keys', (more) => {
  const set = setOf('01', '02', '03');
  const other = new Set([
    hex('02'),
    hex('02'),
    ...Array.from({ length: more }, (_, n) => Uint8Array.of(9, n)),
  ]);
  expect([set.intersection(other).toJSON(), set.difference(other).toJSON()]).toEqual([
    ['02'],
    ['01', '03'],
  ]);
  expect([set.union(other).size, set.symmetricDifference(other).size]).toEqual([
    3 + more,
    2 + more,
  ]);
  expect([
    set.isDisjointFrom(other),
    setOf('02').isSubsetOf(other),
    set.clone().deleteAll(other),
  ]).toEqual([false, true, 1]);
});

test('they are stored as the specification says, in version 3 and no earlier', () => {
  const stored = (version, lengths = [2, 0]) =>
    seal(
      header({ version, count: 2, types: 'Binary:Int' }),
      ...block(2, Buffer.concat([uint32s(...lengths, 7, 8), hex('ff00')])),
    );
  const map = new BinaryIntHashMap().set(hex('ff00'), 7).set(hex(''), 8);
  expect(Buffer.from(serialize(map))).toEqual(stored(3));
  const codeOf = (Class, bytes) => {
    try {
      return deserialize(Class, bytes).size;
    } catch (error) {
      return error.code;
    }
  };
  expect(
    [stored(3), stored(2), stored(3, [2, 1]), stored(3, [2 ** 32 - 1, 3])].map((bytes) =>
      codeOf(BinaryIntHashMap, bytes),
    ),
  ).toEqual([2, 'damaged', 'damaged', 'damaged']);
  expect(codeOf(StringHashSet, serialize(setOf('61')))).toBe('wrong-type');
});

test('750,000 digests take their bytes, and at most 24 more', () => {
  const set = new BinaryHashSet();
  const words = new Int32Array(8);
  const bytes = new Uint8Array(words.buffer);
  for (words[3] = 0; words[3] < 750_000; words[3]++) set.addBytes(bytes);
  expect(set.byteLength / set.size).toBeLessThan(32 + 24);
});
