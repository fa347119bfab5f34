import { haveSameEntries } from '../equality/by-content.js';
import { plainKeyOf } from '../classes/keys.js';
import { type ComparableMap, MapBase } from './map-base.js';
import { print, show } from './printing.js';
import { itemsAsJSON } from '../json/encoding.js';
import { encodeStruct, hashCodeOfStructs, samenessFor, structOf } from './struct-members.js';

/** The base of a map whose values are structs. Other maps bundle none of this. */
export abstract class StructMapBase<K, V> extends MapBase<K, V> {
  /**
   * Whether `other` has the same entries, in any order. Values compare field by field, with those of
   * another map of structs or of a built-in `Map`.
   */
  override equals(other: ComparableMap): boolean {
    return haveSameEntries(this, other, samenessFor(this, other));
  }

  /** A 32-bit hash of the entries, whatever their order. Equal maps have the same one. */
  override hashCode(): number {
    return hashCodeOfStructs(this);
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
