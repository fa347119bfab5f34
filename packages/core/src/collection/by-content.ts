import { byKey, schemaOf } from './schema.js';
import { asOwnClass, plainCopyOf } from './subclass.js';
import { isSame } from './values.js';

interface Collection {
  readonly size: number;
  get?(key: never): unknown;
  keys(): Iterable<unknown>;
}

/** A function that tells whether a key is in the collection, and has not been given before. */
function takerOf(collection: object): (key: unknown) => unknown {
  if (!schemaOf(collection)?.static) return byKey(plainCopyOf(collection), 'delete');
  // A static one has no copy to delete from, so its slots are ticked off.
  const [has, find] = [byKey(asOwnClass(collection), 'has'), byKey(collection, '_find')];
  const ticks = new Uint8Array(
    (collection as { _table: { shape: { slots: number } } })._table.shape.slots,
  );
  return (key) => has(key) && ticks[find(key) as number]!++ === 0;
}

/**
 * Whether one of ours has the entries of another collection, where the keys are tuples or bytes. A
 * `Map` or a `Set` cannot look those up. So each key of the other must take away a different one of ours.
 */
export function haveSameEntries(
  collection: object,
  other: unknown,
  areSame: (ours: unknown, theirs: unknown) => boolean = isSame,
): boolean {
  const [ours, theirs] = [collection, other].map(asOwnClass) as [Collection, Collection?];
  if (typeof theirs?.keys !== 'function' || theirs.size !== ours.size) return false;
  if (ours.get && !theirs.get) return false;
  const [take, get, getTheirs] = [takerOf(collection), byKey(ours, 'get'), byKey(theirs, 'get')];
  for (const key of theirs.keys()) {
    if (!take(key) || (ours.get && !areSame(get(key), getTheirs(key)))) return false;
  }
  return true;
}
