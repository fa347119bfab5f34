import { checkNumber } from './arguments.js';

// The slot count must stay a small integer, and a slot's index times two an int32.
const MAX_SLOTS = 2 ** 30;

/** The most entries that any table holds at this load factor. */
export function maxCapacity(loadFactor: number): number {
  return Math.floor(MAX_SLOTS * loadFactor);
}

/** Slots for `capacity` entries. At least one is always empty, so every probe ends. */
export function slotsFor(capacity: number, loadFactor: number): number {
  return Math.min(Math.ceil(capacity / loadFactor), MAX_SLOTS) || 1;
}

/**
 * The capacity of a table that is rebuilt to take one entry more than `size`.
 *
 * Eleven 32-bit entries are the most whose arrays V8 keeps on its own heap, where they are cheap
 * to make. Larger arrays are dear, so small tables grow in few steps, and only large ones double.
 */
export function grownCapacity(owner: string, size: number, loadFactor: number): number {
  const max = maxCapacity(loadFactor);
  checkNumber(owner, 'size', size + 1, 0, max);
  return size < 11 ? 11 : Math.min(Math.max(96, 2 * size, Math.min(4 * size, 6144)), max);
}

/**
 * Whether a probe from `home` to `slot` is too long to be bad luck.
 *
 * At load a, a run of d full slots has a chance below exp(-d (1 - a)^2 / 2). The limit puts that
 * under one in `slots`, so random keys cause less than one needless rebuild in filling a table.
 */
export function isCrowded(home: number, slot: number, size: number, slots: number): boolean {
  const distance = (slot - home + slots) % slots;
  return slot < slots && distance * (1 - size / slots) ** 2 > 3 * Math.log(slots);
}
