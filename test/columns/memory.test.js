import { aggregateBy, Aggregator, countBy, KeyIndex, unique } from '@unboxed/columns';
import { vectorFromArray } from 'apache-arrow';
import { afterEach, expect, test, vi } from 'vitest';
import { random } from '../support/cost.js';
import { fullTest, oneIn, sampled } from '../support/full.js';
import { survivors } from '../support/memory.js';
import { inRepo, node } from '../support/scratch.js';
import { compareOnRandomRows } from './differential.js';
import { attempt, enginesOf } from './watch.js';

const { Memory } = WebAssembly;
let refusals = 0;
const scattered = (length) => new Int32Array(length).map((_, i) => random(i));

/** Weak references to the memories beside the one that is kept. Those over a limit are refused. */
function watchMemories(maxPages = Infinity) {
  unique(scattered(1));
  const large = [];
  WebAssembly.Memory = function (pages) {
    if (pages.initial > maxPages) attempt(() => (refusals++, new Memory({ initial: -1 })));
    const memory = new Memory(pages);
    large.push(new WeakRef(memory.buffer));
    return memory;
  };
  return large;
}

afterEach(async () => {
  WebAssembly.Memory = Memory;
  // A refusal is forgotten after a while.
  vi.setSystemTime(Date.now() + 3_600_000);
  await survivors([]);
});

test("a large call's memory is reused by the next, and then collected", async () => {
  const large = watchMemories();
  const keys = scattered(1e6);
  const { counts } = countBy(keys);
  const made = large.length;
  expect(made).toBeGreaterThan(0);
  expect(countBy(keys).counts.length).toBe(counts.length);
  expect(large).toHaveLength(made);
  expect(await survivors(large)).toBe(0);
});

fullTest("a huge call's memory is given back without the program yielding", () => {
  const script = `
    import { unique } from '@unboxed/columns';
    const keys = new Float64Array(2e7).map((_, i) => i);
    const before = process.memoryUsage.rss();
    unique(keys);
    const peak = process.memoryUsage.rss() - before;
    for (let i = 0; i < 5; i++) gc(), Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);
    console.log(JSON.stringify([peak, process.memoryUsage.rss() - before]));`;
  const { stdout } = node(['--expose-gc', '--input-type=module', '-e', script], inRepo('test'));
  const [peak, kept] = JSON.parse(stdout);
  expect(peak).toBeGreaterThan(500e6);
  expect(kept).toBeLessThan(2 ** 28);
});

test('when a table outgrows the memory that can be had, the answers are the same', () => {
  watchMemories(16);
  const compare = () => compareOnRandomRows(1, [Float64Array], 'scattered', 100_000, 1e6);
  expect(enginesOf(compare)).toBe('SIMD, fallback');
  expect(enginesOf(() => unique(scattered(1000)))).toBe('SIMD');
});

test('a table that lasts moves out of WebAssembly with all that it has, when it must', () => {
  watchMemories(0);
  const [numbers, prices] = [scattered(90_000), new Float64Array(90_000).map((_, i) => i % 100)];
  const keys = [Array.from(numbers, (n, i) => `${n % (1 + i)}`), numbers];
  const aggregator = new Aggregator({ low: 'min', total: 'sum' });
  const feed = () => {
    for (let at = 0; at < 90_000; at += 7000) {
      const [text, number, price] = [...keys, prices].map((column) => column.slice(at, at + 7000));
      aggregator.add([text, number], { low: price, total: price });
    }
  };
  expect(enginesOf(feed)).toBe('SIMD, fallback');
  const results = { low: prices, total: prices };
  expect(aggregator.result()).toEqual({ keys, counts: new Uint32Array(90_000).fill(1), results });
});

test('memory that was refused is not asked for again at once', () => {
  watchMemories(0);
  const keys = scattered(60_000);
  refusals = 0;
  for (let call = 0; call < 5; call++) expect(countBy(keys).keys.length).toBe(60_000);
  expect(refusals).toBe(1);
  vi.setSystemTime(Date.now() + 61_000);
  countBy(keys);
  expect(refusals).toBe(2);
});

test('ten thousand small KeyIndexes live at once, with no WebAssembly memory of their own', () => {
  const memories = watchMemories();
  const keysOf = (n, from) => Array.from({ length: 30 }, (_, i) => `${n} ${from + i}`);
  const work = () => {
    const all = Array.from({ length: 10_000 }, (_, n) => new KeyIndex(keysOf(n, 0)));
    all.forEach((index, n) => index.add(keysOf(n, 20)));
    expect(all.reduce((bytes, index) => bytes + index.byteLength, 0)).toBeGreaterThan(2 ** 24);
    // The second round finds tables that have been read, but not changed, since they last moved.
    for (let round = 0; round < 2; round++)
      expect(
        all.filter(
          (index, n) => index.find([`${n} 49`, `${n} 3`, `${n + 1} 3`]).join() !== '49,3,-1',
        ),
      ).toEqual([]);
  };
  expect(enginesOf(work)).toBe('SIMD');
  expect(memories).toHaveLength(0);
});

test('a dropped KeyIndex or Aggregator is collected with its memory, and a kept one keeps no input', async () => {
  const memories = watchMemories();
  const inputs = [];
  const input = (column) => (
    inputs.push(new WeakRef(column.data?.[0].values.buffer ?? column.buffer ?? column)),
    column
  );
  const keysOf = () =>
    [scattered(1e5), vectorFromArray(Array.from(scattered(1e5), String))].map(input);
  const kept = [
    new KeyIndex(keysOf()),
    new Aggregator({ total: 'sum' }).add(keysOf(), { total: input(scattered(1e5)) }),
  ];
  expect(await survivors(inputs)).toBe(0);
  expect(await survivors(memories)).toBeGreaterThan(0);
  kept.length = 0;
  expect(await survivors(memories)).toBe(0);
});

test('any number of aggregates share one memory', () => {
  const memories = watchMemories();
  const keys = scattered(20_000);
  const { results } = aggregateBy(
    keys,
    Object.fromEntries(Array.from({ length: 40 }, (_, i) => [i, ['max', keys]])),
  );
  expect(results[39]).toEqual(Float64Array.from(keys));
  expect(memories.length).toBeLessThan(5);
});

test.each([
  ['random ids', random, 20],
  ['ids that count up', (i) => i, 0],
])('a table of %s takes at most 40 bytes a key', (_, nth, least) => {
  for (const length of [50_000, 86_000, 570_000]) {
    const { byteLength } = new KeyIndex(new Int32Array(length).map((_, i) => nth(i)));
    expect(Math.round(byteLength / length)).toBeGreaterThanOrEqual(least);
    expect(byteLength / length).toBeLessThanOrEqual(40);
  }
});

// The manual's bound is twice 40 bytes a key, and 16 MB.
const FEW_KEYS = [
  ['12 keys, 3 million apart', 2e7, '(i % 12) * 3e6', 12],
  ['20,000 keys in a range of 30 million', 2e7, '(i * 7919 % 2e4) * 1500', 2e4],
  ['600,000 ids, listed 20 times over', 12e6, 'Math.imul(i % 6e5, 0x9e3779b1)', 6e5],
  ['1,600,000 ids, listed 8 times over', 12.8e6, 'Math.imul(i % 1.6e6, 0x9e3779b1)', 1.6e6],
  ['1,600,000 ids that count up, listed 8 times over', 12.8e6, 'i % 1.6e6', 1.6e6],
];

sampled(
  test,
  FEW_KEYS,
  oneIn(3),
)('memory follows the distinct keys, with %s', (_, rows, nth, distinct) => {
  const script = `
    import { countBy } from '@unboxed/columns';
    const keys = new Int32Array(${rows});
    for (let i = 0; i < keys.length; i++) keys[i] = ${nth};
    const before = process.memoryUsage.rss();
    const { counts } = countBy(keys);
    console.log(JSON.stringify([counts.length, 1024 * process.resourceUsage().maxRSS - before]));`;
  const [size, bytes] = JSON.parse(
    node(['--input-type=module', '-e', script], inRepo('test')).stdout,
  );
  expect(size).toBe(distinct);
  expect(bytes).toBeLessThan(80 * distinct + 16e6);
});

test.each([
  ['there is no WebAssembly', '--jitless'],
  ['it can have no memory', '--wasm-max-mem-pages=1'],
])('the fallback gives the answers where %s', (_, flag) => {
  const script = "import { reportOnColumns } from './report.js'; console.log(reportOnColumns());";
  const { stdout } = node([flag, '--input-type=module', '-e', script], inRepo('test/columns'));
  expect(stdout).toBe('false, fallback\n');
});
