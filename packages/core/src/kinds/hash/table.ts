import { MAX_OBJECT_SLOTS } from '../../collection/object-array.js';
import { outOfLine } from '../../collection/out-of-line.js';
import type { TypedArray } from '../../collection/typed-arrays.js';
import type { Plan } from '../../table/direct/window.js';
import { cover, newSummary, uncover } from '../../table/summary.js';
import { bytesEach, Table, type Values } from '../../table/table.js';
import { FILTER_WORDS, MAX_SLOTS } from '../../table/tuning.js';

/** The bytes that rounding up may add: a word each to `full`, the filter and five levels of the summary. */
const ROUNDING = 7 * 4;

const filterWordOf = (home: number): number => Math.imul(home >> 2, FILTER_WORDS) >>> 5;

/**
 * The table of a hash map or set, whose entries lie in its slots. The version of such a collection
 * rises by 2 for an insertion, and by 1 for a deletion.
 *
 * - An empty hashed slot has zeros for a key, and no object for a value.
 * - Each hashed key has set the bits `hash & 31` and `(hash >> 5) & 31` in the word of `filter` for
 *   its home. A lookup that finds either clear is a miss. A deleted key's bits stay until `tend`.
 */
export class HashTable<K extends TypedArray, V extends Values = undefined> extends Table<K, V> {
  declare readonly full: Int32Array;
  declare readonly keys: K;
  declare readonly values: V;
  declare readonly filter: Int32Array;
  /** Which words of `full` are 0. */
  declare readonly summary: Int32Array;
  /** The number of all slots, the window's included. */
  declare readonly end: number;
  /** How many ids of the window are present. */
  direct: number = 0;
  /** An empty hashed slot, where loops begin and end. Whoever fills it must choose another. */
  origin: number = 0;
  /** The number of deleted keys whose bits are still in the filter. */
  stale: number = 0;

  /** `newKeys` and `newValues` make the arrays for so many slots. */
  constructor(
    capacity: number,
    loadFactor: number,
    seed: number,
    plan: Plan | undefined,
    newKeys: (slots: number) => K,
    newValues?: (slots: number) => V,
  ) {
    super(capacity, loadFactor, seed, plan);
    this.end = this.slots + this.span;
    this.keys = newKeys(this.slots);
    this.values = newValues?.(this.end) as V;
    this.full = new Int32Array((this.end >> 5) + 1);
    this.filter = new Int32Array(filterWordOf(this.slots) + 1);
    this.summary = newSummary(this.full.length);
  }

  override begin(size: number, version: number, capacity: number): void {
    super.begin(size, version, capacity);
    summarise(this);
  }

  override holds(slot: number): boolean {
    return !!((this.full[slot >> 5]! >> slot) & 1);
  }

  /** Gives a hash a slot in a table that has not begun, and returns that. */
  place(hash: number): number {
    const { full } = this;
    const home = this.mark(hash);
    const bits = full[home >> 5]!;
    // Mostly the slot is in the home's own word. Writing that with no second read makes growth a tenth quicker.
    const empties = ~bits << ~home;
    if (empties !== 0) {
      const slot = (home - Math.clz32(empties)) | 0;
      full[home >> 5] = bits | (1 << slot);
      return slot;
    }
    const slot = this.emptyFrom(home);
    full[slot >> 5]! |= 1 << slot;
    return slot;
  }

  /** Makes an empty slot full, and returns it. */
  fill(slot: number): number {
    const { full } = this;
    const bits = full[slot >> 5]!;
    full[slot >> 5] = bits | (1 << slot);
    if (bits === 0) resummarise(this, slot);
    return slot;
  }

  /** Makes a full slot empty. */
  vacate(slot: number): void {
    if ((this.full[slot >> 5]! ^= 1 << slot) === 0) resummarise(this, slot);
  }

  /** Sets the bits of a hash in the filter, and returns its home. */
  mark(hash: number): number {
    const home = this.home(hash);
    this.filter[filterWordOf(home)]! |= (1 << hash) | (1 << (hash >> 5));
    return home;
  }

  override spanFor(saved: number, kept: number): number {
    // Every slot has a value and a bit, and the levels of the summary come to a 31st of those bits.
    // A hashed slot also has a key, and its share of the filter.
    const slotBytes = bytesEach(this.values) + 32 / 31 / 8;
    const hashedBytes = slotBytes + this.keys.byteLength / this.slots + FILTER_WORDS / 32;
    const span = (saved * hashedBytes - ROUNDING) / slotBytes;
    return Math.min(span, (Array.isArray(this.values) ? MAX_OBJECT_SLOTS : MAX_SLOTS) - kept);
  }

  override get byteLength(): number {
    const { keys, values, full, summary, filter } = this;
    const entries = keys.byteLength + bytesEach(values) * this.end;
    return entries + full.byteLength + summary.byteLength + filter.byteLength;
  }

  override clear(): void {
    super.clear();
    (this.keys as Int32Array).fill(0);
    this.filter.fill(0);
    summarise(this);
    this.direct = 0;
    this.stale = 0;
  }
}

export type AnyTable = HashTable<TypedArray, Values>;

/** Covers each word that has no entry. A new table is filled first, so that filling costs the summary nothing. */
function summarise({ full, summary }: AnyTable): void {
  for (let word = 0; word < full.length; word++)
    if (full[word] === 0) cover(summary, full.length, word);
}

/** Brings the summary up to date, after the word for a slot has become 0 or has ceased to be. */
const resummarise = outOfLine(({ summary, full }: AnyTable, slot): void => {
  (full[slot >> 5] === 0 ? cover : uncover)(summary, full.length, slot >> 5);
});
