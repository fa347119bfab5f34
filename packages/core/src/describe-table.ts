import { badArgument } from './support/errors.js';
import { schemaOf, type TypedArray } from './support/schema.js';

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
  /** The bytes of the slots that hold an entry. */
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
  readonly _keys: TypedArray;
  _key(slot: number): unknown;
  _find(...key: unknown[]): number;
}

const STRETCHES = 64;

/** The function from a full slot to its key's home, which is where it would go in an empty table. */
function homesOf(table: RawTable): (slot: number) => number {
  const zeros = new (table._keys.constructor as new (length: number) => TypedArray)(
    table._keys.length,
  );
  const empty = Object.create(table, { _keys: { value: zeros } }) as RawTable;
  return (slot) => ~empty._find(...[table._key(slot)].flat());
}

function shade(share: number): string {
  if (share === 0) return '.';
  return share === 1 ? '#' : String(Math.min(Math.max(Math.round(share * 10), 1), 9));
}

/** Measures the table of a hash map or hash set. It looks at every slot. */
export function describeTable(collection: HashCollection): TableDescription {
  if (!schemaOf(collection)?.kind.startsWith('hash-')) {
    throw badArgument('describeTable', 'the argument', 'a hash map or hash set', collection);
  }
  const table = collection as unknown as RawTable;
  const { size, byteLength } = collection;
  const slots = collection.capacity === 0 ? 0 : table._slots;

  // The entry with key 0 is beyond the last slot, and is found at once.
  let probes = table._holds(table._slots) ? 1 : 0;
  let longestProbe = probes;
  let picture = '';
  const homeOf = homesOf(table);
  const stretches = Math.min(STRETCHES, slots);
  for (let stretch = 0; stretch < stretches; stretch++) {
    const start = Math.floor((stretch * slots) / stretches);
    const end = Math.floor(((stretch + 1) * slots) / stretches);
    let full = 0;
    for (let slot = start; slot < end; slot++) {
      if (!table._holds(slot)) continue;
      const probe = ((slot - homeOf(slot) + slots) % slots) + 1;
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
    bytesUsed: size * (byteLength / (slots + 1)),
    bytesAllocated: byteLength,
    picture,
  };
}
