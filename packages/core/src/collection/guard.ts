import { checkNumber, mayOverlap } from './arguments.js';
import { badArgument, quote } from './errors.js';
import type { TypedArray, TypedArrayClass, TypeInfo } from './schema.js';

/**
 * The checks and the errors of one class, whose name begins each message. A member that is named
 * after an argument throws if that is bad. One that is named after a fault returns the error.
 */
export class Guard {
  declare readonly owner: string;

  constructor(owner: string) {
    this.owner = owner;
  }

  /** It must be a function, even when there is no entry to call it with. */
  callback(callback: unknown): void {
    if (typeof callback !== 'function') throw this.badArgument('callback', 'a function', callback);
  }

  /** Returns `items` if it can be looped over. */
  iterable<T>(items: Iterable<T>): Iterable<T> {
    if (typeof items?.[Symbol.iterator] === 'function') return items;
    throw this.badArgument('the argument', 'iterable', items);
  }

  /** Returns the length that all the arrays have. */
  length(...arrays: ArrayLike<unknown>[]): number {
    for (const array of arrays) {
      if (!(array?.length >= 0)) throw this.badArgument('the argument', 'an array', array);
      if (array.length !== arrays[0]!.length) {
        throw badArgument(
          this.owner,
          'each length',
          `${arrays[0]!.length}`,
          array.length,
          RangeError,
        );
      }
    }
    return arrays[0]!.length;
  }

  /** Returns the caller's `out` if a result of `length` fits in it, or a new array if there is none. */
  out<T extends ArrayLike<unknown>>(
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
    if (!isOfClass) throw this.badArgument('out', `of type ${ArrayClass.name}`, out);
    checkNumber(this.owner, 'out.length', out.length, length, Infinity);
    return out;
  }

  /** Returns a column of keys, or a copy of it if writing to `out` could change a key before it is read. */
  keys<T extends ArrayLike<unknown>>(keys: T, out: unknown): T {
    if (keys === out || !mayOverlap(keys, out)) return keys;
    // A `Buffer`'s own `slice` makes no copy.
    return Int8Array.prototype.slice.call(keys) as unknown as T;
  }

  /** A key, value, delta or sum that its type cannot hold. `position` is its place in an array. */
  misfit(role: string, type: TypeInfo, value: unknown, position?: number): Error {
    const where = position === undefined ? '' : ` at position ${position}`;
    const subject = `${this.owner}: ${role} ${quote(value)}${where} is`;
    const target = `${type.name} (${type.range})`;
    return type.accepts.includes(typeof value)
      ? new RangeError(`${subject} outside ${target}`)
      : new TypeError(`${subject} not of type ${target}`);
  }

  /** An argument that is not what its method takes. */
  badArgument(role: string, expected: string, value: unknown): Error {
    return badArgument(this.owner, role, expected, value);
  }

  /** An index that holds no entry. */
  noEntryAt(index: unknown): Error {
    return badArgument(this.owner, 'index', 'that of an entry', index, RangeError);
  }

  /** An index that `nextIndex` cannot go on from. */
  staleIndex(index: unknown): Error {
    return new RangeError(
      `${this.owner}: changed during iteration, or ${quote(index)} is not an index`,
    );
  }

  /** A cursor that is asked about its entry, and is at none. */
  noCurrentEntry(): Error {
    return new Error(
      `${this.owner}: the cursor is at no entry; use it only after advance() gives true`,
    );
  }

  /** A loop whose collection changed under it. */
  changedInLoop(): Error {
    return new Error(`${this.owner}: changed during iteration`);
  }
}
