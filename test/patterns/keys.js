// Turns the table of patterns into keys of each type.
import { TYPE_TABLE } from '../../codegen/src/model/type-table.js';
import { IS_FULL } from '../support/full.js';
import { PATTERNS, randomPattern } from './table.js';

/** So many keys are put in, and a few that come after them are to be absent. */
export const COUNT = IS_FULL ? 1e6 : 105_000;
const ABSENT = 5000;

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

/** A function that gives a part of a key as some type has it, or `undefined` if that cannot hold it. */
function converterFor({ name, array, type }) {
  if (name === 'String') return (part) => (typeof part === 'string' ? part : undefined);
  if (name === 'Binary')
    return (part) =>
      typeof part === 'string' ? Buffer.from(part) : ArrayBuffer.isView(part) ? part : undefined;
  const cell = new globalThis[array](1);
  return (part) => {
    const isWhole = typeof part === 'bigint' || Number.isInteger(part);
    if (!isWhole && (type === 'bigint' || typeof part !== 'number')) return undefined;
    cell[0] = type === 'bigint' ? BigInt(part) : Number(part);
    // These compare a number with a bigint exactly.
    return cell[0] >= part && cell[0] <= part ? cell[0] : undefined;
  };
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
function keysOf(types, { nth, limit }, most = COUNT) {
  const columns = columnsOf(types, nth, Math.min(most + ABSENT, limit));
  const { length } = columns[0];
  if (length < FEWEST) throw new Error(`${nameOf(types)} holds only ${length} of these keys`);
  return { columns, length, count: length - ABSENT };
}

/** So many random keys. */
export const randomKeys = (types, count) => keysOf(types, randomPattern(types), count);

/** The latest keys that were asked for. One case's tests come together, so that they are made once. */
let latest;

/** `[name, { types, keys() }]` for each type of key, with each pattern that it holds. */
export const CASES = KEY_TYPES.flatMap((types) =>
  PATTERNS.filter((pattern) => holds(types, pattern)).map((pattern) => {
    const name = `${nameOf(types)} keys that are ${pattern.name}`;
    function keys() {
      if (latest?.name !== name) latest = { name, ...keysOf(types, pattern) };
      return latest;
    }
    return [name, { types, pattern, keys }];
  }),
);

/** Gives a function that works something out once for each list of arguments. */
export function once(work) {
  const results = new Map();
  return (...args) => {
    const id = JSON.stringify(args);
    if (!results.has(id)) results.set(id, work(...args));
    return results.get(id);
  };
}

/** Whether a type of key is one integer. Those and the others have a file each, so that two workers share them. */
export const isInteger = (types) => types.length === 1 && /Int/i.test(types[0].array);
