import { isSmall, type Probed, probesInChain, probesInTable } from '../../table/probes.js';
import type { Probes } from '../kind.js';
import type { AnyTable } from './table.js';

/** With room for up to this many entries, a search looks at each. The kind's functions.ejs has the same number. */
const SCANNED = 4;

export function probesOf(collection: Probed<AnyTable> & { readonly _slots: number }): Probes {
  return {
    length: collection._slots,
    at(slot) {
      if (!collection._holds(slot)) return 0;
      if (!isSmall(collection))
        return probesInTable(collection._table, collection._hashAt(slot), slot);
      return collection._capacity <= SCANNED ? collection._size : probesInChain(collection, slot);
    },
  };
}
