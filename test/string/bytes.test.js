import { runInNewContext } from 'node:vm';
import { BinaryHashSet, BinaryIntHashMap } from '@unboxed/binary';
import { StringHashSet, StringIntHashMap } from '@unboxed/string';
import { describe, expect, test } from 'vitest';
import { seeded } from '../contract/beside-builtin.js';

const utf8 = (text) => new TextEncoder().encode(text);
const fatal = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

function textOf(bytes) {
  try {
    return fatal.decode(bytes);
  } catch {
    return undefined;
  }
}

/** The offset of the first bad sequence: the length of the longest start that is UTF-8. */
function faultIn(bytes) {
  let length = bytes.length;
  while (textOf(bytes.subarray(0, length)) === undefined) length--;
  return length;
}

// Each side of every bound in the rules of UTF-8.
const EDGES = [
  0, 0x41, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xaf, 0xb0, 0xbf, 0xc0, 0xc1, 0xc2, 0xdf, 0xe0, 0xe1,
  0xec, 0xed, 0xee, 0xef, 0xf0, 0xf1, 0xf3, 0xf4, 0xf5, 0xf8, 0xff,
];

describe('bytes are a key exactly if a fatal TextDecoder takes them', () => {
  /** Returns how many of the sequences were UTF-8. */
  function compare(sequences) {
    const set = new StringHashSet();
    let valid = 0;
    for (const sequence of sequences) {
      // What lies on each side would complete a sequence that is cut short.
      const bytes = Uint8Array.of(0xe1, ...sequence, 0x80, 0x80, 0x80);
      const range = [bytes, 1, 1 + sequence.length];
      const text = textOf(Uint8Array.from(sequence));
      let outcome;
      try {
        outcome = set.keyAt(set.internBytes(...range));
        valid++;
      } catch (error) {
        outcome = `${error}`;
      }
      const offset = text ?? 1 + faultIn(Uint8Array.from(sequence));
      const expected =
        text ?? `RangeError: StringHashSet: the bytes at offset ${offset} are not UTF-8`;
      const isFound = set.hasBytes(...range) && set.has(text);
      if (outcome !== expected || isFound !== (text !== undefined)) {
        expect.fail(`${Buffer.from(sequence).toString('hex')} gives ${outcome}, not ${expected}`);
      }
    }
    return valid;
  }

  test('for every byte, and every two and three at the edges', () => {
    const longer = (sequences) =>
      sequences.flatMap((start) => EDGES.map((byte) => [...start, byte]));
    const pairs = longer(longer([[]]));
    expect(compare(Array.from({ length: 256 }, (_, byte) => [byte]))).toBe(128);
    expect(compare([...pairs, ...longer(pairs)])).toBeGreaterThan(300);
  });

  test('for text from every plane, with a byte changed or cut off', () => {
    const random = seeded(1);
    const sequences = Array.from({ length: 15_000 }, () => {
      const codes = Array.from({ length: 1 + random(6) }, () =>
        random([0x80, 0x800, 0x10000, 0x110000][random(4)]),
      );
      const bytes = [...utf8(String.fromCodePoint(...codes))];
      if (random(2)) bytes[random(bytes.length)] = EDGES[random(EDGES.length)];
      return random(8) ? bytes : bytes.slice(0, -1);
    });
    expect(compare(sequences)).toBeGreaterThan(5000);
  });
});

test('every code point comes back, and is found by its UTF-8', () => {
  const texts = [];
  for (let start = 0; start < 0x110000; start += 256) {
    texts.push(String.fromCodePoint(...Array.from({ length: 256 }, (_, i) => start + i)));
  }
  const set = new StringHashSet(texts);
  expect([...set].findIndex((key, i) => key !== texts[i])).toBe(-1);
  const missed = texts.map(utf8).filter((bytes) => !set.hasBytes(bytes, 0, bytes.length));
  // Those are the runs of surrogates, which `TextEncoder` replaces.
  expect([set.size, missed.length]).toEqual([0x1100, 8]);
});

test.each([0, 1, 2, 3, 4])(
  'the bytes that a lone surrogate is held as are no key, at offset %i',
  (at) => {
    const key = `${'a'.repeat(at)}\ud800`;
    const map = new StringIntHashMap([[key, 1]]);
    const range = [Uint8Array.of(...utf8(key.slice(0, at)), 0xed, 0xa0, 0x80), 0, at + 3];
    const results = [map.getBytes(...range), map.hasBytes(...range), map.deleteBytes(...range)];
    expect(results).toEqual([undefined, false, false]);
    for (const write of ['setBytes', 'addToBytes']) {
      expect(() => map[write](...range, 5)).toThrow(`offset ${at} are not UTF-8`);
    }
    expect(() => new StringHashSet([key]).addBytes(...range)).toThrow(RangeError);
    expect([...map]).toEqual([[key, 1]]);
  },
);

test('a byte order mark is a part of the key', () => {
  const set = new StringHashSet().addBytes(utf8('\ufeffa'), 0, 4);
  expect([[...set], set.has('a')]).toEqual([['\ufeffa'], false]);
});

test('any Uint8Array will do, and the key is a copy', () => {
  const shared = new Uint8Array(new SharedArrayBuffer(9), 5);
  shared.set(utf8('-ab-'));
  const arrays = [Buffer.from('-ab-'), shared, runInNewContext('Uint8Array.of(45, 97, 98, 45)')];
  const map = new StringIntHashMap();
  for (const bytes of arrays) {
    map.addToBytes(bytes, 1, 3, 1);
    map.addToBytes(bytes, 4, 4, 1);
    bytes.fill(0);
  }
  expect(Object.fromEntries(map)).toEqual({ ab: 3, '': 3 });
});

describe('every member throws, and changes nothing, for', () => {
  const bytes = utf8('abc');
  const detached = utf8('abc');
  structuredClone(detached, { transfer: [detached.buffer] });

  test.each([
    [
      'an end past the array',
      [bytes, 0, 4],
      RangeError,
      'end must be an integer from 0 to 3, not 4',
    ],
    ['a start past it', [bytes, 4, 4], RangeError, 'start must be'],
    ['an end before the start', [bytes, 2, 1], RangeError, 'end must be'],
    ['a negative start', [bytes, -1, 2], RangeError, 'start must be'],
    ['a fraction', [bytes, 0.5, 2], RangeError, 'start must be'],
    ['NaN', [bytes, 0, NaN], RangeError, 'end must be'],
    ['an end that wraps round', [bytes, 0, 2 ** 32 + 1], RangeError, 'end must be'],
    ['a range of nulls', [bytes, null, null], TypeError, 'start must be'],
    ['a bigint', [bytes, 0n, 1n], TypeError, 'start must be'],
    ['a detached array', [detached, 0, 3], RangeError, 'end must be'],
    ['a string', ['abc', 0, 3], TypeError, 'bytes must be a Uint8Array'],
    ['a plain array', [[97], 0, 1], TypeError, 'bytes must be a Uint8Array'],
    ['another typed array', [Uint16Array.of(97), 0, 1], TypeError, 'bytes must be a Uint8Array'],
    ['a buffer', [bytes.buffer, 0, 3], TypeError, 'bytes must be a Uint8Array'],
  ])('%s', (_, range, ErrorClass, message) => {
    const keyed = [new StringIntHashMap([['abc', 1]]), new StringHashSet(['abc'])];
    for (const c of [...keyed, new BinaryIntHashMap([[bytes, 1]]), new BinaryHashSet([bytes])]) {
      const names = ['get', 'has', 'delete', 'set', 'addTo', 'add', 'intern', 'indexOf'].map(
        (name) => `${name}Bytes`,
      );
      for (const name of names.filter((each) => each in c)) {
        expect(() => c[name](...range, 1)).toThrow(ErrorClass);
        expect(() => c[name](...range, 1)).toThrow(`${c.constructor.name}: ${message}`);
      }
      expect([c.size, c.hasBytes(bytes)]).toEqual([1, true]);
    }
  });
});

test('a value or a sum that does not fit adds no key', () => {
  const map = new StringIntHashMap();
  expect(() => map.setBytes(utf8('a'), 0, 1, 0.5)).toThrow(RangeError);
  expect(() => map.addToBytes(utf8('a'), 0, 1, 2 ** 31)).toThrow(RangeError);
  expect([map.size, map.byteLength]).toEqual([0, 0]);
});

test.each([
  [StringHashSet, StringIntHashMap],
  [BinaryHashSet, BinaryIntHashMap],
])('in a %o and a %o, a range is the whole array by default', (SetClass, MapClass) => {
  const [whole, end] = [utf8('caf\u00e9'), utf8('f\u00e9')];
  const set = new SetClass().addBytes(whole);
  expect([set.internBytes(whole, 2), set.internBytes(end), set.internBytes(whole)]).toEqual([
    1, 1, 0,
  ]);
  expect([
    set.indexOfBytes(end),
    set.indexOfBytes(whole, 2, 5),
    set.indexOfBytes(whole, 1),
  ]).toEqual([1, 1, -1]);
  expect([set.deleteBytes(whole), set.hasBytes(whole), set.hasBytes(end)]).toEqual([
    true,
    false,
    true,
  ]);
  const map = new MapClass().setBytes(whole, 2, 5, 7);
  expect([map.getBytes(end), map.getBytes(whole, 2), map.getBytes(whole)]).toEqual([
    7,
    7,
    undefined,
  ]);
  expect(() => map.setBytes(whole, undefined, undefined, 1)).toThrow('start must be');
  expect(() => map.getBytes('f\u00e9')).toThrow('bytes must be a Uint8Array');
});
