import { retainKeys } from './bulk-deletion.js';
import { Guard } from './guard.js';
import { hashCodeOf, hashPrimitive } from './hash-code.js';
import { EXACT, hasOf, keyRuleOf, type Lookup, lookupIn } from './key-rules.js';
import {
  INSPECT,
  type InspectArguments,
  inspectAs,
  print,
  show,
  unlessCircular,
} from './printing.js';
import { plainKeyOf, traitsOf } from './schema.js';
import { type SetLike, type SetRecord, setRecordOf } from './set-like.js';
import { asClassOf, asOwnClass, plainCopyOf } from './subclass.js';
import { itemsAsJSON } from './to-json.js';
import { filter } from './values.js';

/** Whether every key passes `test`. It closes their iterator at the first that does not. */
function every(keys: Iterable<unknown>, test: Lookup): boolean {
  for (const key of keys) if (!test(key)) return false;
  return true;
}

/** A set's own lookup, whatever a subclass has put in its place. */
const ownHasOf = (set: object): Lookup => hasOf(asOwnClass(set));

/**
 * The members that every set has alike and that no hot loop calls. It has no fields, so it adds
 * nothing to the size of a set. `Input` is what the set accepts as a key.
 *
 * The set methods use the other's `size`, `has` and `keys` as ECMAScript 2025 says, so they loop over the
 * smaller side where they can. So do `deleteAll` and `retainAll`, given a set.
 *
 * Long, Ulong, Float, Binary, tuple and strategy keys can be written in more than one way, as 1 and 1n are one
 * Long. This set's rule then decides: a key is in both if this set's `has` says yes to some key of the
 * other. That takes a loop over the other, however large, in two cases:
 *
 * - Float, Binary, tuple or strategy keys, against a set that compares keys in another way;
 * - Long or Ulong keys, against a set-like that is neither built in nor one of ours.
 */
export abstract class SetBase<K extends Input, Input = K> {
  abstract readonly size: number;
  abstract readonly [Symbol.toStringTag]: string;
  abstract [Symbol.iterator](): Iterator<K>;
  abstract keys(): Iterable<K>;
  abstract forEach(callback: (value: K, key: K) => void): void;
  abstract addAll(keys: Iterable<Input>): this;
  abstract deleteAll(keys: Iterable<Input>): number;
  abstract deleteIf(test: (key: K) => unknown): number;
  abstract clone(): SetBase<K, Input>;

  /** An empty set with the same settings, in the class that we wrote. */
  protected abstract _empty(): this;

  /** What a set method gives for the set that it has made. */
  protected _asResult(plain: this): this {
    return asClassOf(this, plain);
  }

  /** Which keys it takes for equal. */
  protected get _keyRule(): unknown {
    return traitsOf(this)?.keyRule ?? EXACT;
  }

  /** Whether every one of `keys` is present. */
  hasAll(keys: Iterable<Input>): boolean {
    return every(new Guard(this[Symbol.toStringTag]).iterable('keys', keys), ownHasOf(this));
  }

  /**
   * Deletes every key that is not among `keys`, and returns how many were deleted.
   *
   * @example
   * const set = new IntHashSet([1, 2, 3]);
   * console.log(set.retainAll([2, 4]), [...set]); // 2 [ 2 ]
   */
  retainAll(keys: Iterable<Input>): number {
    return retainKeys(this, keys);
  }

  /** A new set of the keys in either. It throws if `other` has a key that this set cannot hold. */
  union(other: SetLike<Input>): this;
  union<U>(other: SetLike<U>): Set<K | U>;
  union(other: SetLike<unknown>): unknown {
    const keys = this._recordOf(other).keys();
    return this._asResult(plainCopyOf(this).addAll(keys));
  }

  /** A new set of the keys in both. */
  intersection(other: SetLike<unknown>): this;
  intersection<U>(other: SetLike<U>): Set<K & U>;
  intersection(other: SetLike<unknown>): unknown {
    return this._asResult(this._empty().addAll(this._sharedWith(this._recordOf(other))));
  }

  /** A new set of the keys that are not in `other`. */
  difference(other: SetLike<unknown>): this {
    const record = this._recordOf(other);
    const lookup = this._lookupIfSmaller(record);
    const result = plainCopyOf(this);
    if (lookup) result.deleteIf(lookup);
    else result.deleteAll(record.keys());
    return this._asResult(result);
  }

  /** A new set of the keys in just one of the two. It throws where `union` does. */
  symmetricDifference(other: SetLike<Input>): this;
  symmetricDifference<U>(other: SetLike<U>): Set<K | U>;
  symmetricDifference(other: SetLike<unknown>): unknown {
    const keys = this._recordOf(other).keys();
    const result = plainCopyOf(this);
    // The other's iterator may change this set. The keys that come after that are taken one by one.
    const versionNow = (): number => (this as unknown as { _version: number })._version;
    const [version, has] = [versionNow(), ownHasOf(this)];
    const late: [key: Input, isShared: unknown][] = [];
    const early = this._empty().addAll(
      filter<Input>(keys, (key) => {
        if (versionNow() !== version) late.push([key, has(key)]);
        return late.length === 0;
      }),
    );
    const shared = this._empty().addAll(filter(early, hasOf(result)));
    result.addAll(early).deleteAll(shared);
    for (const [key, isShared] of late) result[isShared ? 'deleteAll' : 'addAll']([key]);
    return this._asResult(result);
  }

  /** Whether every key is also in `other`. */
  isSubsetOf(other: SetLike<unknown>): boolean {
    const record = this._recordOf(other);
    if (asOwnClass(this).size > record.size) return false;
    const lookup = this._lookupIfSmaller(record);
    if (lookup) return every(this._keysFor(record), lookup);
    return this._empty().addAll(this._sharedWith(record)).size === asOwnClass(this).size;
  }

  /** Whether every key of `other` is in this set. */
  isSupersetOf(other: SetLike<unknown>): boolean {
    const record = this._recordOf(other);
    // A set that converts keys may hold one key for several of the other's.
    const mayHoldMore = this._keyRule !== EXACT && this._keyRule !== keyRuleOf(other);
    if (record.size > asOwnClass(this).size && (!mayHoldMore || record.size === Infinity))
      return false;
    return every(record.keys(), ownHasOf(this));
  }

  /** Whether no key is in both. */
  isDisjointFrom(other: SetLike<unknown>): boolean {
    return every(this._sharedWith(this._recordOf(other)), () => false);
  }

  /** Whether `other` has the same keys, in any order. */
  equals(other: SetLike<unknown>): boolean {
    const [ours, theirs] = [asOwnClass(this), asOwnClass(other)];
    if (typeof theirs?.has !== 'function' || theirs.size !== ours.size) return false;
    // Both ways, because one side may take two keys for the same where the other does not.
    return every(ours, hasOf(theirs)) && every(this._recordOf(theirs).keys(), hasOf(ours));
  }

  /** A 32-bit hash of the keys, whatever their order. Equal sets have the same one. */
  hashCode(): number {
    return hashCodeOf(this, hashPrimitive);
  }

  /**
   * The keys, for `JSON.stringify`; `fromJSON` reads them back. A hash set sorts them. A number
   * that JSON has no word for, or a bigint, becomes a string.
   */
  toJSON(): unknown[] {
    return itemsAsJSON(this);
  }

  /** The class, the size and every key, as text. */
  toString(): string {
    const plain = plainKeyOf(this);
    return unlessCircular(this, () => print<K>(this, (key) => show(plain(key))));
  }

  protected [INSPECT](...args: InspectArguments): string {
    return unlessCircular(this, () => inspectAs(Set, this, args));
  }

  private _recordOf(other: SetLike<unknown>): SetRecord {
    return setRecordOf(this[Symbol.toStringTag], other);
  }

  /** The test to put this set's keys to, unless it is the other's keys that are to be looped over. */
  private _lookupIfSmaller({ source, size, has }: SetRecord): Lookup | undefined {
    if (asOwnClass(this).size > size) return undefined;
    return lookupIn(this, source, has) ?? (size === Infinity ? has : undefined);
  }

  private _sharedWith(record: SetRecord): Iterable<Input> {
    const lookup = this._lookupIfSmaller(record);
    return lookup
      ? filter<K>(this._keysFor(record), lookup)
      : filter<Input>(record.keys(), ownHasOf(this));
  }

  /** This set's keys, to be put to the other's `has`. */
  private _keysFor({ source }: SetRecord): Iterable<K> {
    const mayChange = keyRuleOf(source) === undefined;
    // A loop in order of insertion may make any change.
    return mayChange && traitsOf(this)?.order !== 'insertion' ? this._liveKeys() : asOwnClass(this);
  }

  /** As a loop over a `Set` does, this skips a key that is deleted, and reaches one that is added. */
  private *_liveKeys(): Generator<K, void> {
    const offered = plainCopyOf(this);
    for (let rest = offered; rest.size > 0; offered.addAll(rest)) {
      yield* filter(rest, ownHasOf(this));
      rest = plainCopyOf(this);
      rest.deleteAll(offered);
    }
  }
}
