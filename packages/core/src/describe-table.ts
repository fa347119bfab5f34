import { type FirstTable, hasFirstTable, probesIn } from './first-release.js';
import { badArgument } from './support/errors.js';
import { isOrdered, type Schema, schemaOf } from './support/schema.js';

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

/** Those of the ordered templates, whose hash table is their index. */
interface RawIndex {
  readonly _indexLength: number;
  _probesAt(slot: number): number;
}

/** The number of slots, and how many probes find the entry in one: 0 if it has none. */
function slotsOf(collection: object, schema: Schema): [number, (slot: number) => number] {
  const table = collection as RawTable & RawIndex & FirstTable;
  if (isOrdered(schema)) return [table._indexLength, (slot) => table._probesAt(slot)];
  const probes = hasFirstTable(schema) ? probesIn(table) : (slot: number) => table._probes(slot);
  return [table._slots, (slot) => (table._holds(slot) ? probes(slot) : 0)];
}

const STRETCHES = 64;

function shade(share: number): string {
  if (share === 0) return '.';
  return share === 1 ? '#' : String(Math.min(Math.max(Math.round(share * 10), 1), 9));
}

/**
 * Measures the table of a hash map or set, or the index of an ordered one. It looks at every slot.
 *
 * @example
 * const { size, load } = describeTable(new IntHashSet([1, 2, 3]));
 * console.log(size, load <= 1); // 3 true
 */
export function describeTable(collection: HashCollection): TableDescription {
  const schema = schemaOf(collection);
  if (!schema || schema.kind === 'sparse-array') {
    const expected = 'a hash map or hash set, or an ordered one';
    throw badArgument('describeTable', 'the argument', expected, collection);
  }
  const { size, byteLength } = collection;
  const [allSlots, probesAt] = slotsOf(collection, schema);
  const slots = collection.capacity === 0 ? 0 : allSlots;
  const isFirst = hasFirstTable(schema);

  // A table of the first release has one more slot, after the others.
  let probes = isFirst ? probesAt(allSlots) : 0;
  let longestProbe = probes;
  let picture = '';
  const stretches = Math.min(STRETCHES, slots);
  for (let stretch = 0; stretch < stretches; stretch++) {
    const start = Math.floor((stretch * slots) / stretches);
    const end = Math.floor(((stretch + 1) * slots) / stretches);
    let full = 0;
    for (let slot = start; slot < end; slot++) {
      const probe = probesAt(slot);
      if (probe === 0) continue;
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
