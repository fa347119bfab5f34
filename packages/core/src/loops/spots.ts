/** Where a loop over an ordered collection is. */
export interface Spot {
  /** The last slot that it has passed. It is negative if there is none. */
  slot: number;
  /** Whether the entry in that slot, if it has one, is the one that the loop visited last. */
  isAtEntry: boolean;
}

/** Counts the entries from one slot up to another. */
export type EntryCounter = (start: number, end: number) => number;

/** Moves each spot to where it will be once the holes are closed up. It counts each entry once. */
export function closeUp(spots: readonly Spot[], entriesIn: EntryCounter): void {
  let [counted, below] = [0, 0];
  for (const spot of spots.filter(({ slot }) => slot >= 0).sort((a, b) => a.slot - b.slot)) {
    below += entriesIn(counted, spot.slot);
    counted = spot.slot;
    const isFull = entriesIn(counted, counted + 1) > 0;
    spot.slot = isFull ? below : below - 1;
    spot.isAtEntry &&= isFull;
  }
}
