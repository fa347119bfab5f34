import {
  isScanned,
  isSmall,
  type Probed,
  probesInChain,
  probesInTable,
} from '../../table/probes.js';
import type { Table } from '../../table/table.js';
import type { Probes } from '../kind.js';

export function probesOf(collection: Probed<Table> & { readonly _slots: number }): Probes {
  return {
    length: collection._slots,
    at(slot) {
      if (!collection._holds(slot)) return 0;
      if (!isSmall(collection))
        return probesInTable(collection._table, collection._hashAt(slot), slot);
      return isScanned(collection) ? collection._size : probesInChain(collection, slot);
    },
  };
}
