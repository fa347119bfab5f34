import { bitsBetween, countBits, lowestBit } from '../../collection/bits.js';
import { outOfLine } from '../../collection/out-of-line.js';
import type { TypedArray } from '../../collection/typed-arrays.js';
import type { Plan } from '../../table/direct/window.js';
import type { Sizing } from '../../table/sizing.js';
import { cover, newSummary, uncoveredDownFrom, uncoveredFrom } from '../../table/summary.js';
import { bytesEach, Table, type Values } from '../../table/table.js';
import { FAR, MIN_BITS, SMALL } from '../../table/tuning.js';

/**
 * The table of an ordered map or set. Its entries lie in order in `keys` and `values`, where each
 * has a slot, and a deleted one leaves a hole. What `Table` calls slots are the elements of `index`.
 * The version of such a collection rises by at least 1 for each write.
 *
 * - `index` has a pointer for each key, and 0 elsewhere.
 * - A pointer has its entry's slot, plus one, in its top bits. Below is a tag from the key's hash,
 *   so a probe seldom reads a key other than the one that it wants.
 * - The lowest bits are marks, and belong to the element and not to its entry. Each key has set the
 *   bit `(hash ^ (hash >> 5)) & markMask` at its home. A lookup that finds it clear is a miss.
 */
export class OrderedTable<K extends TypedArray, V extends Values = undefined> extends Table<K, V> {
  declare readonly full: Int32Array;
  declare readonly keys: K;
  declare readonly values: V;
  /** A bit for each entry's slot. */
  declare readonly holes: Int32Array;
  /** Which words of `holes` have nothing else. */
  declare readonly summary: Int32Array;
  declare readonly index: Int32Array;
  /** The number of bits below the slot in a pointer. */
  declare readonly slotShift: number;
  /** Those of them that are the tag. */
  declare readonly tagMask: number;
  /** The number of the others, which are marks, less one. */
  declare readonly markMask: number;
  /** The number of hashed pointers, to entries or to holes. */
  hashed: number = 0;
  /** The position in the window of the id in slot 0. */
  lead: number = 0;
  /** The first so many slots have the ids from that position on, one after another. */
  inStep: number = 0;
  /** The greatest distance from home at which a key has been inserted, if that is over `FAR`. */
  private farthest: number = 0;

  /**
   * `newKeys` and `newValues` make the arrays for so many entries. Those of `old` are taken over
   * if they have the right length, and must then be wiped with `takeOver`.
   */
  constructor(
    capacity: number,
    loadFactor: number,
    seed: number,
    plan: Plan | undefined,
    old: OrderedTable<K, V> | undefined,
    newKeys: (slots: number) => K,
    newValues?: (slots: number) => V,
  ) {
    super(capacity, loadFactor, seed, plan);
    const alike = old?.capacity === capacity ? old : undefined;
    const length = this.slots + this.span;
    this.keys = alike?.keys ?? newKeys(capacity);
    this.values = alike?.values ?? (newValues?.(capacity) as V);
    this.holes = alike?.holes ?? new Int32Array((capacity >> 5) + 1);
    this.summary = newSummary(this.holes.length);
    this.index = alike?.index.length === length ? alike.index : new Int32Array(length);
    this.full = new Int32Array((this.slots >> 5) + 1);
    this.slotShift = Math.clz32(capacity);
    // The number of marks is a power of two, so that a mask can choose one.
    const marks = 1 << (31 - Math.clz32(Math.max(this.slotShift - MIN_BITS, MIN_BITS)));
    this.tagMask = (1 << this.slotShift) - (1 << marks);
    this.markMask = marks - 1;
  }

  /**
   * The capacity of a collection whose last slot has been used. If a third of the slots are holes,
   * closing them up is enough: that moves at most two entries for each insertion that it makes room for.
   */
  static capacityWhenFull(owner: string, size: number, capacity: number, sizing: Sizing): number {
    if (3 * size <= 2 * capacity && capacity > 0) return capacity;
    return sizing
      .reserving(0)
      .expecting(sizing.expected)
      .toGrow(owner, Math.max(size, Math.min(capacity, SMALL)));
  }

  /** The error for an `intern` in a set whose numbers have a gap. */
  static notNumbering(owner: string): Error {
    return new Error(
      `${owner}: cannot intern after a key was deleted or moved, which left a gap in the numbers; call trim() to number all the keys anew, or keep the numbers in a map`,
    );
  }

  /** Wipes the arrays that came from `old`, once the entries that were below `end` are in the first `size` slots. */
  takeOver(old: OrderedTable<K, V>, size: number, end: number): void {
    if (this.holes !== old.holes) return;
    this.holes.fill(0);
    if (this.index === old.index) this.index.fill(0);
    if (Array.isArray(this.values)) this.values.fill(undefined, size, end);
  }

  // ## The index

  /** The slot that an element of the index points to. It is -1 for an empty one, and for -1. */
  slotAt(at: number): number {
    return at < 0 ? at : ((this.index[at]! >>> this.slotShift) - 1) | 0;
  }

  /** Gives a key that has no pointer one to its slot. Returns where in the index that is. */
  point(home: number, hash: number, slot: number): number {
    const { index } = this;
    const at = this.emptyFrom(home);
    this.full[at >> 5]! |= 1 << at;
    index[at] = ((slot + 1) << this.slotShift) | (hash & this.tagMask);
    index[home]! |= 1 << ((hash ^ (hash >> 5)) & this.markMask);
    this.hashed++;
    return at;
  }

  /** `point`, for an insertion. It also watches for keys that pile up. */
  insert(home: number, hash: number, slot: number): void {
    const distance = home - this.point(home, hash, slot);
    if (distance >>> 0 <= FAR) return;
    this.farthest = Math.max(this.farthest, (distance + this.slots) % this.slots);
    this.upkeep.checkpoint = 0;
  }

  /**
   * Brings into the cache the homes of some hashes, whose number is a multiple of four. Each hash becomes
   * the slot that the pointer there leads to if that has its tag, and otherwise 0. No branch waits for a pointer.
   *
   * @param spare An array as long as `hashes`.
   */
  readPointers(hashes: Int32Array, spare: Int32Array): void {
    const { index, full, tagMask, slotShift } = this;
    const count = hashes.length;
    for (let i = 0; i < count; i++) spare[i] = this.home(hashes[i]!);
    let bits = 0;
    for (let i = 0; i < count; i += 4) {
      const a = spare[i]!;
      const b = spare[i + 1]!;
      const c = spare[i + 2]!;
      const d = spare[i + 3]!;
      spare[i] = index[a]!;
      spare[i + 1] = index[b]!;
      spare[i + 2] = index[c]!;
      spare[i + 3] = index[d]!;
      bits |= full[a >> 5]! | full[b >> 5]! | full[c >> 5]! | full[d >> 5]!;
    }
    for (let i = 0; i < count; i++) {
      const slot = (spare[i]! >>> slotShift) - 1;
      const hasTag = (((spare[i]! ^ hashes[i]!) & tagMask) - 1) >> 31;
      hashes[i] = slot & hasTag & ~(slot >> 31);
    }
    // This is stored only so that the compiler keeps the reads.
    spare[0] = bits;
  }

  // ## Holes

  /** Whether a slot that has been used has an entry. */
  override holds(slot: number): boolean {
    return !((this.holes[slot >> 5]! >> slot) & 1);
  }

  /** Makes a hole of the slot of an entry. */
  vacate(slot: number): void {
    if ((this.holes[slot >> 5]! |= 1 << slot) === -1) coverWordOf(this, slot);
  }

  /** The first slot from this one on that is no hole. No unused slot is one, so the search ends. */
  pastHoles(slot: number): number {
    const bits = ~this.holes[slot >> 5]! >> slot;
    return (bits !== 0 ? slot + lowestBit(bits) : pastWordOf(this, slot)) | 0;
  }

  /** The slot of the last entry, of which there must be one. `end` is the number of used slots. */
  last(end: number): number {
    const { holes } = this;
    const slot = end - 1;
    const bits = ~holes[slot >> 5]! << ~slot;
    if (bits !== 0) return slot - Math.clz32(bits);
    const word = uncoveredDownFrom(this.summary, holes.length, (slot >> 5) - 1);
    return (word << 5) + 31 - Math.clz32(~holes[word]!);
  }

  /** The bits of the entries after a slot, as far as they are in the same word of `holes`. */
  ahead(slot: number, end: number): number {
    return ~this.holes[slot >> 5]! & bitsBetween(slot, end);
  }

  /** The number of entries from one used slot up to another. */
  entriesIn(start: number, end: number): number {
    let count = 0;
    for (let slot = start; slot < end; slot = (slot | 31) + 1) {
      const length = Math.min(32 - (slot & 31), end - slot);
      count += countBits((~this.holes[slot >> 5]! >>> slot) << (32 - length));
    }
    return count;
  }

  // ## Upkeep

  /** Whether it has a window that was made with room to spare, which `trim` would free. */
  hasRoomForStrays(): boolean {
    return this.span > 0 && this.hashed < this.limit;
  }

  /** Whether to rebuild it with the same capacity, before the next insertion. */
  needsRebuild(size: number, version: number): boolean {
    return this.isCrowded(size, version, this.hashed, this.farthest);
  }

  /**
   * Sets the next checkpoint. Each write comes at most one step nearer to each reason to rebuild.
   *
   * @param fewest The size under which the collection shrinks.
   * @param end The number of used slots.
   */
  tend(size: number, version: number, fewest: number, end: number): void {
    const { upkeep } = this;
    let writes = Math.min(this.capacity - end, this.limit - this.hashed);
    const isSurveyAhead = this.span === 0 && size < upkeep.surveyAt;
    if (isSurveyAhead) writes = Math.min(writes, upkeep.surveyAt - size);
    this.schedule(size, version, fewest, writes);
  }

  /** An element of the index takes the same memory in a window as outside it. */
  override spanFor(saved: number): number {
    return saved;
  }

  override get byteLength(): number {
    const { keys, values, holes, summary, index, full } = this;
    const entries = keys.byteLength + bytesEach(values) * this.capacity;
    return entries + holes.byteLength + summary.byteLength + index.byteLength + full.byteLength;
  }

  override clear(): void {
    super.clear();
    this.holes.fill(0);
    this.summary.fill(0);
    this.clearIndex();
  }

  /** Takes away every pointer, and leaves the entries. */
  clearIndex(): void {
    this.full.fill(0);
    this.index.fill(0);
    this.hashed = 0;
    this.inStep = 0;
    this.farthest = 0;
  }
}

export type AnyTable = OrderedTable<TypedArray, Values>;

const coverWordOf = outOfLine(({ summary, holes }: AnyTable, slot): void => {
  cover(summary, holes.length, slot >> 5);
});

/** The first slot that is no hole, after the 32 that this one is among. */
const pastWordOf = outOfLine(({ summary, holes }: AnyTable, slot): number => {
  const word = uncoveredFrom(summary, holes.length, (slot >> 5) + 1);
  return (word << 5) + lowestBit(~holes[word]!);
});
