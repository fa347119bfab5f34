// Tells the form of each argument, and hands it to that form's reader.
import { badArgument, checkNumber, classNameOf } from '@unboxed/core/internal';
import { typeOf } from '../column.js';
import { isWrapped, readWrapped } from './arquero.js';
import { isVector, readVector } from './arrow.js';
import { readBytes } from './byte-strings.js';
import type { Call } from './call.js';
import { isFlechette, readFlechette } from './flechette.js';
import type { KeyType } from './key-type.js';
import { readPlainArray } from './plain-array.js';
import { readRows } from './rows.js';
import type { Source } from './source.js';
import { readTypedArray } from './typed-array.js';

/** A count must fit in a `Uint32Array`. */
export const MAX_ROWS: number = 2 ** 32 - 1;

/** A position must fit in an `Int32Array`. */
export const MAX_POSITIONS: number = 2 ** 31;

const MAX_PARTS = 16;

const A_COLUMN =
  'a typed array, an array of numbers, bigints, booleans or strings, { bytes }, { data, width } or an Arrow column';

/** The types of a key's parts, and whether they came in a list. */
export interface Shape {
  readonly types: readonly KeyType[];
  readonly isList: boolean;
}

/** An argument that holds keys. Its parts have one length. */
export interface KeyArgument extends Shape {
  readonly owner: string;
  readonly role: string;
  readonly parts: readonly Source[];
  readonly rows: number;
}

function readColumn(call: Call, role: string, value: unknown): Source | undefined {
  const type = typeOf(value);
  if (type) return readTypedArray(call, role, value, type);
  if (typeof value !== 'object' || value === null) return undefined;
  if (Array.isArray(value)) return readPlainArray(call, role, value);
  if (classNameOf(value)) throw call.unsupported(role, `a ${classNameOf(value)}`);
  if (isFlechette(value)) return readFlechette(call, role, value);
  if (isVector(value)) return readVector(call, role, value);
  if (isWrapped(value)) return readWrapped(call, role, value);
  if ('bytes' in value) return readBytes(call, role, value);
  return 'data' in value && 'width' in value ? readRows(call, role, value) : undefined;
}

function checkLength(call: Call, { role, length }: Source, rows: number): void {
  if (length !== rows)
    throw badArgument(call.owner, `the length of ${role}`, `${rows}`, length, RangeError);
}

function readList(call: Call, role: string, list: unknown): Source[] {
  if (!Array.isArray(list) || typeof list[0] !== 'object' || list[0] === null)
    throw call.refusal(role, `${A_COLUMN}, or a list of them`, list);
  const count = list.length;
  const parts: Source[] = [];
  for (let i = 0; i < count; i++) {
    const value: unknown = list[i];
    const part = readColumn(call, `${role}[${i}]`, value);
    if (!part) throw call.refusal(`${role}[${i}]`, A_COLUMN, value);
    checkNumber(call.owner, `the number of columns in ${role}`, count, 1, MAX_PARTS);
    parts.push(part);
    checkLength(call, part, parts[0]!.length);
  }
  return parts;
}

export function readKeys(
  call: Call,
  role: string,
  value: unknown,
  maxRows: number = MAX_ROWS,
): KeyArgument {
  const column = readColumn(call, role, value);
  const parts = column ? [column] : readList(call, role, value);
  const rows = parts[0]!.length;
  if (rows > maxRows) checkNumber(call.owner, `the length of ${role}`, rows, 0, maxRows);
  call.checkAgain();
  return {
    types: parts.map(({ type }) => type),
    isList: !column,
    owner: call.owner,
    role,
    parts,
    rows,
  };
}

export function readValues(call: Call, role: string, value: unknown, rows: number): Source {
  const source = readColumn(call, role, value);
  if (!source) throw call.refusal(role, A_COLUMN, value);
  checkLength(call, source, rows);
  call.checkAgain();
  return source;
}

export const areComparable = (a: KeyType, b: KeyType): boolean =>
  a.family === b.family || a.form === 'null' || b.form === 'null';

function nameOf({ types, isList }: Shape): string {
  const names = types.map(({ name }) => name).join(', ');
  return isList ? `[${names}]` : names;
}

/** Throws unless some keys can be compared with those of a shape, which `role` has. */
export function checkComparable(keys: KeyArgument, role: string, shape: Shape): void {
  const [ours, theirs] = [keys.types, shape.types];
  if (ours.length === theirs.length && ours.every((type, i) => areComparable(type, theirs[i]!)))
    return;
  const sides = `${keys.role} is ${nameOf(keys)} and ${role} is ${nameOf(shape)}`;
  throw new TypeError(`${keys.owner}: ${sides}, which cannot be compared`);
}
