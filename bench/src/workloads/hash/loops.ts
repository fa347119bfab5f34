// Every kind of loop over one large map, which has had a tenth of its entries deleted, and then over
// many maps of four entries. One process runs them all, as a program would.
import type { IntIntHashMap } from '@unboxed/int';
import type { Pass, Workload } from '../../results.js';
import { scramble } from '../keys.js';
import { loadClass } from '../library.js';
import { LOOP_KEYS } from './loop-keys.js';
import { fastest } from '../measure.js';

type Key = number;
type Loops<C> = Record<string, (collection: C) => number>;

const VISITS = 2_000_000;
const TINY_MAPS = 256;

/** The loops, for keys of which `digest` makes a number. */
function loopsFor(digest: (key: Key) => number) {
  const maps: Loops<Map<Key, number>> = {
    'for…of'(map) {
      let sum = 0;
      for (const [key, value] of map) sum ^= digest(key) ^ value;
      return sum;
    },
    'keys()'(map) {
      let sum = 0;
      for (const key of map.keys()) sum ^= digest(key);
      return sum;
    },
    'values()'(map) {
      let sum = 0;
      for (const value of map.values()) sum ^= value;
      return sum;
    },
    forEach(map) {
      let sum = 0;
      map.forEach((value, key) => void (sum ^= digest(key) ^ value));
      return sum;
    },
  };
  const ours: Loops<IntIntHashMap> = {
    'cursor()'(map) {
      let sum = 0;
      for (const at = map.cursor(); at.advance();) sum ^= digest(at.key) ^ at.value;
      return sum;
    },
    nextIndex(map) {
      let sum = 0;
      for (let i = map.nextIndex(-1); i >= 0; i = map.nextIndex(i)) sum ^= map.valueAt(i);
      return sum;
    },
  };
  function overSet(set: Set<Key>): number {
    let sum = 0;
    for (const key of set) sum ^= digest(key);
    return sum;
  }
  return { maps, ours, overSet };
}

const DIGESTS: Record<string, (key: never) => number> = {
  Long: (key: bigint) => +(key < 0n),
  String: (key: string) => key.length,
};

/** The map and the set of a contender. A sparse array has no set. */
async function classesOf(contender: string, type: string) {
  type Classes = [new () => Map<Key, number>, (new () => Set<Key>)?];
  if (contender === 'Map') return [Map, Set] as Classes;
  const paths = {
    Unboxed: ['IntHashMap', 'HashSet'].map((name) => `${type.toLowerCase()}/dist/${type}${name}`),
    ordered: ['IntOrderedMap', 'OrderedSet'].map((name) => `ordered/dist/${type}${name}`),
    SparseIntArray: ['sparse/dist/SparseIntArray'],
  }[contender]!;
  return (await Promise.all(paths.map((path) => loadClass(`packages/${path}`)))) as Classes;
}

export async function setUp(contender: string, kind: string): Promise<Workload> {
  const { type, nth } = LOOP_KEYS[kind as keyof typeof LOOP_KEYS];
  const keyOf = nth as (n: number) => Key;
  const [MapClass, SetClass] = await classesOf(contender, type);
  const { maps, ours, overSet } = loopsFor((DIGESTS[type] ?? ((key) => key | 0)) as typeof keyOf);
  const loops = Object.entries({ ...maps, ...(contender !== 'Map' && ours) } as typeof maps).filter(
    ([name]) => name !== 'nextIndex' || name in MapClass.prototype,
  );

  function build(size: number, first: number = 1): [Map<Key, number>, Set<Key> | undefined] {
    const [map, set] = [new MapClass(), SetClass && new SetClass()];
    const count = size + Math.floor(size / 9);
    for (let n = first; n < first + count; n++) {
      map.set(keyOf(n), n);
      set?.add(keyOf(n));
    }
    for (let draw = 0; map.size > size; draw++) {
      const key = keyOf(first + ((scramble(draw) >>> 0) % count));
      map.delete(key);
      set?.delete(key);
    }
    return [map, set];
  }

  /** The time for each entry of a loop over each of the collections, in turn. */
  function measure<C extends { size: number }>(collections: C[], loop: (each: C) => number) {
    const { size } = collections[0]!;
    const turns = Math.ceil(VISITS / size);
    return fastest(turns * size, () => {
      let sum = 0;
      for (let i = 0; i < turns; i++) sum = (sum + loop(collections[i % collections.length]!)) | 0;
      return sum;
    });
  }

  const built = new Map<number, ReturnType<typeof build>>();
  const tiny = Array.from({ length: TINY_MAPS }, (_, m) => build(4, 4 * m + 1)[0]);

  return (size) => {
    if (!built.has(size)) built.set(size, build(size));
    const [map, set] = built.get(size)!;
    const pass: Pass = {};
    for (const [name, loop] of loops) pass[name] = measure([map], loop);
    if (set) pass['for…of, a set'] = measure([set], overSet);
    for (const [name, loop] of loops) pass[`${name}, of 4`] = measure(tiny, loop);
    return pass;
  };
}
