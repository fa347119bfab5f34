import { byKey } from './schema.js';
import { asOwnClass, plainCopyOf } from './subclass.js';
import { isSame } from './values.js';

interface Collection {
  readonly size: number;
  get?(key: never): unknown;
  keys(): Iterable<unknown>;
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
  const unseen = plainCopyOf(ours);
  const [take, get, getTheirs] = [
    byKey(unseen, 'delete'),
    byKey(ours, 'get'),
    byKey(theirs, 'get'),
  ];
  for (const key of theirs.keys()) {
    if (!take(key) || (ours.get && !areSame(get(key), getTheirs(key)))) return false;
  }
  return true;
}
