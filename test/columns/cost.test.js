// Cost is read from the index: how far each key lies from its home. Time is the benchmark's business.
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { BATCH, BUCKET } from '../../packages/columns/dist/simd/layout.js';
import { Table } from '../../packages/columns/dist/simd/table.js';
import { random } from '../support/cost.js';

const ROWS = 200_000;
const column = (Class, nth, length = ROWS) => Class.from({ length }, (_, i) => nth(i));
const grid = (step) => (i) =>
  (BigInt(step * Math.floor(i / 1000)) << 32n) | BigInt(step * (i % 1000));

beforeEach(() => {
  let draws = 0;
  vi.spyOn(Math, 'random').mockImplementation(() => (random(++draws) >>> 0) / 2 ** 32);
});
afterEach(() => vi.restoreAllMocks());

function tableOf(...parts) {
  const table = new Table(parts, 0);
  const { length } = parts[0];
  for (let start = 0; start < length; start += BATCH)
    table.add(start, Math.min(BATCH, length - start));
  return table;
}

/** Each key's bucket, hash and ordinal, in the order of the index. */
function slotsOf({ workspace: { words }, index, buckets }) {
  return Array.from({ length: buckets }, (_, bucket) => {
    const at = (index + bucket * BUCKET) / 4;
    return Array.from({ length: words[at + 7] }, (_, slot) => ({
      bucket,
      hash: words[at + slot] >>> 0,
      ordinal: words[at + 8 + slot],
    }));
  }).flat();
}

/** The buckets that a hit reads, and the other keys that it may be compared with, on average. */
function meanCost(table) {
  const slots = slotsOf(table);
  expect(slots).toHaveLength(table.size);
  const { buckets } = table;
  const steps = ({ bucket, hash }) =>
    (bucket - Math.floor((hash / 2 ** 32) * buckets) + buckets) % buckets;
  const twins = slots.length - new Set(slots.map(({ hash }) => hash)).size;
  return 1 + slots.reduce((sum, slot) => sum + steps(slot), twins) / slots.length;
}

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
  expect([window.cells, buckets]).toEqual([cells, 0]);
});

test('the index is sized by the keys, not by the rows', () => {
  expect(tableOf(column(Int32Array, (i) => random(i % 100))).buckets).toBeLessThan(5000);
});
