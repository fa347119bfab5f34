// The raw table under ArrayMap and ArraySet: one plain array of cells, and no object for an entry.
//
// With room for up to TINY entries, the cells are `key, value` in insertion order, and a lookup
// scans them. With room for more they are `key, value, hash` in order of hash, and it searches.
// A set has no values.
import {
  changedInLoop,
  checkIndex,
  checkNumber,
  cursorAfterChange,
  cursorAt,
  denseCapacity,
  indexAfter,
  isSame,
  moveWithin,
} from '@unboxed/core';
import { hashOf } from './hash.js';
import type { Settings } from './settings.js';

const TINY = 8;
// Three cells for each must fit in the largest array that V8 keeps flat.
const MAX_CAPACITY = 2 ** 23;

/** The fields of both classes. Five of them make an object of 64 bytes. */
export interface Store {
  _cells: unknown[];
  _size: number;
  /** A deletion adds 1, and any other change to the keys adds more. */
  _version: number;
  /** Where a walk by `nextIndex` is. */
  _cursor: number;
  _settings: Settings;
}

/** The cells of every collection that has none. */
export const NO_CELLS: unknown[] = [];

function isHashed({ _cells, _settings }: Store): boolean {
  return _cells.length > TINY * _settings.width;
}

function strideOf(store: Store): number {
  return store._settings.width + (isHashed(store) ? 1 : 0);
}

export function capacityOf(store: Store): number {
  return store._cells.length / strideOf(store);
}

export function keyIn(store: Store, index: number): unknown {
  return store._cells[index * strideOf(store)];
}

export function valueIn(store: Store, index: number): unknown {
  return store._cells[index * strideOf(store) + 1];
}

export function putValue(store: Store, index: number, value: unknown): void {
  store._cells[index * strideOf(store) + 1] = value;
}

export function checked(store: Store, index: number): number {
  return checkIndex(store._settings.name, index, store._size);
}

/** Returns the result of a strategy's function, unless that changed the collection meanwhile. */
function unchanged<T>(store: Store, version: number, result: T): T {
  if (store._version === version) return result;
  throw new Error(`${store._settings.name}: changed by its own strategy`);
}

function hashIn(store: Store, key: unknown, isStoring: boolean): number {
  const { strategy, seed } = store._settings;
  return hashOf(
    seed,
    strategy ? unchanged(store, store._version, strategy.hash(key)) : key,
    isStoring,
  );
}

function matches(store: Store, stored: unknown, key: unknown): boolean {
  const { strategy } = store._settings;
  return strategy
    ? unchanged(store, store._version, strategy.equals(stored, key))
    : isSame(stored, key);
}

/** The first index whose hash is at least `hash`. */
function lowerBound(
  { _cells: cells, _size: size, _settings: { width } }: Store,
  hash: number,
): number {
  let index = 0;
  for (let count = size; count > 0; count >>= 1) {
    const middle = cells[(index + (count >> 1)) * (width + 1) + width] as number;
    // The sign of the difference is a mask, which spares a branch that is hard to predict.
    index += ((count + 1) >> 1) & ((middle - hash) >> 31);
  }
  return index;
}

function search(store: Store, key: unknown): number {
  const hash = hashIn(store, key, false);
  const {
    _cells: cells,
    _size: size,
    _settings: { width },
  } = store;
  for (let index = lowerBound(store, hash); index < size; index++) {
    const at = index * (width + 1);
    if (cells[at + width] !== hash) break;
    if (matches(store, cells[at], key)) return index;
  }
  return -1;
}

/** The index of a key, or -1. It is short, so that V8 inlines the commonest case. */
export function find(store: Store, key: unknown): number {
  const {
    _cells: cells,
    _settings: { width, strategy },
  } = store;
  if (cells.length > TINY * width) return search(store, key);
  if (strategy !== undefined || key !== key) return scanByEquals(store, key);
  for (let index = 0, size = store._size; index < size; index++)
    if (cells[index * width] === key) return index;
  return -1;
}

function scanByEquals(store: Store, key: unknown): number {
  for (let index = 0; index < store._size; index++)
    if (matches(store, keyIn(store, index), key)) return index;
  return -1;
}

/** Moves the entries to new cells. Their order changes only when they are first given hashes. */
function resize(store: Store, capacity: number): void {
  const {
    _cells: old,
    _size: size,
    _settings: { width },
  } = store;
  const oldStride = strideOf(store);
  const stride = capacity > TINY ? width + 1 : width;
  const cells = capacity === 0 ? NO_CELLS : new Array<unknown>(capacity * stride).fill(undefined);
  if (stride > oldStride) {
    const entries = Array.from({ length: size }, (_, index) => [
      ...old.slice(index * width, (index + 1) * width),
      hashIn(store, old[index * width], true),
    ]);
    entries.sort((a, b) => (a[width] as number) - (b[width] as number));
    entries.forEach((entry, index) =>
      entry.forEach((cell, i) => (cells[index * stride + i] = cell)),
    );
  } else {
    for (let index = 0; index < size; index++) {
      for (let i = 0; i < stride; i++) cells[index * stride + i] = old[index * oldStride + i];
    }
  }
  store._cells = cells;
}

function changed(store: Store): void {
  store._version += 2;
  store._cursor = cursorAfterChange(store._cursor, -1);
}

/** Adds a key that is absent, and returns its index. */
export function insert(store: Store, key: unknown): number {
  const {
    _size: size,
    _settings: { name, width },
  } = store;
  const willHash = isHashed(store) || size === TINY;
  const hash = willHash ? hashIn(store, key, true) : 0;
  if (size === capacityOf(store))
    resize(store, denseCapacity(checkNumber(name, 'size', size + 1, 0, MAX_CAPACITY)));
  const stride = strideOf(store);
  const index = willHash ? lowerBound(store, hash) : size;
  moveWithin(store._cells, (index + 1) * stride, index * stride, size * stride);
  store._cells[index * stride] = key === 0 ? 0 : key;
  if (willHash) store._cells[index * stride + width] = hash;
  store._size++;
  changed(store);
  return index;
}

/** Deletes the entry at an index. The others keep their order, even if the cells shrink. */
export function remove(store: Store, index: number): void {
  const stride = strideOf(store);
  const size = --store._size;
  moveWithin(store._cells, index * stride, (index + 1) * stride, (size + 1) * stride);
  store._cells.fill(undefined, size * stride, (size + 1) * stride);
  store._version++;
  store._cursor = cursorAfterChange(store._cursor, index);
  shrinkIfSparse(store);
}

function shrinkIfSparse(store: Store): void {
  const {
    _size: size,
    _settings: { reserved },
  } = store;
  const capacity = capacityOf(store);
  if (4 * size < capacity && reserved < capacity)
    resize(store, Math.max(size && denseCapacity(2 * size), reserved));
}

export function clear(store: Store): void {
  if (store._size === 0) return;
  store._cells.fill(undefined, 0, store._size * strideOf(store));
  store._size = 0;
  changed(store);
  shrinkIfSparse(store);
}

export function ensureCapacity(store: Store, count: number): void {
  const { _size: size, _settings: settings } = store;
  checkNumber(settings.name, 'expected size', count, 0, MAX_CAPACITY);
  if (count > capacityOf(store)) {
    // At least a quarter more than the size, or asking for one more each time would be quadratic.
    resize(store, Math.max(count, Math.min(size + (size >> 2), MAX_CAPACITY)));
    changed(store);
  }
  if (count > settings.reserved) store._settings = { ...settings, reserved: count };
}

export function trim(store: Store): void {
  if (store._size < capacityOf(store)) {
    resize(store, store._size);
    changed(store);
  }
  if (store._settings.reserved > 0) store._settings = { ...store._settings, reserved: 0 };
}

/** Gives an empty collection the entries and settings of another. */
export function copyInto<S extends Store>(copy: S, source: Store): S {
  copy._cells = source._cells.length === 0 ? NO_CELLS : source._cells.slice();
  copy._size = source._size;
  copy._settings = source._settings;
  return copy;
}

export function nextIndex(store: Store, index: number): number {
  const next = indexAfter(store._settings.name, index, store._cursor, store._size);
  // `EMPTY` is frozen.
  if (store._size > 0) store._cursor = cursorAt(next);
  return next;
}

/** Throws unless all that has happened since `version` is the deletion of a loop's current key. */
export function checkOnlyDeleted(store: Store, version: number, current: unknown): void {
  if (store._version !== version + 1 || find(store, current) >= 0)
    throw changedInLoop(store._settings.name);
}

/** The first index for which `visit` gives true, or -1. `visit` may delete its entry. */
export function scan(store: Store, visit: (index: number, version: number) => unknown): number {
  for (let index = 0; index < store._size; index++) {
    const version = store._version;
    const key = keyIn(store, index);
    if (visit(index, version)) return index;
    if (store._version === version) continue;
    checkOnlyDeleted(store, version, key);
    index--;
  }
  return -1;
}

/** Deletes each entry that passes `test`, and returns how many. */
export function removeIf(store: Store, test: (index: number) => unknown): number {
  const size = store._size;
  scan(store, (index, version) => {
    // The test may have deleted the entry itself.
    if (test(index) && store._version === version) remove(store, index);
  });
  return size - store._size;
}

/** Deletes a key, and returns whether it was present. */
export function removeKey(store: Store, key: unknown): boolean {
  const index = find(store, key);
  if (index >= 0) remove(store, index);
  return index >= 0;
}
