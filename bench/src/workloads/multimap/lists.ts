// Long lists, and multimaps that are filled anew for each frame, beside the plain arrays that they replace.
import type { IntIntMultimap } from '@unboxed/multimap';
import type { GridLists } from '../../generated/GridLists.js';
import type { Workload } from '../../results.js';
import { choose, scramble } from '../keys.js';
import { loadClass } from '../library.js';
import { fastest, timed } from '../measure.js';
import { addToArray } from './pairs.js';

const COPIED = 50_000;
const COPIES = 200;
const DRAINED = 40_000;
const POINTS = 100_000;
const FRAMES = 10;
/** The points fall in a cube of this many cells a side, about four to a cell. */
const SIDE = 30;

const counting = (length: number): Int32Array => new Int32Array(length).map((_, i) => i);
const cells = counting(POINTS).map((i) => choose(i, SIDE ** 3));
const keys = cells.map(scramble);
const [xs, ys, zs] = [1, SIDE, SIDE ** 2].map((step) =>
  cells.map((cell) => Math.floor(cell / step) % SIDE),
) as [Int32Array, Int32Array, Int32Array];

interface Contender {
  /** Each takes a list, and gives what works on that. */
  copier(list: Int32Array): (out: Int32Array) => unknown;
  deleter(list: Int32Array): (value: number) => boolean;
  /** Each fills a frame, and gives its number of keys. */
  refill(): number;
  readonly refillGrid: (() => number) | undefined;
}

async function unboxed(): Promise<Contender> {
  const Class = await loadClass<typeof IntIntMultimap>('packages/multimap/dist/IntIntMultimap');
  const Grid = await loadClass<typeof GridLists>('bench/dist/generated/GridLists').catch(() => {
    console.error('  this commit has not generated GridLists, so its triples are skipped');
  });
  const holding = (list: Int32Array) => Class.fromArrays(new Int32Array(list.length), list);
  const [lists, grid] = [new Class(), Grid && new Grid()];
  return {
    copier(list) {
      const multimap = holding(list);
      return (out) => multimap.getInto(0, out);
    },
    deleter(list) {
      const multimap = holding(list);
      return (value) => multimap.deleteEntry(0, value);
    },
    refill() {
      lists.clear();
      for (let i = 0; i < POINTS; i++) lists.add(keys[i]!, i);
      return lists.keyCount;
    },
    refillGrid: grid
      ? () => {
          grid.clear();
          for (let i = 0; i < POINTS; i++) grid.add(xs[i]!, ys[i]!, zs[i]!, i);
          return grid.keyCount;
        }
      : undefined,
  };
}

const builtIn: Contender = {
  copier: (list) => (out) => out.set(list),
  deleter(list) {
    const array = Array.from(list);
    return (value) => array.splice(array.indexOf(value), 1).length > 0;
  },
  refill() {
    const lists = new Map<number, number[]>();
    for (let i = 0; i < POINTS; i++) addToArray(lists, keys[i]!, i);
    return lists.size;
  },
  refillGrid() {
    const grid = new Map<string, number[]>();
    for (let i = 0; i < POINTS; i++) addToArray(grid, `${xs[i]},${ys[i]},${zs[i]}`, i);
    return grid.size;
  },
};

function repeat(times: number, step: (i: number) => unknown): number {
  let sum = 0;
  for (let i = 0; i < times; i++) sum += Number(step(i));
  return sum;
}

export async function setUp(name: string): Promise<Workload> {
  const contender = name === 'Map' ? builtIn : await unboxed();
  const [copy, out] = [contender.copier(counting(COPIED)), new Int32Array(COPIED)];
  function drain(valueAt: (i: number) => number) {
    const remove = contender.deleter(counting(DRAINED));
    return timed(DRAINED, () => repeat(DRAINED, (i) => remove(valueAt(i))));
  }
  const frames = (fill: () => number) => fastest(FRAMES * POINTS, () => repeat(FRAMES, fill));
  return () => ({
    'copying 50,000': fastest(COPIES, () => repeat(COPIES, () => (copy(out), out.at(-1)))),
    'draining from the front': drain((i) => i),
    'draining from the back': drain((i) => DRAINED - 1 - i),
    refilling: frames(contender.refill),
    ...(contender.refillGrid && { 'refilling, by triples': frames(contender.refillGrid) }),
  });
}
