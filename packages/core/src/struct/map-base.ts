import { haveSameEntries } from '../collection/by-content.js';
import { hashAnything } from '../collection/hash-anything.js';
import { absorb, hashCodeOf, hashPrimitive } from '../collection/hash-code.js';
import { byKey, plainKeyOf } from '../collection/keys.js';
import { type ComparableMap, MapBase } from '../collection/map-base.js';
import { print, show } from '../collection/printing.js';
import { schemaOf } from '../collection/schema.js';
import { asOwnClass } from '../collection/subclass.js';
import { itemsAsJSON } from '../json/encoding.js';
import { encodeStruct, samenessFor, structOf } from './of-collection.js';
import type { Fields } from './struct.js';

/** The base of a map whose values are structs. Other maps bundle none of this. */
export abstract class StructMapBase<K, V> extends MapBase<K, V> {
  /** Whether `other` has the same entries, in any order. Values compare field by field, so it may be a `Map` of objects. */
  override equals(other: ComparableMap): boolean {
    if (!haveSameEntries(this, other, samenessFor(this, other))) return false;
    // We may take a key for one that the other does not. A `Map` cannot look up a tuple or bytes at all.
    const { key, keyText } = schemaOf(this)!;
    if (key.length > 1 || keyText) return true;
    const has = byKey(asOwnClass(other), 'has');
    for (const [each] of asOwnClass(this)) if (!has(each)) return false;
    return true;
  }

  /** A 32-bit hash of the entries, whatever their order. Equal maps have the same one. */
  override hashCode(): number {
    const names = structOf(this)
      .fields.map(({ name }) => name)
      .sort();
    return hashCodeOf(this, hashAnything, (seed, value) =>
      names.reduce((hash, name) => absorb(hash, hashPrimitive(seed, (value as Fields)[name])), 0),
    );
  }

  /**
   * The `[key, value]` pairs, for `JSON.stringify`; `fromJSON` reads them back. A map with no order sorts
   * them by key. A number that JSON has no word for, or a bigint, becomes a string.
   */
  override toJSON(): [unknown, unknown][] {
    return itemsAsJSON(this, (value) => encodeStruct(this, value)) as [unknown, unknown][];
  }

  /** The class, the size and every entry, as text. */
  override toString(): string {
    const [plain, struct] = [plainKeyOf(this), structOf(this)];
    return print<[K, V]>(this, ([key, value]) => `${show(plain(key))} => ${struct.show(value)}`);
  }
}
