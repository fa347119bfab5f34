import { bitsBetween, countBits, lowestBit } from '../../platform/bits.js';
import { outOfLine } from '../../platform/out-of-line.js';
import type { TypedArray } from '../../platform/typed-arrays.js';
import { Bitmap, previous, wordsFor } from '../../table/bitmap.js';
import { type IdWindow, NO_WINDOW, type Plan } from '../../table/direct/window.js';
import { homeAmong } from '../../table/seeds.js';
import { slotsFor } from '../../table/sizing.js';
import { type Table, Upkeep } from '../../table/table.js';
import { FAR, MIN_BITS } from '../../table/tuning.js';

/** What holds the values of a table: a typed array, rows of structs, a plain array for objects, or nothing in a set. */
type Values = ArrayBufferView | unknown[] | undefined;

/** The arrays of the entries. Keys of 64 bits can also be read whole, through a second view. */
type Entries<K, V, W> = readonly [keys: K, values?: V, wholeKeys?: W];

/**
 * The table of an ordered map or set. Its entries lie in order in `keys` and `values`, where each
 * has a slot, and a deleted one leaves a hole. What `Table` calls slots are the elements of `pointers`.
 *
 * - `pointers` has a pointer for each key, and 0 elsewhere.
 * - A pointer has its entry's slot, plus one, in its top bits. Below is a tag from the key's hash,
 *   so a probe seldom reads a key other than the one that it wants.
 * - The lowest bits are marks, and belong to the element and not to its entry. Each key has set the
 *   bit `(hash ^ (hash >> 5)) & markMask` at its home. A lookup that finds it clear is a miss.
 */
export class OrderedTable<
  K extends TypedArray,
  V extends Values = undefined,
  W = undefined,
> implements Table {
  declare readonly capacity: number;
  declare readonly limit: number;
  declare readonly slots: number;
  declare readonly window: IdWindow;
  declare readonly span: number;
  /** How far a hash is shifted to give a home, if `slots` is a power of two, or else 0. */
  declare readonly shift: number;
  declare readonly seed: number;
  declare readonly keys: K;
  declare readonly values: V;
  declare readonly wholeKeys: W;
  /** A bit for each entry's slot. After those comes a `Bitmap` of their words, with a bit for each that is not all holes. */
  declare readonly holes: Int32Array;
  declare readonly pointers: Int32Array;
  /** A bit for each hashed element of `pointers`, which is set if it has one. */
  declare readonly full: Int32Array;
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
  room: number = 0;
  run: number = 0;
  readonly upkeep: Upkeep = new Upkeep();

  /**
   * `newEntries` makes the arrays for so many entries. Those of `old` are taken over if they have the
   * right length, and must then be wiped with `takeOver`.
   */
  constructor(
    capacity: number,
    loadFactor: number,
    seed: number,
    plan: Plan | undefined,
    old: OrderedTable<K, V, W> | undefined,
    newEntries: (count: number) => Entries<K, V, W>,
  ) {
    this.capacity = capacity;
    this.limit = plan?.strays ?? capacity;
    const slots = (this.slots = slotsFor(this.limit, loadFactor));
    this.window = plan?.window ?? NO_WINDOW;
    this.span = this.window.span;
    this.shift = slots & (slots - 1) ? 0 : (Math.clz32(slots) + 1) & 31;
    this.seed = seed;
    const isAlike = old?.capacity === capacity;
    const entries = isAlike
      ? ([old.keys, old.values, old.wholeKeys] as const)
      : newEntries(capacity);
    this.keys = entries[0];
    this.values = entries[1] as V;
    this.wholeKeys = entries[2] as W;

    // The other arrays are one allocation.
    const length = slots + this.span;
    const holeWords = wordsFor(capacity) + Bitmap.lengthFor(wordsFor(capacity));
    const bytes = 4 * (length + wordsFor(slots) + holeWords);
    const isSame = isAlike && old.pointers.buffer.byteLength === bytes;
    const buffer = isSame ? old.pointers.buffer : new ArrayBuffer(bytes);
    this.pointers = new Int32Array(buffer, 0, length);
    this.full = new Int32Array(buffer, 4 * length, wordsFor(slots));
    this.holes = new Int32Array(buffer, bytes - 4 * holeWords, holeWords);
    if (!isSame) this.holes.fill(-1, wordsFor(capacity));

    this.slotShift = Math.clz32(capacity);
    // The number of marks is a power of two, so that a mask can choose one.
    const marks = 1 << (31 - Math.clz32(Math.max(this.slotShift - MIN_BITS, MIN_BITS)));
    this.tagMask = (1 << this.slotShift) - (1 << marks);
    this.markMask = marks - 1;
  }

  /** The error for an `intern` in a set whose numbers have a gap. */
  static notNumbering(owner: string): Error {
    return new Error(
      `${owner}: cannot intern after a key was deleted or moved, which left a gap in the numbers; call trim() to number all the keys anew, or keep the numbers in a map`,
    );
  }

  /** Wipes the arrays that came from `old`, once the entries that were below `end` are in the first `size` slots. */
  takeOver(old: OrderedTable<K, V, W>, size: number, end: number): void {
    if (this.pointers.buffer === old.pointers.buffer) this.clearAll();
    if (this.values === old.values && Array.isArray(this.values))
      this.values.fill(undefined, size, end);
  }

  // ## Pointers

  /** It comes from the top of the hash. For the powers of two that growth leads to, a shift is faster. */
  home(hash: number): number {
    return this.shift ? (hash >>> this.shift) | 0 : homeAmong(hash, this.slots);
  }

  /** The slot that an element of `pointers` points to. It is -1 for an empty one, and for -1. */
  slotAt(at: number): number {
    return at < 0 ? at : ((this.pointers[at]! >>> this.slotShift) - 1) | 0;
  }

  /** Gives a key that has no pointer one to its slot. Returns where in `pointers` that is. */
  point(home: number, hash: number, slot: number): number {
    const { pointers, full, slots } = this;
    const pointer = ((slot + 1) << this.slotShift) | (hash & this.tagMask);
    const mark = 1 << ((hash ^ (hash >> 5)) & this.markMask);
    let at = home;
    let word = at >> 5;
    let bits = full[word]!;
    // The shift puts the bit of `at` on top, and drops those above it.
    let empties = ~bits << ~at;
    while (empties === 0) {
      at = ((at & ~31 || slots) - 1) | 0;
      word = at >> 5;
      bits = full[word]!;
      empties = ~bits << ~at;
    }
    at = (at - Math.clz32(empties)) | 0;
    this.hashed++;
    full[word] = bits | (1 << at);
    pointers[home]! |= mark;
    // The pointer has the mark too if it is at its home. A read of it here would wait for that write.
    pointers[at] = pointer | (mark & (((at ^ home) - 1) >> 31));
    return at;
  }

  /** `point`, for an insertion. It also watches for keys that pile up. */
  insert(home: number, hash: number, slot: number): void {
    const distance = home - this.point(home, hash, slot);
    if (distance >>> 0 <= FAR) return;
    this.run = (distance + this.slots) % this.slots;
    this.room = 0;
  }

  /**
   * Brings into the cache the homes of some hashes, whose number is a multiple of four. Each hash becomes
   * the slot that the pointer there leads to if that has its tag, and otherwise 0. No branch waits for a pointer.
   *
   * @param spare An array as long as `hashes`.
   */
  readPointers(hashes: Int32Array, spare: Int32Array): void {
    const { pointers, full, tagMask, slotShift } = this;
    const count = hashes.length;
    for (let i = 0; i < count; i++) spare[i] = this.home(hashes[i]!);
    let bits = 0;
    for (let i = 0; i < count; i += 4) {
      const a = spare[i]!;
      const b = spare[i + 1]!;
      const c = spare[i + 2]!;
      const d = spare[i + 3]!;
      spare[i] = pointers[a]!;
      spare[i + 1] = pointers[b]!;
      spare[i + 2] = pointers[c]!;
      spare[i + 3] = pointers[d]!;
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
  holds(slot: number): boolean {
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
    const words = wordsFor(this.capacity);
    const word = previous(holes, words, (slot >> 5) - 1, words);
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

  // ## The whole table

  get byteLength(): number {
    const { keys, values, pointers } = this;
    // A cell of a plain array is counted as 8.
    const valueBytes = Array.isArray(values) ? 8 * values.length : (values?.byteLength ?? 0);
    return keys.byteLength + valueBytes + pointers.buffer.byteLength;
  }

  /** Empties it. */
  clear(): void {
    if (Array.isArray(this.values)) this.values.fill(undefined);
    this.clearAll();
  }

  /** Takes away every pointer, and leaves the entries. */
  clearPointers(): void {
    this.full.fill(0);
    this.pointers.fill(0);
    this.hashed = 0;
    this.inStep = 0;
    this.run = 0;
    this.room = 0;
  }

  /** Takes away every hole too. */
  private clearAll(): void {
    this.holes.fill(0).fill(-1, wordsFor(this.capacity));
    this.clearPointers();
  }
}

export type AnyTable = OrderedTable<TypedArray, Values, unknown>;

/** Notes that the 32 slots that this one is among are all holes. */
const coverWordOf = outOfLine(({ holes, capacity }: AnyTable, slot): void => {
  Bitmap.clear(holes, wordsFor(capacity), slot >> 5, wordsFor(capacity));
});

/** The first slot that is no hole, after the 32 that this one is among. */
const pastWordOf = outOfLine(({ holes, capacity }: AnyTable, slot): number => {
  const word = Bitmap.next(holes, wordsFor(capacity), (slot >> 5) + 1, wordsFor(capacity));
  return (word << 5) + lowestBit(~holes[word]!);
});
