// Many small maps, built by plain `set` calls: the bytes of each, and the time of a lookup.
import type * as Compact from '@unboxed/compact';
import type * as Int from '@unboxed/int';
import type * as Sparse from '@unboxed/sparse';
import { Bench } from 'tinybench';
import type { Pass, Workload } from '../../results.js';
import { choose, scramble } from '../keys.js';
import { loadPackage } from '../library.js';
import { retained } from '../measure.js';

const { ArrayMap, ArraySet, PropertyMap } = await loadPackage<typeof Compact>('compact');
const { IntIntHashMap } = await loadPackage<typeof Int>('int');
const { SparseArray, SparseIntArray } = await loadPackage<typeof Sparse>('sparse');

/** What is measured here, for every contender alike. */
interface Small {
  set(key: never, value: number): unknown;
  get(key: never): number | undefined;
}
interface SmallSet {
  add(key: unknown): unknown;
  has(key: unknown): boolean;
}
type Point = { readonly x: number };

const KEYS = {
  numbers: (i: number) => scramble(i + 1) >>> 2,
  // Through an object, so that the string is interned, as a property name in a program is.
  strings: (i: number) => Object.keys({ [`field${i}`]: 0 })[0],
  points: (i: number): Point => ({ x: i }),
};
const strategy = { hash: ({ x }: Point) => x, equals: (a: Point, b: Point) => a.x === b.x };

interface Contender<C> {
  create(): C;
  put(map: C, key: unknown, value: number): unknown;
  has(map: C, key: unknown): boolean;
}
const map = (create: () => Small): Contender<Small> => ({
  create,
  put: (each, key, value) => each.set(key as never, value),
  has: (each, key) => each.get(key as never) !== undefined,
});
const set = (create: () => SmallSet): Contender<SmallSet> => ({
  create,
  put: (each, key) => each.add(key),
  has: (each, key) => each.has(key),
});
const object: Contender<Record<string, number>> = {
  create: () => ({}),
  put: (each, key, value) => (each[key as string] = value),
  has: (each, key) => each[key as string] !== undefined,
};

const CONTENDERS: Record<string, Contender<unknown>> = {
  Map: map(() => new Map()),
  object,
  SparseIntArray: map(() => new SparseIntArray()),
  SparseArray: map(() => new SparseArray()),
  IntIntHashMap: map(() => new IntIntHashMap()),
  ArrayMap: map(() => new ArrayMap()),
  'with a strategy': map(() => new ArrayMap(null, { strategy })),
  PropertyMap: map(() => new PropertyMap()),
  Set: set(() => new Set()),
  ArraySet: set(() => new ArraySet()),
};

const SHOWN = [0, 1, 4, 5, 8, 9, 16, 32, 100, 500, 1000];
// Every size to 33, then each side of every step in anybody's capacity.
const STEPS = [48, 64, 96, 128, 192, 256, 384, 512, 768].flatMap((size) => [size, size + 1]);
const SIZES = [...new Set([...Array(34).keys(), ...STEPS, ...SHOWN])].sort((a, b) => a - b);
const LOOKUPS = 2 ** 16;

export function setUp(name: string, kind: string): Workload {
  const { create, put, has } = CONTENDERS[name]!;
  const keys = Array.from({ length: 1000 }, (_, i) =>
    KEYS[name === 'with a strategy' ? 'points' : (kind as keyof typeof KEYS)](i),
  );

  function build(size: number): unknown {
    const built = create();
    for (let i = 0; i < size; i++) put(built, keys[i], i);
    return built;
  }

  function bytesEach(size: number, finish: (built: unknown) => unknown = (built) => built): number {
    // Enough of the smallest that the heap's own noise comes to under half a byte each.
    const maps = new Array<unknown>(Math.ceil((size <= 5 ? 2e6 : 120_000) / (size + 2))).fill(null);
    const [, heap, buffers] = retained(() =>
      maps.forEach((_, i) => (maps[i] = finish(build(size)))),
    );
    // A function that V8 is still optimising may keep the list alive into the next measurement.
    maps.fill(null);
    return (heap + buffers) / maps.length;
  }

  function lookUp(built: unknown, wanted: unknown[]): number {
    let hits = 0;
    for (let i = 0; i < wanted.length; i++) if (has(built, wanted[i])) hits++;
    return hits;
  }

  return () => {
    const pass: Pass = {};
    SHOWN.forEach((size) => bytesEach(size));
    for (const size of SIZES)
      pass[`${SHOWN.includes(size) ? '' : '_'}bytes at ${size}`] = { value: bytesEach(size) };
    if (name === 'SparseIntArray') {
      pass['bytes at 1000, trimmed'] = {
        value: bytesEach(1000, (built) => ((built as Sparse.SparseIntArray).trim(), built)),
      };
    }
    for (const size of [1, 4, 8, 16, 32, 100, 500]) {
      const built = build(size);
      const wanted = Array.from({ length: LOOKUPS }, (_, i) => keys[choose(i, size)]);
      let check = 0;
      const bench = new Bench({ time: 40, iterations: 8, warmupTime: 20, warmupIterations: 4 });
      const { result } = bench.add('hit', () => void (check = lookUp(built, wanted))).runSync()[0]!;
      if (result.state !== 'completed') throw new Error(`The lookups ${result.state}`);
      pass[`hit at ${size}`] = { value: (result.latency.p50 * 1e6) / LOOKUPS, check };
    }
    return pass;
  };
}
