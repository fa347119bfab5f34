import { hasOf, keyRuleOf, lookupIn } from '../equality/key-rules.js';
import type { SetLike } from '../equality/set-like.js';
import { asOwnClass, plainCopyOf } from '../classes/subclass.js';
import { filter } from '../platform/values.js';

/** A collection, as far as deleting many of its keys goes. */
export interface Deletable {
  readonly size: number;
  keys(): Iterable<unknown>;
  deleteAll(keys: Iterable<never>): number;
}

/** What `deleteAll` should go through: `keys`, or, if that is a larger set, the keys in both. */
export function keysToDelete<K>(collection: Deletable, keys: Iterable<K>): Iterable<K> {
  const own = asOwnClass(collection);
  const other = asOwnClass(keys) as Partial<SetLike<K>>;
  // A loop over a map gives its entries, so its `has` says nothing of them.
  const isLargerSet = other.size! > own.size && other.has && other.keys && !('get' in other);
  const lookup = isLargerSet && lookupIn(own, other, hasOf(other));
  return lookup ? filter(own.keys() as Iterable<K>, lookup) : keys;
}

/**
 * Whether keys can be deleted as they come. Any other iterable may be reading the collection, as
 * `map.values()` is, and must run to its end first.
 */
function isListed(keys: Iterable<unknown>): boolean {
  return Array.isArray(keys) || ArrayBuffer.isView(keys) || keyRuleOf(keys) !== undefined;
}

/**
 * The keys for `deleteAll` to delete, one by one. If `keys` cannot be trusted while that goes on,
 * `listPresent` is first asked to run through it, and to list those that the collection has.
 */
export function listKeysToDelete<K>(
  collection: Deletable,
  keys: Iterable<K>,
  listPresent: (keys: Iterable<K>) => Iterable<K>,
): Iterable<K> {
  const candidates = keysToDelete(collection, keys);
  return isListed(candidates) ? candidates : listPresent(candidates);
}

/** Deletes every key that is not among `keys`, and returns how many. */
export function retainKeys(collection: Deletable, keys: Iterable<unknown>): number {
  const unwanted = plainCopyOf(collection as Deletable & Iterable<unknown>);
  unwanted.deleteAll(keys as Iterable<never>);
  return collection.deleteAll(('get' in unwanted ? unwanted.keys() : unwanted) as Iterable<never>);
}
