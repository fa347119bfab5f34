import { absorb, HASH_CODE_SEED, hashCodeOf, hashPrimitive, shareOf, step } from './hash-code.js';

// JavaScript has no identity hash, so an object or a symbol is given a number when it needs one.
const identities = new WeakMap<object, number>();
let lastIdentity = 0;

let takesSymbols: boolean | undefined;

/** Whether a symbol can key a `WeakMap`: none from `Symbol.for` can, and in older runtimes none at all. */
export function isWeakSymbol(symbol: symbol): boolean {
  if (takesSymbols === undefined) {
    try {
      takesSymbols = !!new WeakSet([Symbol() as unknown as object]);
    } catch {
      takesSymbols = false;
    }
  }
  return takesSymbols && Symbol.keyFor(symbol) === undefined;
}

/**
 * The NH hash of UMAC: each two code units are added to two secret words, and multiplied. What a
 * change to the text does to the sum depends on those words, which come from the seed.
 */
function hashText(seed: number, text: string): number {
  let secret = seed;
  let sum = step(~seed);
  for (let i = 0; i < text.length; i += 2) {
    const first = Math.imul(secret + 0x1e3779b9, 0x846ca68b);
    secret = first ^ (first >>> 15);
    // No code unit is so large, so an odd length is told from an even one.
    const second = i + 1 < text.length ? text.charCodeAt(i + 1) : 0x10001;
    sum = (sum + Math.imul(text.charCodeAt(i) + first, second + secret)) | 0;
  }
  return step(sum);
}

function hashIdentity(seed: number, item: object, isLookup: boolean): number {
  let identity = identities.get(item);
  if (identity === undefined && !isLookup) identities.set(item, (identity = ++lastIdentity));
  return step(step(seed) ^ (identity ?? 0));
}

function hashRest(seed: number, item: unknown, isLookup: boolean): number {
  if (typeof item === 'function' || (typeof item === 'symbol' && isWeakSymbol(item))) {
    return hashIdentity(seed, item as object, isLookup);
  }
  if (typeof item === 'symbol') return hashText(absorb(seed, 1), item.description ?? '');
  const isHuge = typeof item === 'bigint' && BigInt.asIntN(65, item) !== item;
  return isHuge ? hashText(absorb(seed, 2), item.toString(16)) : hashPrimitive(seed, item);
}

/**
 * A hash of any value, alike for those that `Map` takes for one key. A search passes
 * `isLookup`, since an object that has no identity yet can be in no collection.
 */
export function hashAnything(seed: number, item: unknown, isLookup: boolean = false): number {
  // The commonest keys come first, and the rest are apart, so that V8 inlines this.
  if (typeof item === 'string') return hashText(seed, item);
  if (typeof item === 'number' && (item | 0) === item) return step(seed ^ item);
  if (typeof item === 'object' && item !== null) return hashIdentity(seed, item, isLookup);
  return hashRest(seed, item, isLookup);
}

/** The share of one entry in the `hashCode` of a collection that may hold anything. */
export function hashEntry(key: unknown, value?: unknown): number {
  return shareOf(hashAnything(HASH_CODE_SEED, key), hashAnything(HASH_CODE_SEED, value));
}

/** The `hashCode` of a generated collection whose keys or values are not all numbers. */
export function hashCodeOfAnything(
  collection: { forEach(visit: (value: unknown, key: unknown) => void): void },
  isMap: boolean,
): number {
  return hashCodeOf(collection, hashAnything, isMap ? hashAnything : undefined);
}
