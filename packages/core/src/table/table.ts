import type { IdWindow } from './direct/window.js';
import { SMALL, SURVEY_DENSITY, SURVEY_SPACING } from './tuning.js';

/** What the tables of hash and ordered collections have in common. */
export interface Table {
  /** How many entries it has room for. */
  readonly capacity: number;
  /** How many of those may be hashed. It is all of them, unless there is a window. */
  readonly limit: number;
  /** The number of hashed slots. It is more than `limit`, so every probe ends. */
  readonly slots: number;
  /** The ids that it finds by arithmetic, and how many those are. */
  readonly window: IdWindow;
  readonly span: number;
  readonly upkeep: Upkeep;
  /** How many insertions may come before the collection must ask whether to rebuild. */
  room: number;
  /** The length of a long run of full slots that an insertion has met since it last asked, or 0. */
  run: number;
  /** The slot where the search for a hash begins. */
  home(hash: number): number;
}

/**
 * The most full slots in a row that can be put down to bad luck.
 *
 * At load a, a run of d full slots has a chance below exp(-d (1 - a)^2 / 2). The limit puts that
 * under one in `slots`, so random keys cause less than one needless rebuild in filling a table.
 */
const longestRun = (load: number, slots: number): number => (3 * Math.log(slots)) / (1 - load) ** 2;

/** The record of when a table is to be rebuilt. */
export class Upkeep {
  /** The size under which the collection shrinks, or 0. */
  fewest: number = 0;
  /** The collection's version when the table replaced one of the same capacity, or else -1. */
  rebuiltAt: number = -1;
  /** The size at which a table with no window looks for a pattern in its keys. */
  surveyAt: number = 0;
  /** While a partitioner fills the table one stretch at a time, the size that it may reach. Otherwise 0. */
  planned: number = 0;

  /** Begins the record of a table that has been filled in place of a layout with room for `capacity`. */
  begin(table: Table, size: number, version: number, capacity: number): void {
    if (capacity === table.capacity) this.rebuiltAt = version;
    this.surveyAt = Math.max(SURVEY_SPACING * size, SMALL, table.capacity >> SURVEY_DENSITY);
    table.room = 0;
  }

  /** Notes that a survey of so many keys found no pattern. */
  putOffSurvey(size: number): void {
    this.surveyAt = SURVEY_SPACING * size;
  }

  /**
   * Whether to rebuild a table with the same capacity, because no more keys may be hashed or because they pile up.
   *
   * Keys pile up if they arrive in the order of another table with this seed, and a new seed mends that.
   * It cannot fix a poor hash, so it is tried only once in `size` versions.
   *
   * @param hashed How many hashed slots are full.
   */
  isCrowded({ limit, slots, run }: Table, size: number, version: number, hashed: number): boolean {
    if (hashed === limit) return true;
    const mayReseed = run > 0 && (this.rebuiltAt < 0 || version - this.rebuiltAt > size);
    return mayReseed && run > longestRun(Math.max(hashed, this.planned) / slots, slots);
  }
}
