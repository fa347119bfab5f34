import { isOurs, mayBeEqual } from './key-rules.js';
import { byKey } from '../classes/keys.js';
import { schemaOf } from '../classes/schema.js';
import { asOwnClass } from '../classes/subclass.js';
import { longer } from '../platform/typed-arrays.js';
import { isSame } from '../platform/values.js';

interface Collection {
  readonly size: number;
  get?(key: never): unknown;
  keys(): Iterable<unknown>;
}

/** A function that tells whether a key is in the collection, and has not been given before. */
function takerOf(collection: object): (key: unknown) => unknown {
  const [has, find] = [byKey(asOwnClass(collection), 'has'), byKey(collection, '_find')];
  // Each key has a slot of its own, which is ticked off.
  let ticks = new Uint8Array(0);
  return (key) => {
    if (!has(key)) return false;
    const slot = find(key) as number;
    if (slot >= ticks.length) ticks = longer(ticks, 2 * slot + 1);
    return ticks[slot]!++ === 0;
  };
}

/**
 * Whether the other finds each key of one of ours, which may take a key for one that the other does not.
 * A `Map` or a `Set` cannot look up a tuple or bytes at all, and is not asked to.
 */
export function findsEachKey(collection: object, other: object): boolean {
  const { key, keyText } = schemaOf(collection)!;
  if (!isOurs(other) && (key.length > 1 || keyText)) return true;
  const has = byKey(asOwnClass(other), 'has');
  for (const each of asOwnClass(collection as Collection).keys()) if (!has(each)) return false;
  return true;
}

/**
 * Whether one of ours has the entries of another collection, which may not be able to look up our keys.
 * So each key of the other must take away a different one of ours.
 */
export function haveSameEntries(
  collection: object,
  other: unknown,
  areSame: (ours: unknown, theirs: unknown) => boolean = isSame,
): boolean {
  const [ours, theirs] = [collection, other].map(asOwnClass) as [Collection, Collection?];
  if (typeof theirs?.keys !== 'function' || theirs.size !== ours.size) return false;
  if (!mayBeEqual(ours, theirs)) return false;
  const [take, get, getTheirs] = [takerOf(collection), byKey(ours, 'get'), byKey(theirs, 'get')];
  for (const key of theirs.keys()) {
    if (!take(key) || (ours.get && !areSame(get(key), getTheirs(key)))) return false;
  }
  return findsEachKey(collection, other as object);
}
