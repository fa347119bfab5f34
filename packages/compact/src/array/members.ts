// What ArrayMap and ArraySet have alike. One extends core's base for maps and the other its base for
// sets, so this cannot be a base too. Each copies its members, and declares them in an interface.
import { EXACT, keysToDelete } from '@unboxed/core/internal';
import type { CollectionIterator } from '@unboxed/core/runtime';
import { removeAll } from './bulk.js';
import { KEY, walk } from './loops.js';
import type { Settings } from './settings.js';
import * as store from './store.js';

/** The members of `ArrayMap` and `ArraySet` that know nothing of values. */
export abstract class ArrayMembers<K> {
  /** @internal */
  declare _cells: unknown[];
  /** @internal */
  declare _size: number;
  /** @internal */
  declare _version: number;
  /** @internal */
  declare _settings: Settings;

  /** The number of entries. */
  get size(): number {
    return this._size;
  }

  /** Whether the key is present. */
  has(key: K): boolean {
    return store.find(this, key) >= 0;
  }

  /** The keys, in order of index. */
  keys(): CollectionIterator<K> {
    return walk(this, KEY);
  }

  /** Deletes each of `keys`, and returns how many were present. */
  deleteAll(keys: Iterable<K>): number {
    const listed = [...keysToDelete(this, this._settings.guard.iterable('keys', keys))];
    // A subclass with a `delete` of its own sees each key.
    if (this.delete === ArrayMembers.prototype.delete) return removeAll(this, listed);
    return listed.filter((key) => this.delete(key)).length;
  }

  /** Deletes the key, and returns whether it was present. */
  delete(key: K): boolean {
    return store.removeKey(this, key);
  }

  /** The index of the key, or -1 if it is absent. It holds until the next insertion, deletion or `ensureCapacity`. */
  indexOf(key: K): number {
    return store.find(this, key);
  }

  /** The key at an index from 0 to `size - 1`. Any other throws a `RangeError`. */
  keyAt(index: number): K {
    return store.keyIn(this, store.checked(this, index)) as K;
  }

  /** Deletes the entry at an index. */
  deleteAt(index: number): void {
    store.remove(this, store.checked(this, index));
  }

  /** The number of entries that fit before the storage grows. */
  get capacity(): number {
    return store.capacityOf(this);
  }

  /** The bytes of the storage, at 8 for each cell. */
  get byteLength(): number {
    return 8 * this._cells.length;
  }

  /** Makes room for `count` entries in all, and keeps it until `trim` or `release`. */
  ensureCapacity(count: number): void {
    store.ensureCapacity(this, count);
  }

  /** Shrinks the storage to what the entries need. */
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
}

/** Which keys a collection takes for equal. Core's bases declare it as protected, which an interface cannot. */
function keyRule(this: ArrayMembers<unknown>): unknown {
  return this._settings.strategy ?? EXACT;
}

/** Gives a class those members. */
export function addArrayMembers(Class: { prototype: object }): void {
  const members = Object.getOwnPropertyDescriptors(ArrayMembers.prototype);
  Reflect.deleteProperty(members, 'constructor');
  Object.defineProperties(Class.prototype, { ...members, _keyRule: { get: keyRule } });
}
