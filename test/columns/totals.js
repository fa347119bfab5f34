// The tests of totals over very many rows, and of an `Aggregator`'s chunks, which both engines must pass.
import { aggregateBy, Aggregator, KeyIndex, sumBy, unique } from '@unboxed/columns';
import * as arrow from 'apache-arrow';
import { describe, expect, test } from 'vitest';
import { random } from '../support/cost.js';
import { sampled } from '../support/full.js';
import { withFailingAllocation } from '../support/memory.js';
import { nearestQuotient } from './model.js';

const { vectorFromArray: vector } = arrow;
const listed = (Class, length, nth) => new Class(length).map((_, i) => nth(i));

const LIMITS = [
  [BigInt64Array, -(2n ** 63n), 2n ** 63n - 1n],
  [BigUint64Array, 0n, 2n ** 64n - 1n],
  [Uint32Array, 0n, 2n ** 32n - 1n],
  [Int32Array, -(2n ** 31n), 2n ** 31n - 1n],
  [Int16Array, -32_768n, 32_767n],
  [Uint16Array, 0n, 65_535n],
  [Int8Array, -128n, 127n],
  [Uint8Array, 0n, 255n],
];

/** Each is a few values, which a column has over and over. */
const cyclesFor = (min, max) => [
  ['the highest', [max]],
  ['next to the lowest', [min + 1n]],
  ['both limits and what is left between them', [min, max, max, min, 1n]],
  [min < 0n ? '-1' : 'odd numbers', min < 0n ? [-1n] : [max - 2n, 3n, max / 2n]],
];

const ROWS = 2 ** 24 + 1001;

/** A column of so many rows, which repeats some values, and its exact sum. */
function repeating(Class, cycle) {
  const values = new Class(ROWS);
  values.set(Class.name.startsWith('Big') ? cycle : cycle.map(Number));
  for (let filled = cycle.length; filled < ROWS; filled *= 2) values.copyWithin(filled, 0, filled);
  const timesOf = (i) => BigInt(Math.ceil((ROWS - i) / cycle.length));
  return [values, cycle.reduce((sum, value, i) => sum + value * timesOf(i), 0n)];
}

/**
 * @param usual The classes whose -1s, or odd numbers, the usual run adds up.
 * @param leastBytes The narrowest element that the full run adds up.
 */
export function testTotals(usual, leastBytes = 1) {
  const cases = LIMITS.filter(([Class]) => Class.BYTES_PER_ELEMENT >= leastBytes).flatMap(
    ([Class, min, max]) =>
      cyclesFor(min, max).map(([name, cycle]) => [Class.name, name, Class, cycle, min, max]),
  );

  sampled(
    test,
    cases,
    ([, name, Class]) => usual.includes(Class) && /^(-1|odd)/.test(name),
  )('each aggregate of a %s of %s is exact past 2^24 rows', (_, __, Class, cycle, min, max) => {
    const [values, sum] = repeating(Class, cycle);
    const keys = new Int8Array(ROWS);
    const isBig = Class.name.startsWith('Big');
    const own = isBig ? (n) => n : Number;
    const sorted = cycle.toSorted((a, b) => Number(a - b));
    const expected = {
      count: ROWS,
      min: own(sorted[0]),
      max: own(sorted.at(-1)),
      mean: nearestQuotient(sum, ROWS),
    };
    const each = (of) => Object.fromEntries(Object.keys(expected).map((name) => [name, of(name)]));

    const { results } = aggregateBy(
      keys,
      each((name) => [name, values]),
    );
    expect(each((name) => results[name][0])).toEqual(expected);
    const aggregator = new Aggregator({ mean: 'mean' });
    for (let start = 0; start < ROWS; start += 3e6)
      aggregator.add(keys.subarray(start, start + 3e6), {
        mean: values.subarray(start, start + 3e6),
      });
    expect(aggregator.result().results.mean[0]).toBe(expected.mean);

    // A sum is refused at the first row where it does not fit, even if later ones would bring it back.
    let [partial, fits] = [
      0n,
      isBig ? sum >= min && sum <= max : sum <= 2n ** 53n && sum >= -(2n ** 53n),
    ];
    for (const value of [...cycle, ...cycle])
      fits &&= !isBig || ((partial += value) >= min && partial <= max);
    if (fits) expect(sumBy(keys, values).sums[0]).toBe(own(sum));
    else expect(() => sumBy(keys, values)).toThrow(RangeError);
  });

  test('the mean of equal values is that value, wherever a double can hold it', () => {
    for (const value of [2n ** 53n - 1n, -(2n ** 53n) + 3n, 1_700_000_000_000_001n]) {
      for (let rows = 1; rows < 200; rows++) {
        const values = new BigInt64Array(rows).fill(value);
        const { results } = aggregateBy(new Int8Array(rows), { mean: ['mean', values] });
        expect(results.mean[0]).toBe(Number(value));
      }
    }
  });

  test('strings with lone surrogates come back as they went in, beside any others', () => {
    for (const other of ['x', 'x'.repeat(59), 'é'.repeat(59), '\ufffd'.repeat(59)]) {
      const keys = ['\ud800', '\ud801', other, '\udc00'];
      expect([unique(keys), new KeyIndex(keys).keys()]).toEqual([keys, keys]);
    }
  });

  describe('a chunk with no value', () => {
    const rows = 2 ** 21 + 2;
    const [keys, large] = [new Int32Array(rows), new Uint32Array(rows).fill(2 ** 32 - 1)];
    const NOTHING = [
      [new Int32Array(0), new Float64Array(0)],
      [[], new BigInt64Array(0)],
      [Int32Array.of(0), vector([null], new arrow.Float64())],
    ];

    test.each(NOTHING)('does not let a sum round, if it comes first: %#', (none, values) => {
      const aggregator = new Aggregator({ total: 'sum' }).add(none, { total: values });
      expect(() => aggregator.add(keys, { total: large })).toThrow('where a double would round it');
    });

    test.each([NOTHING[0], NOTHING[2]])('nor if it comes between others: %#', (none, values) => {
      const aggregator = new Aggregator({ total: 'sum' });
      aggregator.add(Int32Array.of(0), { total: Int8Array.of(1) }).add(none, { total: values });
      expect(() => aggregator.add(keys, { total: large })).toThrow('where a double would round it');
    });

    test('fixes no shape of keys, unless a constructor is given it', () => {
      const [index, fixed] = [new KeyIndex(), new KeyIndex(new Float64Array(0))];
      index.add(new Int8Array(0));
      for (const each of [index, fixed]) each.add(Int16Array.of(300));
      expect([index.keys(), fixed.keys()]).toEqual([Int16Array.of(300), Float64Array.of(300)]);
    });
  });

  test('a mean goes on from integers to floats', () => {
    const aggregator = new Aggregator({ mean: 'mean' });
    const rows = 2 ** 22;
    aggregator.add(new Int8Array(rows), { mean: new Uint32Array(rows).fill(2 ** 32 - 1) });
    aggregator.add(Int8Array.of(0, 1), { mean: Float64Array.of(2 ** 32 - 1, 0.5) });
    expect([...aggregator.result().results.mean]).toEqual([expect.closeTo(2 ** 32 - 1, 5), 0.5]);
  });

  test.each([
    ['adds', 5n],
    ['is refused', 2n ** 62n],
  ])('an Aggregator is as it was when any allocation fails in a chunk that %s', (_, large) => {
    const chunk = (rows, first, scale) => [
      [listed(Int32Array, rows, (i) => random(first + (i % 700))), Array(rows).fill('a')],
      {
        sum: listed(BigInt64Array, rows, (i) => (i < 1100 ? 1n : scale)),
        mean: listed(BigInt64Array, rows, (i) => -BigInt(i)),
        low: vector(
          Array.from({ length: rows }, (_, i) => (i % 3 ? i : null)),
          new arrow.Int32(),
        ),
      },
    ];
    const [before, next] = [chunk(500, 0, 1n), chunk(2500, 300, large)];
    const start = () => new Aggregator({ sum: 'sum', mean: 'mean', low: 'min' }).add(...before);
    const expected = start().result();
    let failing = 0;
    for (let hasFailed = true; hasFailed; failing++) {
      const aggregator = start();
      try {
        withFailingAllocation(failing, () => aggregator.add(...next));
        hasFailed = false;
      } catch (error) {
        hasFailed = /allocation failed/.test(error.message);
        expect(aggregator.result(), `at allocation ${failing}`).toEqual(expected);
      }
    }
    expect(failing).toBeGreaterThan(5);
  });
}
