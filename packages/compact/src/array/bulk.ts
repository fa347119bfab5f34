// Many insertions or deletions at once. One at a time, each would shift the entries after it.
import { checkNumber, denseCapacity, moveWithin } from '@unboxed/core/internal';
import * as raw from './store.js';
import type { Store } from './store.js';

/** A key, and in a map its value. */
export type Entry = readonly [key: unknown, value?: unknown];

interface Row {
  readonly key: unknown;
  value: unknown;
  readonly hash: number;
}

/** Sets each entry, with one sort and one merge. Of equal keys, the first stays, with the last value. */
export function putAll(store: Store, entries: readonly Entry[]): void {
  const hasValues = store._settings.width === 2;
  let done = 0;
  for (; done < entries.length && (!raw.isHashed(store) || entries.length === 1); done++) {
    const [key, value] = entries[done]!;
    let index = raw.find(store, key);
    if (index < 0) index = raw.insert(store, key);
    if (hasValues) raw.putValue(store, index, value);
  }
  if (done === entries.length) return;

  // The sort is stable, so equal keys stay in their order.
  const rows = entries
    .slice(done)
    .map(([key, value]): Row => ({ key, value, hash: raw.hashIn(store, key) }))
    .sort((a, b) => a.hash - b.hash);
  const absent: Row[] = [];
  for (const row of rows) {
    const index = raw.search(store, row.key, row.hash);
    const earlier = index < 0 ? findEqual(store, absent, row) : undefined;
    if (earlier) earlier.value = row.value;
    else if (index < 0) absent.push(row);
    else if (hasValues) raw.putValue(store, index, row.value);
  }
  if (absent.length > 0) merge(store, absent);
}

/** The row with the same key, among those at the end of `rows` that have the same hash. */
function findEqual(store: Store, rows: readonly Row[], { key, hash }: Row): Row | undefined {
  for (let i = rows.length - 1; rows[i]?.hash === hash; i--) {
    if (raw.matches(store, rows[i]!.key, key)) return rows[i];
  }
  return undefined;
}

/** Inserts absent keys that are in order of hash. From the top down, each old entry moves once. */
function merge(store: Store, rows: readonly Row[]): void {
  raw.checkWritable(store);
  const { guard, width } = store._settings;
  const size = checkNumber(guard.owner, 'size', store._size + rows.length, 0, raw.MAX_CAPACITY);
  if (size > raw.capacityOf(store)) raw.resize(store, denseCapacity(size));
  const cells = store._cells;
  const stride = width + 1;
  let old = store._size - 1;
  for (let i = rows.length - 1; i >= 0; i--) {
    const { key, value, hash } = rows[i]!;
    for (; old >= 0 && (cells[old * stride + width] as number) >= hash; old--) {
      moveWithin(cells, (old + i + 1) * stride, old * stride, (old + 1) * stride);
    }
    const at = (old + i + 1) * stride;
    cells[at] = key === 0 ? 0 : key;
    if (width === 2) cells[at + 1] = value;
    cells[at + width] = hash;
  }
  store._size = size;
  raw.changed(store);
}

/**
 * Deletes an entry that comes after all the dead rows, and leaves its cells for `squeeze`. Anything
 * that looks at the cells meanwhile, as a caller's test may, squeezes them first.
 */
function removeLater(store: Store, index: number): void {
  if (!raw.isHashed(store)) return raw.remove(store, index);
  raw.deleted(store);
  if (!store._settings.deadRows) store._settings = { ...store._settings, deadRows: [] };
  const deadRows = store._settings.deadRows!;
  deadRows.push(index + deadRows.length);
}

/** Runs deletions by `removeLater`, and returns how many there were. */
function removeMany(store: Store, removals: () => void): number {
  raw.squeeze(store);
  const { _size: size, _settings: settings } = store;
  try {
    removals();
  } finally {
    raw.squeeze(store);
    // Settings are shared, so a copy would cost memory for good.
    const isCopy = store._settings !== settings && store._settings.reserved === settings.reserved;
    if (isCopy) store._settings = settings;
  }
  if (store._size < size) raw.shrinkIfSparse(store);
  return size - store._size;
}

/** Deletes each entry that passes `test`, and returns how many. */
export function removeIf(store: Store, test: (key: unknown, value: unknown) => unknown): number {
  return removeMany(store, () => {
    for (let index = 0; index < store._size; index++) {
      const {
        _cells: cells,
        _version: version,
        _settings: { width, deadRows },
      } = store;
      const at = (index + (deadRows?.length ?? 0)) * (raw.isHashed(store) ? width + 1 : width);
      const key = cells[at];
      const isDoomed = test(key, cells[at + width - 1]);
      // The test may have deleted the entry itself.
      if (store._version !== version) raw.checkOnlyDeleted(store, version, key);
      else if (isDoomed) removeLater(store, index);
      else continue;
      index--;
    }
  });
}

/** Deletes each of `keys`, and returns how many were present. */
export function removeAll(store: Store, keys: readonly unknown[]): number {
  const found = new Set(keys.map((key) => raw.find(store, key)));
  found.delete(-1);
  const indexes = [...found].sort((a, b) => a - b);
  return removeMany(store, () =>
    indexes.forEach((index, before) => removeLater(store, index - before)),
  );
}
