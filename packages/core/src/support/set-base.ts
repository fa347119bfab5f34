import { checkIterable } from './arguments.js';
import { badArgument } from './errors.js';
import {
  hashEntry,
  INSPECT,
  type InspectArguments,
  inspectAs,
  print,
  show,
  unlessCircular,
} from './printing.js';
import { withKey } from './schema.js';

/** The argument of a set method: a `Set`, a `Map`, one of our collections, or the like. */
export interface SetLike<K> {
  readonly size: number;
  has(...key: never[]): boolean;
  keys(): Iterator<K>;
}

/**
 * The members that every set has alike and that no hot loop calls. It has no fields, so it adds
 * nothing to the size of a set. `Input` is what the set accepts as a key.
 */
export abstract class SetBase<K extends Input, Input = K> {
  abstract readonly size: number;
  abstract readonly [Symbol.toStringTag]: string;
  abstract [Symbol.iterator](): Iterator<K>;
  abstract addAll(keys: Iterable<Input>): this;
  abstract deleteAll(keys: Iterable<Input>): number;
  abstract clone(): SetBase<K, Input>;

  /** An empty set with the same settings. */
  protected abstract _empty(): this;

  /** Whether `other.has` takes the same keys for equal as this set does. */
  protected abstract _comparesLike(other: object): boolean;

  /** Whether every one of `keys` is present. */
  hasAll(keys: Iterable<Input>): boolean {
    for (const key of checkIterable(this[Symbol.toStringTag], keys)) {
      if (!withKey(this, 'has', key)) return false;
    }
    return true;
  }

  /** Deletes every key that is not among `keys`, and returns how many were deleted. */
  retainAll(keys: Iterable<Input>): number {
    const unwanted = this.clone();
    unwanted.deleteAll(keys);
    return this.deleteAll(unwanted);
  }

  /** A new set of the keys in either. It throws if `other` has a key that this set cannot hold. */
  union(other: SetLike<Input>): this;
  union<U>(other: SetLike<U>): Set<K | U>;
  union(other: SetLike<unknown>): unknown {
    return this.clone().addAll(this._keysOf(other));
  }

  /** A new set of the keys in both. */
  intersection(other: SetLike<unknown>): this;
  intersection<U>(other: SetLike<U>): Set<K & U>;
  intersection(other: SetLike<unknown>): unknown {
    return this._empty().addAll(this._sharedWith(other));
  }

  /** A new set of the keys that are not in `other`. */
  difference(other: SetLike<unknown>): this {
    const result = this.clone() as this;
    result.deleteAll(this._sharedWith(other));
    return result;
  }

  /** A new set of the keys in just one of the two. It throws where `union` does. */
  symmetricDifference(other: SetLike<Input>): this;
  symmetricDifference<U>(other: SetLike<U>): Set<K | U>;
  symmetricDifference(other: SetLike<unknown>): unknown {
    const result = this.union(other as SetLike<Input>);
    result.deleteAll(this._sharedWith(other));
    return result;
  }

  /** Whether every key is also in `other`. */
  isSubsetOf(other: SetLike<unknown>): boolean {
    return this.intersection(other).size === this.size;
  }

  /** Whether every key of `other` is in this set. */
  isSupersetOf(other: SetLike<unknown>): boolean {
    const keys = this._keysOf(other);
    return other.size !== Infinity && this.hasAll(keys);
  }

  /** Whether no key is in both. */
  isDisjointFrom(other: SetLike<unknown>): boolean {
    const shared = this._sharedWith(other);
    const isEmpty = shared.next().done === true;
    shared.return();
    return isEmpty;
  }

  /** Whether `other` has the same keys, in any order. */
  equals(other: SetLike<unknown>): boolean {
    if (typeof other?.has !== 'function' || other.size !== this.size) return false;
    // Both ways, because one side may take two keys for the same where the other does not.
    for (const key of this) if (!withKey(other, 'has', key)) return false;
    return this.isSupersetOf(other);
  }

  /** A 32-bit hash of the keys, whatever their order. Equal sets have the same one. */
  hashCode(): number {
    let sum = 0;
    for (const key of this) sum = (sum + hashEntry(key)) | 0;
    return sum;
  }

  /** The class, the size and every key, as text. */
  toString(): string {
    return unlessCircular(this, () => print<K>(this, show));
  }

  protected [INSPECT](...args: InspectArguments): string {
    return unlessCircular(this, () => inspectAs(Set, this, args));
  }

  private _keysOf(other: SetLike<unknown>): Iterable<Input> {
    if (
      !(other?.size >= 0) ||
      typeof other.has !== 'function' ||
      typeof other.keys !== 'function'
    ) {
      throw badArgument(this[Symbol.toStringTag], 'other', 'a set, with size, has and keys', other);
    }
    return { [Symbol.iterator]: () => other.keys() as Iterator<Input> };
  }

  /** The keys in both, found by looping over the smaller set where that gives the same answer. */
  private *_sharedWith(other: SetLike<unknown>): Generator<Input, void> {
    const keys = this._keysOf(other);
    if (other.size === Infinity || (this.size <= other.size && this._comparesLike(other))) {
      for (const key of this) if (withKey(other, 'has', key)) yield key;
    } else {
      for (const key of keys) if (withKey(this, 'has', key)) yield key;
    }
  }
}
