import { countBy, unique } from '@unboxed/columns';
import { afterEach, expect, test } from 'vitest';
import { random } from '../support/cost.js';
import { survivors } from '../support/memory.js';
import { inRepo, node } from '../support/scratch.js';
import { compareOnRandomRows } from './differential.js';
import { enginesOf } from './watch.js';

const { Memory } = WebAssembly;
const PAGES_KEPT = 16;
const scattered = (length) => new Int32Array(length).map((_, i) => random(i));

/** Weak references to the memories larger than the one that is kept. Those over a limit are refused. */
function watchMemories(maxPages = Infinity) {
  const large = [];
  WebAssembly.Memory = function (pages) {
    if (pages.initial > maxPages) throw new RangeError('could not allocate memory');
    const memory = new Memory(pages);
    if (pages.initial > PAGES_KEPT) large.push(new WeakRef(memory.buffer));
    return memory;
  };
  return large;
}

afterEach(async () => {
  WebAssembly.Memory = Memory;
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

test("a huge call's memory is given back without the program yielding", () => {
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
  watchMemories(PAGES_KEPT);
  const compare = () => compareOnRandomRows(1, [Float64Array], 'scattered', 100_000, 1e6);
  expect(enginesOf(compare)).toBe('SIMD, fallback');
  expect(enginesOf(() => unique(scattered(1000)))).toBe('SIMD');
});

test.each([
  ['there is no WebAssembly', '--jitless'],
  ['it can have no memory', '--wasm-max-mem-pages=1'],
])('the fallback gives the answers where %s', (_, flag) => {
  const script = "import { reportOnColumns } from './report.js'; console.log(reportOnColumns());";
  const { stdout } = node([flag, '--input-type=module', '-e', script], inRepo('test/columns'));
  expect(stdout).toBe('false, fallback\n');
});
