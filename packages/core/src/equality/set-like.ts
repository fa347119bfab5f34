import { badArgument } from '../checks/errors.js';
import { hasOf, isOurs, type Lookup } from './key-rules.js';

/** The argument of a set method: a `Set`, a `Map`, one of our collections, or the like. */
export interface SetLike<K> {
  readonly size: number;
  has(...key: never[]): boolean;
  keys(): Iterator<K>;
}

/** A set-like whose members have each been read once and checked: ECMAScript's Set Record. */
export interface SetRecord {
  readonly source: object;
  readonly size: number;
  readonly has: Lookup;
  /** Calls `keys` at once. A loop that leaves the result early closes the iterator. */
  keys(): Iterable<never>;
}

/** `GetSetRecord` of ECMAScript 2025, in its order and with its classes of error. */
export function setRecordOf(owner: string, other: SetLike<unknown>): SetRecord {
  const refuse = (): Error => badArgument(owner, 'other', 'a set, with size, has and keys', other);
  if (Object(other) !== other) throw refuse();
  const rawSize: unknown = other.size;
  if (rawSize === undefined) throw refuse();
  const isNumeric = typeof rawSize !== 'bigint' && typeof rawSize !== 'symbol';
  const size = isNumeric ? Math.trunc(rawSize as number) : NaN;
  if (!(size >= 0)) {
    throw badArgument(owner, 'other.size', 'a count', rawSize, size < 0 ? RangeError : TypeError);
  }
  const { has } = other;
  if (typeof has !== 'function') throw refuse();
  const { keys } = other;
  if (typeof keys !== 'function') throw refuse();

  return {
    source: other,
    size,
    has: isOurs(other) ? hasOf(other) : (key) => has.call(other, key as never),
    keys() {
      const iterator = keys.call(other);
      const next = Object(iterator) === iterator ? iterator.next : undefined;
      if (typeof next !== 'function') {
        throw badArgument(owner, 'the result of keys()', 'an iterator', iterator);
      }
      const steps = {
        next: () => next.call(iterator),
        get return() {
          return iterator.return?.bind(iterator);
        },
      };
      return { [Symbol.iterator]: () => steps as Iterator<never> };
    },
  };
}
