// Many maps of a few entries each, with random keys: the time to make them, the time of a hit in
// one of them, and the bytes of each.
import type { Pass, Workload } from '../../results.js';
import { choose, scramble } from '../keys.js';
import { mapClassOf } from '../library.js';
import { fastest, retained } from '../measure.js';

const range = (length: number): number[] => [...Array(length).keys()];

const TIMED = [1, 2, 3, 4, 5, 8, 9, 12, 16, 17, 24, 32, 33, 64, 65, 100, 128, 129, 150, 400, 1000];
const SHOWN = [0, 1, 4, 8, 16, 32, 128, 256];
// Every size to 33, then each side of every step in anybody's capacity.
const STEPS = range(9).flatMap((power) => [48 << power, 64 << power]);
const WEIGHED = [...range(34), ...STEPS.flatMap((size) => [size, size + 1])];

const ENTRIES = 400_000;
// So many maps are alive at a time: too many for the processor to learn, and few enough to be warm.
const ALIVE = 256;

export async function setUp(contender: string): Promise<Workload> {
  const Class = await mapClassOf(contender, 'Int');
  const keys = new Int32Array(2 * ENTRIES).map((_, i) => scramble(i + 1));

  /** Makes `count` maps, each in the place of an earlier one if there is no room for them all. */
  function make(maps: Map<number, number>[], count: number, size: number): number {
    let entries = 0;
    for (let m = 0; m < count; m++) {
      const map = new Class();
      for (let i = 0; i < size; i++) map.set(keys[entries + i]!, i + 1);
      entries += map.size;
      maps[m % maps.length] = map;
    }
    return entries;
  }

  function lookUp(maps: Map<number, number>[], which: Int32Array, wanted: Int32Array): number {
    let sum = 0;
    for (let i = 0; i < wanted.length; i++) sum = (sum + maps[which[i]!]!.get(wanted[i]!)!) | 0;
    return sum;
  }

  const placeholders = (count: number): Map<number, number>[] =>
    new Array<Map<number, number>>(count).fill(new Class());

  function bytesEach(size: number): number {
    const maps = placeholders(Math.ceil(ENTRIES / (size + 2)));
    const [, heap, buffers] = retained(() => make(maps, maps.length, size));
    // A function that V8 is still optimising may keep the list alive into the next measurement.
    maps.fill(new Class());
    return (heap + buffers) / maps.length;
  }

  return () => {
    const [making, hits, bytes]: [Pass, Pass, Pass] = [{}, {}, {}];
    for (const size of TIMED) {
      const maps = placeholders(ALIVE);
      const count = Math.floor(ENTRIES / size);
      making[`making ${size}`] = fastest(count * size, () => make(maps, count, size));
      make(maps, ALIVE, size);
      const entries = new Int32Array(ENTRIES).map((_, i) => choose(i, ALIVE * size));
      const [which, wanted] = [entries.map((i) => i / size), entries.map((i) => keys[i]!)];
      hits[`hit at ${size}`] = fastest(ENTRIES, () => lookUp(maps, which, wanted));
    }
    for (const size of WEIGHED) {
      bytes[`${SHOWN.includes(size) ? '' : '_'}bytes at ${size}`] = { value: bytesEach(size) };
    }
    return { ...making, ...hits, ...bytes };
  };
}
