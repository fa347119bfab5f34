// The lists of a multimap. Its index has one Int for each key, which stands for the key's list:
//
// - 0 or more is a list of one value, which is that very number. Most ids and row numbers are such.
// - Below 0, with its bits flipped, is the address of a block of cells in the pool.
//
// A cell is 4 bytes, or 8 for values of 64 bits. A block's first cell has the list's length, and the
// others its values. Its size follows from that first cell, which also says which of these it is:
//
// - tight, with no cell to spare;
// - roomy, with the next power of two of cells;
// - slack, with twice as many as that. A roomy block whose list shrinks becomes slack in place of
//   smaller, so a list whose length goes to and fro is not moved each time.
//
// Blocks are taken from the end of the pool. One that is outgrown or deleted is waste. A stretch of waste
// begins with minus its number of cells, so the pool can be walked from block to block. A small stretch
// of a power of two goes on a free list, for the next block of that size. The rest stays until the pool
// is full. The lists must then be copied to a new pool in any case, and it is left behind.
import { checkNumber } from '../../checks/arguments.js';
import { capacityToReserve } from '../../capacity/reserving.js';

/** The low bits of a block's first word are the length. Of the top two, one may be set. Waste has both. */
export const LENGTH = 0x3fffffff;
const ROOMY = 0x40000000;
const SLACK = 1 << 31;

const isWaste = (head: number): boolean => head >> 30 === -1;

/** What a block's first word may become as it is copied to a new pool. */
type Reshape = (head: number) => number;
const asItIs: Reshape = (head) => head;
const withoutSlack: Reshape = (head) => (head & SLACK ? (head & LENGTH) | ROOMY : head);
const tightened: Reshape = (head) => head & LENGTH;

/** An address must fit in 31 bits. */
const MAX_CELLS = 2 ** 31;

/** No roomy block has more than two cells for each value, so this many fit with room to move. */
export const MAX_PAIRS = 1e9;

/** A growing list's block is under twice what its values need, and those that it outgrew come to less than that. */
const CELLS_TAKEN_FOR_EACH_NEEDED = 4;

/** A new pool has room for this share more than the lists that it is given, and a few cells. */
const SPARE = 0.4;
const FEW_CELLS = 14;

/** Leaving waste behind takes a pass over the index. That is worth it for a 16th of the pool, if that is a cell for every 8 keys. */
const CELLS_FOR_EACH_WASTED = 16;
const KEYS_FOR_EACH_WASTED = 8;

/** As a table does, a pool shrinks once it is under an eighth full, unless it is tiny. */
const CELLS_FOR_EACH_USED = 8;
const NOT_WORTH_SHRINKING = 2 ** 8;

/** The largest block that has a free list is of 2 to this power cells. */
const MAX_FREE_POWER = 4;

/** A loop copies fewer words than this in less time than it takes to make a view of them. */
const FEW_WORDS = 64;

/** With more pairs than this, the notes of a sort could pass 16 MB. */
const MOST_NOTES = 2e6;
/** By its index, the two arrays of those notes that a multimap keeps for its next refill. They go when it does. */
const keptNotes = new WeakMap<object, Int32Array[]>();

/** What is read ahead is stored here, only so that the compiler keeps the reads. */
const SINK = [0];

/** What a pool uses of a multimap's index. */
export interface ListIndex {
  readonly capacity: number;
  /** Replaces each key's list. It cannot fail. */
  relist(change: (list: number) => number): void;
}

interface ValuesClass<Values> {
  readonly BYTES_PER_ELEMENT?: number;
  new (buffer: ArrayBuffer): Values;
}

/** One array that holds many lists of numbers. A member that gives a new pool changes nothing if it throws. */
export class Pool<Values extends ArrayBufferView> {
  /** The cells, as words and as values. The pool itself moves only words, so its code is the same for all. */
  declare readonly words: Int32Array;
  declare readonly values: Values;
  /** The words of a cell, and the base-2 logarithm of its values. */
  declare private readonly span: number;
  declare private readonly packing: number;
  /** The cells that have been taken, and those among them that no list has. */
  declare private end: number;
  declare private waste: number;
  /** The cells that it keeps, however few are used. */
  declare private reserved: number;
  /** The cells that its lists had when it was last cleared. It keeps room to make them again. */
  declare private kept: number;
  /** By the power of two of their size, the first free block as a list, or 0. Each has the next in its second cell. */
  declare private free: number[];

  constructor(Class: ValuesClass<Values>, cells: number) {
    const bytes = Class.BYTES_PER_ELEMENT;
    this.span = bytes === 8 ? 2 : 1;
    this.packing = bytes === 1 ? 2 : bytes === 2 ? 1 : 0;
    this.words = new Int32Array(this.span * cells);
    this.values = new Class(this.words.buffer as ArrayBuffer);
    this.end = 0;
    this.waste = 0;
    this.reserved = 0;
    this.kept = 0;
    this.free = [0, 0, 0, 0, 0];
  }

  /** Throws unless a multimap can have so many pairs. */
  static checkSize(owner: string, pairs: number, most: number = MAX_PAIRS): void {
    if (pairs > most) throw new RangeError(`${owner}: cannot hold more than ${most} pairs`);
  }

  /** Throws unless these are numbers of keys and of pairs that a multimap could be asked to make room for. */
  static checkCounts(owner: string, keys: number, pairs: number): void {
    checkNumber(owner, 'expected keys', keys, 0, MAX_PAIRS);
    checkNumber(owner, 'expected pairs', pairs, 0, MAX_PAIRS);
  }

  static hasNotesFor(pairs: number): boolean {
    return pairs <= MOST_NOTES;
  }

  /** At least so many zeros, for one of the two arrays of a sort. A multimap that is refilled keeps them, up to a limit. */
  static notes(index: object, which: 0 | 1, length: number, isRefill: boolean): Int32Array {
    if (!isRefill || length > MOST_NOTES) return new Int32Array(length);
    const kept = keptNotes.get(index) ?? [];
    keptNotes.set(index, kept);
    if (kept[which] && kept[which].length >= length) return kept[which].fill(0, 0, length);
    return (kept[which] = new Int32Array(capacityToReserve(length, length, MOST_NOTES)));
  }

  /** Lets go of those, unless they suit a refill of so many pairs. */
  static keepNotes(index: object, pairs: number): void {
    if ((keptNotes.get(index)?.[0]?.length ?? 0) > CELLS_FOR_EACH_USED * pairs)
      keptNotes.delete(index);
  }

  lengthOf(list: number): number {
    return list >= 0 ? 1 : this.words[this.span * ~list]! & LENGTH;
  }

  /** Where the values of a list that has a block begin. */
  startOf(list: number): number {
    return (~list + 1) * (1 << this.packing);
  }

  /** Makes a list that has a block one longer, and gives the place of its last value. Gives -1 if that takes `extend`. */
  push(list: number): number {
    const { words, packing } = this;
    const at = this.span * ~list;
    const head = words[at]!;
    const length = head & LENGTH;
    // Its last cell of values is full, and is the last of a tight block or of a power of two.
    const cells = length >> packing;
    if (cells << packing === length && (head === length || (cells & (cells + 1)) === 0)) return -1;
    words[at] = head + 1;
    return this.startOf(list) + length;
  }

  /** `push`, for a block that is known to have room. */
  next(list: number): number {
    return this.startOf(list) + (this.words[this.span * ~list]!++ & LENGTH);
  }

  /** Brings the first cells of the first so many lists into the cache. */
  readAhead(lists: Int32Array, count: number): void {
    const { words, span } = this;
    let bits = 0;
    for (let i = 0; i < count; i++) bits |= words[span * (~lists[i]! & (lists[i]! >> 31))]!;
    SINK[0] = bits;
  }

  /** Whether it is so empty that a smaller pool is worth a pass over an index of this capacity. */
  isOversized(capacity: number): boolean {
    const used = Math.max(this.end - this.waste, this.kept);
    const cells = CELLS_FOR_EACH_USED * used + capacity + NOT_WORTH_SHRINKING;
    // `reserving` takes more than it is asked for. Giving that up would make the next call take it again.
    return this.span * Math.max(cells, 2 * this.reserved) < this.words.length;
  }

  /** Whether `extend` has room for a list of some length. */
  canExtend(list: number, length: number): boolean {
    const needed = this.sizeFor((length + 1) | ROOMY);
    const cells = this.words.length / this.span;
    if (this.end + needed <= cells) return true;
    return (this.isLast(list) || needed === this.sizeOf(list)) && ~list + needed <= cells;
  }

  /**
   * Gives a list of some length a roomy block, makes it one longer, and returns it. Values that were in
   * a block are in the new one.
   */
  extend(list: number, length: number): number {
    const head = (length + 1) | ROOMY;
    const needed = this.sizeFor(head);
    const own = this.sizeOf(list);
    let address = ~list;
    if (list < 0 && address + own === this.end) {
      this.end = address + needed;
    } else if (needed > own) {
      address = this.take(needed);
      if (list < 0) this.copy(list, this, address);
      this.giveUp(~list, own);
    }
    this.words[this.span * address] = head;
    return ~address;
  }

  /** Makes a list of two or more values one shorter. */
  shorten(list: number): void {
    const old = this.words[this.span * ~list]!;
    const size = this.sizeFor(old);
    let head = old - 1;
    if (head & ROOMY && this.sizeFor(head) < size) head = (head & LENGTH) | SLACK;
    this.words[this.span * ~list] = head;
    this.giveUp(~list + this.sizeFor(head), size - this.sizeFor(head));
  }

  drop(list: number): void {
    this.giveUp(~list, this.sizeOf(list));
  }

  clear(): void {
    if (this.words.length === 0) return;
    this.kept = this.end - this.waste;
    this.end = 0;
    this.waste = 0;
    this.free.fill(0);
  }

  /** The cells of a tight block. */
  cellsFor(length: number): number {
    return ((length - 1) >> this.packing) + 2;
  }

  /**
   * In place of this pool, which has no list, one with so many cells taken by tight blocks. They are
   * empty until `next` fills them. It is this one, if that has kept room for as many.
   */
  withBlocks(cells: number): this {
    const room = Math.min(Math.max(this.reserved, 2 * this.kept), this.words.length / this.span);
    const pool = room > 0 && cells <= room ? this : this.blank(this.roomFor(cells));
    if (pool === this) this.words.fill(0, 0, this.span * cells);
    pool.waste = 0;
    pool.free.fill(0);
    pool.end = cells;
    return pool;
  }

  /**
   * A pool with the same lists at the same addresses, which keeps room for them to grow to so many keys
   * and pairs in all. It may be this one.
   */
  reserving(keys: number, pairs: number): this {
    const needed = this.cellsForAll(keys, pairs);
    const reserved = Math.min(CELLS_TAKEN_FOR_EACH_NEEDED * needed, MAX_CELLS);
    if (reserved <= this.reserved) return this;
    const cells = this.words.length / this.span;
    const pool =
      reserved <= cells ? this : this.clone(capacityToReserve(reserved, cells, MAX_CELLS));
    pool.reserved = reserved;
    return pool;
  }

  /** A pool with the same lists, and room to extend one of some length. The index is told where they are now. */
  renewed(index: ListIndex, growing: number, length: number): this {
    const { end, waste } = this;
    const [needed, own] = [this.sizeFor((length + 1) | ROOMY), this.sizeOf(growing)];
    const isCramped = end + needed > MAX_CELLS;
    const compacts =
      isCramped ||
      (waste * CELLS_FOR_EACH_WASTED >= end && waste * KEYS_FOR_EACH_WASTED >= index.capacity);
    const kept = compacts ? end - waste - own : this.isLast(growing) ? end - own : end;
    const wanted = Math.ceil((1 + SPARE) * kept) + needed + FEW_CELLS;
    const cells = this.roomFor(wanted);
    if (!compacts) return this.clone(cells);

    const pool = this.blank(cells);
    this.moveTo(pool, index, isCramped ? withoutSlack : asItIs, growing);
    return pool;
  }

  /** A pool with the same lists in tight blocks, no other cell, and none reserved. The index is told where they are now. */
  trimmed(index: ListIndex): this {
    let cells = 0;
    for (let address = 0; address < this.end;) {
      const head = this.words[this.span * address]!;
      if (!isWaste(head)) cells += this.cellsFor(head & LENGTH);
      address += isWaste(head) ? -head : this.sizeFor(head);
    }
    const pool = this.span * cells === this.words.length ? this : this.blank(cells);
    if (pool !== this) this.moveTo(pool, index, tightened, 0);
    if (pool.reserved + pool.kept > 0) pool.reserved = pool.kept = 0;
    return pool;
  }

  /** A pool with the same lists at the same addresses. */
  clone(cells: number = this.words.length / this.span): this {
    const pool = this.blank(cells);
    pool.words.set(this.words.subarray(0, this.span * this.end));
    pool.end = this.end;
    pool.waste = this.waste;
    pool.free = [...this.free];
    return pool;
  }

  /** The cells of a new pool that needs so many. Lists that are made again outgrow as many cells as they end with. */
  private roomFor(cells: number): number {
    return Math.min(Math.max(cells, this.reserved, 2 * this.kept), MAX_CELLS);
  }

  private giveUp(address: number, cells: number): void {
    if (cells === 0) return;
    this.words[this.span * address] = -cells;
    this.waste += cells;
    const power = 31 - Math.clz32(cells);
    if (cells !== 1 << power || power < 1 || power > MAX_FREE_POWER) return;
    this.words[this.span * (address + 1)] = this.free[power]!;
    this.free[power] = ~address;
  }

  /** The address of a block of a power of two of cells, which is taken from its free list or else from the end. */
  private take(cells: number): number {
    const power = 31 - Math.clz32(cells);
    const block = power <= MAX_FREE_POWER ? this.free[power]! : 0;
    if (block === 0) return (this.end += cells) - cells;
    this.free[power] = this.words[this.span * (~block + 1)]!;
    this.waste -= cells;
    return ~block;
  }

  /**
   * Copies the blocks to an empty pool in their order, so that lists which were made together stay
   * together. Only `last` goes to the end, where it can grow without moving again. This pool is used up.
   */
  private moveTo(pool: this, index: ListIndex, reshape: Reshape, last: number): void {
    const { words, span, end } = this;
    for (let address = 0; address < end;) {
      const head = words[span * address]!;
      if (!isWaste(head) && ~address !== last) this.forward(~address, pool, reshape);
      address += isWaste(head) ? -head : this.sizeFor(head);
    }
    if (last < 0) this.forward(last, pool, reshape);
    index.relist((list) => (list < 0 ? words[span * ~list]! : list));
  }

  /** Copies a block to the end of a pool, and leaves the list that it is there in its first word. */
  private forward(list: number, pool: this, reshape: Reshape): void {
    const address = pool.end;
    this.copy(list, pool, address);
    const head = reshape(this.words[this.span * ~list]!);
    pool.words[this.span * address] = head;
    pool.end += this.sizeFor(head);
    this.words[this.span * ~list] = ~address;
  }

  /** The most cells that so many pairs need, for any distribution over so many keys. */
  protected cellsForAll(keys: number, pairs: number): number {
    return Math.min(pairs, (pairs >> this.packing) + keys);
  }

  protected another(cells: number): Pool<Values> {
    return new Pool(this.values.constructor as unknown as ValuesClass<Values>, cells);
  }

  private blank(cells: number): this {
    const pool = this.another(cells);
    pool.reserved = this.reserved;
    pool.kept = this.kept;
    return pool as this;
  }

  /** The cells of a block with this first word. */
  protected sizeFor(head: number): number {
    const cells = this.cellsFor(head & LENGTH);
    // The top two bits are 1 for roomy, and 2 for slack.
    return head >>> 30 ? (head >>> 30) << (32 - Math.clz32(cells - 1)) : cells;
  }

  private sizeOf(list: number): number {
    return list >= 0 ? 0 : this.sizeFor(this.words[this.span * ~list]!);
  }

  private isLast(list: number): boolean {
    return list < 0 && ~list + this.sizeOf(list) === this.end;
  }

  private copy(list: number, pool: this, address: number): void {
    const { words, span } = this;
    const from = span * ~list;
    const to = span * address;
    const target = pool.words;
    const count = span * this.cellsFor(words[from]! & LENGTH);
    if (count > FEW_WORDS) target.set(words.subarray(from, from + count), to);
    else for (let i = 0; i < count; i++) target[to + i] = words[from + i]!;
  }
}
