import { badArgument } from '../checks/errors.js';
import { schemaOf } from '../classes/schema.js';
import { asOwnClass } from '../classes/subclass.js';
import { proberOf } from '../kinds/index.js';
import { refuseMinimal } from './signature.js';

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

const STRETCHES = 64;

function shade(share: number): string {
  if (share === 0) return '.';
  return share === 1 ? '#' : String(Math.min(Math.max(Math.round(share * 10), 1), 9));
}

/**
 * Measures the table of a hash map or set, or the pointers of an ordered one. It looks at every slot.
 *
 * @example
 * const { size, load } = describeTable(new IntHashSet([1, 2, 3]));
 * console.log(size, load <= 1); // 3 true
 */
export function describeTable(collection: HashCollection): TableDescription {
  refuseMinimal('describeTable', collection);
  const schema = schemaOf(collection);
  if (!schema?.scanned) {
    const expected = 'a hash map or hash set, or an ordered one';
    throw badArgument('describeTable', 'the argument', expected, collection);
  }
  const probed = proberOf('describeTable', schema)(collection as never);
  const { size, capacity, byteLength } = asOwnClass(collection);
  const slots = capacity === 0 ? 0 : probed.length;

  let probes = 0;
  let longestProbe = 0;
  let picture = '';
  const stretches = Math.min(STRETCHES, slots);
  for (let stretch = 0; stretch < stretches; stretch++) {
    const start = Math.floor((stretch * slots) / stretches);
    const end = Math.floor(((stretch + 1) * slots) / stretches);
    let full = 0;
    for (let slot = start; slot < end; slot++) {
      const probe = probed.at(slot);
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
    bytesUsed: size && size * (byteLength / slots),
    bytesAllocated: byteLength,
    picture,
  };
}
