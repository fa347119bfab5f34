// A plain array. Its first value tells its type, and each other is checked when its batch is read.
import { badArgument } from '@unboxed/core/internal';
import { type Numbers, typeNamed } from '../column.js';
import { batchOf } from './batch.js';
import { readStrings, refuseBareBytes } from './byte-strings.js';
import type { Call } from './call.js';
import { itself, type NumberType } from './key-type.js';
import { NULL, nullChunk } from './nulls.js';
import { Source } from './source.js';

/** Writes the elements from `start` on to `values`, up to one that is not of its type. Gives the row of that, or the length. */
type Fill = (array: readonly unknown[], start: number, values: Numbers, row: number) => number;

// Each type has its own loop, which sees one class of array.
const fillNumbers: Fill = (array, start, values, row) => {
  for (let each; row < values.length && typeof (each = array[start + row]) === 'number';)
    values[row++] = each;
  return row;
};

const fillBooleans: Fill = (array, start, values, row) => {
  for (let each; row < values.length && typeof (each = array[start + row]) === 'boolean';)
    values[row++] = +each;
  return row;
};

const fillBigints: Fill = (array, start, values, row) => {
  for (let each; row < values.length && typeof (each = array[start + row]) === 'bigint'; row++) {
    values[row] = each;
    if (values[row] !== each) break;
  }
  return row;
};

const MIN_ULONG = 2n ** 63n;

/** The first bigint that only a Long holds, or only a Ulong, which settles the type of them all. */
function firstTelling(array: readonly unknown[], length: number): bigint | undefined {
  for (let row = 0; row < length; row++) {
    const each = array[row];
    if (typeof each === 'bigint' && (each < 0n || each >= MIN_ULONG)) return each;
  }
  return undefined;
}

/** The column in an array, or `undefined` if its first value is of no type that a column has. */
export function readPlainArray(
  call: Call,
  role: string,
  array: readonly unknown[],
): Source | undefined {
  const { length } = array;
  let first: unknown;
  for (let row = 0; row < length && (first ?? null) === null; row++) first = array[row];

  function read(fill: Fill, Class: string, traits?: Partial<NumberType>): Source {
    const [element, kind] = [typeNamed(Class), typeof first];
    const type: NumberType = {
      form: 'number',
      name: `an array of ${kind}s`,
      family: 'numbers',
      element,
      present: itself,
      ...traits,
    };
    const invalid = (position: number, value: unknown): Error => {
      const range = element.kind === 'ulong' ? '0 to 2^64 - 1' : '-2^63 to 2^63 - 1';
      return typeof value === kind
        ? badArgument(call.owner, `${role}[${position}]`, `from ${range}`, value, RangeError)
        : badArgument(call.owner, `${role}[${position}]`, `a ${kind} or null`, value);
    };
    const batchAt = (start: number, rows: number) => {
      const [values, nulls] = [new element.Class(rows), [] as number[]];
      for (let row = 0; (row = fill(array, start, values, row)) < rows; nulls.push(row++)) {
        const other = array[start + row] ?? null;
        if (other !== null) throw invalid(start + row, other);
      }
      // An element may have a getter.
      call.checkAgain();
      return batchOf(rows, values, nulls);
    };
    return new Source(role, type, [{ length, read: batchAt }]);
  }

  switch (typeof (first ?? undefined)) {
    case 'undefined':
      return new Source(role, NULL, [nullChunk(length)]);
    case 'string':
      return readStrings(call, role, array, length);
    case 'number':
      return read(fillNumbers, 'Float64Array');
    case 'boolean':
      return read(fillBooleans, 'Uint8Array', { family: 'booleans', present: Boolean });
    case 'bigint': {
      const telling = firstTelling(array, length);
      if (!telling) return read(fillBigints, 'BigInt64Array', { isUnsettled: true });
      return read(fillBigints, telling > 0n ? 'BigUint64Array' : 'BigInt64Array', {
        name: `an array of bigints with ${telling}`,
      });
    }
    default:
      refuseBareBytes(call, role, array);
      if (Object.prototype.toString.call(first) !== '[object Date]') return undefined;
      throw new TypeError(
        `${call.owner}: ${role} is an array of Dates; pass its map((date) => date?.getTime())`,
      );
  }
}
