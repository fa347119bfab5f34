import { badArgument } from './errors.js';
import type { TypedArrayClass } from './schema.js';

/** Throws unless `value` is a number from `min` to `max`, and whole unless told otherwise. */
export function checkNumber(
  owner: string,
  role: string,
  value: unknown,
  min: number,
  max: number,
  whole: boolean = true,
): number {
  const isNumber = typeof value === 'number';
  if (isNumber && value >= min && value <= max && (!whole || value % 1 === 0)) return value;
  const expected = `${whole ? 'an integer' : 'a number'} from ${min} to ${max}`;
  throw badArgument(owner, role, expected, value, isNumber ? RangeError : TypeError);
}

/** Throws unless `callback` is a function, even when there is no entry to call it with. */
export function checkCallback(owner: string, callback: unknown): void {
  if (typeof callback !== 'function') throw badArgument(owner, 'callback', 'a function', callback);
}

/** Returns `items` if it can be looped over. */
export function checkIterable<T>(owner: string, role: string, items: Iterable<T>): Iterable<T> {
  if (typeof items?.[Symbol.iterator] === 'function') return items;
  throw badArgument(owner, role, 'iterable', items);
}

/** Returns `entry` if it is an object, which is all that `Map` asks of one. */
export function checkEntry<T>(owner: string, entry: T): T {
  if (typeof entry === 'object' && entry !== null) return entry;
  throw badArgument(owner, 'an entry', 'a [key, value] pair', entry);
}

/** Returns the length that all the arrays have. */
export function commonLength(owner: string, ...arrays: ArrayLike<unknown>[]): number {
  for (const array of arrays) {
    if (typeof array !== 'object' || !Number.isInteger(array?.length)) {
      throw badArgument(owner, 'the argument', 'an array', array);
    }
    if (array.length !== arrays[0]!.length) {
      throw badArgument(owner, 'each length', `${arrays[0]!.length}`, array.length, RangeError);
    }
  }
  return arrays[0]!.length;
}

/** Returns the caller's `out` if a result of `length` fits in it, or a new array if there is none. */
export function resultArray<T extends ArrayLike<unknown>>(
  owner: string,
  ArrayClass: TypedArrayClass | ArrayConstructor,
  length: number,
  out: T | undefined,
): T {
  if (out === undefined) return new ArrayClass(length) as unknown as T;
  // By tag, not `instanceof`, so that an array from another realm will do.
  if (Object.prototype.toString.call(out) !== `[object ${ArrayClass.name}]`) {
    throw badArgument(owner, 'out', `of type ${ArrayClass.name}`, out);
  }
  // A plain array grows as it is written to.
  if (ArrayClass !== Array && out.length < length) {
    throw badArgument(owner, 'out.length', `at least ${length}`, out.length, RangeError);
  }
  return out;
}
