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
function withField(at, value, size = 4) {
  const copy = Buffer.from(bytes);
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
])('once its bytes have been transferred, a map throws, and does not seem empty', (make, key) => {
  const map = make();
  const { buffer } = map.bytes;
  const posted = structuredClone(buffer, { transfer: [buffer] });
  for (const call of [
    () => map.get(key),
    () => map.has(key),
    () => [...map],
    () => map.constructor.open(map.bytes),
  ])
    expect(call).toThrow(/the buffer of (its )?bytes is detached/);
  expect(map.constructor.open(posted).has(key)).toBe(true);
});

test('with verify: false, no damage makes a read hang, throw or take much memory', () => {
  const { stdout, stderr } = node(['--max-old-space-size=96', 'damage.js'], inRepo('test/static'), {
    timeout: 100_000,
  });
  expect(stderr).toBe('');
  const { trials, wrong, megabytes } = JSON.parse(stdout);
  expect([trials > 1000, wrong > trials / 2]).toEqual([true, true]);
  expect(megabytes).toBeLessThan(150);
});
