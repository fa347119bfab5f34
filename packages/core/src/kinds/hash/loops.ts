// The order in which a loop visits the slots of a hash table.
//
// - A loop goes up through the window's slots, then through the hashed ones from `origin` round to `origin`.
// - No run crosses `origin`, which is empty. So a deletion shifts only keys that have been visited.
// - Only an insertion moves `origin`. So a slot is all that a loop has to remember.
import { bitsBetween, lowestBit } from '../../collection/bits.js';
import { outOfLine } from '../../collection/out-of-line.js';
import { uncoveredFrom } from '../../table/summary.js';
import type { AnyTable } from './table.js';

/** The first slot of a loop, or -1. */
export const firstSlot = (table: AnyTable): number => {
  return table.direct > 0 ? fullIn(table, table.slots, table.end) : slotAfter(table, table.origin);
};

/** The slot that a loop visits after this one, or -1. */
export const slotAfter = (table: AnyTable, slot: number): number => {
  // Mostly it is in the same word of `full`, and the loop neither ends nor wraps in that word.
  const above = (table.full[slot >> 5]! >>> slot) >>> 1;
  if (above === 0 || (slot ^ table.origin) < 32 || (slot ^ table.slots) < 32)
    return afterWord(table, slot);
  return (slot + 1 + lowestBit(above)) | 0;
};

/** The bits of the slots that a loop visits next, as far as they are in the same word of `full`. */
export const slotsAhead = (table: AnyTable, slot: number): number => {
  return table.full[slot >> 5]! & bitsBetween(slot, stretchEnd(table, slot));
};

/** A loop has three stretches: the window, the hashed slots above `origin`, and those below it. This is where a slot's ends. */
export const stretchEnd = (table: AnyTable, slot: number): number => {
  return slot >= table.slots ? table.end : slot >= table.origin ? table.slots : table.origin;
};

/** `slotAfter`, near the end of a word. In a table of the usual load, the next word has an entry. */
const afterWord = (table: AnyTable, slot: number): number => {
  const word = (slot >> 5) + 1;
  const isPlain =
    (table.full[word - 1]! >>> slot) >>> 1 === 0 && word < stretchEnd(table, slot) >> 5;
  const bits = isPlain ? table.full[word]! : 0;
  return bits !== 0 ? (word << 5) + lowestBit(bits) : search(table, slot) | 0;
};

/** The first full slot from `start` up to `end`, or -1. */
export const fullIn = (table: AnyTable, start: number, end: number): number => {
  const { full } = table;
  let bits = full[start >> 5]! >> start;
  if (bits === 0) {
    start = uncoveredFrom(table.summary, full.length, (start >> 5) + 1) << 5;
    if (start >= end) return -1;
    bits = full[start >> 5]!;
  }
  const slot = start + lowestBit(bits);
  return slot < end ? slot : -1;
};

/** `slotAfter`, from any slot. */
const search = outOfLine((table: AnyTable, slot): number => {
  const { slots, origin } = table;
  for (;;) {
    const end = stretchEnd(table, slot);
    const next = fullIn(table, slot + 1, end);
    if (next >= 0 || end === origin) return next;
    slot = end === slots ? -1 : origin;
  }
});
