import type { ArgumentGuard } from '@unboxed/core/runtime';

/** Lists `entries`, or throws at one that is no pair, before the caller has used any. */
export function listEntries<K, V>(
  guard: ArgumentGuard,
  entries: Iterable<readonly [K, V]>,
): [K, V][] {
  return Array.from(guard.iterable('entries', entries), (entry): [K, V] => {
    const { 0: key, 1: value } = guard.entry(entry);
    return [key, value];
  });
}
