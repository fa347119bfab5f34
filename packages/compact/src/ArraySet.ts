import { createReadOnly, hashEntry } from '@unboxed/core/internal';
import {
  ArgumentGuard,
  asClassOf,
  type CollectionIterator,
  SetBase,
  type SetCursor,
} from '@unboxed/core/runtime';
import { putAll, removeIf } from './array/bulk.js';
import { ArraySetCursor, KEY, KEY_TWICE, walk } from './array/loops.js';
import { addArrayMembers, type ArrayMembers } from './array/members.js';
import { type ArrayOptions, type Settings, settingsMaker } from './array/settings.js';
import * as store from './array/store.js';

const NAME = 'ArraySet';
const guard = new ArgumentGuard(NAME);
const settingsFor = settingsMaker(guard, 1);

/**
 * A set with keys of any kind, held in one array, for when there are many sets of up to a few
 * hundred keys. A lookup is logarithmic; an insertion or deletion is linear.
 *
 * The order is unspecified. A loop may delete its current key; after any other change its next
 * step throws.
 */
export class ArraySet<K> extends SetBase<K> {
  static {
    addArrayMembers(this);
  }

  /** A frozen set with no keys, to share in place of many empty ones. */
  static readonly EMPTY: ArraySet<never> = createReadOnly(ArraySet<never>, 'EMPTY is frozen');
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
   * A new collection, with room for `source` keys, or with those of an iterable.
   *
   * @param options How keys compare, and the seed.
   */
  constructor(source?: number | Iterable<K> | null, options?: ArrayOptions<K>) {
    super();
    this._settings = settingsFor(options);
    if (typeof source === 'number') this.ensureCapacity(source);
    else if (source !== undefined && source !== null) this.addAll(source);
  }

  /** The name of the class. */
  get [Symbol.toStringTag](): string {
    return NAME;
  }

  /** Adds the key. A key that is present stays, and is not replaced by an equal one. */
  add(key: K): this {
    if (store.find(this, key) < 0) store.insert(this, key);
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
    const listed = [...guard.iterable('keys', keys)];
    // A subclass with an `add` of its own sees each key.
    if (this.add === ArraySet.prototype.add)
      putAll(
        this,
        listed.map((key) => [key]),
      );
    else for (const key of listed) this.add(key);
    return this;
  }

  /** Adds the key at each position. */
  addMany(keys: ArrayLike<K>): this {
    return this.addAll(Array.from({ length: guard.length({ keys }) }, (_, i) => keys[i]!));
  }

  /**
   * 1 for each key that is present and 0 for the others, written to the start of `out` if it is given.
   *
   * @example
   * console.log([...new ArraySet(['a']).hasMany(['a', 'b'])]); // [ 1, 0 ]
   */
  hasMany(keys: ArrayLike<K>, out?: Uint8Array): Uint8Array {
    const length = guard.length({ keys });
    const found = guard.out(Uint8Array, length, out);
    keys = guard.keys(keys, out);
    for (let i = 0; i < length; i++) found[i] = +(store.find(this, keys[i]) >= 0);
    return found;
  }

  /** The keys in order of index, written to the start of `out` if it is given. */
  toArray(out?: K[]): K[] {
    const keys = guard.out(Array, this._size, out);
    store.scan(this, (index) => void (keys[index] = this._key(index)));
    return keys;
  }

  /** The same as `keys`. */
  values(): CollectionIterator<K> {
    return walk(this, KEY);
  }

  /** A `[key, key]` pair for each key, as `Set` gives. */
  entries(): CollectionIterator<[K, K]> {
    return walk(this, KEY_TWICE);
  }

  /** The same as `keys`. */
  [Symbol.iterator](): CollectionIterator<K> {
    return walk(this, KEY);
  }

  /**
   * A cursor before the first key. Cursors nest, and allocate nothing as they move.
   *
   * @example
   * const set = new ArraySet(['a', 'bb']);
   * for (const at = set.cursor(); at.advance(); ) if (at.key.length > 1) at.delete();
   * console.log(set.toArray()); // [ 'a' ]
   */
  cursor(): SetCursor<K> {
    return new ArraySetCursor<K>(this);
  }

  /** Calls `callback` for each key, in order of index. */
  forEach(callback: (value: K, key: K, set: this) => void, thisArg?: unknown): void {
    guard.callback(callback);
    store.scan(
      this,
      (index) => void callback.call(thisArg, this._key(index), this._key(index), this),
    );
  }

  /** Deletes every key that passes `test`, which sees each once, and returns how many. */
  deleteIf(test: (key: K) => unknown): number {
    guard.callback(test);
    return removeIf(this, (key) => test(key as K));
  }

  /** The same as `keyAt`, as Android names it. */
  valueAt(index: number): K {
    return this._key(store.checked(this, index));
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

  /** A 32-bit hash of the keys, whatever their order. Equal sets have the same one. */
  override hashCode(): number {
    const { strategy } = this._settings;
    const hashOf = (key: K): number => hashEntry(strategy ? strategy.hash(key) : key);
    return [...walk<K>(this, KEY)].reduce((sum, key) => (sum + hashOf(key)) | 0, 0);
  }

  private _key(index: number): K {
    return store.keyIn(this, index) as K;
  }

  protected _empty(): this {
    store.squeeze(this);
    const empty = new ArraySet<K>();
    empty._settings = this._settings;
    empty.trim();
    return empty as this;
  }
}

// What the base leaves abstract is named again, or a subclass would have to supply it.
export interface ArraySet<K> extends ArrayMembers<K> {
  /** The number of keys. */
  get size(): number;
  /** The keys, in order of index. */
  keys(): CollectionIterator<K>;
  /** Deletes each of `keys`, and returns how many were present. */
  deleteAll(keys: Iterable<K>): number;
}
