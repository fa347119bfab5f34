// Rows that come in chunks of changing forms must give what one call gives for them all.
import { aggregateBy, Aggregator, factorize, KeyIndex } from '@unboxed/columns';
import { columnFromArray } from '@uwdata/flechette';
import { Binary, Float64, Int32, Int64, Uint64, Utf8, vectorFromArray } from 'apache-arrow';
import { describe, expect, test } from 'vitest';
import { random } from '../support/cost.js';

const SEED = Number(process.env.SEED ?? 1);

const plain = (rows) => rows;
const vector = (Type) => (rows) => vectorFromArray(rows, new Type());
/** A reader such as hyparquet gives a typed array for a chunk that has no null. */
const typed = (Class) => (rows) => (rows.includes(null) ? rows : Class.from(rows));
const untyped = (rows) => (rows.includes(null) ? rows : columnFromArray(Buffer.from(rows)));

/** Each has the elements that a column may have, and the forms that hold all of those. */
const FAMILIES = {
  bytes: [
    [0, 1, 2, 255],
    [plain, typed(Uint8Array), typed(Int32Array), untyped, vector(Int32)],
  ],
  ints: [
    [-5, 0, 7, 2 ** 31 - 1],
    [plain, typed(Int32Array), typed(Float64Array), vector(Int32)],
  ],
  doubles: [
    [-0.5, 0, 1.25, 2 ** 40],
    [plain, typed(Float64Array), vector(Float64)],
  ],
  longs: [
    [0n, 1n, -1n, -(2n ** 50n)],
    [plain, typed(BigInt64Array), vector(Int64)],
  ],
  ulongs: [
    [0n, 1n, 5n, 2n ** 63n],
    [plain, typed(BigUint64Array), vector(Uint64)],
  ],
  strings: [
    ['', 'a', 'é', 'a long one, of over sixteen bytes'],
    [plain, vector(Utf8)],
  ],
  blobs: [
    [[], [0], [0, 0], [255, 1]].map((bytes) => Uint8Array.from(bytes)),
    [(bytes) => ({ bytes }), vector(Binary)],
  ],
};
const KEYS = [
  ...Object.keys(FAMILIES).map((name) => [name]),
  ['ints', 'ulongs'],
  ['blobs', 'bytes'],
];
const VALUES = ['bytes', 'ints', 'doubles', 'longs', 'ulongs'];

/** So many rows of a family, as one plain column and as chunks. Later rows have more kinds of element, and nulls. */
function draw(name, lengths, below) {
  const [elements, forms] = FAMILIES[name];
  const listed = below(2) ? [...elements, null] : [...elements, null].reverse();
  const parts = lengths.map((length, chunk) =>
    Array.from({ length }, () => listed[below(Math.min(listed.length, 2 + chunk))]),
  );
  const inForm = (rows) =>
    (rows.some((row) => row !== null) ? forms[below(forms.length)] : forms[0])(rows);
  return { whole: forms[0](parts.flat()), chunks: parts.map(inForm) };
}

/** A group with no value has NaN in a typed array, and null in a plain one. */
const listOf = (column) => Array.from(column, (each) => (Number.isNaN(each) ? null : each));

describe.each(KEYS.map((names) => [names.join(' and '), names]))(
  `keys of %s, with the seed ${SEED},`,
  (_, names) => {
    const asKeys = (parts) => (names.length > 1 ? parts : parts[0]);
    const partsOf = (keys) => (names.length > 1 ? keys : [keys]).map(listOf);

    test.each(VALUES)('and values of %s, give in chunks what they give at once', (valueName) => {
      for (let run = 0, draws = 1e6 * SEED; run < 25; run++) {
        const below = (bound) => (random(++draws) >>> 0) % bound;
        const lengths = Array.from({ length: 5 }, () => 1 + below(4));
        const keys = names.map((name) => draw(name, lengths, below));
        const values = draw(valueName, lengths, below);
        // A sum of such Ulongs would not fit.
        const all = [
          'min',
          'max',
          'count',
          'countDistinct',
          ...(valueName === 'ulongs' ? [] : ['sum', 'mean']),
        ];
        const forEach = (make) => Object.fromEntries(all.map((name) => [name, make(name)]));

        const [aggregator, index] = [new Aggregator(forEach((name) => name)), new KeyIndex()];
        const codes = lengths.flatMap((_, i) => {
          const chunk = asKeys(keys.map(({ chunks }) => chunks[i]));
          aggregator.add(
            chunk,
            forEach(() => values.chunks[i]),
          );
          return [...index.add(chunk)];
        });

        const whole = asKeys(keys.map((each) => each.whole));
        const wanted = aggregateBy(
          whole,
          forEach((name) => [name, values.whole]),
        );
        const { keys: found, counts, results } = aggregator.result();
        expect(codes).toEqual([...factorize(whole).codes]);
        for (const each of [found, index.keys()])
          expect(partsOf(each)).toEqual(partsOf(wanted.keys));
        expect(counts).toEqual(wanted.counts);
        expect(forEach((name) => listOf(results[name]))).toEqual(
          forEach((name) => listOf(wanted.results[name])),
        );
      }
    });
  },
);

test.each([
  [[2n ** 63n], [1n]],
  [[1n], [2n ** 63n]],
])('bigints %o and then %o are Ulongs', (...chunks) => {
  const aggregator = new Aggregator({ max: 'max', min: 'min', sum: 'sum' });
  for (const each of chunks) aggregator.add(['a'], { max: each, min: each, sum: each });
  const { max, min, sum } = aggregator.result().results;
  expect([max[0], min[0], sum[0]]).toEqual([2n ** 63n, 1n, 2n ** 63n + 1n]);
});

test('bigints that are no one type are refused, with one of each', () => {
  const aggregator = new Aggregator({ max: 'max' }).add(['a'], { max: [-1n] });
  expect(() => aggregator.add(['a'], { max: [2n ** 63n] })).toThrow(/9223372036854775808.*-1/);
  expect(aggregator.result().results.max).toEqual([-1n]);
});

test('keys come back in a plain array from their first null on, unless that call throws', () => {
  const index = new KeyIndex(Int32Array.of(1));
  expect(() => index.add([null, 0.5])).toThrow(RangeError);
  expect(index.keys()).toEqual(Int32Array.of(1));
  expect([...index.add([1, null])]).toEqual([0, 1]);
  expect(index.keys()).toEqual([1, null]);
});
