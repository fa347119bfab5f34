import {
  apartFrom,
  asClassOf,
  checkCallback,
  checkIterable,
  type CollectionIterator,
  commonLength,
  createReadOnly,
  hashEntry,
  keysToDelete,
  NO_WALKS,
  resultArray,
  SetBase,
  type SetCursor,
} from '@unboxed/core';
import { putAll, removeAll, removeIf } from './array/bulk.js';
import { type ArrayOptions, type Settings, settingsMaker } from './array/settings.js';
import * as store from './array/store.js';
import { ArraySetCursor, Walk } from './array/walk.js';

const NAME = 'ArraySet';
const settingsFor = settingsMaker(NAME, 1);
const entryIn = (set: store.Store, index: number): unknown => [
  store.keyIn(set, index),
  store.keyIn(set, index),
];

/**
 * A set with keys of any kind, held in one array, for when there are many sets of up to a few
 * hundred keys. A lookup is logarithmic; an insertion or deletion is linear.
 *
 * The order is unspecified. A loop may delete its current key; after any other change its next
 * step throws.
 */
export class ArraySet<K> extends SetBase<K> {
  /** A frozen set with no keys, to share in place of many empty ones. */
  static readonly EMPTY: ArraySet<never> = createReadOnly(ArraySet<never>, 'EMPTY is frozen');
  static {
    Object.freeze(this.EMPTY);
  }

  /** @internal */
  _cells: unknown[] = store.NO_CELLS;
  /** @internal */
  _size = 0;
  /** @internal */
  _version = 0;
  /** @internal */
  _walks = NO_WALKS;
  /** @internal */
  _settings: Settings;

  /**
   * @param source The number of keys to make room for, or the keys themselves.
   * @param options How keys compare, and the seed.
   */
  constructor(source?: number | Iterable<K> | null, options?: ArrayOptions<K>) {
    super();
    this._settings = settingsFor(options);
    if (typeof source === 'number') this.ensureCapacity(source);
    else if (source !== undefined && source !== null) this.addAll(source);
  }

  /** The number of keys. */
  get size(): number {
    return this._size;
  }

  get [Symbol.toStringTag](): string {
    return NAME;
  }

  protected override get _keyRule(): unknown {
    return this._settings.strategy ?? super._keyRule;
  }

  /** Whether the key is present. */
  has(key: K): boolean {
    return store.find(this, key) >= 0;
  }

  /** Deletes the key, and returns whether it was present. */
  delete(key: K): boolean {
    return store.removeKey(this, key);
  }

  /** Deletes each of `keys`, and returns how many were present. */
  deleteAll(keys: Iterable<K>): number {
    const listed = [...keysToDelete(this, checkIterable(NAME, keys))];
    // A subclass with a `delete` of its own sees each key.
    if (this.delete === ArraySet.prototype.delete) return removeAll(this, listed);
    return listed.filter((key) => this.delete(key)).length;
  }

  /** The keys, in order of index. */
  keys(): CollectionIterator<K> {
    return new Walk<K>(this, store.keyIn);
  }

  /** Adds the key. A key that is present stays, and is not replaced by an equal one. */
  add(key: K): this {
    if (!this.has(key)) store.insert(this, key);
    return this;
  }

  /** The same as `add`, but it returns whether the key was absent. */
  addIfAbsent(key: K): boolean {
    const isAbsent = store.find(this, key) < 0;
    if (isAbsent) store.insert(this, key);
    return isAbsent;
  }

  /** Adds each of `keys`, with one sort. `keys` may be reading this set. */
  addAll(keys: Iterable<K>): this {
    const listed = [...checkIterable(NAME, keys)];
    // A subclass with an `add` or `has` of its own sees each key.
    const { add, has } = ArraySet.prototype;
    if (this.add === add && this.has === has)
      putAll(
        this,
        listed.map((key) => [key]),
      );
    else for (const key of listed) this.add(key);
    return this;
  }

  /** Adds the key at each position. */
  addMany(keys: ArrayLike<K>): this {
    return this.addAll(Array.from({ length: commonLength(NAME, keys) }, (_, i) => keys[i]!));
  }

  /** 1 for each key that is present and 0 for the others, written to the start of `out` if it is given. */
  hasMany(keys: ArrayLike<K>, out?: Uint8Array): Uint8Array {
    const length = commonLength(NAME, keys);
    const found = resultArray(NAME, Uint8Array, length, out);
    keys = apartFrom(keys, out);
    for (let i = 0; i < length; i++) found[i] = +this.has(keys[i]!);
    return found;
  }

  /** The keys in order of index, written to the start of `out` if it is given. */
  toArray(out?: K[]): K[] {
    const keys = resultArray(NAME, Array, this._size, out);
    for (let index = 0; index < this._size; index++) keys[index] = this.keyAt(index);
    return keys;
  }

  /** The same as `keys`. */
  values(): CollectionIterator<K> {
    return this.keys();
  }

  /** A `[key, key]` pair for each key, as `Set` gives. */
  entries(): CollectionIterator<[K, K]> {
    return new Walk<[K, K]>(this, entryIn);
  }

  /** The same as `keys`. */
  [Symbol.iterator](): CollectionIterator<K> {
    return this.keys();
  }

  /** A cursor before the first key. Cursors nest, and allocate nothing as they move. */
  cursor(): SetCursor<K> {
    return new ArraySetCursor<K>(this);
  }

  /** Calls `callback` for each key, in order of index. */
  forEach(callback: (value: K, key: K, set: this) => void, thisArg?: unknown): void {
    checkCallback(NAME, callback);
    store.scan(
      this,
      (index) => void callback.call(thisArg, this.keyAt(index), this.keyAt(index), this),
    );
  }

  /** Deletes every key that passes `test`, which sees each once, and returns how many. */
  deleteIf(test: (key: K) => unknown): number {
    checkCallback(NAME, test);
    return removeIf(this, (key) => test(key as K));
  }

  /** The index of the key, or -1 if it is absent. It holds until the next insertion or deletion. */
  indexOf(key: K): number {
    return store.find(this, key);
  }

  /**
   * The index after `index`. Start from -1, and stop when it gives -1. The loop may delete the
   * entry that it is at. For loops that nest, use `cursor`.
   */
  nextIndex(index: number): number {
    return store.nextIndex(this, index);
  }

  /** The key at an index from 0 to `size - 1`. Any other throws a `RangeError`. */
  keyAt(index: number): K {
    return store.keyIn(this, store.checked(this, index)) as K;
  }

  /** The same as `keyAt`, as Android names it. */
  valueAt(index: number): K {
    return this.keyAt(index);
  }

  /** Deletes the entry at an index. */
  deleteAt(index: number): void {
    store.remove(this, store.checked(this, index));
  }

  /** The number of keys that fit before the storage grows. */
  get capacity(): number {
    return store.capacityOf(this);
  }

  /** The bytes of the storage, at 8 for each cell. */
  get byteLength(): number {
    return 8 * this._cells.length;
  }

  /** Makes room for `count` keys in all, and keeps it until `trim` or `release`. */
  ensureCapacity(count: number): void {
    store.ensureCapacity(this, count);
  }

  /** Shrinks the storage to what the keys need. */
  trim(): void {
    store.trim(this);
  }

  /** Deletes everything, and frees what storage was not reserved. */
  clear(): void {
    store.clear(this);
  }

  /** Deletes everything, and frees all storage. */
  release(): void {
    this.clear();
    this.trim();
  }

  /** A copy with the same class, keys, order and settings. */
  clone<Self extends object>(this: Self): Self;
  clone(): ArraySet<K>;
  clone(): ArraySet<K> {
    return asClassOf(this, this._copy());
  }

  protected _copy(): ArraySet<K> {
    return store.copyInto(new ArraySet<K>(), this);
  }

  /** A 32-bit hash of the keys, whatever their order. Equal sets with one strategy have the same. */
  override hashCode(): number {
    const { strategy } = this._settings;
    const hashOf = (key: K): number => hashEntry(strategy ? strategy.hash(key) : key);
    return this.toArray().reduce((sum, key) => (sum + hashOf(key)) | 0, 0);
  }

  protected _empty(): this {
    store.squeeze(this);
    const empty = new ArraySet<K>();
    empty._settings = this._settings;
    empty.trim();
    return empty as this;
  }
}
