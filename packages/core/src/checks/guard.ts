import { checkNumber, mayOverlap } from './arguments.js';
import { badArgument, quote } from './errors.js';
import type { TypeInfo } from './type-info.js';
import {
  checkAttached,
  classNameOf,
  lengthOf,
  type TypedArrayClass,
} from '../platform/typed-arrays.js';

/** What to do instead, for the mistakes of type that have a usual cause. */
function adviceFor(role: string, type: TypeInfo, value: unknown): string {
  if (role === 'fallback' && value === undefined)
    return '; pass the value that an absent key is to give';
  return type.advise?.(value) ?? '';
}

/**
 * The checks and the errors of one class, whose name begins each message. A member that is named
 * after an argument throws if that is bad. One that is named after a fault returns the error.
 *
 * Reading an element or a property of an argument may run a caller's getter, which may answer anew each
 * time or change the collection. So a member first reads all that it needs for one entry into
 * variables. Only then does it check those, and search. It never uses what it has not checked.
 */
export class ArgumentGuard {
  declare readonly owner: string;

  constructor(owner: string) {
    this.owner = owner;
  }

  /** It must be a function, even when there is no entry to call it with. */
  callback(callback: unknown): void {
    if (typeof callback !== 'function') throw this.badArgument('callback', 'a function', callback);
  }

  /** Returns `items` if it can be looped over. */
  iterable<T>(role: string, items: Iterable<T>): Iterable<T> {
    checkAttached(this.owner, role, items);
    if (typeof items?.[Symbol.iterator] === 'function') return items;
    throw this.badArgument(role, 'iterable', items);
  }

  /** Returns `entry` if it can be a `[key, value]` pair. As in `Map`, it need not be iterable. */
  entry<T>(entry: T): T {
    if (Object(entry) === entry) return entry;
    throw this.badArgument('an entry', 'a [key, value] pair', entry);
  }

  /** Returns the length that all the arrays have. Each is given under the name of its argument. */
  length(arrays: Record<string, ArrayLike<unknown>>): number {
    let common: number | undefined;
    for (const role in arrays) {
      const array = arrays[role];
      const length = array?.length as number;
      if (!(length >= 0)) {
        const error = this.badArgument(role, 'an array', array);
        if (Symbol.iterator in Object(array))
          error.message += '; make one with Array.from, keysArray() or valuesArray()';
        throw error;
      }
      if (length === 0) checkAttached(this.owner, role, array);
      common ??= length;
      if (length !== common)
        throw badArgument(this.owner, `the length of ${role}`, `${common}`, length, RangeError);
    }
    return common!;
  }

  /**
   * Whether an array has so many elements of a typed array's class. If that is their type's own, they all
   * fit. It says no for a short one, whose elements are faster to check.
   */
  isOf(Class: TypedArrayClass, array: unknown, length: number): boolean {
    return length > 64 && classNameOf(array) === Class.name && lengthOf(array) === length;
  }

  /** Returns the caller's `out` if a result of `length` fits in it, or a new array if there is none. */
  out<T extends ArrayLike<unknown>>(
    ArrayClass: TypedArrayClass | ArrayConstructor,
    length: number,
    out: T | undefined,
    role: string = 'out',
  ): T {
    if (out === undefined) return new ArrayClass(length) as unknown as T;
    const isOfClass =
      ArrayClass.name === 'Array' ? Array.isArray(out) : classNameOf(out) === ArrayClass.name;
    if (!isOfClass) throw this.badArgument(role, `of type ${ArrayClass.name}`, out);
    checkAttached(this.owner, role, out);
    checkNumber(this.owner, `${role}.length`, out.length, length, Infinity);
    return out;
  }

  /** Returns a column of keys, or a copy of it if writing to `out` could change a key before it is read. */
  keys<T extends ArrayLike<unknown>>(keys: T, out: unknown): T {
    if (keys === out || !mayOverlap(keys, out)) return keys;
    // A `Buffer`'s own `slice` makes no copy.
    return Int8Array.prototype.slice.call(keys) as unknown as T;
  }

  /** A key, value, delta or sum that its type cannot hold. `position` is its place in an array. */
  invalid(role: string, type: TypeInfo, value: unknown, position?: number): Error {
    const where = position === undefined ? '' : ` at position ${position}`;
    const subject = `${this.owner}: ${role} ${quote(value)}${where} is`;
    const target = `${type.name} (${type.range})`;
    if (!type.accepts.includes(typeof value))
      return new TypeError(`${subject} not of type ${target}${adviceFor(role, type, value)}`);
    // Every number that a Float refuses is so large that it is whole.
    const isFraction = typeof value === 'number' && !Number.isInteger(value);
    const advice = type.others ? `; for another range, use ${type.others}` : '';
    return new RangeError(
      isFraction
        ? `${subject} not an integer, so it does not fit ${target}`
        : `${subject} outside ${target}${advice}`,
    );
  }

  /** An argument that is not what its method takes. */
  badArgument(role: string, expected: string, value: unknown): Error {
    return badArgument(this.owner, role, expected, value);
  }
}
