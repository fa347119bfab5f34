// Users keep the files that the first release generated. Their classes declare no fields, and their
// hash table is not today's. This is all that core knows of them.
import { checkNumber } from '../collection/arguments.js';
import {
  type HandleSchema,
  schemaOf,
  type Signature,
  type TypedArray,
} from '../collection/schema.js';
import { isLongRun } from '../table/table.js';
import { changedInLoop, checkIndex, maxCapacity } from './helpers.js';

// Its table has these two capacities first. Then it grows fourfold, and from the third figure twofold.
const FIRST_CAPACITY = 11;
const SECOND_CAPACITY = 96;
const FOURFOLD_UP_TO = 6144;

/** The capacity of such a table when it is rebuilt to take one entry more than `size`. */
export function grownCapacity(owner: string, size: number, loadFactor: number): number {
  const max = maxCapacity(loadFactor);
  checkNumber(owner, 'size', size + 1, 0, max);
  if (size < FIRST_CAPACITY) return FIRST_CAPACITY;
  return Math.min(Math.max(SECOND_CAPACITY, 2 * size, Math.min(4 * size, FOURFOLD_UP_TO)), max);
}

/** Whether its probe from `home` up to `slot` is too long to be bad luck. */
export function isCrowded(home: number, slot: number, size: number, slots: number): boolean {
  return slot < slots && isLongRun((slot - home + slots) % slots, size, slots);
}

/** Whether a generated collection, or its prototype, has that table. */
export function hasFirstTable(collection: object): boolean {
  const schema = schemaOf(collection)!;
  return schema.kind !== 'sparse-array' && !('fields' in schema) && !('handle' in schema);
}

/** What a handle carries of a collection whose class declares no fields. `holder` is one, or its prototype. */
export function firstHandleOf(schema: Signature, holder: object): Omit<HandleSchema, 'layout'> {
  if (!hasFirstTable(holder))
    return { fields: ['_store', '_size', '_version', '_deleted', '_cursor'] };
  // All empty collections of the class point to the same arrays. A subclass may need arguments to make one.
  while (!Object.hasOwn(holder, '_schema')) holder = Object.getPrototypeOf(holder) as object;
  const empty = new (holder.constructor as new () => Record<string, unknown>)();
  const arrays = schema.value ? ['_keys', '_values'] : ['_keys'];
  return {
    fields: [
      ...arrays,
      ...['_size', '_hasZero', '_slots', '_seed', '_capacity', '_reserved', '_loadFactor'],
      ...['_version', '_deleted', '_origin', '_swept', '_at', '_ahead', '_walked'],
      ...(schema.hasOwnHash ? ['_reseedAfter'] : []),
    ],
    placeholders: arrays.map((field) => empty[field]),
  };
}

/** Makes such a table count as empty, since its `release` would otherwise wipe its arrays. */
export function forgetFirstTable(collection: object): void {
  if (hasFirstTable(collection)) Object.assign(collection, { _size: 0, _hasZero: false });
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
