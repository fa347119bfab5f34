/** Whether two keys or values are the same, as `Map` sees it: NaN is NaN, and -0 is 0. */
export function isSame(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}

/**
 * The share of one entry in a `hashCode`. A tuple key counts by its parts. Objects all count
 * alike, since an identity would not be the same from run to run.
 */
export function hashEntry(key: unknown, value?: unknown): number {
  let hash = 0;
  for (const part of [value].concat(key)) {
    for (const letter of `${Object(part) === part || String(part)},`) {
      hash = Math.imul(hash ^ (hash >>> 15) ^ letter.charCodeAt(0), 0x7feb352d);
    }
  }
  return hash;
}
