// Seeded hashes of numbers, bigints and booleans, and the `hashCode` of a collection from those.
import { plainKeyOf } from '../classes/keys.js';
import { schemaOf } from '../classes/schema.js';
import { asOwnClass } from '../classes/subclass.js';

/** A hash of a key or value, alike for those that `Map` takes for one key. */
export type Hash = (seed: number, item: unknown) => number;

const doubleBits = new Float64Array(1);
const longBits = new BigInt64Array(doubleBits.buffer);
const words = new Int32Array(doubleBits.buffer);

/** No two inputs have the same result. It takes two steps for every bit to reach every other. */
export function step(x: number): number {
  x = Math.imul(x, 0x7feb352d);
  return x ^ (x >>> 15);
}

/**
 * Takes a word into a hash. A later word can cancel a difference in what is stepped, but not in
 * the hash that is added back, so no two sequences of words collide under every seed.
 */
export function absorb(hash: number, word: number): number {
  return hash ^ step(step(hash ^ word));
}

/** The hash of a number, a bigint of up to 64 bits, a boolean, `null` or `undefined`. */
export function hashPrimitive(seed: number, item: unknown): number {
  if (typeof item === 'number' && item === item) {
    if ((item | 0) === item) return step(seed ^ item);
    doubleBits[0] = item;
  } else if (typeof item === 'bigint') {
    longBits[0] = item;
    seed = absorb(seed, item < 0n ? -1 : -2);
  } else {
    // NaN is the one that is not found.
    return absorb(seed, [undefined, null, false, true].indexOf(item as boolean));
  }
  return absorb(absorb(seed, words[0]!), words[1]!);
}

/** The share of one entry in a `hashCode`. It is mixed so well that sums of shares seldom agree. */
export function shareOf(keyHash: number, valueHash: number): number {
  return step(absorb(step(keyHash), valueHash));
}

/** Any number but 0 would do. */
export const HASH_CODE_SEED = 0x1e3779b9;

export interface Entries {
  forEach(visit: (value: unknown, key: unknown) => void): void;
}

/** The sum of the shares of the entries. A set has no `hashValue`, and `undefined` for each value. */
export function hashCodeOf(collection: Entries, hashKey: Hash, hashValue?: Hash): number {
  const hasTuples = (schemaOf(collection)?.key.length ?? 1) > 1;
  const plain = plainKeyOf(collection);
  let sum = 0;
  asOwnClass(collection).forEach((value, key) => {
    const keyHash = hasTuples
      ? (key as unknown[]).reduce<number>(
          (hash, part) => absorb(hash, hashKey(HASH_CODE_SEED, part)),
          0,
        )
      : hashKey(HASH_CODE_SEED, plain(key));
    const valueHash = (hashValue ?? hashKey)(HASH_CODE_SEED, hashValue && value);
    sum = (sum + shareOf(keyHash, valueHash)) | 0;
  });
  return sum;
}
