// Looking up many keys in a static collection.
//
// One lookup has two or three cache misses in a row, and then takes a branch that cannot be
// foreseen. In a batch, each step is a short loop with no such branch, so the processor waits for many
// keys at once. Generated code hashes the keys and compares them, and the steps between are here.
import { spread, steering } from './hash.js';
import type { StaticTable } from './table.js';

export const BATCH_LENGTH = 512;
/** A tuple has up to four parts, of up to two words. */
const MAX_WIDTH = 8;

// All collections share these. As constants, they make the loops over twice as fast in V8.
const WORDS = /* @__PURE__ */ new Int32Array(MAX_WIDTH * BATCH_LENGTH);
const HIGHS = /* @__PURE__ */ new Int32Array(BATCH_LENGTH);
const LOWS = /* @__PURE__ */ new Int32Array(BATCH_LENGTH);
const SLOTS = /* @__PURE__ */ new Int32Array(BATCH_LENGTH);
const ROWS = /* @__PURE__ */ new Int32Array(BATCH_LENGTH);

/** Each scale is a count over 2^32, as in `scaled`. */
function steer(count: number, pilots: Uint16Array, bucketScale: number, slotScale: number): void {
  for (let row = 0; row < count; row++) SLOTS[row] = (HIGHS[row]! >>> 0) * bucketScale;
  for (let row = 0; row < count; row++) SLOTS[row] = pilots[SLOTS[row]!]!;
  for (let row = 0; row < count; row++)
    SLOTS[row] = (spread(HIGHS[row]!, LOWS[row]!, steering(SLOTS[row]!)) >>> 0) * slotScale;
}

/** Changes each slot for the number that it leads to. If it leads to none, the key is not that of 0 either. */
function follow(count: number, links: Int32Array, entries: number): void {
  for (let row = 0; row < count; row++) {
    const number = links[SLOTS[row]!]!;
    SLOTS[row] = number & -+(number >>> 0 < entries);
  }
}

export const Batch = {
  LENGTH: BATCH_LENGTH as number,
  /** For each row, the words of its key, their hash, and the one slot where that key can be. */
  WORDS: WORDS as Int32Array,
  HIGHS: HIGHS as Int32Array,
  LOWS: LOWS as Int32Array,
  SLOTS: SLOTS as Int32Array,
  /** The rows whose keys are present. */
  ROWS: ROWS as Int32Array,
  /** It rises with each batch, which tells if a caller's getter has looked up another in the middle of one. */
  turn: 0 as number,

  /** Fills `SLOTS`, from the hashes, whose low words are 0 unless it `hasLows`. The table must have a key. */
  locate(count: number, table: StaticTable, hasLows: boolean): void {
    const { arrays, shape } = table;
    table.checkAttached();
    if (!hasLows) LOWS.fill(0, 0, count);
    steer(count, arrays.pilots, shape.buckets / 2 ** 32, shape.slots / 2 ** 32);
    if (table.isNumbered) follow(count, arrays.links, shape.entries);
  },

  /** Fills `ROWS` with those that have 0 in `HIGHS`, and returns how many they are. */
  sift(count: number): number {
    let found = 0;
    for (let row = 0; row < count; row++) {
      ROWS[found] = row;
      found += +(HIGHS[row] === 0);
    }
    return found;
  },
};
