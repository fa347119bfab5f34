import { badArgument, checkIterable } from '@unboxed/core';

/** Lists `entries`, or throws at one that is no pair, before the caller has used any. */
export function listEntries<K, V>(owner: string, entries: Iterable<readonly [K, V]>): [K, V][] {
  return Array.from(checkIterable(owner, entries), (entry): [K, V] => {
    if (Object(entry) !== entry) throw badArgument(owner, 'an entry', 'a [key, value] pair', entry);
    return [entry[0], entry[1]];
  });
}
