import { isSmall, type Probed, probesInChain, probesInTable } from '../../table/probes.js';
import type { Probes } from '../kind.js';
import type { AnyTable } from './table.js';

/** With room for up to this many entries, a search looks at each. The kind's functions.ejs has the same number. */
const SCANNED = 8;

/** It goes by the elements of the index. The slots of the small layout are their own. */
export function probesOf(collection: Probed<AnyTable> & { readonly _end: number }): Probes {
  const { _table: table, _capacity: capacity, _end: end } = collection;
  return {
    length: isSmall(collection) ? capacity : table.index.length,
    at(at) {
      const slot = isSmall(collection) ? at : table.slotAt(at);
      if (slot < 0 || slot >= end || !collection._holds(slot)) return 0;
      if (!isSmall(collection)) return probesInTable(table, collection._hashAt(slot), at);
      return capacity <= SCANNED ? end : probesInChain(collection, slot);
    },
  };
}
