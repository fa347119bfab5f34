import { itemsAsJSON } from '../json/encoding.js';
import { hashCodeOf, hashPrimitive } from '../equality/hash-code.js';
import { EXACT, mayBeEqual } from '../equality/key-rules.js';
import { byKey, plainKeyOf } from '../classes/keys.js';
import { INSPECT, type InspectArguments, inspectAs, print, show } from './printing.js';
import { schemaOf } from '../classes/schema.js';
import { asOwnClass } from '../classes/subclass.js';
import { isSame } from '../platform/values.js';

/** Any map that `equals` can compare with, such as a `ReadonlyMap`. */
export interface ComparableMap extends Iterable<readonly [unknown, unknown]> {
  readonly size: number;
  get(...key: never[]): unknown;
  has(...key: never[]): boolean;
}

function isWithin(map: ComparableMap, other: ComparableMap): boolean {
  const [get, has] = [byKey(other, 'get'), byKey(other, 'has')];
  for (const [key, value] of map) {
    if (!isSame(get(key), value) || (value === undefined && !has(key))) return false;
  }
  return true;
}

/**
 * The members that every map has alike and that no hot loop calls. It has no fields, so it adds
 * nothing to the size of a map.
 */
export abstract class MapBase<K, V> {
  abstract readonly size: number;
  abstract readonly [Symbol.toStringTag]: string;
  abstract [Symbol.iterator](): Iterator<[K, V]>;
  abstract get(...key: never[]): V | undefined;
  abstract forEach(callback: (value: V, key: K) => void): void;

  /** Which keys it takes for equal. */
  protected get _keyRule(): unknown {
    return schemaOf(this)?.keyRule ?? EXACT;
  }

  /** Whether `other` has the same entries, in any order. Values compare as `Map` keys do. */
  equals(other: ComparableMap): boolean {
    const [ours, theirs] = [asOwnClass(this as unknown as ComparableMap), asOwnClass(other)];
    if (theirs?.size !== ours.size || !mayBeEqual(ours, theirs)) return false;
    // Both ways, because one side may take two keys for the same where the other does not.
    return isWithin(ours, theirs) && isWithin(theirs, ours);
  }

  /** A 32-bit hash of the entries, whatever their order. Equal maps have the same one. */
  hashCode(): number {
    return hashCodeOf(this, hashPrimitive, hashPrimitive);
  }

  /**
   * The `[key, value]` pairs, for `JSON.stringify`; `fromJSON` reads them back. A map with no order sorts
   * them by key. A number that JSON has no word for, or a bigint, becomes a string.
   */
  toJSON(): [unknown, unknown][] {
    return itemsAsJSON(this) as [unknown, unknown][];
  }

  /** The class, the size and every entry, as text. */
  toString(): string {
    const plain = plainKeyOf(this);
    return print<[K, V]>(this, ([key, value]) => `${show(plain(key))} => ${show(value)}`);
  }

  /** The collection itself. Deep comparisons that go by `valueOf` would otherwise go by `toString`, which is ambiguous. */
  valueOf(): this {
    return this;
  }

  /** @internal */
  protected [INSPECT](...args: InspectArguments): string {
    return inspectAs(Map, this, args);
  }
}
