// A loop by `nextIndex` holds nothing but a number. In a hash table that number says all. Where
// indexes count from 0 it cannot, so the collection keeps this record of its unfinished loops.
//
// Nobody tells us of a loop that is abandoned, and any of them may be an outer loop that is still
// under way. So the record keeps them by their index. Of two that hold one index, the later is taken
// to be the one that goes on, as an inner loop does.

/** One unfinished loop. */
export interface IndexLoop {
  /** What `nextIndex` gave it last. */
  index: number;
  /** Whether it began at -1. A call that begins elsewhere is often a lone one, and no loop. */
  readonly isFromStart: boolean;
}

/** The collection that keeps a record. It has none while no loop is unfinished. */
export interface Owner<Loops> {
  _loops: Loops | undefined;
}

/** So many loops may be under way at one index. Any older one there is taken to be abandoned. */
const MAX_AT_ONE_INDEX = 8;

/** The unfinished `nextIndex` loops of one collection. */
export abstract class IndexLoops<Loop extends IndexLoop> {
  /** The loop that took the last step, unless that finished it. */
  declare protected latest: Loop | undefined;
  /** The others, by index, oldest first. */
  declare protected waiting: Map<number, Loop[]> | undefined;

  constructor() {
    this.latest = undefined;
    this.waiting = undefined;
  }

  /** The record can be written to even if its collection is frozen, unless that was frozen deeply. */
  protected isWritable(): boolean {
    try {
      const { latest } = this;
      this.latest = latest;
      return true;
    } catch {
      return false;
    }
  }

  /** The loop that holds an index, if there is one. */
  protected holderOf(index: number): Loop | undefined {
    return this.latest?.index === index ? this.latest : this.waiting?.get(index)?.at(-1);
  }

  /** Makes a loop the latest. It is the holder of its index, or else a new one, whose index is -1. */
  protected select(loop: Loop): void {
    const { latest } = this;
    if (loop === latest) return;
    const isNew = loop.index === -1;
    if (!isNew) {
      const holders = this.waiting!.get(loop.index)!;
      holders.pop();
      if (holders.length === 0) this.waiting!.delete(loop.index);
    }
    this.latest = loop;
    // One lone call takes the place of another, or a program that makes many would fill the record.
    if (latest && (latest.isFromStart || loop.isFromStart || !isNew)) this.putAside(latest);
  }

  private putAside(loop: Loop): void {
    const waiting = (this.waiting ??= new Map<number, Loop[]>());
    const holders = waiting.get(loop.index);
    waiting.delete(loop.index);
    waiting.set(loop.index, holders ? [...holders.slice(1 - MAX_AT_ONE_INDEX), loop] : [loop]);
  }

  /** Ends a step of the latest loop, which is given `index`, and returns that. At -1 it has finished. */
  protected give(owner: Owner<this>, index: number): number {
    const loop = this.latest!;
    loop.index = index;
    if (index === -1) this.latest = undefined;
    const record = this.latest || this.waiting?.size ? this : undefined;
    // A frozen collection cannot take a record, and has no need of one. Asking is slow, and a write
    // that throws is far slower. Each step of its loops looks like a lone call, so only those ask.
    if (owner._loops === record || (!loop.isFromStart && Object.isFrozen(owner))) return index;
    try {
      owner._loops = record;
    } catch {
      // It is frozen.
    }
    return index;
  }
}
