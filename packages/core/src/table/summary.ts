// A summary of a table's bitmap, by levels, so that a search crosses any number of slots that have
// no entry in a few reads.
//
// - The lowest level has a bit for each word of the bitmap, which is set if that word has no entry.
//   The word is then called covered. Each further level has a bit for each word of the level below,
//   which is set if all 32 bits of that word are. The top level is one word.
// - The levels lie one after another in one array. `count` is the number of words in the bitmap.
// - Each level has a spare bit after its last, which is never set. So every search upwards ends.
import { lowestBit } from '../collection/bits.js';

/** The words of the level that sums up so many. */
const wordsAbove = (count: number): number => (count >> 5) + 1;

/** A summary in which no word is covered. */
export function newSummary(count: number): Int32Array {
  let length = 0;
  do {
    count = wordsAbove(count);
    length += count;
  } while (count > 1);
  return new Int32Array(length);
}

/** Notes that a word has no entry. `start` is where the level begins. */
export function cover(summary: Int32Array, count: number, word: number, start: number = 0): void {
  const bits = (summary[start + (word >> 5)]! |= 1 << word);
  if (bits === -1) cover(summary, wordsAbove(count), word >> 5, start + wordsAbove(count));
}

/** Notes that it has one. */
export function uncover(summary: Int32Array, count: number, word: number, start: number = 0): void {
  const bits = summary[start + (word >> 5)]!;
  summary[start + (word >> 5)] = bits & ~(1 << word);
  if (bits === -1) uncover(summary, wordsAbove(count), word >> 5, start + wordsAbove(count));
}

/** The first word from this one up that is not covered, or else `count`. */
export function uncoveredFrom(
  summary: Int32Array,
  count: number,
  word: number,
  start: number = 0,
): number {
  const open = ~summary[start + (word >> 5)]! >> word;
  if (open !== 0) return word + lowestBit(open);
  const above = wordsAbove(count);
  const at = uncoveredFrom(summary, above, (word >> 5) + 1, start + above);
  return (at << 5) + lowestBit(~summary[start + at]!);
}

/** The first word from this one down that is not covered. There must be one. */
export function uncoveredDownFrom(
  summary: Int32Array,
  count: number,
  word: number,
  start: number = 0,
): number {
  const open = ~summary[start + (word >> 5)]! << ~word;
  if (open !== 0) return word - Math.clz32(open);
  const above = wordsAbove(count);
  const at = uncoveredDownFrom(summary, above, (word >> 5) - 1, start + above);
  return (at << 5) + 31 - Math.clz32(~summary[start + at]!);
}
