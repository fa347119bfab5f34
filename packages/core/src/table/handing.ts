// What hash and ordered collections have alike when they are handed to a thread.
import type { Rows } from '../struct/rows.js';
import type { Sizing } from './sizing.js';
import { SMALL } from './tuning.js';

/** The fields that both kinds have, with the one that holds the entries now, if any does. */
export function commonFieldsOf({ _capacity: capacity }: { _capacity: number }): string[] {
  const storage = capacity > SMALL ? ['_table'] : capacity > 0 ? ['_cells'] : [];
  return ['_size', '_capacity', '_version', '_seed', '_sizing', ...storage];
}

/** The blanks that both kinds have. Each class is taken from an instance, since the collection may be from another copy of core. */
export const COMMON_BLANKS = {
  _sizing: (fresh: Sizing): Sizing => new (fresh.constructor as typeof Sizing)(),
  values: (fresh: Rows): Rows => fresh.slice(),
};

export const hasMemory = ({ capacity }: { capacity: number }): boolean => capacity > 0;
