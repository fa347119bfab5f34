import { bitsBetween, lowestBit } from '../collection/bits.js';
import { MAX_OBJECT_SLOTS } from '../collection/object-array.js';
import { outOfLine } from '../collection/out-of-line.js';
import type { TypedArray } from '../collection/schema.js';
import type { Plan } from './direct/window.js';
import { mix } from './seeds.js';
import { cover, newSummary, uncover, uncoveredFrom } from './summary.js';
import { bytesEach, Table, type Values } from './table.js';
import { CHECK_EVERY, FILTER_WORDS, MAX_SLOTS, SLOTS_FOR_EACH_STALE_KEY } from './tuning.js';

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
    this.summarise();
  }

  /** Covers each word that has no entry. A new table is filled first, so that filling costs the summary nothing. */
  private summarise(): void {
    const { full, summary } = this;
    for (let word = 0; word < full.length; word++)
      if (full[word] === 0) cover(summary, full.length, word);
  }

  override holds(slot: number): boolean {
    return !!((this.full[slot >> 5]! >> slot) & 1);
  }

  /** Gives a hash a slot in a table that has not begun, and returns that. */
  place(hash: number): number {
    const slot = this.emptyFrom(this.mark(hash));
    this.full[slot >> 5]! |= 1 << slot;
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

  // ## Loops
  //
  // - A loop goes up through the window's slots, then through the hashed ones from `origin` round to `origin`.
  // - No run crosses `origin`, which is empty. So a deletion shifts only keys that have been visited.
  // - Only an insertion moves `origin`. So a slot is all that a loop has to remember.

  /** The first slot of a loop, or -1. */
  first(): number {
    return this.direct > 0 ? this.fullIn(this.slots, this.end) : this.after(this.origin);
  }

  /** The slot that a loop visits after this one, or -1. */
  after(slot: number): number {
    // Mostly it is in the same word of `full`, and the loop neither ends nor wraps in that word.
    const above = (this.full[slot >> 5]! >>> slot) >>> 1;
    if (above === 0 || (slot ^ this.origin) < 32 || (slot ^ this.slots) < 32)
      return this.afterWord(slot);
    return (slot + 1 + lowestBit(above)) | 0;
  }

  /** The bits of the slots that a loop visits next, as far as they are in the same word of `full`. */
  ahead(slot: number): number {
    return this.full[slot >> 5]! & bitsBetween(slot, this.stretchEnd(slot));
  }

  /** A loop has three stretches: the window, the hashed slots above `origin`, and those below it. This is where a slot's ends. */
  stretchEnd(slot: number): number {
    return slot >= this.slots ? this.end : slot >= this.origin ? this.slots : this.origin;
  }

  /** `after`, near the end of a word. In a table of the usual load, the next word has an entry. */
  private afterWord(slot: number): number {
    const word = (slot >> 5) + 1;
    const isPlain =
      (this.full[word - 1]! >>> slot) >>> 1 === 0 && word < this.stretchEnd(slot) >> 5;
    const bits = isPlain ? this.full[word]! : 0;
    return bits !== 0 ? (word << 5) + lowestBit(bits) : search(this, slot) | 0;
  }

  /** The first full slot from `start` up to `end`, or -1. */
  fullIn(start: number, end: number): number {
    const { full } = this;
    let bits = full[start >> 5]! >> start;
    if (bits === 0) {
      start = uncoveredFrom(this.summary, full.length, (start >> 5) + 1) << 5;
      if (start >= end) return -1;
      bits = full[start >> 5]!;
    }
    const slot = start + lowestBit(bits);
    return slot < end ? slot : -1;
  }

  // ## Upkeep

  /** Whether it has a window that was made with room to spare, which `trim` would free. */
  hasRoomForStrays(size: number): boolean {
    return this.span > 0 && size - this.direct < this.limit;
  }

  /** Whether to rebuild it with the same capacity, before a key with this hash is inserted. */
  needsRebuild(size: number, version: number, hash: number): boolean {
    // The run at the key's home is measured in whole words of `full`, other than the home's own.
    const { full } = this;
    const words = this.slots >> 5;
    const at = this.home(hash) >> 5;
    let below = 0;
    let above = 0;
    while (below < words && full[(at + words - below - 1) % words] === -1) below++;
    while (at + above + 1 < words && full[at + above + 1] === -1) above++;
    return this.isCrowded(size, version, size - this.direct, 32 * (below + above));
  }

  /**
   * Tidies up after deletions, and sets the next checkpoint.
   *
   * @param fewest The size under which the collection shrinks.
   * @param markAll Calls `mark` for each hashed key.
   */
  tend(size: number, version: number, fewest: number, markAll: (table: this) => void): void {
    // A queue that takes the first entry and adds another would empty one stretch of the table and
    // crowd the rest. So loops keep beginning elsewhere: below a random slot, which favours long runs.
    if (this.stale > 0) this.origin = this.emptyFrom(this.home(mix(mix(version))));
    if (SLOTS_FOR_EACH_STALE_KEY * this.stale > this.slots) {
      this.filter.fill(0);
      markAll(this);
      this.stale = 0;
    }
    const room = Math.min(this.capacity, this.limit + this.direct) - size;
    this.schedule(size, version, fewest, 2 * Math.min(room, CHECK_EVERY));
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
    this.summarise();
    this.direct = 0;
    this.stale = 0;
  }
}

type AnyTable = HashTable<TypedArray, Values>;

/** `after`, from any slot. */
const search = outOfLine((table: AnyTable, slot): number => {
  const { slots, origin } = table;
  for (;;) {
    const end = table.stretchEnd(slot);
    const next = table.fullIn(slot + 1, end);
    if (next >= 0 || end === origin) return next;
    slot = end === slots ? -1 : origin;
  }
});

/** Brings the summary up to date, after the word for a slot has become 0 or has ceased to be. */
const resummarise = outOfLine(({ summary, full }: AnyTable, slot): void => {
  (full[slot >> 5] === 0 ? cover : uncover)(summary, full.length, slot >> 5);
});
