// How `describeTable` reads the hash tables of the first two releases.
import type { Index } from '../functions/describe-table.js';
import { type FirstTable, hasFirstTable, probesIn } from './first-release.js';

/** The private members of the second release's table. Its ordered one has those of today's. */
interface SecondTable {
  readonly _slots: number;
  _holds(slot: number): boolean;
  _probes(slot: number): number;
}

/** Such a table, with the members that today's have. */
export function olderIndexOf(collection: object): Index {
  const table = collection as FirstTable & SecondTable;
  const isFirst = hasFirstTable(collection);
  const probes = isFirst ? probesIn(table) : (slot: number): number => table._probes(slot);
  return {
    _indexLength: table._slots,
    _probesAt: (slot: number): number => (table._holds(slot) ? probes(slot) : 0),
    extraSlots: isFirst ? 1 : 0,
  };
}
