import {
  encodeStruct,
  hashCodeOfStructs,
  samenessFor,
  structOf,
} from '../../bases/struct-members.js';
import { MultimapBase } from './base.js';
import { mayHaveLists } from './same-lists.js';

/** The base of a multimap whose values are structs. Other multimaps bundle none of this. */
export abstract class StructMultimapBase<K, V> extends MultimapBase<K, V> {
  /** Whether `other` has the same keys, each with the same values in the same order. It may be a built-in `Map` of arrays of objects. */
  override equals(other: object): boolean {
    return mayHaveLists(other) && this._equalsBy(other, samenessFor(this, other));
  }

  /** A 32-bit hash of the pairs, whatever their order. Equal multimaps have the same one. */
  override hashCode(): number {
    return hashCodeOfStructs(this);
  }

  protected override _encode(value: V): unknown {
    return encodeStruct(this, value);
  }

  protected override _show(value: V): string {
    return structOf(this).show(value);
  }
}
