// `trim` numbers the entries from 0 again, while a loop may still hold a number from before. That
// number is then contested: it stands for one entry to the loop, and for another to everyone else.
//
// - `nextIndex` gives a contested number to no other loop. It gives an opaque index in its place.
// - `keyAt` and the like take it for the loop's, until the program shows that it goes by the new
//   numbers. It shows that by getting the number from `indexOf`, or by using a plain
//   number that is neither a loop's nor the last that `indexOf` gave.
// - Once the collection has been emptied, no number is contested. Many programs clear a collection
//   after a search that stopped early, and count on the numbers of the keys that they add next.
import { mix } from '../table/seeds.js';
import { type IndexLoop, IndexLoops, type Owner } from './index-loops.js';
import { closeUp, type EntryCounter, type Spot } from './spots.js';

interface OrderedLoop extends IndexLoop, Spot {
  /** Whether it contests its number once that stands for another spot. */
  keepsNumber: boolean;
}

/** An index with this bit is opaque. One without it is a slot. */
const OPAQUE = 1 << 30;

const contests = (loop: OrderedLoop | undefined): boolean =>
  loop !== undefined && loop.keepsNumber && loop.index < OPAQUE && loop.index !== loop.slot;

// A loop with an opaque index is forgotten once others wait at many later indexes: at as many as the
// collection has entries, within these bounds. Its index still holds until the entries next move.
const MIN_REMEMBERED = 16;
const MAX_REMEMBERED = 1024;

/**
 * `nextIndex`, where an index is a slot exclusive-or a stamp, and a loop may make any change. The
 * collection keeps this in its field `_loops`. Its stamp is 0, or else has bit 30.
 */
export class OrderedLoops extends IndexLoops<OrderedLoop> {
  /** The stamp for the index that is given in place of a contested number, or 0 if none is contested. */
  declare private spareStamp: number;
  /** Whether `keyAt` would take some contested number for a loop's. */
  declare private isFavoured: boolean;
  /** The index that the program was given last, other than by `nextIndex`. */
  declare private given: number;
  /** The number of indexes with a waiting loop at which the oldest are next forgotten. */
  declare private room: number;

  constructor() {
    super();
    this.spareStamp = 0;
    this.isFavoured = false;
    this.given = -1;
    this.room = 2 * MIN_REMEMBERED;
  }

  /** The record for a step: the collection's own, or a new one. */
  static of(loops: OrderedLoops | undefined): OrderedLoops {
    return loops?.isWritable() ? loops : new OrderedLoops();
  }

  /** The slot of the latest loop, if that holds the index and no number is contested. Otherwise it is -1. */
  plainSlot(index: number): number {
    const loop = this.latest;
    return loop !== undefined && loop.index === index && this.spareStamp === 0 ? loop.slot : -1;
  }

  /** Moves that loop to a slot, and returns whether it could. This is the commonest step. */
  stepsTo(slot: number, stamp: number): boolean {
    const loop = this.latest!;
    try {
      loop.index = slot ^ stamp;
    } catch {
      return false;
    }
    loop.slot = slot;
    loop.isAtEntry = true;
    loop.keepsNumber = true;
    return true;
  }

  /**
   * Begins any step. Returns the slot that it goes on from, or `undefined` if the index stands for none.
   *
   * @param slot What the index stands for under today's stamp, or -1.
   */
  resume(index: number, slot: number, size: number): number | undefined {
    let loop = this.holderOf(index);
    if (loop && loop === this.latest) return loop.slot;
    if (!loop && slot < 0 && index !== -1) return undefined;
    loop ??= { index: -1, isFromStart: index === -1, slot, isAtEntry: true, keepsNumber: true };
    this.select(loop);
    if (this.waiting && this.waiting.size >= this.room) this.forget(this.waiting, size);
    return loop.slot;
  }

  /** Ends that step at a slot, or at -1. Returns the index for it. */
  arrive(collection: object, slot: number, stamp: number): number {
    const loop = this.latest!;
    loop.slot = slot;
    loop.isAtEntry = true;
    loop.keepsNumber = true;
    if (stamp === 0 && this.spareStamp !== 0 && contests(this.waiting?.get(slot)?.at(-1)))
      stamp = this.spareStamp;
    return this.give(collection as Owner<this>, slot < 0 ? -1 : slot ^ stamp);
  }

  /** The slot for `keyAt` and the like, or -1. `slot` is as in `resume`. */
  slotAt(index: number, slot: number): number {
    const loop = this.latest;
    const isPlain =
      loop !== undefined && loop.index === index && loop.isAtEntry && !this.isFavoured;
    return isPlain ? loop.slot : this.anySlotAt(index, slot);
  }

  private anySlotAt(index: number, slot: number): number {
    // Loops over a collection that is frozen deeply go on without this record.
    if (this.isFavoured && !this.isWritable()) return slot;
    const loop = this.holderOf(index);
    if (loop?.isAtEntry) return loop.slot;
    if (this.isFavoured && slot === index && index !== this.given) this.goByNewNumbers();
    return loop && index >= OPAQUE ? -1 : slot;
  }

  /** Notes that the program is given an index, other than by `nextIndex`. */
  noteGiven(index: number): void {
    if (!this.isFavoured || !this.isWritable()) return;
    this.given = index;
    if (contests(this.holderOf(index))) this.goByNewNumbers();
  }

  /** Comes just before the holes among `size` entries are closed up. `version` is the collection's. */
  compact(size: number, version: number, entriesIn: EntryCounter): void {
    const loops = this.all();
    closeUp(loops, entriesIn);
    if (size === 0) for (const loop of loops) loop.keepsNumber = false;
    this.isFavoured = loops.some(contests);
    this.spareStamp = this.isFavoured ? OPAQUE | (mix(version) >>> 2) : 0;
    this.given = -1;
  }

  private all(): OrderedLoop[] {
    return [this.latest ?? [], ...(this.waiting?.values() ?? [])].flat();
  }

  /** From now on, only `nextIndex` takes a contested number for a loop's. */
  private goByNewNumbers(): void {
    for (const loop of this.all().filter(contests)) loop.isAtEntry = false;
    this.isFavoured = false;
  }

  /** Plain numbers are never forgotten, since a stale one could not be told from a current one. */
  private forget(waiting: Map<number, unknown>, size: number): void {
    const kept = Math.min(Math.max(size, MIN_REMEMBERED), MAX_REMEMBERED);
    const opaque = [...waiting.keys()].filter((index) => index >= OPAQUE);
    for (const index of opaque.slice(0, -kept)) waiting.delete(index);
    this.room = 2 * Math.max(waiting.size, kept);
  }
}
