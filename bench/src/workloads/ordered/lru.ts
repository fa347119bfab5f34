// A full cache that evicts what was used longest ago. It is asked for three times as many keys as it
// holds, at random, so a third of the lookups hit. Each miss inserts its key.
import { createRequire } from 'node:module';
import type { IntIntOrderedMap } from '@unboxed/ordered';
import { LRUCache } from 'lru-cache';
import type { Workload } from '../../results.js';
import { choose, scramble } from '../keys.js';
import { loadClass } from '../library.js';
import { retained, timed } from '../measure.js';

const require = createRequire(import.meta.url);

const LOOKUPS = 1_000_000;

interface Cache {
  get(key: number): number | undefined;
  /** It is given only keys that are absent. */
  set(key: number, value: number): unknown;
}

/** Makes an empty cache for so many entries. */
type Maker = (limit: number) => Cache;

async function onOrderedMap(): Promise<Maker> {
  const Class = await loadClass<typeof IntIntOrderedMap>('packages/ordered/dist/IntIntOrderedMap');
  class OrderedCache {
    readonly map = new Class();
    constructor(readonly limit: number) {}

    get(key: number): number | undefined {
      return this.map.getAndMoveToEnd(key);
    }

    set(key: number, value: number): void {
      if (this.map.size === this.limit) this.map.deleteFirst();
      this.map.set(key, value);
    }
  }
  return (limit) => new OrderedCache(limit);
}

class MapCache {
  readonly map = new Map<number, number>();
  // It only ever passes keys that are then deleted. A new iterator for each eviction would cross
  // every deleted entry again.
  readonly oldest = this.map.keys();
  constructor(readonly limit: number) {}

  get(key: number): number | undefined {
    const value = this.map.get(key);
    if (value !== undefined) {
      this.map.delete(key);
      this.map.set(key, value);
    }
    return value;
  }

  set(key: number, value: number): void {
    if (this.map.size === this.limit) this.map.delete(this.oldest.next().value!);
    this.map.set(key, value);
  }
}

/** With typed arrays for its keys and values, as its manual advises. */
function ofMnemonist(module: string): Maker {
  const Class = require(module) as new (keys: unknown, values: unknown, limit: number) => Cache;
  return (limit) => new Class(Int32Array, Int32Array, limit);
}

const MAKERS: Readonly<Record<string, () => Maker | Promise<Maker>>> = {
  ordered: onOrderedMap,
  Map: () => (limit) => new MapCache(limit),
  'lru-cache': () => (max) => new LRUCache<number, number>({ max }),
  LRUMap: () => ofMnemonist('mnemonist/lru-map'),
  LRUCache: () => ofMnemonist('mnemonist/lru-cache'),
};

/** Returns the sum of the values that were found. */
function ask(cache: Cache, keys: Int32Array): number {
  let sum = 0;
  for (let i = 0; i < keys.length; i++) {
    const value = cache.get(keys[i]!);
    if (value === undefined) cache.set(keys[i]!, i);
    else sum = (sum + value) | 0;
  }
  return sum;
}

export async function setUp(contender: string): Promise<Workload> {
  const make = await MAKERS[contender]!();
  return (limit) => {
    const draws = (from: number, nth: (n: number) => number): Int32Array =>
      new Int32Array(LOOKUPS).map((_, i) => nth(choose(from + i, 3 * limit)));

    function measure(nth: (n: number) => number) {
      const [filling, asked] = [draws(0, nth), draws(LOOKUPS, nth)];
      const [cache, heap, buffers] = retained(() => {
        const cache = make(limit);
        ask(cache, filling);
        return cache;
      });
      return { time: timed(LOOKUPS, () => ask(cache, asked)), bytes: (heap + buffers) / limit };
    }
    const [random, ids] = [measure(scramble), measure((n) => n)];
    return {
      'a lookup, of random keys': random.time,
      'a lookup, of ids from 0': ids.time,
      'bytes an entry, with random keys': { value: random.bytes },
    };
  };
}
