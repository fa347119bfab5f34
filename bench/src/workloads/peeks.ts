// Ordinary programs that ask for the first entry again and again. A step should take about as long
// at ten times the size.
import type { Pass, Workload } from '../results.js';
import { choose, scramble, shuffled } from './keys.js';
import { mapClassOf } from './library.js';
import { timed } from './measure.js';

type IntMap = Map<number, number>;

const first = (map: IntMap): number => map.keys().next().value!;

function fill(map: IntMap, size: number, keyOf: (n: number) => number): void {
  for (let n = 0; n < size; n++) map.set(keyOf(n), n);
}

/** Each fills a map, and returns its step. */
const PROGRAMS: Record<string, (map: IntMap, size: number) => (n: number) => unknown> = {
  'a cache of random ids'(map, size) {
    fill(map, size, (n) => shuffled(n, 2 * size));
    return (n) => map.set(choose(n, 2 * size), n).size > size && map.delete(first(map));
  },
  'a queue that cancels'(map, size) {
    fill(map, size, (n) => n);
    return (n) => {
      map.set(size + n, n).delete(first(map));
      if (n % 8 === 0) map.delete(size + n - choose(n, 100));
    };
  },
  'ids added downwards'(map, size) {
    fill(map, size, (n) => size - n);
    return () => first(map);
  },
  'draining by the first and another'(map, size) {
    fill(map, 2 * size, scramble);
    return (n) => map.size > 0 && map.delete(first(map)) && map.delete(scramble(n));
  },
  'replacing the second'(map, size) {
    fill(map, size, scramble);
    return (n) => {
      const [, second] = map.keys();
      map.set(scramble(size + n), n).delete(second!);
    };
  },
};

export async function setUp(contender: string): Promise<Workload> {
  const Class = await mapClassOf(contender, 'Int');
  return (size) => {
    const pass: Pass = {};
    for (const [name, begin] of Object.entries(PROGRAMS)) {
      for (const [label, count] of Object.entries({ 'a tenth': size / 10, all: size })) {
        const step = begin(new Class(), count);
        // Which key is first differs among the contenders, so their results are not compared.
        const { value } = timed(count, () => {
          for (let n = 0; n < count; n++) step(n);
          return 0;
        });
        pass[`${name}, ${label}`] = { value };
      }
    }
    return pass;
  };
}
