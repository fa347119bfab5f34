// Where the loops are in an ordered collection of the second release, those by `nextIndex` included.
//
// An entry keeps its slot until the collection closes up the holes that deletions left. That moves
// the loops too, so the collection keeps a list of their places, newest first. A loop that finishes
// leaves the list, but nobody tells us of one that is abandoned. These rules keep those cheap:
//
// - A loop before the first entry is as good as one that has not begun, which needs no listing.
// - Loops that are at one spot share one place in the list, their stand-in.
// - Places refer only to each other, so one keeps no old storage alive.

/** The `slot` of a place that is not in the list. */
export const UNLISTED = -2;
/** The `slot` of a loop that has finished, for good. */
export const FINISHED_PLACE = -3;

/** The list is tidied once it has doubled, and has grown by at least this many places. */
const MIN_ROOM = 16;
/** A loop by `nextIndex` has only its index, so it cannot come back to a place that was unlisted. */
const MAX_INDEX_LOOPS = 8;

/** Where one loop is. */
export class Place {
  /** The last slot that the loop has passed, from -1, or else one of the two constants above. */
  declare slot: number;
  /** Whether the entry in that slot, if it has one, is the one that the loop visited last. */
  declare isAtEntry: boolean;
  /** The index that `nextIndex` last gave this loop, or -1 for a loop of another kind. */
  declare index: number;
  /** The next place in the list. */
  declare older: Place | undefined;
  /** How many more places may be listed after this one before the list is tidied. */
  declare room: number;
  /** Where an unlisted loop is. Without one, it is before the first entry. */
  declare standIn: Place | undefined;
  declare isStandIn: boolean;

  // V8 inlines these assignments, where it would call a function for fields with initial values.
  constructor() {
    this.slot = UNLISTED;
    this.isAtEntry = false;
    this.index = -1;
    this.older = undefined;
    this.room = MIN_ROOM;
    this.standIn = undefined;
    this.isStandIn = false;
  }

  /** Whether it is in no list. It must be located, and join one, before its `slot` is used. */
  get isUnlisted(): boolean {
    return this.slot <= UNLISTED;
  }

  /** Ends its loop, for good. */
  finish(): void {
    this.slot = FINISHED_PLACE;
  }

  /**
   * Gives an unlisted place the spot of its stand-in, or the one before the first entry. Returns
   * whether its loop may go on, which it may unless it has finished.
   */
  locate(): boolean {
    if (this.slot === FINISHED_PLACE) return false;
    let { standIn } = this;
    while (standIn?.slot === UNLISTED) standIn = standIn.standIn;
    this.slot = standIn ? standIn.slot : -1;
    this.isAtEntry = standIn ? standIn.isAtEntry : false;
    this.standIn = undefined;
    return true;
  }

  /** Becomes the newest place of a list, and so stands for the list. `first` is the slot of the first entry. */
  join(places: Places, first: number): Place {
    places = withoutIdle(places, first);
    if (places?.room === 0) places = tidied(places, first);
    this.older = places;
    this.room = places ? places.room - 1 : MIN_ROOM;
    return this;
  }

  /** In the list that begins here, the place of the latest loop that `nextIndex` gave this index. */
  withIndex(index: number): Place | undefined {
    let place: Places = index === -1 ? undefined : this;
    while (place && place.index !== index) place = place.older;
    return place;
  }

  /**
   * Moves each place of the list that begins here to where it will be once the holes are closed up,
   * and returns the list.
   *
   * @param entriesIn Counts the entries from one slot up to another.
   */
  compacted(first: number, entriesIn: (start: number, end: number) => number): Places {
    const places = withoutIdle(this, first);
    if (!places) return places;
    const begun = toArray(places).filter(({ slot }) => slot >= 0);
    let [counted, below] = [0, 0];
    for (const place of begun.sort((a, b) => a.slot - b.slot)) {
      below += entriesIn(counted, place.slot);
      counted = place.slot;
      const isFull = entriesIn(counted, counted + 1) > 0;
      place.slot = isFull ? below : below - 1;
      place.isAtEntry &&= isFull;
    }
    return tidied(places, 0);
  }
}

/** The newest place of a list, or `undefined` if it is empty. */
export type Places = Place | undefined;

function unlist(place: Place, standIn: Place | undefined): void {
  if (place.slot !== FINISHED_PLACE) place.slot = UNLISTED;
  place.standIn = standIn;
  place.older = undefined;
}

/** Whether the list can do without a place, given the slot of the first entry. */
const isIdle = (place: Place, first: number): boolean => place.slot < first && place.index < 0;

/** The list without the idle places at its front. A queue's loops end here, and are never tidied. */
function withoutIdle(places: Places, first: number): Places {
  while (places && isIdle(places, first)) {
    const { older } = places;
    unlist(places, undefined);
    places = older;
  }
  return places;
}

function toArray(places: Places): Place[] {
  const array: Place[] = [];
  for (; places; places = places.older) array.push(places);
  return array;
}

/** A stand-in for a place, which is then unlisted. */
function standInFor(place: Place): Place {
  if (place.isStandIn) return place;
  const standIn = new Place();
  standIn.slot = place.slot;
  standIn.isAtEntry = place.isAtEntry;
  standIn.isStandIn = true;
  unlist(place, standIn);
  return standIn;
}

/** The list with no idle place, one place for each spot, and only the latest loops by index. */
function tidied(places: Places, first: number): Places {
  let indexLoops = 0;
  const wanted = toArray(places).filter((place) => {
    const isWanted = place.index < 0 ? !isIdle(place, first) : ++indexLoops <= MAX_INDEX_LOOPS;
    if (!isWanted) unlist(place, undefined);
    return isWanted;
  });

  // Of two places at one spot, the older is kept. If the newer were, each tidying would add a link
  // to the chain of stand-ins behind an abandoned loop, and that chain would grow for ever.
  const kept: Place[] = [];
  const keptAtSpot = new Map<number, number>();
  for (const place of wanted.reverse()) {
    const spot = 2 * place.slot + +place.isAtEntry;
    const twin = place.index < 0 ? keptAtSpot.get(spot) : undefined;
    if (twin !== undefined) {
      kept[twin] = standInFor(kept[twin]!);
      unlist(place, kept[twin]);
    } else {
      if (place.index < 0) keptAtSpot.set(spot, kept.length);
      kept.push(place);
    }
  }
  kept.forEach((place, i) => {
    place.older = kept[i - 1];
    place.room = Math.max(MIN_ROOM, kept.length);
  });
  return kept.at(-1);
}
