// Where the iterators, cursors and callbacks of an ordered collection are.
//
// An entry keeps its slot until the collection closes up the holes that deletions left. That moves
// the loops too, so the collection keeps a list of their states, newest first. A loop that finishes
// leaves the list, but nobody tells us of one that is abandoned. These rules keep those cheap:
//
// - A loop before the first entry is as good as one that has not begun, which needs no listing.
// - Loops that are at one spot share one state in the list, their stand-in.
// - States refer only to each other, so one keeps no old storage alive.

/** Counts the entries from one slot up to another. */
type EntryCounter = (start: number, end: number) => number;

/** The `slot` of a loop that is not in the list. */
const UNLISTED = -2;
/** The `slot` of a loop that has finished, for good. */
const FINISHED = -3;

/** The list is tidied once it has doubled, and has grown by at least this many loops. */
const MIN_ROOM = 16;

/** Where one loop is. */
export class LoopState {
  /** The last slot that the loop has passed, from -1, or else one of the two constants above. */
  declare slot: number;
  /** Whether the entry in that slot, if it has one, is the one that the loop visited last. */
  declare isAtEntry: boolean;
  /** The collection's own note of the slots that come next. */
  declare ahead: number;
  /** The version of the collection at which it made that note, or -1 if the note is void. */
  declare version: number;
  /** The next loop in the list. */
  declare older: LoopState | undefined;
  /** How many more loops may be listed after this one before the list is tidied. */
  declare room: number;
  /** Where an unlisted loop is. Without one, it is before the first entry. */
  declare standIn: LoopState | undefined;
  declare isStandIn: boolean;

  // V8 inlines these assignments, where it would call a function for fields with initial values.
  constructor() {
    this.slot = UNLISTED;
    this.isAtEntry = false;
    this.ahead = 0;
    this.version = -1;
    this.older = undefined;
    this.room = MIN_ROOM;
    this.standIn = undefined;
    this.isStandIn = false;
  }

  /** Whether it is in no list. It must be located, and join one, before its `slot` is used. */
  get isUnlisted(): boolean {
    return this.slot <= UNLISTED;
  }

  /** Ends the loop, for good. */
  finish(): void {
    this.slot = FINISHED;
    this.ahead = 0;
  }

  /**
   * Gives an unlisted loop the spot of its stand-in, or the one before the first entry. Returns
   * whether the loop may go on, which it may unless it has finished.
   */
  locate(): boolean {
    if (this.slot === FINISHED) return false;
    let { standIn } = this;
    while (standIn?.slot === UNLISTED) standIn = standIn.standIn;
    this.slot = standIn ? standIn.slot : -1;
    this.isAtEntry = standIn ? standIn.isAtEntry : false;
    this.standIn = undefined;
    return true;
  }

  /** Becomes the newest loop of a list, and so stands for the list. `first` is the slot of the first entry. */
  join(loops: Loops, first: number): LoopState {
    loops = withoutIdle(loops, first);
    if (loops?.room === 0) loops = tidied(loops, first);
    this.older = loops;
    this.room = loops ? loops.room - 1 : MIN_ROOM;
    return this;
  }

  /** Moves each loop of the list that begins here to where it will be once the holes are closed up, and returns the list. */
  compacted(first: number, entriesIn: EntryCounter): Loops {
    const loops = withoutIdle(this, first);
    if (!loops) return loops;
    closeUp(toArray(loops), entriesIn);
    return tidied(loops, 0);
  }
}

/** The newest loop of a list, or `undefined` if it is empty. */
type Loops = LoopState | undefined;

function unlist(loop: LoopState, standIn: LoopState | undefined): void {
  if (loop.slot !== FINISHED) loop.slot = UNLISTED;
  loop.version = -1;
  loop.standIn = standIn;
  loop.older = undefined;
}

/** The list without the loops at its front that are before the first entry. A queue's loops end here. */
function withoutIdle(loops: Loops, first: number): Loops {
  while (loops && loops.slot < first) {
    const { older } = loops;
    unlist(loops, undefined);
    loops = older;
  }
  return loops;
}

function toArray(loops: Loops): LoopState[] {
  const array: LoopState[] = [];
  for (; loops; loops = loops.older) array.push(loops);
  return array;
}

/** Moves each loop to where it will be once the holes are closed up. It counts each entry once. */
function closeUp(loops: readonly LoopState[], entriesIn: EntryCounter): void {
  let [counted, below] = [0, 0];
  for (const loop of loops.filter(({ slot }) => slot >= 0).sort((a, b) => a.slot - b.slot)) {
    below += entriesIn(counted, loop.slot);
    counted = loop.slot;
    const isFull = entriesIn(counted, counted + 1) > 0;
    loop.slot = isFull ? below : below - 1;
    loop.isAtEntry &&= isFull;
  }
}

/** A stand-in for a loop, which is then unlisted. */
function standInFor(loop: LoopState): LoopState {
  if (loop.isStandIn) return loop;
  const standIn = new LoopState();
  standIn.slot = loop.slot;
  standIn.isAtEntry = loop.isAtEntry;
  standIn.isStandIn = true;
  unlist(loop, standIn);
  return standIn;
}

/** The list with no loop before the first entry, and one state for each spot. */
function tidied(loops: Loops, first: number): Loops {
  // Of two loops at one spot, the older is kept. If the newer were, each tidying would add a link
  // to the chain of stand-ins behind an abandoned loop, and that chain would grow for ever.
  const kept = new Map<number, LoopState>();
  for (const loop of toArray(loops).reverse()) {
    const spot = 2 * loop.slot + +loop.isAtEntry;
    const twin = kept.get(spot);
    if (loop.slot < first) {
      unlist(loop, undefined);
    } else if (twin) {
      kept.set(spot, standInFor(twin));
      unlist(loop, kept.get(spot));
    } else {
      kept.set(spot, loop);
    }
  }
  let newest: Loops;
  for (const loop of kept.values()) {
    loop.older = newest;
    loop.room = Math.max(MIN_ROOM, kept.size);
    newest = loop;
  }
  return newest;
}
