/** Whether two keys or values are the same, as `Map` sees it: NaN is NaN, and -0 is 0. */
export function isSame(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}

/** Folds 32 bits into a running hash, so that each of them reaches every bit of the result. */
export function foldHash(hash: number, bits: number): number {
  hash = Math.imul(hash ^ bits, 0x7feb352d);
  hash = Math.imul(hash ^ (hash >>> 15), 0x846ca68b);
  return hash ^ (hash >>> 16);
}

/** Folds a string into a running hash. */
export function foldText(hash: number, text: string): number {
  for (let i = 0; i < text.length; i++) hash = foldHash(hash, text.charCodeAt(i));
  return hash;
}

/**
 * Folds a key or value into a `hashCode`. Objects all count alike, since an identity would not
 * be the same from run to run.
 */
export function foldValue(hash: number, value: unknown): number {
  if (typeof value === 'number' && (value | 0) === value) return foldHash(hash, value);
  return foldText(hash, Object(value) === value ? '{}' : String(value));
}

/** As {@link foldValue}, but a tuple key counts by its parts. */
export function foldKey(key: unknown, isTuple: boolean): number {
  return isTuple ? (key as unknown[]).reduce(foldValue, 1) : foldValue(1, key);
}
