// Every function of `@unboxed/columns` beside `Map`. It needs no test runner, so browsers run it too.
import { countBy, factorize, indexIn, isIn, sumBy, unique } from '@unboxed/columns';
import { same } from '../contract/assert.js';
import { seeded } from '../contract/beside-builtin.js';

export const CLASSES = [
  ...[Int8Array, Uint8Array, Int16Array, Uint16Array, Int32Array, Uint32Array],
  ...[BigInt64Array, BigUint64Array, Float32Array, Float64Array],
];

const isBig = (Class) => Class.name.startsWith('Big');
const partsOf = (keys) => (Array.isArray(keys) ? keys : [keys]);
const bytesOf = (column) => new Uint8Array(column.buffer, column.byteOffset, column.byteLength);

/** What a `Map` is keyed by for each row. A string has one NaN and one zero too. */
function rowsOf(keys) {
  return Array.isArray(keys)
    ? Array.from(keys[0], (_, i) => keys.map((part) => part[i]).join())
    : [...keys];
}

function sameColumn(actual, Class, expected, what) {
  same(actual.constructor.name, Class.name, `the class of ${what}`);
  same([actual.buffer.byteLength, actual.length], [actual.byteLength, expected.length], what);
  const wrong = expected.findIndex((item, i) => !Object.is(item, actual[i]));
  same(actual[wrong], expected[wrong], `${what}, at ${wrong}`);
}

/** Throws unless each function gives what a plain loop over a `Map` does, and changes no input. */
export function compareWithMap(keys, values, members) {
  const inputs = [keys, values, members].flat();
  const before = inputs.map((column) => bytesOf(column).slice());
  const name = `${partsOf(keys).map((part) => part.constructor.name)} of ${values.length} rows`;

  const groups = new Map();
  const Sum = isBig(values.constructor) ? values.constructor : Float64Array;
  const rows = rowsOf(keys);
  const codes = rows.map((key, row) => {
    if (!groups.has(key)) groups.set(key, { code: groups.size, row, count: 0, sum: new Sum(1)[0] });
    const group = groups.get(key);
    group.count++;
    group.sum += values[row];
    return group.code;
  });
  const ofGroups = (field) => Array.from(groups.values(), (group) => group[field]);

  const results = [{ keys: unique(keys) }, factorize(keys), countBy(keys), sumBy(keys, values)];
  for (const result of results) {
    same(
      Array.isArray(result.keys) && result.keys.length,
      Array.isArray(keys) && keys.length,
      name,
    );
    partsOf(keys).forEach((part, i) => {
      const expected = ofGroups('row').map((row) => (part[row] === 0 ? 0 : part[row]));
      sameColumn(partsOf(result.keys)[i], part.constructor, expected, `the keys of ${name}`);
    });
  }
  sameColumn(results[1].codes, Uint32Array, codes, `the codes of ${name}`);
  sameColumn(results[2].counts, Uint32Array, ofGroups('count'), `the counts of ${name}`);
  sameColumn(results[3].sums, Sum, ofGroups('sum'), `the sums of ${name}`);

  const firsts = new Map();
  rowsOf(members).forEach((key, row) => firsts.has(key) || firsts.set(key, row));
  const positions = rows.map((key) => firsts.get(key) ?? -1);
  const flags = positions.map((position) => Number(position >= 0));
  sameColumn(indexIn(keys, members), Int32Array, positions, `the positions of ${name}`);
  sameColumn(isIn(keys, members), Uint8Array, flags, `the flags of ${name}`);

  inputs.forEach((column, i) => {
    const isChanged = bytesOf(column).some((byte, at) => byte !== before[i][at]);
    same(isChanged, false, `a change to an input of ${name}`);
  });
}

/** The bits of 0, -1, each end of the signed range, -0, the infinities and several NaNs. */
function extremes(bytes) {
  const top = 1n << BigInt(8 * bytes - 1);
  const infinity = bytes === 8 ? 0x7ffn << 52n : 0xffn << 23n;
  const nans = [infinity + 1n, top + infinity + 5n, infinity | (infinity >> 1n)];
  return [0n, 1n, -1n, top, top - 1n, 1n << 32n, infinity, top + infinity, ...nans];
}

/** Each gives a function from a key's number to its bits. */
const SPREADS = {
  scattered: () => (n) => (BigInt(n) * 0x9e3779b97f4a7c15n) ^ (BigInt(n * n) << 7n),
  extreme: (bytes) => (n) => extremes(bytes)[n % 16] ?? BigInt(n) << 3n,
  'in the high half': (bytes) => (n) => BigInt(n) << BigInt(4 * bytes),
  'from 0': () => (n) => BigInt(n),
  'around 0': () => (n) => BigInt(n - 5),
  'around the sign bit': (bytes) => (n) => (1n << BigInt(8 * bytes - 1)) + BigInt(n - 5),
  'around 2^32': () => (n) => 2n ** 32n + BigInt(n - 5),
};
export const SPREAD_NAMES = Object.keys(SPREADS);

/** A column with the given keys. It is written as bits, since a store may change those of a NaN. */
function columnOf(Class, spread, numbers) {
  const size = Class.BYTES_PER_ELEMENT;
  const bits = BigUint64Array.from(numbers, SPREADS[spread](size));
  const all = bytesOf(bits);
  return new Class(
    new Uint8Array(size * bits.length).map((_, i) => all[8 * Math.floor(i / size) + (i % size)])
      .buffer,
  );
}

/** Compares on random rows, drawn from about so many keys, of which each part has the given spread. */
export function compareOnRandomRows(seed, classes, spread, rows, distinct) {
  const below = seeded(seed);
  // Tuples share parts, so that they differ in any one alone.
  const perPart = Math.ceil(distinct ** (1 / classes.length));
  const keysOf = (length, from) => {
    const parts = classes.map((Class) =>
      columnOf(
        Class,
        spread,
        Array.from({ length }, () => from + below(perPart)),
      ),
    );
    return parts.length === 1 ? parts[0] : parts;
  };
  const Value = CLASSES[below(CLASSES.length)];
  // The fractions make the order of addition matter, and the bigints are beyond a double.
  const value = () =>
    isBig(Value) ? BigInt(below(1000)) * (2n ** 38n + 1n) : (below(2e6) - 1e6) / 7;
  const members = keysOf(below(2 * Math.min(rows, distinct) + 2), Math.floor(perPart / 4));
  compareWithMap(keysOf(rows, 0), Value.from({ length: rows }, value), members);
}

/** Tuples of mixed classes, for every number of parts and every width from two words to eight. */
export const TUPLES = [
  [Int32Array, Uint32Array],
  [Uint8Array, Float32Array],
  [Float64Array, Int16Array],
  [Int8Array, Uint16Array, Float32Array],
  [BigInt64Array, BigUint64Array],
  [Int32Array, Int32Array, Uint8Array, Uint32Array],
  [Float32Array, BigInt64Array, Float64Array],
  [BigUint64Array, Int8Array, Float64Array, Uint16Array],
  [Float64Array, BigInt64Array, Uint32Array, BigInt64Array],
  [BigInt64Array, Float64Array, BigUint64Array, Float64Array],
];

export const SHAPES = [...CLASSES.map((Class) => [Class]), ...TUPLES];

/** A short run over every shape. */
export function compareEveryShape() {
  SHAPES.forEach((classes, seed) => {
    for (const spread of ['extreme', 'around 0'])
      compareOnRandomRows(seed, classes, spread, 1100 + seed, 300);
  });
}
