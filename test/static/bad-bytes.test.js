import {
  attach,
  describeTable,
  deserialize,
  deserializeStream,
  FormatError,
  fromJSON,
  serialize,
  share,
  transfer,
} from '@unboxed/core';
import { IntIntHashMap } from '@unboxed/int';
import {
  IntIntStaticMap,
  IntIntStaticMultimap,
  IntStaticOrderedSet,
  IntStaticSet,
  StringIntStaticMap,
  UintIntStaticMap,
} from '@unboxed/static';
import { expect, test } from 'vitest';
import { seal } from '../storage/reference-format.js';
import { inRepo, node } from '../support/scratch.js';

const ints = () =>
  IntIntStaticMap.from([
    [1, 10],
    [2, 20],
  ]);
const { bytes } = ints();

function codeOf(data, options, Class = IntIntStaticMap) {
  try {
    Class.open(data, options);
    return 'opened';
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    return error.code;
  }
}

/** The bytes with one field changed, under right checksums. */
function withField(at, value, size = 4, good = bytes) {
  const copy = Buffer.from(good);
  copy.writeUIntLE(value, at, size);
  return seal(copy.subarray(0, 60), copy.subarray(64, 84), copy.subarray(88, -4));
}

test.each([true, false])('with verify %s, the headers and the length are checked', (verify) => {
  const code = (data, Class) => codeOf(data, { verify }, Class);
  for (let length = 0; length < bytes.length; length++)
    expect(code(bytes.subarray(0, length))).toBe('cut-short');
  expect(code(Buffer.concat([bytes, Buffer.alloc(1)]))).toBe('trailing-bytes');
  expect([code(bytes, UintIntStaticMap), code(bytes, IntStaticSet)]).toEqual([
    'wrong-type',
    'wrong-type',
  ]);
  for (let bit = 0; bit < 8 * bytes.length; bit++) {
    const at = bit >> 3;
    const expected = at < 4 ? 'not-unboxed' : at < 88 || verify ? 'damaged' : 'opened';
    expect(code(bytes.with(at, bytes[at] ^ (1 << (bit % 8))))).toBe(expected);
  }
  for (const [expected, ...field] of [
    ['opened', 4, 3, 2],
    ['opened', 4, 4, 2],
    ['newer-version', 4, 5, 2],
    ['damaged', 4, 2, 2],
    ['damaged', 8, 1000],
    ['damaged', 12, 1],
    ['damaged', 68, 0],
    ['damaged', 72, 0],
    ['damaged', 72, 2 ** 32 - 1],
    ['cut-short', 72, 2 ** 29],
    ['damaged', 76, 4],
  ])
    expect(code(withField(...field)), `${field}`).toBe(expected);
});

const LISTS = IntIntStaticMultimap.fromArrays([1, 2, 1], [10, 20, 30]).bytes;
const NUMBERS = IntStaticOrderedSet.from([7, 3]).bytes;

test.each([
  [
    IntIntStaticMultimap,
    LISTS,
    IntIntStaticMap,
    [
      ['damaged', 80, 4],
      ['damaged', 8, 2 ** 30],
      ['cut-short', 8, 2 ** 29],
    ],
  ],
  [
    IntStaticOrderedSet,
    NUMBERS,
    IntStaticSet,
    [
      ['damaged', 8, 6],
      ['cut-short', 8, 3],
    ],
  ],
])('so are those of %o', (Class, good, Plain, fields) => {
  const code = (data, Opener = Class) => codeOf(data, { verify: false }, Opener);
  expect([code(good, Plain), code(Plain.from([]).bytes)]).toEqual(['wrong-type', 'wrong-type']);
  for (let at = 4; at < good.length; at++)
    expect([code(good.subarray(0, at)), codeOf(good.with(at, good[at] ^ 1), {}, Class)]).toEqual([
      'cut-short',
      'damaged',
    ]);
  for (const [expected, at, value, size] of [['opened', 4, 4, 2], ['damaged', 4, 3, 2], ...fields])
    expect(code(withField(at, value, size, good)), `${[at, value]}`).toBe(expected);
  expect(() => serialize(Class.open(good))).toThrow('does not need this; store or post its bytes');
});

test('deserialize and open each name the other', async () => {
  const advice =
    'the data holds a static-map of Int:Int, not a hash-map of Int:Int; use the open of its static class';
  expect(() => deserialize(IntIntHashMap, bytes)).toThrow(advice);
  await expect(deserializeStream(IntIntHashMap, [bytes])).rejects.toMatchObject({
    code: 'wrong-type',
  });
  for (const map of [new IntIntHashMap(), new IntIntHashMap([[1, 2]])])
    expect(() => IntIntStaticMap.open(serialize(map))).toThrow(
      'IntIntStaticMap: the data holds a hash-map of Int:Int, not a static-map of Int:Int; use deserialize',
    );
});

test.each([
  ['serialize', () => serialize(ints())],
  ['deserialize', () => deserialize(IntIntStaticMap, bytes)],
  ['share', () => share(ints())],
  ['transfer', () => transfer(ints())],
  ['attach', () => attach(IntIntStaticMap, {})],
  ['fromJSON', () => fromJSON(IntIntStaticMap, [])],
])('%s says what to use for a static map', (name, call) => {
  expect(call).toThrow(
    `${name}: a static-map does not need this; store or post its bytes, and give them to the open of its class`,
  );
});

test.each([
  [
    () => new IntIntStaticMap([[1, 2]]),
    'IntIntStaticMap: use IntIntStaticMap.from or IntIntStaticMap.open, not new',
  ],
  [
    () => IntIntStaticMap.open('map.unbx'),
    'IntIntStaticMap: bytes must be a Uint8Array or an ArrayBuffer, not "map.unbx"',
  ],
  [
    () => IntIntStaticMap.open(bytes, false),
    'IntIntStaticMap: options must be an object, not false',
  ],
  [
    () => IntIntStaticMap.open(bytes, { verify: 0 }),
    'IntIntStaticMap: verify must be true or false, not 0',
  ],
  [
    () => IntIntStaticMap.from([], { shared: 1 }),
    'IntIntStaticMap: shared must be true or false, not 1',
  ],
  [() => IntIntStaticMap.from(5), 'IntIntStaticMap: entries must be iterable, not 5'],
  [
    () => IntIntStaticMap.fromArrays([1], []),
    'IntIntStaticMap: the length of values must be 1, not 0',
  ],
  [() => describeTable(ints()), 'describeTable: the argument must be a hash map'],
])('an error names its cause: %#', (call, message) => {
  expect(call).toThrow(message);
});

test.each([
  [ints, 1],
  [() => StringIntStaticMap.from([['a', 1]]), 'a'],
  [() => IntIntStaticMultimap.from([[1, 1]]), 1],
  [() => IntStaticOrderedSet.from([1]), 1],
])(
  'once its bytes have been transferred, a collection throws, and does not seem empty',
  (make, key) => {
    const map = make();
    const { buffer } = map.bytes;
    const posted = structuredClone(buffer, { transfer: [buffer] });
    for (const call of [
      () => (map.keyAt ? map.keyAt(0) : map.get(key)),
      () => map.has(key),
      () => [...map],
      () => map.constructor.open(map.bytes),
    ])
      expect(call).toThrow(/the buffer of (its )?bytes is detached/);
    expect(map.constructor.open(posted).has(key)).toBe(true);
  },
);

test('with verify: false, no damage makes a read hang, throw or take much memory', () => {
  const { stdout, stderr } = node(['--max-old-space-size=96', 'damage.js'], inRepo('test/static'), {
    timeout: 100_000,
  });
  expect(stderr).toBe('');
  const { trials, wrong, megabytes } = JSON.parse(stdout);
  expect([trials > 1000, wrong > trials / 2]).toEqual([true, true]);
  expect(megabytes).toBeLessThan(150);
});
