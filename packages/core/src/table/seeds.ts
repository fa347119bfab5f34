import { checkNumber } from '../checks/arguments.js';

/** 32 bits that stand for the caller's seed, or random ones. */
export function seedOf(owner: string, seed: number | undefined): number {
  if (seed === undefined) return (Math.random() * 2 ** 32) | 0;
  return checkNumber(owner, 'seed', seed, -(2 ** 53), 2 ** 53) | 0;
}

/** A step that takes a counter through all 32-bit numbers, with no two in a row near each other. */
export const ODD_STEP: number = 0x85ebca6b | 0;

/** Each bit of `x` reaches the top bits of the result, and no two inputs have the same result. */
export function mix(x: number): number {
  x = Math.imul(x, ODD_STEP);
  return Math.imul(x ^ (x >>> 11), 0xc2b2ae35);
}

/** A number below `count`, from the top bits of a hash. While 16 of those are enough, it takes no floating point, which is slower. */
export const homeAmong = (hash: number, count: number): number =>
  count < 2 ** 12 ? Math.imul(hash >>> 16, count) >>> 16 : ((hash >>> 0) * (count / 2 ** 32)) | 0;

/**
 * The seeds of hash tables, and the choices that follow from them. A seed is never 0, which a
 * collection may use for "none yet". It has 31 bits, which every engine holds in a field unboxed.
 */
export const Seeds = {
  /** The seed for a caller's option, or a random one if there is none. */
  of: (owner: string, option?: number): number => Seeds.after(seedOf(owner, option), 0),

  /** Another seed. It is always the same for one `seed` and one `salt`. */
  after: (seed: number, salt: number): number => (mix(seed + salt) >> 1) | 1,

  /** A number below `count` that looks random, and is always the same for one `salt`. */
  pick: (count: number, salt: number): number => homeAmong(mix(salt), count),
};
