import { hashCodeOf, hashPrimitive } from '../../equality/hash-code.js';
import { plainKeyOf } from '../../classes/keys.js';
import { INSPECT, type InspectArguments, inspectAs, print, show } from '../../bases/printing.js';
import { schemaOf } from '../../classes/schema.js';
import { asOwnClass } from '../../classes/subclass.js';
import { compareKeys, encode } from '../../json/encoding.js';
import { haveSameLists, mayHaveLists } from './same-lists.js';

/** A loop over the keys of a multimap, which can read each one's values. */
export interface ListCursor<K, V> {
  /** Moves to the next key, and tells whether there is one. It throws after any change but the deletion of its key. */
  advance(): boolean;
  readonly key: K;
  /** The number of the key's values, or 0 before the first key. */
  readonly length: number;
  valueAt(position: number): V;
}

/** The members that every multimap has alike and that no hot loop calls. */
export abstract class MultimapBase<K, V> {
  abstract readonly size: number;
  abstract readonly keyCount: number;
  abstract readonly [Symbol.toStringTag]: string;
  abstract forEach(callback: (value: V, key: K) => void): void;
  protected abstract _lists(): ListCursor<K, V>;

  /** Which keys it takes for equal. */
  protected get _keyRule(): unknown {
    return schemaOf(this)!.keyRule;
  }

  /** Whether `other` has the same keys, each with the same values in the same order. It may be a built-in `Map` of arrays. */
  equals(other: object): boolean {
    return mayHaveLists(other) && haveSameLists(this, other);
  }

  /** A 32-bit hash of the pairs, whatever their order. Equal multimaps have the same one. */
  hashCode(): number {
    return hashCodeOf(this, hashPrimitive, hashPrimitive);
  }

  /** The same, by another test of values, for `equalityTester`. */
  protected _equalsBy(
    other: object,
    areSame: (ours: unknown, theirs: unknown) => boolean,
  ): boolean {
    return haveSameLists(this, other, areSame);
  }

  /**
   * Each key with its values, sorted by key, for `JSON.stringify`; `fromJSON` reads them back. A number
   * that JSON has no word for, or a bigint, becomes a string.
   */
  toJSON(): [key: unknown, values: unknown[]][] {
    const plain = plainKeyOf(this);
    return [...this._asMap()]
      .map(([key, values]): [unknown, V[]] => [plain(key), values])
      .sort((a, b) => compareKeys(a[0], b[0]))
      .map(([key, values]) => [encode(key), values.map(this._encode, this)]);
  }

  /** A value as JSON can hold it. */
  protected _encode(value: V): unknown {
    return encode(value);
  }

  /** A value as text. */
  protected _show(value: V): string {
    return show(value);
  }

  /** The class, the number of pairs, and every key with its values, as text. */
  toString(): string {
    const plain = plainKeyOf(this);
    const showList = ([key, values]: [K, V[]]): string =>
      `${show(plain(key))} => [ ${values.map(this._show, this).join(', ')} ]`;
    return this._withSize(print(this._asMap(), showList));
  }

  /** The collection itself. Deep comparisons that go by `valueOf` would otherwise go by `toString`, which is ambiguous. */
  valueOf(): this {
    return this;
  }

  /** @internal */
  protected [INSPECT](...args: InspectArguments): string {
    return this._withSize(inspectAs(Map, this._asMap(), args));
  }

  /** What printing needs of a map from each key to an array. */
  private _asMap(): Iterable<[K, V[]]> & { size: number; [Symbol.toStringTag]: string } {
    const lists = this._lists();
    return {
      size: asOwnClass(this).keyCount,
      [Symbol.toStringTag]: this[Symbol.toStringTag],
      *[Symbol.iterator]() {
        while (lists.advance())
          yield [lists.key, Array.from({ length: lists.length }, (_, i) => lists.valueAt(i))];
      },
    };
  }

  /** Such a map's heading has the number of keys, and ours that of pairs. */
  private _withSize(text: string): string {
    return text.replace(/\(\d+\)/, `(${asOwnClass(this).size})`);
  }
}
