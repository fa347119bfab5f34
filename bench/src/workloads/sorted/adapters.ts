// Each sorted map, behind the calls that the workloads make.
import { createRequire } from 'node:module';
import type { IntIntSortedMap } from '@unboxed/sorted';
import type * as Sdsl from 'js-sdsl';
import type * as BTrees from 'sorted-btree';
import type * as Bulk from 'sorted-btree/extended/bulkLoad.js';
import { loadClass } from '../library.js';

/** The types say that keys are numbers. They are bigints in the suites of Long keys. */
export interface Adapter<M = unknown> {
  create(): M;
  size(map: M): number;
  set(map: M, key: number, value: number): unknown;
  get(map: M, key: number): number | undefined;
  ceiling(map: M, key: number): number | undefined;
  remove(map: M, key: number): unknown;
  /** The sum of the values whose keys are at least `low` and below `high`. */
  sum(map: M, low: number, high: number): number;
  /** A copy with no spare room. */
  trim?(map: M): M;
  /** Puts sorted keys and their values in the form that its bulk load takes, and returns that load. */
  loader?(keys: Int32Array, values: Int32Array): () => M;
}

const require = createRequire(import.meta.url);

const comparatorFor = (type: string): ((a: number, b: number) => number) =>
  type === 'Long' ? (a, b) => (a < b ? -1 : a > b ? 1 : 0) : (a, b) => a - b;

async function unboxed(type: string): Promise<Adapter<IntIntSortedMap>> {
  const Class = await loadClass<typeof IntIntSortedMap>(`packages/sorted/dist/${type}IntSortedMap`);
  return {
    create: () => new Class(),
    size: (map) => map.size,
    set: (map, key, value) => map.set(key, value),
    get: (map, key) => map.get(key),
    ceiling: (map, key) => map.ceilingKey(key),
    remove: (map, key) => map.delete(key),
    sum(map, low, high) {
      let sum = 0;
      map.forEachIn({ gte: low, lt: high }, (value) => void (sum = (sum + value) | 0));
      return sum;
    },
    trim(map) {
      const copy = map.clone();
      copy.trim();
      return copy;
    },
    loader: (keys, values) => () => Class.fromArrays(keys, values),
  };
}

function sortedBtree(type: string): Adapter<InstanceType<typeof BTree<number, number>>> {
  const { bulkLoad } = require('sorted-btree/extended/bulkLoad') as typeof Bulk;
  const compare = comparatorFor(type);
  const pair: [number, number] = [0, 0];
  return {
    create: () => new BTree<number, number>(undefined, compare),
    size: (map) => map.size,
    set: (map, key, value) => map.set(key, value),
    get: (map, key) => map.get(key),
    ceiling: (map, key) => map.getPairOrNextHigher(key, pair)?.[0],
    remove: (map, key) => map.delete(key),
    sum(map, low, high) {
      let sum = 0;
      map.forRange(low, high, false, (_, value) => void (sum = (sum + value) | 0));
      return sum;
    },
    loader(keys, values) {
      const [keyList, valueList] = [[...keys], [...values]];
      return () => bulkLoad(keyList, valueList, 32, compare);
    },
  };
}

function sdsl(type: string): Adapter<Sdsl.OrderedMap<number, number>> {
  const { OrderedMap } = require('js-sdsl') as typeof Sdsl;
  return {
    create: () => new OrderedMap<number, number>([], comparatorFor(type)),
    size: (map) => map.size(),
    set: (map, key, value) => map.setElement(key, value),
    get: (map, key) => map.getElementByKey(key),
    ceiling(map, key) {
      const at = map.lowerBound(key);
      return at.isAccessible() ? at.pointer[0] : undefined;
    },
    remove: (map, key) => map.eraseElementByKey(key),
    sum(map, low, high) {
      let sum = 0;
      const end = map.lowerBound(high);
      for (const at = map.lowerBound(low); !at.equals(end); at.next())
        sum = (sum + at.pointer[1]) | 0;
      return sum;
    },
  };
}

const BTree = (require('sorted-btree') as typeof BTrees.default).default;

export const ADAPTERS: Readonly<Record<string, (type: string) => Adapter | Promise<Adapter>>> = {
  Unboxed: unboxed,
  'sorted-btree': sortedBtree,
  'js-sdsl': sdsl,
};
