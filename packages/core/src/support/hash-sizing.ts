import { checkNumber } from './arguments.js';

// The slot count must stay a small integer, and a slot's index times two an int32.
export const MAX_SLOTS: number = 2 ** 30;

/** The most entries that any table holds at this load factor. */
export function maxCapacity(loadFactor: number): number {
  return Math.floor(MAX_SLOTS * loadFactor);
}

/** Slots for `capacity` entries. At least one is always empty, so every probe ends. */
export function slotsFor(capacity: number, loadFactor: number): number {
  return Math.min(Math.ceil(capacity / loadFactor), MAX_SLOTS) || 1;
}

/** The least of 4, 8, 16… that is above `size`. */
export function smallCapacity(size: number): number {
  return 4 << (32 - Math.clz32(size >> 2));
}

/**
 * The capacity of a table that is rebuilt to take one entry more than `size`.
 *
 * Up to 128 entries it doubles from 4, as `Map` does. Then it has typed arrays, which are dear to
 * make, so it grows in few steps until it is large enough to double again.
 */
export function nextCapacity(owner: string, size: number, loadFactor: number): number {
  if (size < 128) return smallCapacity(size);
  const max = maxCapacity(loadFactor);
  checkNumber(owner, 'size', size + 1, 0, max);
  return Math.min(Math.max(2 * size, size < 384 ? 384 : Math.min(4 * size, 6144)), max);
}

/**
 * Whether a run of so many full slots is too long to be bad luck.
 *
 * At load a, a run of d full slots has a chance below exp(-d (1 - a)^2 / 2). The limit puts that
 * under one in `slots`, so random keys cause less than one needless rebuild in filling a table.
 */
export function isLongRun(length: number, size: number, slots: number): boolean {
  return length * (1 - size / slots) ** 2 > 3 * Math.log(slots);
}
