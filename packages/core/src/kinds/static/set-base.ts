import { KeyMarks } from '../../equality/key-marks.js';
import type { Lookup } from '../../equality/key-rules.js';
import { every, ownHasOf, ReadonlySetBase } from '../../bases/readonly-set-base.js';
import type { SetLike, SetRecord } from '../../equality/set-like.js';
import { asOwnClass } from '../../classes/subclass.js';
import { filter } from '../../platform/values.js';

/**
 * The set methods of a static set. Those that make a set give a built-in one, as a `ReadonlySet`'s do.
 * A key is in both sets if this one's `has` says yes to some key of the other.
 */
export abstract class StaticSetBase<K extends Input, Input = K> extends ReadonlySetBase<K> {
  /** A new `Set` of the keys in either. */
  union<U>(other: SetLike<U>): Set<K | U> {
    return this._withOthers(asOwnClass(this), this._recordOf(other));
  }

  /** A new `Set` of the keys in both. */
  intersection<U>(other: SetLike<U>): Set<K & U> {
    return new Set(filter<K>(asOwnClass(this), this._testOf(this._recordOf(other)))) as Set<K & U>;
  }

  /** A new `Set` of the keys that are not in `other`. */
  difference(other: SetLike<unknown>): Set<K> {
    return new Set(this._notIn(this._recordOf(other)));
  }

  /** A new `Set` of the keys in just one of the two. */
  symmetricDifference<U>(other: SetLike<U>): Set<K | U> {
    const record = this._recordOf(other);
    return this._withOthers(this._notIn(record), record);
  }

  /** Whether every key is also in `other`. */
  isSubsetOf(other: SetLike<unknown>): boolean {
    const record = this._recordOf(other);
    return asOwnClass(this).size <= record.size && every(asOwnClass(this), this._testOf(record));
  }

  /** Whether no key is in both. */
  isDisjointFrom(other: SetLike<unknown>): boolean {
    const record = this._recordOf(other);
    const lookup = this._lookupIfSmaller(record);
    const [keys, isShared] = lookup ? [asOwnClass(this), lookup] : [record.keys(), ownHasOf(this)];
    return every(keys, (key) => !isShared(key));
  }

  /** Whether one of this set's keys is in the other. */
  private _testOf(record: SetRecord): Lookup {
    const lookup = this._lookupIfSmaller(record);
    if (lookup) return lookup;
    const shared = new KeyMarks(this);
    for (const key of record.keys()) shared.mark(key);
    return (key) => shared.has(key);
  }

  private _notIn(record: SetRecord): Iterable<K> {
    const isShared = this._testOf(record);
    return filter<K>(asOwnClass(this), (key) => !isShared(key));
  }

  /** A `Set` of some keys, and of those that only the other has. */
  private _withOthers<U>(keys: Iterable<K>, record: SetRecord): Set<K | U> {
    const [result, has] = [new Set<K | U>(keys), ownHasOf(this)];
    for (const key of record.keys()) if (!has(key)) result.add(key);
    return result;
  }
}
