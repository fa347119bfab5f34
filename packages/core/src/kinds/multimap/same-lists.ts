import { findsEachKey } from '../../equality/by-content.js';
import { KeyMarks } from '../../equality/key-marks.js';
import { isOurs } from '../../equality/key-rules.js';
import { byKey } from '../../classes/keys.js';
import { schemaOf } from '../../classes/schema.js';
import { asOwnClass } from '../../classes/subclass.js';
import { isSame } from '../../platform/values.js';

interface Lists {
  readonly size: number;
  readonly keyCount: number;
  readonly get: unknown;
  keys(): Iterable<unknown>;
}

const isMultimap = (other: unknown): boolean => '_lists' in Object(other);

/** A map of ours compares and hashes its arrays by identity, and so never equals a multimap. */
export const mayHaveLists = (other: unknown): boolean => isMultimap(other) || !isOurs(other);

/** A function that gives a key's values in one array, though a multimap of structs has one for each field. */
function listerOf(collection: object): (key: unknown) => unknown {
  const [get, struct] = [byKey(collection, 'get'), schemaOf(collection)?.struct];
  return struct && isMultimap(collection) ? (key) => struct.listOf(get(key)) : get;
}

/** Whether a multimap has the lists of another, or of any map of arrays. */
export function haveSameLists(
  multimap: object,
  other: unknown,
  areSame: (ours: unknown, theirs: unknown) => boolean = isSame,
): boolean {
  const [ours, theirs] = [multimap, other].map(asOwnClass) as [Lists, Lists?];
  if (typeof theirs?.get !== 'function' || typeof theirs.keys !== 'function') return false;
  if ((isMultimap(other) ? theirs.keyCount : theirs.size) !== ours.keyCount) return false;

  // Each key of the other must be a different one of ours.
  const [seen, get, getTheirs] = [new KeyMarks(multimap), listerOf(ours), listerOf(theirs)];
  let unseen = ours.size;
  for (const key of theirs.keys()) {
    if (!seen.mark(key)) return false;
    const [list, theirList] = [get(key), getTheirs(key)] as [unknown[], unknown[]?];
    // In damaged bytes, every key may lead to all the values.
    if ((unseen -= list.length) < 0 || theirList?.length !== list.length) return false;
    if (!list.every((value, i) => areSame(value, theirList[i]))) return false;
  }
  return findsEachKey(multimap, other as object);
}
