import { createRequire } from 'node:module';
import type { LongIntHashMap } from '@unboxed/long';
import { ByHand } from './by-hand.js';
import { type Key, type KeyKind, KINDS } from '../keys.js';
import { loadMap } from '../library.js';

const require = createRequire(import.meta.url);

/**
 * One library's way to do each operation. A process loads just one, so V8 inlines the functions.
 * Values are above 0, and a miss gives 0.
 */
export interface Adapter<M = unknown> {
  /** `range` is one more than the largest sequential key. */
  create(expected: number | undefined, range: number): M;
  size(map: M): number;
  get(map: M, key: Key): number;
  set(map: M, key: Key, value: number): unknown;
  /** Where it is absent, nothing is deleted. */
  remove?(map: M, key: Key): unknown;
  /** Where it is absent, counting is a `get` and a `set`. */
  increment?(map: M, key: Key): unknown;
  /** Each way to loop, as a function that adds up the values. */
  readonly loops: {
    forEach?(map: M): number;
    'values()'?(map: M): number;
    'for…of'?(map: M): number;
    slots?(map: M): number;
  };
}

type MapLike = Map<Key, number>;

const LIKE_MAP: Omit<Adapter<MapLike>, 'create'> = {
  size: (map) => map.size,
  get: (map, key) => map.get(key) ?? 0,
  set: (map, key, value) => map.set(key, value),
  remove: (map, key) => map.delete(key),
  loops: {
    forEach(map) {
      let sum = 0;
      map.forEach((value) => void (sum = (sum + value) | 0));
      return sum;
    },
    'values()'(map) {
      let sum = 0;
      for (const value of map.values()) sum = (sum + value) | 0;
      return sum;
    },
    'for…of'(map) {
      let sum = 0;
      for (const [, value] of map) sum = (sum + value) | 0;
      return sum;
    },
  },
};

function slots(map: LongIntHashMap): number {
  let sum = 0;
  for (let i = map.nextIndex(-1); i >= 0; i = map.nextIndex(i)) sum = (sum + map.valueAt(i)) | 0;
  return sum;
}

async function unboxed(kind: KeyKind, contender?: string): Promise<Adapter<LongIntHashMap>> {
  const Class = await loadMap(KINDS[kind].type, contender);
  return {
    ...LIKE_MAP,
    create: (expected) => new Class(expected) as unknown as LongIntHashMap,
    increment: (map, key) => map.addTo(key, 1),
    loops: { ...LIKE_MAP.loops, ...('nextIndex' in Class.prototype && { slots }) },
  };
}

function plainObject(): Adapter<Record<number, number>> {
  return {
    create: () => ({}),
    size: (object) => Object.keys(object).length,
    get: (object, key) => object[key as number] ?? 0,
    set: (object, key, value) => (object[key as number] = value),
    // eslint-disable-next-line @typescript-eslint/no-dynamic-delete -- It is what is measured.
    remove: (object, key) => delete object[key as number],
    loops: {
      forEach: (object) => Object.values(object).reduce((sum, value) => (sum + value) | 0, 0),
    },
  };
}

async function minimal(kind: KeyKind, contender: string): Promise<Adapter> {
  return { ...(await unboxed(kind, contender)), loops: LIKE_MAP.loops };
}

interface RonomonTable {
  length: number;
  get(key: Buffer, keyAt: number, value: Buffer, valueAt: number): number;
  set(key: Buffer, keyAt: number, value: Buffer, valueAt: number): number;
  unset(key: Buffer, keyAt: number): number;
}

function ronomon(): Adapter<RonomonTable> {
  const HashTable = require('@ronomon/hash-table') as new (
    ...sizes: (number | undefined)[]
  ) => RonomonTable;
  // It takes keys and values in buffers. Writing through an Int32Array is the fastest way in.
  const words = new Int32Array(2);
  const bytes = Buffer.from(words.buffer);
  return {
    create: (expected) => new HashTable(4, 4, expected),
    size: (table) => table.length,
    get: (table, key) => (
      (words[0] = key as number),
      table.get(bytes, 0, bytes, 4) ? words[1]! : 0
    ),
    set: (table, key, value) => (
      (words[0] = key as number),
      (words[1] = value),
      table.set(bytes, 0, bytes, 4)
    ),
    remove: (table, key) => ((words[0] = key as number), table.unset(bytes, 0)),
    loops: {},
  };
}

interface MlTable extends MapLike {
  distinct: number;
  remove(key: Key): boolean;
  forEachValue(callback: (value: number) => boolean): void;
}

function mlHashTable(): Adapter<MlTable> {
  const HashTable = require('ml-hash-table') as new (options: object) => MlTable;
  return {
    ...LIKE_MAP,
    // Its capacity is in slots, of which it fills two thirds.
    create: (expected) =>
      new HashTable(expected ? { initialCapacity: Math.ceil(1.5 * expected) + 2 } : {}),
    size: (table) => table.distinct,
    // Its `delete` loses other keys.
    remove: (table, key) => table.remove(key),
    loops: {
      forEach(table) {
        let sum = 0;
        table.forEachValue((value) => ((sum = (sum + value) | 0), true));
        return sum;
      },
    },
  };
}

export const ADAPTERS: Readonly<Record<string, (kind: KeyKind) => Adapter | Promise<Adapter>>> = {
  Unboxed: unboxed,
  ordered: (kind) => unboxed(kind, 'ordered'),
  minimal: (kind) => minimal(kind, 'minimal'),
  'minimal ordered': (kind) => minimal(kind, 'minimal ordered'),
  Map: (): Adapter<MapLike> => ({ ...LIKE_MAP, create: () => new Map() }),
  'by hand': (): Adapter<ByHand> => ({
    create: () => new ByHand(),
    size: (table) => table.size,
    get: (table, key) => table.get(key as number) ?? 0,
    set: (table, key, value) => table.set(key as number, value),
    increment: (table, key) => table.addTo(key as number, 1),
    loops: {},
  }),
  object: plainObject,
  '@ronomon/hash-table': ronomon,
  'ml-hash-table': mlHashTable,
  SparseMap(): Adapter<MapLike> {
    const SparseMap = require('mnemonist/sparse-map') as new (
      values: unknown,
      length: number,
    ) => MapLike;
    return { ...LIKE_MAP, create: (_, range) => new SparseMap(Int32Array, range) };
  },
};
