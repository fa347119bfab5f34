// The time to make many sets of a few random keys each, as `tiny` makes maps.
import type { Workload } from '../results.js';
import { scramble } from './keys.js';
import { loadClass } from './library.js';
import { quickest } from './measure.js';
import { ALIVE, ENTRIES, TIMED } from './tiny.js';

export async function setUp(contender: string): Promise<Workload> {
  const Class: new () => Set<number> =
    contender === 'Set' ? Set : await loadClass('packages/ordered/dist/IntOrderedSet');
  const keys = new Int32Array(ENTRIES).map((_, i) => scramble(i + 1));
  const sets = new Array<Set<number>>(ALIVE).fill(new Class());

  function make(count: number, size: number): number {
    let entries = 0;
    for (let s = 0; s < count; s++) {
      const set = new Class();
      for (let i = 0; i < size; i++) set.add(keys[entries + i]!);
      entries += set.size;
      sets[s % ALIVE] = set;
    }
    return entries;
  }

  return () =>
    Object.fromEntries(
      TIMED.map((size) => {
        const count = Math.floor(ENTRIES / size);
        return [`making ${size}`, quickest(count * size, () => make(count, size))];
      }),
    );
}
