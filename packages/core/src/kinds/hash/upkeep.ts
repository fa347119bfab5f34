// When a hash table must be rebuilt, and what is done to it between rebuilds.
import { mix } from '../../table/seeds.js';
import { CHECK_EVERY, SLOTS_FOR_EACH_STALE_KEY } from '../../table/tuning.js';
import type { AnyTable } from './table.js';

/** Whether a table has a window that was made with room to spare, which `trim` would free. */
const hasRoomForStrays = ({ span, direct, limit }: AnyTable, size: number): boolean =>
  span > 0 && size - direct < limit;

/** Whether to rebuild a table with the same capacity, before a key with this hash is inserted. */
function needsRebuild(table: AnyTable, size: number, version: number, hash: number): boolean {
  // The run at the key's home is measured in whole words of `full`, other than the home's own.
  const { full } = table;
  const words = table.slots >> 5;
  const at = table.home(hash) >> 5;
  let below = 0;
  let above = 0;
  while (below < words && full[(at + words - below - 1) % words] === -1) below++;
  while (at + above + 1 < words && full[at + above + 1] === -1) above++;
  return table.isCrowded(size, version, size - table.direct, 32 * (below + above));
}

/**
 * Tidies up after deletions, and sets the next checkpoint.
 *
 * @param fewest The size under which the collection shrinks.
 * @param markAll Calls `mark` for each hashed key.
 */
function tend<T extends AnyTable>(
  table: T,
  size: number,
  version: number,
  fewest: number,
  markAll: (table: T) => void,
): void {
  // A queue that takes the first entry and adds another would empty one stretch of the table and
  // crowd the rest. So loops keep beginning elsewhere: below a random slot, which favours long runs.
  if (table.stale > 0) table.origin = table.emptyFrom(table.home(mix(mix(version))));
  if (SLOTS_FOR_EACH_STALE_KEY * table.stale > table.slots) {
    table.filter.fill(0);
    markAll(table);
    table.stale = 0;
  }
  const room = Math.min(table.capacity, table.limit + table.direct) - size;
  table.schedule(size, version, fewest, 2 * Math.min(room, CHECK_EVERY));
}

export const HashUpkeep: {
  readonly hasRoomForStrays: typeof hasRoomForStrays;
  readonly needsRebuild: typeof needsRebuild;
  readonly tend: typeof tend;
} = { hasRoomForStrays, needsRebuild, tend };
