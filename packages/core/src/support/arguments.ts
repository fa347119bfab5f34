import { badArgument } from './errors.js';
import type { TypedArray, TypedArrayClass } from './schema.js';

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
export function checkIterable<T>(owner: string, items: Iterable<T>): Iterable<T> {
  if (typeof items?.[Symbol.iterator] === 'function') return items;
  throw badArgument(owner, 'the argument', 'iterable', items);
}

/** Returns the length that all the arrays have. */
export function commonLength(owner: string, ...arrays: ArrayLike<unknown>[]): number {
  for (const array of arrays) {
    if (!(array?.length >= 0)) throw badArgument(owner, 'the argument', 'an array', array);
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
  // `instanceof` would refuse an array from another realm, as Jest's are.
  const isOfClass =
    ArrayClass.name === 'Array'
      ? Array.isArray(out)
      : ArrayBuffer.isView(out) &&
        (out as unknown as TypedArray)[Symbol.toStringTag] === ArrayClass.name;
  if (!isOfClass) throw badArgument(owner, 'out', `of type ${ArrayClass.name}`, out);
  checkNumber(owner, 'out.length', out.length, length, Infinity);
  return out;
}

/** Whether two arrays may have memory in common. Two shared buffers may be one, and we cannot tell. */
function mayOverlap(a: unknown, b: unknown): boolean {
  if (!ArrayBuffer.isView(a) || !ArrayBuffer.isView(b)) return false;
  const isShared = ({ buffer }: ArrayBufferView) => buffer[Symbol.toStringTag] !== 'ArrayBuffer';
  return (
    (a.buffer === b.buffer || (isShared(a) && isShared(b))) &&
    a.byteOffset < b.byteOffset + b.byteLength &&
    b.byteOffset < a.byteOffset + a.byteLength
  );
}

/** A column of keys, or a copy of it if writing to `out` could change a key before it is read. */
export function apartFrom<T extends ArrayLike<unknown>>(keys: T, out: unknown): T {
  if (keys === out || !mayOverlap(keys, out)) return keys;
  // A `Buffer`'s own `slice` makes no copy.
  return Int8Array.prototype.slice.call(keys) as unknown as T;
}

/** Throws if the first `length` elements of one part's array would overwrite another's. */
export function checkApart(owner: string, length: number, ...arrays: TypedArray[]): void {
  const used = arrays.map((array) => array.subarray(0, length));
  if (
    used.some((a, i) => used.slice(0, i).some((b) => a.buffer === b.buffer && mayOverlap(a, b)))
  ) {
    throw new RangeError(`${owner}: the arrays of out overlap; give each part its own`);
  }
}
