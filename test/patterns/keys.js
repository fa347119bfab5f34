// Turns the table of patterns into keys of each type.
import { TYPE_TABLE } from '../../codegen/src/model/type-table.js';
import { FEW_KEYS } from '../../packages/core/dist/table/tuning.js';
import { IS_FULL } from '../support/full.js';
import { ONCE_FAILED, PATTERNS, randomPattern } from './table.js';

/** Every case has so many keys. With fewer, no bulk load would go by way of a stage. */
const LEAST = FEW_KEYS + 3000;
/** A sample of the cases is also tried with so many. */
const LARGE = IS_FULL ? 1e6 : 105_000;
/** That is each which once failed, and in the full run one in so many of the others. */
const SAMPLED = 24;
/** So many keys that come after those are to be absent. */
const ABSENT = 1000;

/** 0, 1, 2… for each key that is put in. */
export const POSITIONS = new Int32Array(LARGE).map((_, i) => i);

/** A type holds a pattern if it holds so many of its first keys. It is then given as many as it can hold. */
const FEWEST = 2 ** 15;

const TUPLES = [
  'Int,Int',
  'Long,Uint',
  'Double,Double',
  'Int,Int,Int',
  'Short,Short,Short',
  'Float,Float,Float',
  'Uint,Uint,Uint,Uint',
];

/** Each type of key, as the rows of its parts. */
export const KEY_TYPES = [
  ...TYPE_TABLE.filter(({ key }) => key?.count >= FEWEST).map((row) => [row]),
  ...TUPLES.map((names) =>
    names.split(',').map((name) => TYPE_TABLE.find((row) => row.name === name)),
  ),
];

export const nameOf = (types) => types.map(({ name }) => name).join();

/** It compares a number with a bigint exactly. */
const isExactly = (a, b) => a >= b && a <= b;

/** A function that gives a part of a key as some type has it, or `undefined` if that cannot hold it. */
function converterFor({ name, array, type }) {
  if (name === 'String') return (part) => (typeof part === 'string' ? part : undefined);
  if (name === 'Binary')
    return (part) =>
      typeof part === 'string' ? Buffer.from(part) : ArrayBuffer.isView(part) ? part : undefined;
  if (name === 'Float')
    return (part) =>
      (typeof part === 'number' || typeof part === 'bigint') &&
      isExactly(Math.fround(Number(part)), part)
        ? Number(part)
        : undefined;
  if (name === 'Double')
    return (part) =>
      (typeof part === 'number' || typeof part === 'bigint') && isExactly(Number(part), part)
        ? Number(part)
        : undefined;
  const bits = 8 * globalThis[array].BYTES_PER_ELEMENT;
  const min = /Uint/.test(array) ? 0 : -(2 ** (bits - 1));
  const [end, convert] = [min + 2 ** bits, type === 'bigint' ? BigInt : Number];
  return (part) =>
    (typeof part === 'bigint' || Number.isInteger(part)) && part >= min && part < end
      ? convert(part)
      : undefined;
}

/** A column for each part, of the keys at some positions up to the first that does not fit. */
function columnsOf(types, keyAt, length) {
  const converters = types.map(converterFor);
  const columns = types.map(({ array }) => (array ? new globalThis[array](length) : []));
  for (let i = 0; i < length; i++) {
    const key = keyAt(i);
    const parts = Array.isArray(key) ? key : [key];
    for (let at = 0; at < types.length; at++) {
      const part = parts.length === types.length ? converters[at](parts[at]) : undefined;
      if (part === undefined) return columns.map((column) => column.slice(0, i));
      columns[at][i] = part;
    }
  }
  return columns;
}

const holds = (types, { nth }) =>
  columnsOf(types, (i) => nth(31 * i), FEWEST >> 5)[0].length === FEWEST >> 5;

/** The `columns` of a pattern's keys. The first `count` are to be put in, and the rest up to `length` are not. */
function keysOf(types, { nth, limit }, most) {
  const columns = columnsOf(types, nth, Math.min(most + ABSENT, limit));
  const { length } = columns[0];
  if (length < LEAST) throw new Error(`${nameOf(types)} holds only ${length} of these keys`);
  return { columns, length, count: length - ABSENT };
}

/** The latest keys that were asked for. One case's tests come together, so that they are made once. */
let latest, latestRandom;

/** So many random keys. */
export function randomKeys(types, count) {
  const name = `${nameOf(types)} ${count}`;
  if (latestRandom?.name !== name)
    latestRandom = { name, ...keysOf(types, randomPattern(types), count) };
  return latestRandom;
}

/** Each type of key, with each pattern that it holds. */
const PAIRS = KEY_TYPES.flatMap((types) =>
  PATTERNS.filter((pattern) => holds(types, pattern)).map((pattern) => ({
    name: `${nameOf(types)} keys that are ${pattern.name}`,
    types,
    pattern,
  })),
);

function caseOf(pair, most, isUsual) {
  const name = `${pair.name}, up to ${most}`;
  function keys() {
    if (latest?.name !== name) latest = { name, ...keysOf(pair.types, pair.pattern, most) };
    return latest;
  }
  return [name, { ...pair, keys, isUsual, isLarge: most === LARGE }];
}

/** `[name, { types, keys(), isUsual, isLarge }]` for each pair, and again for the sample. */
export const CASES = [
  ...PAIRS.map((pair) => caseOf(pair, LEAST, true)),
  ...PAIRS.flatMap((pair, i) => {
    const hasFailed = ONCE_FAILED.includes(pair.name);
    return hasFailed || i % SAMPLED === 0 ? [caseOf(pair, LARGE, hasFailed)] : [];
  }),
];

/** Gives a function that works something out once for each list of arguments. */
export function once(work) {
  const results = new Map();
  return (...args) => {
    const id = args.map((each) => (Array.isArray(each) ? nameOf(each) : each)).join(' ');
    if (!results.has(id)) results.set(id, work(...args));
    return results.get(id);
  };
}
