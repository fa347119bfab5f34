import {
  isScanned,
  isSmall,
  type Probed,
  probesInChain,
  probesInTable,
} from '../../table/probes.js';
import type { Probes } from '../kind.js';
import type { AnyTable } from './table.js';

// The format does not tell an ordered collection from a hash one, so each loads the other's data.
export { fill, load, save } from '../hash/kind.js';

/** It goes by the pointers. The slots of the small layout are their own. */
export function probesOf(collection: Probed<AnyTable> & { readonly _end: number }): Probes {
  const { _table: table, _capacity: capacity, _end: end } = collection;
  return {
    length: isSmall(collection) ? capacity : table.pointers.length,
    at(at) {
      const slot = isSmall(collection) ? at : table.slotAt(at);
      if (slot < 0 || slot >= end || !collection._holds(slot)) return 0;
      if (!isSmall(collection)) return probesInTable(table, collection._hashAt(slot), at);
      return isScanned(collection) ? end : probesInChain(collection, slot);
    },
  };
}
