import { createReadOnly, hashEntry, retainKeys } from '@unboxed/core/internal';
import {
  ArgumentGuard,
  asClassOf,
  type CollectionIterator,
  isSame,
  type MapCursor,
  ObjectMapBase,
} from '@unboxed/core/runtime';
import { putAll, removeIf } from './array/bulk.js';
import { ArrayMapCursor, KEY_AND_VALUE, VALUE, walk } from './array/loops.js';
import { addArrayMembers, type ArrayMembers } from './array/members.js';
import { type ArrayOptions, type Settings, settingsMaker } from './array/settings.js';
import * as store from './array/store.js';
import { listEntries } from './entry.js';

const NAME = 'ArrayMap';
const guard = new ArgumentGuard(NAME);
const settingsFor = settingsMaker(guard, 2);

/**
 * A map with keys of any kind, held in one array, for when there are many maps of up to a few
 * hundred entries. A lookup is logarithmic; an insertion or deletion is linear.
 *
 * The order is unspecified. A loop may set values and delete its current entry; after any other
 * change its next step throws.
 */
export class ArrayMap<K, V> extends ObjectMapBase<K, V> {
  static {
    addArrayMembers(this);
  }

  /** A frozen map with no entries, to share in place of many empty ones. */
  static readonly EMPTY: ArrayMap<never, never> = createReadOnly(
    ArrayMap<never, never>,
    'EMPTY is frozen',
  );
  static {
    Object.freeze(this.EMPTY);
  }

  /** @internal */
  _settings: Settings;
  /** @internal */
  _cells: unknown[] = store.NO_CELLS;
  /** @internal */
  _size = 0;
  /** @internal */
  _version = 0;

  /**
   * A new collection, with room for `source` entries, or with those of an iterable.
   *
   * @param options How keys compare, and the seed.
   *
   * @example
   * const strategy = { hash: (date: Date) => +date, equals: (a: Date, b: Date) => +a === +b };
   * const notes = new ArrayMap([[new Date(0), 'epoch']], { strategy });
   * console.log(notes.get(new Date(0))); // epoch
   */
  constructor(source?: number | Iterable<readonly [K, V]> | null, options?: ArrayOptions<K>) {
    super();
    this._settings = settingsFor(options);
    if (typeof source === 'number') this.ensureCapacity(source);
    else if (source !== undefined && source !== null) this.setAll(source);
  }

  /** The name of the class. */
  get [Symbol.toStringTag](): string {
    return NAME;
  }

  /** The value of the key, or `undefined` if it is absent. */
  get(key: K): V | undefined {
    const index = store.find(this, key);
    return index < 0 ? undefined : this._value(index);
  }

  /** The value of the key, or `fallback` if it is absent. */
  getOrDefault<D = V>(key: K, fallback: D): V | D {
    const index = store.find(this, key);
    return index < 0 ? fallback : this._value(index);
  }

  /** Sets the value of the key. A key that is present stays, and is not replaced by an equal one. */
  set(key: K, value: V): this {
    this._write(store.find(this, key), key, value);
    return this;
  }

  /**
   * The same as `set`, but it returns the value that the key had, or `undefined` if it was absent.
   *
   * @example
   * const map = new ArrayMap([['a', 1]]);
   * console.log(map.put('a', 2), map.put('b', 2)); // 1 undefined
   */
  put(key: K, value: V): V | undefined {
    const index = store.find(this, key);
    const previous = index < 0 ? undefined : this._value(index);
    this._write(index, key, value);
    return previous;
  }

  /** The same as `set`, for code from Android. Hashes are seeded, so no order of keys is faster. */
  append(key: K, value: V): this {
    return this.set(key, value);
  }

  /**
   * Sets the value of the key only if it is present. Returns the old value, or `undefined`.
   *
   * @example
   * const map = new ArrayMap([['a', 1]]);
   * console.log(map.replace('a', 2), map.replace('b', 2), map.size); // 1 undefined 1
   */
  replace(key: K, value: V): V | undefined {
    const index = store.find(this, key);
    if (index < 0) return undefined;
    const previous = this._value(index);
    store.putValue(this, index, value);
    return previous;
  }

  /** Sets the value of the key only if it is absent, and returns whether it was. */
  setIfAbsent(key: K, value: V): boolean {
    const index = store.find(this, key);
    if (index < 0) this._write(index, key, value);
    return index < 0;
  }

  /** The value of the key, which is first set to `value` if it is absent. */
  getOrInsert(key: K, value: V): V {
    const index = store.find(this, key);
    return index < 0 ? this._write(index, key, value) : this._value(index);
  }

  /** The value of the key, which is first set to `compute(key)` if it is absent. */
  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    guard.callback(compute);
    const index = store.find(this, key);
    return index < 0 ? this.update(key, (_, normal) => compute(normal)) : this._value(index);
  }

  /**
   * Sets the key to `change(value, key)`, where an absent key's value is `undefined`, and returns that.
   *
   * @example
   * const map = new ArrayMap([['a', 1]]);
   * console.log(map.update('b', (count = 0) => count + 1), map.size); // 1 2
   */
  update(key: K, change: (value: V | undefined, key: K) => V): V {
    guard.callback(change);
    const index = store.find(this, key);
    const value = change(index < 0 ? undefined : this._value(index), key === 0 ? (0 as K) : key);
    // The callback may have changed the map, so the index is found again.
    return this._write(store.find(this, key), key, value);
  }

  /**
   * Deletes the key and returns its value, or `undefined` if it was absent.
   *
   * @example
   * const map = new ArrayMap([['a', 1]]);
   * console.log(map.take('a'), map.size); // 1 0
   */
  take(key: K): V | undefined {
    const index = store.find(this, key);
    if (index < 0) return undefined;
    const value = this._value(index);
    store.remove(this, index);
    return value;
  }

  /** Sets each of `entries`, with one sort. One that is no pair throws before anything changes. */
  setAll(entries: Iterable<readonly [K, V]>): this {
    const listed = listEntries(guard, entries);
    // A subclass with a `set` of its own sees each entry.
    if (this.set === ArrayMap.prototype.set) putAll(this, listed);
    else for (const [key, value] of listed) this.set(key, value);
    return this;
  }

  /** Whether every one of `keys` is present. */
  hasAll(keys: Iterable<K>): boolean {
    for (const key of guard.iterable('keys', keys)) if (store.find(this, key) < 0) return false;
    return true;
  }

  /**
   * Deletes every entry whose key is not among `keys`, and returns how many.
   *
   * @example
   * const map = new ArrayMap([['a', 1]]);
   * console.log(map.set('b', 2).retainAll(['b', 'c']), [...map.keys()]); // 1 [ 'b' ]
   */
  retainAll(keys: Iterable<K>): number {
    return retainKeys(this, keys);
  }

  /** The values, in order of index. */
  values(): CollectionIterator<V> {
    return walk(this, VALUE);
  }

  /** The `[key, value]` pairs, in order of index. */
  entries(): CollectionIterator<[K, V]> {
    return walk(this, KEY_AND_VALUE);
  }

  /** The same as `entries`. */
  [Symbol.iterator](): CollectionIterator<[K, V]> {
    return walk(this, KEY_AND_VALUE);
  }

  /**
   * A cursor before the first entry. Cursors nest, and allocate nothing as they move.
   *
   * @example
   * const map = new ArrayMap([['a', 1]]);
   * for (const at = map.cursor(); at.advance(); ) at.value *= 2;
   * console.log(map.get('a')); // 2
   */
  cursor(): MapCursor<K, V> {
    return new ArrayMapCursor<K, V>(this);
  }

  /** Calls `callback` for each entry, in order of index. */
  forEach(callback: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    guard.callback(callback);
    this._scan((value, key) => void callback.call(thisArg, value, key, this));
  }

  /** Whether some entry passes `test`. It stops at the first that does. */
  some(test: (value: V, key: K) => unknown): boolean {
    guard.callback(test);
    return this._scan(test) >= 0;
  }

  /** Whether every entry passes `test`. It stops at the first that does not. */
  every(test: (value: V, key: K) => unknown): boolean {
    guard.callback(test);
    return this._scan((value, key) => !test(value, key)) < 0;
  }

  /** Deletes every entry that passes `test`, which sees each once, and returns how many. */
  deleteIf(test: (value: V, key: K) => unknown): number {
    guard.callback(test);
    return removeIf(this, (key, value) => test(value as V, key as K));
  }

  /** Sets each value to `change(value, key)`. If that throws, the values before it stay changed. */
  transformValues(change: (value: V, key: K) => V): this {
    guard.callback(change);
    store.scan(this, (index, version) => {
      const value = change(this._value(index), store.keyIn(this, index) as K);
      // The callback may have deleted the entry.
      if (this._version === version) store.putValue(this, index, value);
    });
    return this;
  }

  /** Whether some entry has this value. */
  hasValue(value: V): boolean {
    return this._scan((each) => isSame(each, value)) >= 0;
  }

  /** The lowest index that has this value, or -1. */
  indexOfValue(value: V): number {
    return this._scan((each) => isSame(each, value));
  }

  /** The value at an index. */
  valueAt(index: number): V {
    return this._value(store.checked(this, index));
  }

  /** Sets the value at an index. */
  setValueAt(index: number, value: V): void {
    store.putValue(this, store.checked(this, index), value);
  }

  /** A copy with the same class, entries, order and settings. */
  clone<Self extends object>(this: Self): Self;
  clone(): ArrayMap<K, V>;
  clone(): ArrayMap<K, V> {
    return asClassOf(this, this._copy());
  }

  protected _copy(): ArrayMap<K, V> {
    return store.copyInto(new ArrayMap<K, V>(), this);
  }

  /** A 32-bit hash of the entries, whatever their order. Equal maps have the same one. */
  override hashCode(): number {
    const { strategy } = this._settings;
    if (!strategy) return super.hashCode();
    return [...walk<[K, V]>(this, KEY_AND_VALUE)].reduce(
      (sum, [key, value]) => (sum + hashEntry(strategy.hash(key), value)) | 0,
      0,
    );
  }

  /** The first index whose entry passes `test`, or -1. */
  private _scan(test: (value: V, key: K) => unknown): number {
    return store.scan(this, (index) => test(this._value(index), store.keyIn(this, index) as K));
  }

  private _value(index: number): V {
    return store.valueIn(this, index) as V;
  }

  /** Stores a value where `find` said, inserting the key if it is absent, and returns it. */
  private _write(index: number, key: K, value: V): V {
    store.putValue(this, index < 0 ? store.insert(this, key) : index, value);
    return value;
  }
}

// What the base leaves abstract is named again, or a subclass would have to supply it.
export interface ArrayMap<K, V> extends ArrayMembers<K> {
  /** The number of entries. */
  get size(): number;
}
