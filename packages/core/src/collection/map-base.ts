import { hashCodeOf, hashPrimitive } from './hash-code.js';
import { EXACT } from './key-rules.js';
import { INSPECT, type InspectArguments, inspectAs, print, show } from './printing.js';
import { traitsOf, withKey } from './schema.js';
import { itemsAsJSON } from './to-json.js';
import { isSame } from './values.js';

/** Any map that `equals` can compare with, such as a `ReadonlyMap`. */
export interface ComparableMap extends Iterable<readonly [unknown, unknown]> {
  readonly size: number;
  get(...key: never[]): unknown;
  has(...key: never[]): boolean;
}

function isWithin(map: ComparableMap, other: ComparableMap): boolean {
  for (const [key, value] of map) {
    if (!isSame(withKey(other, 'get', key), value)) return false;
    if (value === undefined && !withKey(other, 'has', key)) return false;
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
  abstract has(...key: never[]): boolean;
  abstract forEach(callback: (value: V, key: K) => void): void;

  /** Which keys it takes for equal. */
  protected get _keyRule(): unknown {
    return traitsOf(this)?.keyRule ?? EXACT;
  }

  /** Whether `other` has the same entries, in any order. Values compare as `Map` keys do. */
  equals(other: ComparableMap): boolean {
    // Both ways, because one side may take two keys for the same where the other does not.
    return (
      other?.size === this.size && !!other.get && isWithin(this, other) && isWithin(other, this)
    );
  }

  /** A 32-bit hash of the entries, whatever their order. Equal maps have the same one. */
  hashCode(): number {
    return hashCodeOf(this, hashPrimitive, hashPrimitive);
  }

  /**
   * The `[key, value]` pairs, for `JSON.stringify`; `fromJSON` reads them back. A hash map sorts
   * them by key. A number that JSON has no word for, or a bigint, becomes a string.
   */
  toJSON(): [unknown, unknown][] {
    return itemsAsJSON(this) as [unknown, unknown][];
  }

  /** The class, the size and every entry, as text. */
  toString(): string {
    return print<[K, V]>(this, ([key, value]) => `${show(key)} => ${show(value)}`);
  }

  protected [INSPECT](...args: InspectArguments): string {
    return inspectAs(Map, this, args);
  }
}
