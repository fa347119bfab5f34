// How much a search looks at, for `describeTable`.
import type { Schema } from '../classes/schema.js';
import type { Table } from './table.js';

/** The private members of a hash or ordered collection that are read here. */
export interface Probed<T extends Table> {
  readonly _schema: Schema;
  readonly _size: number;
  readonly _capacity: number;
  readonly _cells: readonly unknown[];
  readonly _table: T;
  _holds(slot: number): boolean;
  _hashAt(slot: number): number;
}

export const isSmall = ({ _cells: cells, _capacity: capacity }: Probed<Table>): boolean =>
  cells.length > 0 || capacity === 0;

export const isScanned = ({ _schema: schema, _capacity: capacity }: Probed<Table>): boolean =>
  capacity <= schema.scanned!;

/** How many slots a search for a hash looks at, up to and with this one. A window's slot takes one look. */
export function probesInTable(table: Table, hash: number, slot: number): number {
  const { slots } = table;
  return slot < slots ? ((table.home(hash) - slot + slots) % slots) + 1 : 1;
}

/** The byte of a slot's first cell that leads to the next of its chain, as in templates/hashing/small.ejs. */
const LINK = 0xff;

/**
 * The number of slots from this one to the end of its chain, in the small layout. What is wanted is each
 * entry's distance from the start, but only their sum and their maximum, which are the same from either end.
 */
export function probesInChain(
  { _cells: cells, _capacity: capacity }: Probed<Table>,
  slot: number,
): number {
  const stride = cells.length / capacity;
  let count = 0;
  for (; slot >= 0; slot = ((cells[stride * slot] as number) & LINK) - 1) count++;
  return count;
}
