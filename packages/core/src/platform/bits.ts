/** The number of bits of a 32-bit word that are set. */
export function countBits(word: number): number {
  word -= (word >>> 1) & 0x55555555;
  word = (word & 0x33333333) + ((word >>> 2) & 0x33333333);
  return Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The number of the lowest bit that is set, in a word that has one. */
export const lowestBit = (word: number): number => 31 - Math.clz32(word ^ (word - 1));

/** Of the word for a slot, the bits of the slots after it and below `end`. */
export const bitsBetween = (slot: number, end: number): number =>
  (slot ^ end) < 32 ? (-2 << slot) & ~(-1 << end) : -2 << slot;
