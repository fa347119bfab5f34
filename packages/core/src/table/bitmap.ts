// A bitmap in levels, so that a search crosses any number of clear bits in a few reads.
//
// - A level of `count` bits begins at the word `start`. The next level follows it in the same array, and
//   has a bit for each of its words, which is set unless that word is 0. The last level is one word.
// - The lowest level has a spare bit after its last, which is always set. So every search upwards ends.
import { bitsBetween, lowestBit } from '../platform/bits.js';

/** The words of a level of so many bits and a spare one. */
export const wordsFor = (count: number): number => (count >> 5) + 1;

/** The words of all the levels. */
function lengthFor(count: number): number {
  return count < 32 ? 1 : wordsFor(count) + lengthFor(wordsFor(count));
}

function set(bits: Int32Array, count: number, bit: number, start: number = 0): void {
  const word = (bits[start + (bit >> 5)]! |= 1 << bit);
  if (word === 1 << bit && count >= 32)
    set(bits, wordsFor(count), bit >> 5, start + wordsFor(count));
}

/** Sets the spare bit, and fills the empty upper levels from the lowest. */
function summarise(bits: Int32Array, count: number, start: number): void {
  bits[start + (count >> 5)]! |= 1 << count;
  for (; count >= 32; start += count) {
    count = wordsFor(count);
    for (let at = 0; at < count; at++)
      bits[start + count + (at >> 5)]! |= +(bits[start + at] !== 0) << at;
  }
}

function clear(bits: Int32Array, count: number, bit: number, start: number = 0): void {
  const word = (bits[start + (bit >> 5)]! &= ~(1 << bit));
  if (word === 0) clear(bits, wordsFor(count), bit >> 5, start + wordsFor(count));
}

/** The first bit from this one up that is set. It is `count` if there is none. */
function next(bits: Int32Array, count: number, bit: number, start: number = 0): number {
  const rest = bits[start + (bit >> 5)]! >> bit;
  if (rest !== 0) return bit + lowestBit(rest);
  const at = next(bits, wordsFor(count), (bit >> 5) + 1, start + wordsFor(count));
  return (at << 5) + lowestBit(bits[start + at]!);
}

/** The first bit from this one down that is set. There must be one. */
export function previous(bits: Int32Array, count: number, bit: number, start: number = 0): number {
  const rest = bits[start + (bit >> 5)]! << ~bit;
  if (rest !== 0) return bit - Math.clz32(rest);
  const at = previous(bits, wordsFor(count), (bit >> 5) - 1, start + wordsFor(count));
  return (at << 5) + 31 - Math.clz32(bits[start + at]!);
}

export const Bitmap: {
  readonly lengthFor: typeof lengthFor;
  readonly summarise: typeof summarise;
  readonly set: typeof set;
  readonly clear: typeof clear;
  readonly next: typeof next;
  readonly between: typeof bitsBetween;
} = { lengthFor, summarise, set, clear, next, between: bitsBetween };
