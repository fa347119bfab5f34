import { type FirstTable, hasFirstTable, probesIn } from './first-release.js';
import { badArgument } from './support/errors.js';
import { schemaOf } from './support/schema.js';

/** How a hash table is filled. */
export interface TableDescription {
  /** The number of entries. */
  readonly size: number;
  /** The number of slots, or 0 if no table is allocated. */
  readonly slots: number;
  /** Entries for each slot. */
  readonly load: number;
  /** The slots that finding a present key looks at, on average. */
  readonly meanProbe: number;
  /** The most slots that finding a present key looks at. */
  readonly longestProbe: number;
  /** The share of `bytesAllocated` that falls to the slots which hold an entry. */
  readonly bytesUsed: number;
  /** The bytes of all slots: the collection's `byteLength`. */
  readonly bytesAllocated: number;
  /** The table in up to 64 stretches, each from `.` (empty) by `1` to `9` to `#` (full). */
  readonly picture: string;
}

interface HashCollection {
  readonly size: number;
  readonly capacity: number;
  readonly byteLength: number;
}

/** The private members of the hash templates that are read here. */
interface RawTable {
  readonly _slots: number;
  _holds(slot: number): boolean;
  _probes(slot: number): number;
}

const STRETCHES = 64;

function shade(share: number): string {
  if (share === 0) return '.';
  return share === 1 ? '#' : String(Math.min(Math.max(Math.round(share * 10), 1), 9));
}

/** Measures the table of a hash map or hash set. It looks at every slot. */
export function describeTable(collection: HashCollection): TableDescription {
  const schema = schemaOf(collection);
  if (!schema?.kind.startsWith('hash-')) {
    throw badArgument('describeTable', 'the argument', 'a hash map or hash set', collection);
  }
  const table = collection as unknown as RawTable & FirstTable;
  const { size, byteLength } = collection;
  const slots = collection.capacity === 0 ? 0 : table._slots;
  const isFirst = hasFirstTable(schema);
  const probesAt = isFirst ? probesIn(table) : (slot: number) => table._probes(slot);

  let probes = isFirst && table._holds(table._slots) ? probesAt(table._slots) : 0;
  let longestProbe = probes;
  let picture = '';
  const stretches = Math.min(STRETCHES, slots);
  for (let stretch = 0; stretch < stretches; stretch++) {
    const start = Math.floor((stretch * slots) / stretches);
    const end = Math.floor(((stretch + 1) * slots) / stretches);
    let full = 0;
    for (let slot = start; slot < end; slot++) {
      if (!table._holds(slot)) continue;
      const probe = probesAt(slot);
      probes += probe;
      longestProbe = Math.max(longestProbe, probe);
      full++;
    }
    picture += shade(full / (end - start));
  }

  return {
    size,
    slots,
    load: size && size / slots,
    meanProbe: size && probes / size,
    longestProbe,
    bytesUsed: size && size * (byteLength / (isFirst ? slots + 1 : slots)),
    bytesAllocated: byteLength,
    picture,
  };
}
