import { bitsBetween, countBits, lowestBit } from '../../platform/bits.js';

/**
 * The slots of a sorted array whose entries are deleted but not yet squeezed out.
 *
 * It turns a slot into an index and back in logarithmic time, so no read has to compact the array,
 * and a loop that reads by index between deletions stays fast.
 */
export class Tombstones {
  /** The number of dead slots. */
  count: number = 0;
  private readonly words: number;
  /** A bit for each slot, in `words` words; then a Fenwick tree of the dead in each word. */
  private readonly cells: Int32Array;

  constructor(capacity: number) {
    this.words = (capacity >>> 5) + 1;
    this.cells = new Int32Array(2 * this.words + 1);
  }

  clone(): Tombstones {
    const copy = new Tombstones(32 * (this.words - 1));
    copy.cells.set(this.cells);
    copy.count = this.count;
    return copy;
  }

  has(slot: number): boolean {
    return (this.cells[slot >>> 5]! & (1 << slot)) !== 0;
  }

  add(slot: number): void {
    const { cells, words } = this;
    cells[slot >>> 5]! |= 1 << slot;
    for (let node = (slot >>> 5) + 1; node <= words; node += node & -node) cells[words + node]!++;
    this.count++;
  }

  /** The number of live slots before this one. */
  indexOf(slot: number): number {
    const { cells, words } = this;
    let dead = countBits(cells[slot >>> 5]! & ~(-1 << slot));
    for (let node = slot >>> 5; node > 0; node &= node - 1) dead += cells[words + node]!;
    return slot - dead;
  }

  /** The live slot that has `index` live ones before it. */
  slotAt(index: number): number {
    const { cells, words } = this;
    let word = 0;
    for (let span = 1 << (31 - Math.clz32(words)); span > 0; span >>= 1) {
      if (word + span > words) continue;
      const live = 32 * span - cells[words + word + span]!;
      if (live > index) continue;
      index -= live;
      word += span;
    }
    let live = ~cells[word]!;
    while (index-- > 0) live &= live - 1;
    return 32 * word + lowestBit(live);
  }

  /** The first live slot from this one on, in logarithmic time however many are dead. No unused slot is dead. */
  pastDead(slot: number): number {
    const live = ~this.cells[slot >>> 5]! >> slot;
    return live !== 0 ? slot + lowestBit(live) : this.slotAt(this.indexOf(slot));
  }

  /** The bits of the live slots in a word. */
  liveIn(word: number): number {
    return ~this.cells[word]!;
  }

  /** The bits of the live slots after this one and below `end`, as far as they are in its word. */
  ahead(slot: number, end: number): number {
    return ~this.cells[slot >>> 5]! & bitsBetween(slot, end);
  }

  /** The first slot from `slot` on that is dead, or that is live; or else `end`. */
  next(slot: number, end: number, dead: boolean): number {
    for (; slot < end; slot = (slot | 31) + 1) {
      const found = (this.cells[slot >>> 5]! ^ (dead ? 0 : -1)) >>> slot;
      if (found !== 0) return Math.min(slot + lowestBit(found), end);
    }
    return end;
  }
}
