// The raw table under ArrayMap and ArraySet: one plain array of cells, and no object for an entry.
//
// With room for up to TINY entries, the cells are `key, value` in insertion order, and a lookup
// scans them. With room for more they are `key, value, hash` in order of hash, and it searches.
// A set has no values.
//
// A write calls `checkWritable` before it touches the cells, so that on a frozen collection it
// throws before anything has changed.
import {
  capacityToReserve,
  checkIndex,
  checkNumber,
  denseCapacity,
  hashAnything,
  moveWithin,
} from '@unboxed/core/internal';
import { changedInLoop, isSame } from '@unboxed/core/runtime';
import type { Settings } from './settings.js';

const TINY = 8;
// Three cells for each must fit in the largest array that V8 keeps flat.
export const MAX_CAPACITY = 2 ** 23;

/** The fields of both classes. Four of them make an object of 56 bytes. */
export interface Store {
  _cells: unknown[];
  _size: number;
  /** A deletion adds 1, and any other change to the keys adds more. */
  _version: number;
  _settings: Settings;
}

/** The cells of every collection that has none. They are frozen, in case a subclass overwrites a field. */
export const NO_CELLS = Object.freeze<unknown[]>([]) as unknown[];

/** Throws if the collection is frozen. This store changes nothing, and is much faster than `Object.isFrozen`. */
export function checkWritable(store: Store): void {
  const size = store._size;
  store._size = size;
}

export function isHashed({ _cells, _settings }: Store): boolean {
  return _cells.length > TINY * _settings.width;
}

/** The cells for each entry. Whatever reaches an entry by its index asks this first. */
function strideOf(store: Store): number {
  const { width, deadRows } = store._settings;
  if (deadRows !== undefined) squeeze(store);
  return store._cells.length > TINY * width ? width + 1 : width;
}

/** Closes up the rows that a bulk deletion has left, in one pass. */
export function squeeze(store: Store): void {
  const { _cells: cells, _size: size, _settings: settings } = store;
  if (!settings.deadRows) return;
  const stride = settings.width + 1;
  const end = size + settings.deadRows.length;
  settings.deadRows.forEach((row, before, rows) => {
    moveWithin(
      cells,
      (row - before) * stride,
      (row + 1) * stride,
      (rows[before + 1] ?? end) * stride,
    );
  });
  cells.fill(undefined, size * stride, end * stride);
  store._settings = { ...settings, deadRows: undefined };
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
  checkWritable(store);
  store._cells[index * strideOf(store) + 1] = value;
}

export function checked(store: Store, index: number): number {
  return checkIndex(store._settings.guard.owner, index, store._size);
}

/** Returns the result of a strategy's function, unless that changed the collection meanwhile. */
function unchanged<T>(store: Store, version: number, result: T): T {
  if (store._version === version) return result;
  throw new Error(`${store._settings.guard.owner}: changed by its own strategy`);
}

/** The hash of a key. It has 30 bits, so that no engine boxes it. */
export function hashIn(store: Store, key: unknown, isLookup = false): number {
  const { strategy, seed } = store._settings;
  const item = strategy ? unchanged(store, store._version, strategy.hash(key)) : key;
  return Math.imul(hashAnything(seed, item, isLookup), 0x846ca68b) >>> 2;
}

export function matches(store: Store, stored: unknown, key: unknown): boolean {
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

/** The index of a key in a collection that has hashes, or -1. */
export function search(store: Store, key: unknown, hash = hashIn(store, key, true)): number {
  const {
    _cells: cells,
    _size: size,
    _settings: { width, deadRows },
  } = store;
  if (deadRows !== undefined) squeeze(store);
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
export function resize(store: Store, capacity: number): void {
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
      hashIn(store, old[index * width]),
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

/** Records any change to the keys but a deletion. */
export function changed(store: Store): void {
  store._version += 2;
}

/** Records the deletion of an entry. */
export function deleted(store: Store): void {
  store._size--;
  store._version++;
}

/** Adds a key that is absent, and returns its index. */
export function insert(store: Store, key: unknown): number {
  checkWritable(store);
  const {
    _size: size,
    _settings: { guard, width },
  } = store;
  const willHash = isHashed(store) || size === TINY;
  const hash = willHash ? hashIn(store, key) : 0;
  if (size === capacityOf(store))
    resize(store, denseCapacity(checkNumber(guard.owner, 'size', size + 1, 0, MAX_CAPACITY)));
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
  deleted(store);
  const size = store._size;
  moveWithin(store._cells, index * stride, (index + 1) * stride, (size + 1) * stride);
  store._cells.fill(undefined, size * stride, (size + 1) * stride);
  shrinkIfSparse(store);
}

export function shrinkIfSparse(store: Store): void {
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
  checkWritable(store);
  store._cells.fill(undefined, 0, store._size * strideOf(store));
  store._size = 0;
  changed(store);
  shrinkIfSparse(store);
}

export function ensureCapacity(store: Store, count: number): void {
  const { guard, reserved } = store._settings;
  const size = store._size;
  checkNumber(guard.owner, 'expected size', count, 0, MAX_CAPACITY);
  if (count > capacityOf(store)) {
    resize(store, capacityToReserve(count, size, MAX_CAPACITY));
    changed(store);
  }
  if (count > reserved) store._settings = { ...store._settings, reserved: count };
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
  squeeze(source);
  copy._cells = source._cells.length === 0 ? NO_CELLS : source._cells.slice();
  copy._size = source._size;
  copy._settings = source._settings;
  return copy;
}

/** Throws unless all that has happened since `version` is the deletion of a loop's current key. */
export function checkOnlyDeleted(store: Store, version: number, current: unknown): void {
  if (store._version !== version + 1 || find(store, current) >= 0)
    throw changedInLoop(store._settings.guard.owner);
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

/** Deletes a key, and returns whether it was present. */
export function removeKey(store: Store, key: unknown): boolean {
  const index = find(store, key);
  if (index >= 0) remove(store, index);
  return index >= 0;
}
