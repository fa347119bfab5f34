// A Double and two Uints for each key: a generated map, beside a `Map` of objects that are changed in place.
// Ours is changed by `get` and `set`, or as the contender `by update`, by that.
import type { IntStatsMap, IntStatsMapValue } from '../../generated/IntStatsMap.js';
import type { Workload } from '../../results.js';
import { choose, KINDS, scramble } from '../keys.js';
import { loadClass } from '../library.js';
import { fastest, retained, timed } from '../measure.js';

/** The code is the same for every type of key. */
type Keys = ArrayLike<number>;
type Objects = Map<number, { sum: number; count: number; last: number }>;

const DRAWS_FOR_EACH_KEY = 3;
const READS = 5e5;

function tallyInPlace(map: Objects, keys: Keys): number {
  for (let i = 0; i < keys.length; i++) {
    const stats = map.get(keys[i]!);
    if (stats) {
      stats.sum += i / 2;
      stats.count++;
      stats.last = i;
    } else {
      map.set(keys[i]!, { sum: i / 2, count: 1, last: i });
    }
  }
  return map.size;
}

function tallyBySet(map: IntStatsMap, keys: Keys): number {
  for (let i = 0; i < keys.length; i++) {
    const old = map.get(keys[i]!);
    map.set(keys[i]!, { sum: (old?.sum ?? 0) + i / 2, count: (old?.count ?? 0) + 1, last: i });
  }
  return map.size;
}

function tallyByUpdate(map: IntStatsMap, keys: Keys): number {
  for (let i = 0; i < keys.length; i++) {
    map.update(keys[i]!, (old) => ({
      sum: (old?.sum ?? 0) + i / 2,
      count: (old?.count ?? 0) + 1,
      last: i,
    }));
  }
  return map.size;
}

function insert(
  map: { size: number; set(key: number, value: IntStatsMapValue): unknown },
  keys: Keys,
): number {
  for (let i = 0; i < keys.length; i++) map.set(keys[i]!, { sum: i / 2, count: 1, last: i });
  return map.size;
}

function read(map: { get(key: number): IntStatsMapValue | undefined }, keys: Keys): number {
  let total = 0;
  for (let i = 0; i < keys.length; i++) {
    const { sum, count } = map.get(keys[i]!)!;
    total += sum + count;
  }
  return total;
}

/** The keys with given indexes. Strings are made anew for each list, and are flat, as parsed ones are. */
function keysOf(type: string, length: number, indexAt: (i: number) => number): Keys {
  if (type !== 'String')
    return KINDS[type === 'Int' ? 'int' : 'long'].list(length, indexAt) as Keys;
  const bytes = Buffer.alloc(8 * length);
  for (let i = 0; i < length; i++) {
    bytes.writeInt32LE(scramble(indexAt(i)), 8 * i);
    bytes.writeInt32LE(scramble(~indexAt(i)), 8 * i + 4);
  }
  return Array.from({ length }, (_, i) =>
    bytes.toString('hex', 8 * i, 8 * i + 8),
  ) as unknown as Keys;
}

export async function setUp(contender: string, type: string): Promise<Workload> {
  const Class = await loadClass<typeof IntStatsMap>(`bench/dist/generated/${type}StatsMap`);
  const tally = contender === 'by update' ? tallyByUpdate : tallyBySet;
  // Held between passes, so that V8 keeps the code for its class.
  let map: IntStatsMap | Objects;
  return (size) => {
    const draws = DRAWS_FOR_EACH_KEY * size;
    const keys = keysOf(type, draws, (i) => choose(i, size));
    const hits = keysOf(type, READS, (i) => choose(choose(draws + i, draws), size));
    const distinct = keysOf(type, size, (i) => i);
    map = contender === 'Map' ? new Map() : new Class();
    const [update, heap, buffers] = retained(() =>
      timed(draws, () => (map instanceof Map ? tallyInPlace(map, keys) : tally(map, keys))),
    );
    return {
      'update three': update,
      insert: fastest(size, () => insert(contender === 'Map' ? new Map() : new Class(), distinct)),
      'read two': fastest(READS, () => read(map, hits)),
      'bytes an entry': { value: (heap + buffers) / map.size },
      ...(map instanceof Class && {
        'bytes an entry, trimmed': { value: (map.trim(), map.byteLength / map.size) },
      }),
    };
  };
}
