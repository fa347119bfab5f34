// Cost is read from the index: how far each key lies from its home. Time is the benchmark's business.
import { unique } from '@unboxed/columns';
import { Dictionary, Int32, Utf8, Vector, vectorFromArray } from 'apache-arrow';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ReusableCodebook } from '../../packages/columns/dist/codecs/reusable-codebook.js';
import { KeyIndex } from '../../packages/columns/dist/key-index.js';
import { ByteTable } from '../../packages/columns/dist/simd/byte-table.js';
import { WordTable } from '../../packages/columns/dist/simd/word-table.js';
import { random } from '../support/cost.js';
import { meanCost, slotsOf, tableAfter, tableOf } from './tables.js';

const ROWS = 200_000;
const column = (Class, nth, length = ROWS) => Class.from({ length }, (_, i) => nth(i));
const grid = (step) => (i) =>
  (BigInt(step * Math.floor(i / 1000)) << 32n) | BigInt(step * (i % 1000));

beforeEach(() => {
  let draws = 0;
  vi.spyOn(Math, 'random').mockImplementation(() => (random(++draws) >>> 0) / 2 ** 32);
});
const wide = (wordAt) => [
  { data: column(Int32Array, (i) => wordAt(i >> 6, i & 63), 64 * 50_000), width: 64 },
];
const strings = (nth) => [Array.from({ length: 50_000 }, (_, i) => nth(i))];

afterEach(() => vi.restoreAllMocks());

test.each([
  ['random Ints', () => [column(Int32Array, random)]],
  ['multiples of 4,096', () => [column(Int32Array, (i) => i << 12)]],
  ['multiples of 65,536', () => [column(Int32Array, (i) => i << 16, 65_536)]],
  ['a grid of 16-bit pairs', () => [column(Int32Array, (i) => ((i / 1000) << 16) | (i % 1000))]],
  ['a sparse grid of Longs', () => [column(BigInt64Array, grid(4096))]],
  ['Longs with equal halves', () => [column(BigInt64Array, (i) => BigInt(i) * 0x100000001n)]],
  ['Doubles from 1 to 1,400,000', () => [column(Float64Array, (i) => i + 1, 1.4e6)]],
  ['whole Floats', () => [column(Float32Array, (i) => i)]],
  [
    'pairs and their mirrors',
    () => [0, 1].map((part) => column(Int32Array, (i) => random(i ^ part))),
  ],
  ['strings that count up', () => strings(String)],
  [
    'strings that differ only in the middle',
    () => strings((i) => `${'a'.repeat(40)}${i}`.padEnd(99)),
  ],
  [
    'strings of zeros, of each length',
    () => [strings((i) => '\0'.repeat(i % 4000))[0].slice(0, 4000)],
  ],
  [
    "strings with one of Java's hashes",
    () =>
      strings((i) =>
        i
          .toString(2)
          .padStart(16, 0)
          .replace(/./g, (bit) => ['Aa', 'BB'][bit]),
      ),
  ],
  ['rows whose top bits cancel in pairs', () => wide((row, word) => (row >> (word >> 1)) << 31)],
  [
    'rows whose top bits cancel a vector apart',
    () => wide((row, word) => (row >> (4 * (word >> 3) + (word & 3))) << 31),
  ],
  [
    'rows of the same vectors in other orders',
    () => wide((row, word) => ((row >> (word >> 2)) & 1) * (1 + (word & 3))),
  ],
  [
    'tuples of top bits',
    () =>
      Array.from({ length: 8 }, (_, part) =>
        column(Int32Array, (i) => (i >> (2 * part)) << 30, 65_536),
      ),
  ],
  ['four equal parts', () => Array(4).fill(column(Float64Array, (i) => i))],
])('%s lie as near their homes as chance has it', (_, parts) => {
  expect(meanCost(tableOf(...parts()))).toBeLessThan(1.05);
});

test("each call has its own seed, so the order of another's index costs nothing", () => {
  const keys = column(Int32Array, random);
  const inOrder = Int32Array.from(slotsOf(tableOf(keys)), ({ ordinal }) => keys[ordinal - 1]);
  const slots = slotsOf(tableOf(inOrder));
  const rising = slots.filter(({ ordinal }, i) => ordinal > slots[i - 7]?.ordinal);
  expect(rising.length / ROWS).toBeCloseTo(0.5, 1);
});

test('wide keys with one hash stay apart', () => {
  const keys = column(BigInt64Array, (i) => (BigInt(random(i)) << 32n) + BigInt(i), 5e5);
  const table = tableOf(keys);
  expect(new Set(slotsOf(table).map(({ hash }) => hash)).size).toBeLessThan(keys.length);
  expect(table.size).toBe(keys.length);
});

test.each([
  ['bytes', () => [column(Int8Array, random)], 256],
  ['Ints around 0', () => [column(Int32Array, (i) => (i % 1000) - 500)], 1000],
  ['Uints around 2^31', () => [column(Uint32Array, (i) => 2 ** 31 + 500 - (i % 1000))], 1000],
  ['Longs from 2^60', () => [column(BigInt64Array, (i) => 2n ** 60n + BigInt(i))], ROWS],
  ['Longs from -1', () => [column(BigInt64Array, (i) => BigInt((i % 1000) - 1))], 2000],
  ['a grid of Longs', () => [column(BigInt64Array, grid(1))], ROWS],
  ['pairs', () => [column(Uint8Array, (i) => i % 7), column(Int32Array, (i) => i % 100)], 700],
])('%s are found in a window, with no hashing', (_, parts, cells) => {
  const { window, buckets } = tableOf(...parts());
  expect(buckets).toBe(0);
  expect(window.cells).toBeGreaterThanOrEqual(cells);
  expect(window.cells).toBeLessThan(3 * cells);
});

test('the index is sized by the keys, not by the rows', () => {
  expect(tableOf(column(Int32Array, (i) => random(i % 100))).buckets).toBeLessThan(5000);
});

test('keys of bytes with one hash stay apart', () => {
  const table = tableOf(Array.from({ length: 4e5 }, (_, i) => `${random(i)}`.padStart(20)));
  expect(new Set(slotsOf(table).map(({ hash }) => hash)).size).toBeLessThan(4e5);
  expect(table.size).toBe(4e5);
});

test("a dictionary's values are hashed once, and only if a row has them", () => {
  const words = Array.from({ length: 20_000 }, (_, i) => `w${i < 500 ? i : 500 + (i % 300)}`);
  const whole = vectorFromArray(words, new Dictionary(new Utf8(), new Int32()));
  const keys = new Vector([whole.slice(500, 9000), whole.slice(9000)]);
  for (const parts of [[keys], [keys, new Int8Array(keys.length)]]) {
    const search = vi.spyOn(ByteTable.prototype, 'search').mockClear();
    expect(tableOf(...parts).size).toBe(300);
    expect(search.mock.calls.reduce((rows, [{ offsets }]) => rows + offsets.length - 1, 0)).toBe(
      300,
    );
  }
});

test.each([
  ['random Ints', random],
  ['ids that count up', (i) => i],
  ['ids that count down', (i) => -i],
  ['ids that spread both ways', (i) => (i % 2 ? i : -i)],
  ['ids that thin out', (i) => i + ((i * i) >>> 16)],
])('a table that is given %s ten at a time moves each only a few times', (_, nth) => {
  let moved = 0;
  const { fillIndex } = WordTable.prototype;
  vi.spyOn(WordTable.prototype, 'fillIndex').mockImplementation(function () {
    moved += this.size;
    fillIndex.call(this);
  });
  const calls = Array.from({ length: 5000 }, (_, call) =>
    column(Int32Array, (i) => nth(10 * call + i), 10),
  );
  const { size } = tableAfter(calls, true);
  expect(moved / size).toBeLessThan(6);
  expect(moved).toBeGreaterThan(0);
});

test('a call reads only those values of a dictionary that its rows have', () => {
  const type = new Dictionary(new Utf8(), new Int32());
  const keys = vectorFromArray(
    Array.from({ length: 5000 }, (_, i) => `w${i}`),
    type,
  );
  // Any look at the others would find them damaged.
  keys.data[0].dictionary.data[0].valueOffsets.fill(-1, 1025);
  expect(unique(keys.slice(0, 1024))).toHaveLength(1024);
  expect(() => unique(keys)).toThrow('damaged');
});

test.each([
  ['random numbers', random],
  ['ids that count up', (i) => i],
  ['strings', String],
])('refused calls leave an index of %s as it was, and move only their own keys', (_, keyOf) => {
  const change = vi.spyOn(ReusableCodebook.prototype, 'change').mockClear();
  const index = new KeyIndex(Array.from({ length: 100_000 }, (_, i) => keyOf(i)));
  const refuse = () => {
    const keys = Array.from({ length: 2048 }, (_, i) => keyOf(100_000 + i));
    expect(() => index.add([...keys, true])).toThrow('keys[2048]');
  };
  // This one may make it grow.
  refuse();
  const { table } = change.mock.contexts[0].codebook.whole;
  const indexOf = ({ block, index: start }) =>
    Buffer.from(
      block.open(false).bytes.slice(block.address + start, block.address + block.byteLength),
    );
  const [before, refill] = [indexOf(table), vi.spyOn(Object.getPrototypeOf(table), 'fillIndex')];
  refuse();
  expect([indexOf(table).equals(before), refill.mock.calls.length]).toEqual([true, 0]);
});
