import {
  asClassOf,
  checkOptions,
  type CollectionIterator,
  type MapCursor,
  ObjectMapBase,
} from '@unboxed/core/runtime';
import { guard } from './property/guard.js';
import { listEntries } from './entry.js';
import { Cursor } from './property/cursor.js';
import { type PropertyKey, ROOT, type Shape } from './property/shape.js';
import { Walk } from './walk.js';

const NAME = guard.owner;
/** The values that have a field of their own. With the other three fields, they make 88 bytes. */
const INLINE = 5;
/** The most keys in a shape. A map with more is a hash map, until it has fewer than `INLINE`. */
const MAX_SHAPED = 8;

function checkKey(key: unknown): void {
  if (typeof key !== 'string' && typeof key !== 'symbol') {
    throw guard.badArgument('key', 'a string or a symbol', key);
  }
}

/**
 * A map for records with dynamic properties, in insertion order. Maps with the same keys share one
 * list of them, so each holds only its values. Past eight entries it becomes a hash map.
 *
 * A loop may set values and delete its current entry; after any other change its next step throws.
 */
export class PropertyMap<
  K extends string | symbol = string | symbol,
  V = unknown,
> extends ObjectMapBase<K, V> {
  /** @internal A hash map has the shape with no keys. */
  _shape: Shape = ROOT;
  /** @internal A deletion adds 1, and any other change to the keys adds more. */
  _version = 0;
  private _0: V | undefined;
  private _1: V | undefined;
  private _2: V | undefined;
  private _3: V | undefined;
  private _4: V | undefined;
  /** The values after those, or the hash map. */
  private _rest: (V | undefined)[] | Map<K, V> | undefined;

  /** A new map, with the `entries` if they are given. */
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: never) {
    super();
    checkOptions(NAME, options, []);
    if (entries === undefined || entries === null) return;
    for (const [key, value] of listEntries(guard, entries)) this.set(key, value);
  }

  /** The number of entries. */
  get size(): number {
    return this._size;
  }

  /** @internal */
  get _size(): number {
    return this._hashed?.size ?? this._shape.keys.length;
  }

  /** The name of the class. */
  get [Symbol.toStringTag](): string {
    return NAME;
  }

  /** @internal */
  get _hashed(): Map<K, V> | undefined {
    return this._shape === ROOT ? (this._rest as Map<K, V> | undefined) : undefined;
  }

  /** The value of the key, or `undefined` if it is absent. */
  get(key: K): V | undefined {
    return this._get(key);
  }

  /** @internal */
  _get(key: K): V | undefined {
    const index = this._find(key);
    return index < 0 ? this._hashed?.get(key) : this._value(index);
  }

  /** Whether the key is present. */
  has(key: K): boolean {
    return this._has(key);
  }

  /** @internal */
  _has(key: K): boolean {
    return this._hashed?.has(key) ?? this._find(key) >= 0;
  }

  /** Sets the value of the key, which must be a string or a symbol. */
  set(key: K, value: V): this {
    this._write(this._find(key), key, value);
    return this;
  }

  /**
   * The same as `set`, but it returns the value that the key had, or `undefined` if it was absent.
   *
   * @example
   * const record = new PropertyMap<string, number>([['x', 1]]);
   * console.log(record.put('x', 2), record.put('y', 2)); // 1 undefined
   */
  put(key: K, value: V): V | undefined {
    const index = this._find(key);
    const previous = index < 0 ? this._hashed?.get(key) : this._value(index);
    this._write(index, key, value);
    return previous;
  }

  /** The value of the key, which is first set to `value` if it is absent. */
  getOrInsert(key: K, value: V): V {
    return this.getOrInsertComputed(key, () => value);
  }

  /** The value of the key, which is first set to `compute(key)` if it is absent. */
  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    checkKey(key);
    guard.callback(compute);
    if (!this._has(key)) this.set(key, compute(key));
    return this._get(key) as V;
  }

  /** Deletes the key, and returns whether it was present. */
  delete(key: K): boolean {
    if (!this._has(key)) return false;
    this._checkWritable();
    const hashed = this._hashed;
    if (hashed && hashed.size > INLINE) hashed.delete(key);
    else this._reshape([...this._entries()].filter(([each]) => each !== key));
    this._version++;
    return true;
  }

  /** Deletes every entry. */
  clear(): void {
    if (this._size === 0) return;
    this._reshape([]);
    this._version += 2;
  }

  /** The keys, in insertion order. */
  keys(): CollectionIterator<K> {
    return new Walk(new Cursor<K, V>(this), ({ key }) => key);
  }

  /** The values, in the order of `keys`. */
  values(): CollectionIterator<V> {
    return new Walk(new Cursor<K, V>(this), ({ value }) => value);
  }

  /** The `[key, value]` pairs, in the order of `keys`. */
  entries(): CollectionIterator<[K, V]> {
    return this._entries();
  }

  private _entries(): CollectionIterator<[K, V]> {
    return new Walk(new Cursor<K, V>(this), ({ key }): [K, V] => [key, this._get(key) as V]);
  }

  /** The same as `entries`. */
  [Symbol.iterator](): CollectionIterator<[K, V]> {
    return this._entries();
  }

  /**
   * A cursor before the first entry. Cursors nest.
   *
   * @example
   * const record = new PropertyMap<string, number>([['x', 1]]);
   * for (const at = record.cursor(); at.advance(); ) at.value *= 2;
   * console.log(record.get('x')); // 2
   */
  cursor(): MapCursor<K, V> {
    return new Cursor<K, V>(this);
  }

  /** Calls `callback` for each entry, in the order of `keys`. */
  forEach(callback: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    guard.callback(callback);
    for (const [key, value] of this._entries()) callback.call(thisArg, value, key, this);
  }

  /** A copy with the same class, entries and order. */
  clone<Self extends object>(this: Self): Self;
  clone(): PropertyMap<K, V>;
  clone(): PropertyMap<K, V> {
    return asClassOf(this, this._copy());
  }

  protected _copy(): PropertyMap<K, V> {
    return new PropertyMap(this._entries());
  }

  /** Throws if the map is frozen, before a write can change what `_rest` holds. */
  private _checkWritable(): void {
    const version = this._version;
    this._version = version;
  }

  /** The index of the key in the shape, or -1. */
  private _find(key: PropertyKey): number {
    const { keys } = this._shape;
    for (let index = 0; index < keys.length; index++) if (keys[index] === key) return index;
    return -1;
  }

  /** Stores a value where `_find` said, inserting the key if it is absent. */
  private _write(index: number, key: K, value: V): void {
    checkKey(key);
    this._checkWritable();
    const { _size: size, _hashed: hashed } = this;
    if (index >= 0) {
      this._put(index, value);
    } else if (hashed) {
      hashed.set(key, value);
    } else if (size < MAX_SHAPED) {
      const shape = this._shape.extend(key);
      if (size === INLINE) this._rest = new Array<V>(MAX_SHAPED - INLINE);
      this._put(size, value);
      this._shape = shape;
    } else {
      const all = new Map(this._entries()).set(key, value);
      this._reshape([]);
      this._rest = all;
    }
    if (this._size > size) this._version += 2;
  }

  /** Replaces the entries with few enough to have a shape. */
  private _reshape(entries: readonly [K, V][]): void {
    const shape = entries.reduce((shorter, [key]) => shorter.extend(key), ROOT);
    this._rest = entries.length > INLINE ? new Array<V>(MAX_SHAPED - INLINE) : undefined;
    this._shape = shape;
    for (let index = 0; index < Math.max(entries.length, INLINE); index++)
      this._put(index, entries[index]?.[1]);
  }

  private _value(index: number): V | undefined {
    if (index < 2) return index === 0 ? this._0 : this._1;
    if (index < 4) return index === 2 ? this._2 : this._3;
    return index === 4 ? this._4 : (this._rest as V[])[index - INLINE];
  }

  private _put(index: number, value: V | undefined): void {
    if (index === 0) this._0 = value;
    else if (index === 1) this._1 = value;
    else if (index === 2) this._2 = value;
    else if (index === 3) this._3 = value;
    else if (index === 4) this._4 = value;
    else (this._rest as (V | undefined)[])[index - INLINE] = value;
  }
}
