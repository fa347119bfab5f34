// Where the iterators, cursors and callbacks of an ordered collection are.
//
// An entry keeps its slot until the collection closes up the holes that deletions left. That moves
// the loops too, so the collection keeps a list of their places, newest first. A loop that finishes
// leaves the list, but nobody tells us of one that is abandoned. These rules keep those cheap:
//
// - A loop before the first entry is as good as one that has not begun, which needs no listing.
// - Loops that are at one spot share one place in the list, their stand-in.
// - Places refer only to each other, so one keeps no old storage alive.

/** Counts the entries from one slot up to another. */
type EntryCounter = (start: number, end: number) => number;

/** The `slot` of a place that is not in the list. */
const UNLISTED = -2;
/** The `slot` of a loop that has finished, for good. */
const FINISHED = -3;

/** The list is tidied once it has doubled, and has grown by at least this many places. */
const MIN_ROOM = 16;

/** Where one loop is. */
export class Place {
  /** The last slot that the loop has passed, from -1, or else one of the two constants above. */
  declare slot: number;
  /** Whether the entry in that slot, if it has one, is the one that the loop visited last. */
  declare isAtEntry: boolean;
  /** The collection's own note of the slots that come next. */
  declare ahead: number;
  /** The version of the collection at which it made that note, or -1 if the note is void. */
  declare version: number;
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

  /** Ends its loop, for good. */
  finish(): void {
    this.slot = FINISHED;
    this.ahead = 0;
  }

  /**
   * Gives an unlisted place the spot of its stand-in, or the one before the first entry. Returns
   * whether its loop may go on, which it may unless it has finished.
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

  /** Becomes the newest place of a list, and so stands for the list. `first` is the slot of the first entry. */
  join(places: Places, first: number): Place {
    places = withoutIdle(places, first);
    if (places?.room === 0) places = tidied(places, first);
    this.older = places;
    this.room = places ? places.room - 1 : MIN_ROOM;
    return this;
  }

  /** Moves each place of the list that begins here to where it will be once the holes are closed up, and returns the list. */
  compacted(first: number, entriesIn: EntryCounter): Places {
    const places = withoutIdle(this, first);
    if (!places) return places;
    closeUp(toArray(places), entriesIn);
    return tidied(places, 0);
  }
}

/** The newest place of a list, or `undefined` if it is empty. */
type Places = Place | undefined;

function unlist(place: Place, standIn: Place | undefined): void {
  if (place.slot !== FINISHED) place.slot = UNLISTED;
  place.version = -1;
  place.standIn = standIn;
  place.older = undefined;
}

/** The list without the places at its front that are before the first entry. A queue's loops end here. */
function withoutIdle(places: Places, first: number): Places {
  while (places && places.slot < first) {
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

/** Moves each place to where it will be once the holes are closed up. It counts each entry once. */
function closeUp(places: readonly Place[], entriesIn: EntryCounter): void {
  let [counted, below] = [0, 0];
  for (const place of places.filter(({ slot }) => slot >= 0).sort((a, b) => a.slot - b.slot)) {
    below += entriesIn(counted, place.slot);
    counted = place.slot;
    const isFull = entriesIn(counted, counted + 1) > 0;
    place.slot = isFull ? below : below - 1;
    place.isAtEntry &&= isFull;
  }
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

/** The list with no place before the first entry, and one place for each spot. */
function tidied(places: Places, first: number): Places {
  // Of two places at one spot, the older is kept. If the newer were, each tidying would add a link
  // to the chain of stand-ins behind an abandoned loop, and that chain would grow for ever.
  const kept = new Map<number, Place>();
  for (const place of toArray(places).reverse()) {
    const spot = 2 * place.slot + +place.isAtEntry;
    const twin = kept.get(spot);
    if (place.slot < first) {
      unlist(place, undefined);
    } else if (twin) {
      kept.set(spot, standInFor(twin));
      unlist(place, kept.get(spot));
    } else {
      kept.set(spot, place);
    }
  }
  let newest: Places;
  for (const place of kept.values()) {
    place.older = newest;
    place.room = Math.max(MIN_ROOM, kept.size);
    newest = place;
  }
  return newest;
}
