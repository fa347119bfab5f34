import { mayOverlap } from './arguments.js';
import type { TypedArray } from '../platform/typed-arrays.js';

/** Whether `key` is an array of exactly so many parts. */
export function isTuple(key: unknown, parts: number): key is unknown[] {
  return Array.isArray(key) && key.length === parts;
}

/** The checks that only a class with tuple keys needs. */
export const Tuples = {
  /** Whether `key` is an array of exactly so many parts. */
  is: isTuple as typeof isTuple,

  /** The error for a key's first part, with what to do if that is the whole key. */
  advised(error: Error, first: unknown): Error {
    if (Array.isArray(first)) error.message += '; pass the parts one by one, as in ...key';
    return error;
  },

  /** Throws if the first `length` elements of one part's array would overwrite another's. */
  checkApart(owner: string, length: number, ...arrays: TypedArray[]): void {
    const used = arrays.map((array) => array.subarray(0, length));
    const overlapsEarlier = (a: TypedArray, i: number): boolean =>
      used.slice(0, i).some((b) => a.buffer === b.buffer && mayOverlap(a, b));
    if (used.some(overlapsEarlier)) {
      throw new RangeError(`${owner}: the arrays of out overlap; give each part its own`);
    }
  },
};
