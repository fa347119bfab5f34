import { retainKeys } from './bulk-deletion.js';
import { ArgumentGuard } from '../checks/guard.js';
import { hasOf, keyRuleOf } from '../equality/key-rules.js';
import { every, ownHasOf, ReadonlySetBase } from './readonly-set-base.js';
import { schemaOf } from '../classes/schema.js';
import type { SetLike, SetRecord } from '../equality/set-like.js';
import { asClassOf, asOwnClass, plainCopyOf } from '../classes/subclass.js';
import { filter } from '../platform/values.js';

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
export abstract class SetBase<K extends Input, Input = K> extends ReadonlySetBase<K> {
  abstract addAll(keys: Iterable<Input>): this;
  abstract deleteAll(keys: Iterable<Input>): number;
  abstract deleteIf(test: (key: K) => unknown): number;

  /** An empty set with the same settings, in the class that we wrote. */
  protected abstract _empty(): this;

  /** What a set method gives for the set that it has made. */
  protected _asResult(plain: this): this {
    return asClassOf(this, plain);
  }

  /** Whether every one of `keys` is present. */
  hasAll(keys: Iterable<Input>): boolean {
    return every(
      new ArgumentGuard(this[Symbol.toStringTag]).iterable('keys', keys),
      ownHasOf(this),
    );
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

  /** Whether no key is in both. */
  isDisjointFrom(other: SetLike<unknown>): boolean {
    return every(this._sharedWith(this._recordOf(other)), () => false);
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
    return mayChange && schemaOf(this)?.order !== 'insertion' ? this._liveKeys() : asOwnClass(this);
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
