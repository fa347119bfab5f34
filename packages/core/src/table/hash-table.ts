import { MAX_OBJECT_SLOTS } from '../collection/object-array.js';
import type { TypedArray } from '../collection/schema.js';
import type { Plan } from './direct/window.js';
import { mix } from './seeds.js';
import { bytesEach, Table, type Values } from './table.js';
import { CHECK_EVERY, FILTER_WORDS, MAX_SLOTS, SLOTS_FOR_EACH_STALE_KEY } from './tuning.js';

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
  /** The number of all slots, the window's included. */
  declare readonly end: number;
  /** How many ids of the window are present. */
  direct: number = 0;
  /** None of those has a position below this. */
  lowest: number = 0;
  /** An empty hashed slot, where loops begin and end. Whoever fills it must choose another. */
  origin: number = 0;
  /** The number of deleted keys whose bits are still in the filter. */
  stale: number = 0;
  /** How many deletions in a row have each been at a higher slot than the last. */
  streak: number = 0;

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
  }

  override holds(slot: number): boolean {
    return !!((this.full[slot >> 5]! >> slot) & 1);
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
  // - Only writes move `origin`, and a deletion only over empty slots. So a slot is all that a loop
  //   has to remember.

  /** The first slot of a loop, or -1. */
  first(): number {
    return this.direct > 0
      ? this.fullIn(this.slots + this.lowest, this.end)
      : this.after(this.origin);
  }

  /** The slot that a loop visits after this one, or -1. */
  after(slot: number): number {
    // Mostly it is in the same word of `full`, and the loop neither ends nor wraps in that word.
    const above = (this.full[slot >> 5]! >>> slot) >>> 1;
    if (above === 0 || (slot ^ this.origin) < 32 || (slot ^ this.slots) < 32)
      return this.search(slot);
    return (slot + 32 - Math.clz32(above ^ (above - 1))) | 0;
  }

  /** `after`, from any slot. It goes through the rest of each stretch: the window, above `origin`, below it. */
  private search(slot: number): number {
    const { slots, origin } = this;
    for (;;) {
      const end = slot >= slots ? this.end : slot >= origin ? slots : origin;
      const next = this.fullIn(slot + 1, end);
      if (next >= 0 || end === origin) return next;
      slot = end === slots ? -1 : origin;
    }
  }

  /** The first full slot from `start` up to `end`, or -1. */
  fullIn(start: number, end: number): number {
    for (; start < end; start = (start | 31) + 1) {
      const bits = this.full[start >> 5]! >> start;
      if (bits === 0) continue;
      const slot = start + 31 - Math.clz32(bits ^ (bits - 1));
      return slot < end ? slot : -1;
    }
    return -1;
  }

  /**
   * Lets later loops begin at an entry that is about to be deleted, if it is the first. Otherwise,
   * deleting the first entry until none is left would cross the emptied slots each time.
   */
  skipTo(slot: number): void {
    const first = this.first();
    if (first >= this.slots) this.lowest = first - this.slots;
    else if (first === slot) this.origin = slot;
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
    // Every slot has a value and a bit. A hashed one also has a key, and its share of the filter.
    const slotBytes = bytesEach(this.values) + 1 / 8;
    const hashedBytes = slotBytes + this.keys.byteLength / this.slots + FILTER_WORDS / 32;
    // `full` and the filter are each rounded up by as much as 4 bytes.
    const span = (saved * hashedBytes - 2 * 4) / slotBytes;
    return Math.min(span, (Array.isArray(this.values) ? MAX_OBJECT_SLOTS : MAX_SLOTS) - kept);
  }

  override get byteLength(): number {
    const { keys, values, full, filter } = this;
    return keys.byteLength + bytesEach(values) * this.end + full.byteLength + filter.byteLength;
  }

  override clear(): void {
    super.clear();
    (this.keys as Int32Array).fill(0);
    this.filter.fill(0);
    this.direct = 0;
    this.stale = 0;
  }
}
