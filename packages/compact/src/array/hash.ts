const bits = new Float64Array(1);
const words = new Int32Array(bits.buffer);

// JavaScript has no identity hash, so an object is given a number when it first becomes a key.
const identities = new WeakMap<object, number>();
let nextIdentity = 1;

function fold(hash: number, word: number): number {
  hash = Math.imul(hash ^ word, 0x7feb352d);
  return hash ^ (hash >>> 15);
}

function foldText(hash: number, text: string): number {
  // Two 16-bit code units at a time.
  let i = 1;
  for (; i < text.length; i += 2)
    hash = fold(hash, text.charCodeAt(i - 1) | (text.charCodeAt(i) << 16));
  return i === text.length ? fold(~hash, text.charCodeAt(i - 1)) : hash;
}

function foldAny(seed: number, key: unknown, isStoring: boolean): number {
  if (typeof key === 'string') return foldText(seed, key);
  if (typeof key === 'number') {
    if ((key | 0) === key || key !== key) return fold(seed, key);
    bits[0] = key;
    return fold(fold(seed, words[0]!), words[1]!);
  }
  if (Object(key) !== key) return foldText(seed, String(key));
  let identity = identities.get(key as object);
  if (identity === undefined && isStoring)
    identities.set(key as object, (identity = nextIdentity++));
  return fold(seed, identity ?? 0);
}

/**
 * A hash of any value, alike for those that `Map` takes for one key. It has 30 bits, so that no
 * engine boxes it.
 */
export function hashOf(seed: number, key: unknown, isStoring: boolean): number {
  return Math.imul(foldAny(seed, key, isStoring), 0x846ca68b) >>> 2;
}
