import { itemsAsJSON } from '../json/encoding.js';
import type { CollectionIterator } from '../platform/iterator-base.js';
import { hashCodeOf, hashPrimitive } from '../equality/hash-code.js';
import {
  EXACT,
  hasOf,
  keyRuleOf,
  type Lookup,
  lookupIn,
  mayBeEqual,
} from '../equality/key-rules.js';
import { plainKeyOf } from '../classes/keys.js';
import {
  INSPECT,
  type InspectArguments,
  inspectAs,
  print,
  show,
  unlessCircular,
} from './printing.js';
import { schemaOf } from '../classes/schema.js';
import { type SetLike, type SetRecord, setRecordOf } from '../equality/set-like.js';
import { asOwnClass } from '../classes/subclass.js';

/** Whether every key passes `test`. It closes their iterator at the first that does not. */
export function every(keys: Iterable<unknown>, test: Lookup): boolean {
  for (const key of keys) if (!test(key)) return false;
  return true;
}

/** A set's own lookup, whatever a subclass has put in its place. */
export const ownHasOf = (set: object): Lookup => hasOf(asOwnClass(set));

/** The members that every set has alike, whether or not it can be changed. It has no fields. */
export abstract class ReadonlySetBase<K> {
  abstract readonly size: number;
  abstract readonly [Symbol.toStringTag]: string;
  abstract [Symbol.iterator](): Iterator<K>;
  abstract keys(): CollectionIterator<K>;
  abstract forEach(callback: (value: K, key: K) => void): void;

  /** Which keys it takes for equal. */
  protected get _keyRule(): unknown {
    return schemaOf(this)?.keyRule ?? EXACT;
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

  /** Whether `other` is a set with the same keys, in any order. */
  equals(other: SetLike<unknown>): boolean {
    const [ours, theirs] = [asOwnClass(this), asOwnClass(other)];
    if (theirs?.size !== ours.size || !theirs.has || !theirs.keys || !mayBeEqual(ours, theirs))
      return false;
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

  /** The collection itself. Deep comparisons that go by `valueOf` would otherwise go by `toString`, which is ambiguous. */
  valueOf(): this {
    return this;
  }

  /** @internal */
  protected [INSPECT](...args: InspectArguments): string {
    return unlessCircular(this, () => inspectAs(Set, this, args));
  }

  protected _recordOf(other: SetLike<unknown>): SetRecord {
    return setRecordOf(this[Symbol.toStringTag], other);
  }

  /** The test to put this set's keys to, unless it is the other's keys that are to be looped over. */
  protected _lookupIfSmaller({ source, size, has }: SetRecord): Lookup | undefined {
    if (asOwnClass(this).size > size) return undefined;
    return lookupIn(this, source, has) ?? (size === Infinity ? has : undefined);
  }
}
