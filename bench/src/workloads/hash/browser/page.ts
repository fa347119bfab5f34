// A short cut of the main workload, which needs nothing of Node's.
import type { Pass } from '../../../results.js';
import { choose, scramble, shuffled } from '../../keys.js';
import { fastest, timed } from '../../measure.js';

type IntMap = Map<number, number>;

const LOOKUPS = 400_000;

const list = (length: number, keyAt: (i: number) => number): Int32Array =>
  new Int32Array(length).map((_, i) => keyAt(i));

function insert(map: IntMap, keys: Int32Array): number {
  for (let i = 0; i < keys.length; i++) map.set(keys[i]!, i + 1);
  return map.size;
}

function lookUp(map: IntMap, keys: Int32Array): number {
  let sum = 0;
  for (let i = 0; i < keys.length; i++) sum = (sum + (map.get(keys[i]!) ?? 0)) | 0;
  return sum;
}

function removeAll(map: IntMap, keys: Int32Array): number {
  for (let i = 0; i < keys.length; i++) map.delete(keys[i]!);
  return map.size;
}

function byForEach(map: IntMap): number {
  let sum = 0;
  map.forEach((value, key) => void (sum ^= key ^ value));
  return sum;
}

function byPairs(map: IntMap): number {
  let sum = 0;
  for (const [key, value] of map) sum ^= key ^ value;
  return sum;
}

/** A static map has `open`, and is only read. */
type MapClass = (new () => IntMap) & {
  open?: unknown;
  fromArrays?(keys: Int32Array, values: Int32Array): IntMap;
};

export function workOn(Class: MapClass): (size: number) => Pass {
  return (size) => {
    const present = list(size, (i) => scramble(i + 1));
    const hits = list(LOOKUPS, (i) => present[choose(i, size)]!);
    const misses = list(LOOKUPS, (i) => scramble(size + i + 1));
    const leaving = list(size, (i) => present[shuffled(i, size)]!);
    if (Class.open) {
      const map = Class.fromArrays!(
        present,
        list(size, (i) => i + 1),
      );
      return {
        hit: fastest(LOOKUPS, () => lookUp(map, hits)),
        miss: fastest(LOOKUPS, () => lookUp(map, misses)),
      };
    }
    const map = new Class();
    return {
      insert: timed(size, () => insert(map, present)),
      hit: fastest(LOOKUPS, () => lookUp(map, hits)),
      miss: fastest(LOOKUPS, () => lookUp(map, misses)),
      // The table by hand has no loops, and cannot delete.
      ...('forEach' in Class.prototype && {
        forEach: fastest(size, () => byForEach(map)),
        'for…of': fastest(size, () => byPairs(map)),
        delete: timed(size, () => removeAll(map, leaving)),
      }),
    };
  };
}
