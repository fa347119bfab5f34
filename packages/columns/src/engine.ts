import type { Parts } from './arguments.js';
import type { Column } from './column.js';

/** The distinct keys, in order of first appearance, and a column that was worked out with them. */
export type Groups = [keys: Parts, result: Column];

/** The public functions, over arguments that have been checked. Every engine gives the same answers. */
export interface Engine {
  unique(keys: Parts): Parts;
  factorize(keys: Parts): Groups;
  countBy(keys: Parts): Groups;
  sumBy(keys: Parts, values: Column): Groups;
  isIn(keys: Parts, members: Parts): Uint8Array;
  indexIn(keys: Parts, members: Parts): Int32Array;
}
