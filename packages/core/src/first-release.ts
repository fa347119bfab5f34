// Users keep the files that the first release generated. Their classes declare no fields, and their
// hash table is not today's. This is all that core knows of them.
import { checkNumber } from './support/arguments.js';
import { checkIndex } from './support/dense.js';
import { changedInLoop } from './support/errors.js';
import { isLongRun, maxCapacity } from './support/hash-sizing.js';
import type { Schema, TypedArray } from './support/schema.js';

/** The capacity of such a table when it is rebuilt to take one entry more than `size`. */
export function grownCapacity(owner: string, size: number, loadFactor: number): number {
  const max = maxCapacity(loadFactor);
  checkNumber(owner, 'size', size + 1, 0, max);
  return size < 11 ? 11 : Math.min(Math.max(96, 2 * size, Math.min(4 * size, 6144)), max);
}

/** Whether its probe from `home` up to `slot` is too long to be bad luck. */
export function isCrowded(home: number, slot: number, size: number, slots: number): boolean {
  return slot < slots && isLongRun((slot - home + slots) % slots, size, slots);
}

/** Whether a class has that table. */
export function hasFirstTable({ kind, fields }: Schema): boolean {
  return kind !== 'sparse-array' && !fields;
}

/** The fields that hold the state of a collection whose class declares none. */
export function firstReleaseFields(schema: Schema, { capacity }: { capacity: number }): string[] {
  if (!hasFirstTable(schema)) return ['_store', '_size', '_version', '_deleted', '_cursor'];
  // Without a capacity, the arrays are those that all empty collections of the class point to.
  const arrays = capacity === 0 ? [] : schema.value ? ['_keys', '_values'] : ['_keys'];
  return [
    ...arrays,
    ...['_size', '_hasZero', '_slots', '_seed', '_capacity', '_reserved', '_loadFactor'],
    ...['_version', '_deleted', '_origin', '_swept', '_at', '_ahead', '_walked'],
    ...(schema.hasOwnHash ? ['_reseedAfter'] : []),
  ];
}

/** Makes such a table count as empty, since its `release` would otherwise wipe its arrays. */
export function forgetFirstTable(schema: Schema, collection: object): void {
  if (hasFirstTable(schema)) Object.assign(collection, { _size: 0, _hasZero: false });
}

/** The private members of that table. The key 0 has an extra slot, after the last. */
export interface FirstTable {
  readonly _slots: number;
  readonly _keys: TypedArray;
  _holds(slot: number): boolean;
  _key(slot: number): unknown;
  _find(...key: unknown[]): number;
}

/** The function from a full slot of it to the number of slots that finding its key looks at. */
export function probesIn(table: FirstTable): (slot: number) => number {
  // A key's home is where it would go in an empty table.
  const Keys = table._keys.constructor as new (length: number) => TypedArray;
  const empty = Object.create(table, {
    _keys: { value: new Keys(table._keys.length) },
  }) as FirstTable;
  const slots = table._slots;
  return (slot) => {
    if (slot === slots) return 1;
    return ((slot - ~empty._find(...[table._key(slot)].flat()) + slots) % slots) + 1;
  };
}

// Its sparse arrays remember one walk by `nextIndex`, in a cursor: four times the index last given,
// plus what has happened since. A negative cursor means that there is no walk.
const DELETED = 1;
const BROKEN = 2;

/** The cursor of a walk that is at `index`, or of none for -1. */
export function cursorAt(index: number): number {
  return 4 * index;
}

/** The cursor after the deletion of index `deleted`, or, for -1, after any other change. */
export function cursorAfterChange(cursor: number, deleted: number): number {
  if (cursor < 0) return cursor;
  return cursor === cursorAt(deleted) ? cursor + DELETED : cursor - (cursor % 4) + BROKEN;
}

/** The result of `nextIndex`. */
export function indexAfter(owner: string, index: number, cursor: number, size: number): number {
  let next = 0;
  if (index !== -1) {
    const since =
      typeof index === 'number' && index % 1 === 0 && cursor >= 0 ? cursor - cursorAt(index) : 0;
    if (since === BROKEN) throw changedInLoop(owner);
    next = since === DELETED ? index : checkIndex(owner, index, size) + 1;
  }
  return next < size ? next : -1;
}
