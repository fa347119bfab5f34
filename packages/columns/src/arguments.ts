import { badArgument, checkAttached, checkNumber } from '@unboxed/core/internal';
import { type Column, isColumn, plainViewOf, typeOf } from './column.js';

/** The columns of a key's parts: one, or two to four for a tuple. All have one length. */
export type Parts = readonly Column[];

/** A count must fit in a `Uint32Array`. */
const MAX_ROWS = 2 ** 32 - 1;

/** A position must fit in an `Int32Array`. */
export const MAX_MEMBERS: number = 2 ** 31;

const MAX_PARTS = 4;

const A_COLUMN = 'a typed array of a key type, such as Int32Array';

function notAColumn(owner: string, role: string, expected: string, value: unknown): Error {
  if (Object(value) !== value) return badArgument(owner, role, expected, value);
  const found = Array.isArray(value)
    ? `a plain array of length ${value.length}`
    : Object.prototype.toString.call(value);
  return new TypeError(`${owner}: ${role} must be ${expected}, not ${found}`);
}

/** Returns a column that can be read, and has the given length, if any. Reading it runs no code of the caller's. */
export function checkColumn(owner: string, role: string, value: unknown, length?: number): Column {
  if (!isColumn(value)) throw notAColumn(owner, role, A_COLUMN, value);
  checkAttached(owner, role, value);
  const column = plainViewOf(value);
  if (length !== undefined && column.length !== length)
    throw badArgument(owner, `the length of ${role}`, `${length}`, column.length, RangeError);
  if (column.length > MAX_ROWS)
    checkNumber(owner, `the length of ${role}`, column.length, 0, MAX_ROWS);
  return column;
}

/** A copy of a list of columns. Its getters may detach any column, so they all run before one is checked. */
export function listed(keys: unknown): unknown {
  return Array.isArray(keys) && keys.length <= MAX_PARTS ? [...(keys as unknown[])] : keys;
}

/** The parts of the argument `keys` or `members`. */
export function partsOf(owner: string, role: string, keys: unknown): Parts {
  if (isColumn(keys)) return [checkColumn(owner, role, keys)];
  keys = listed(keys);
  if (
    !Array.isArray(keys) ||
    keys.length < 2 ||
    keys.length > MAX_PARTS ||
    typeof keys[0] !== 'object'
  )
    throw notAColumn(owner, role, `${A_COLUMN}, or an array of two to four of them`, keys);
  const parts: Column[] = [];
  for (const part of keys)
    parts.push(checkColumn(owner, `${role}[${parts.length}]`, part, parts[0]?.length));
  return parts;
}

function shapeOf(parts: Parts): string {
  const names = parts.map((part) => typeOf(part).Class.name).join(', ');
  return parts.length > 1 ? `[${names}]` : names;
}

/** The parts of `members`, which must be of the classes that those of the keys are. */
export function membersLike(owner: string, keys: Parts, members: unknown): Parts {
  const parts = partsOf(owner, 'members', members);
  if (parts.length !== keys.length || parts.some((part, i) => typeOf(part) !== typeOf(keys[i]!))) {
    throw new TypeError(
      `${owner}: members must be ${shapeOf(keys)}, as keys is, not ${shapeOf(parts)}`,
    );
  }
  return parts;
}

/** The error for a 64-bit sum that leaves its type when the value at `position` is added. */
export function sumOverflow(values: Column, position: number): Error {
  const range = typeOf(values).sum === 'sumLong' ? 'Long (-2^63 to 2^63' : 'Ulong (0 to 2^64';
  return new RangeError(`sumBy: the sum at position ${position} is outside ${range} - 1)`);
}
