// Bytes an entry at twelve sizes across a doubling, as the garbage collector counts them.
import { mean, type Workload } from '../../results.js';
import { scramble } from '../keys.js';
import { loadMap } from '../library.js';
import { retained } from '../measure.js';

export async function setUp(contender: string): Promise<Workload> {
  const IntMap = await loadMap('Int', contender);

  function bytesPerEntry(size: number, expected: number, trim: boolean): number {
    const [maps, heap, buffers] = retained(() =>
      Array.from({ length: Math.ceil(5e5 / size) }, () => {
        const map = new IntMap(expected);
        for (let i = 0; i < size; i++) map.set(scramble(i), i);
        if (trim) map.trim();
        return map;
      }),
    );
    return (heap + buffers) / (maps.length * size);
  }

  return (from) => {
    const sizes = Array.from({ length: 12 }, (_, i) => Math.round(from * 2 ** (i / 12)));
    return {
      'grown, mean': { value: mean(sizes.map((size) => bytesPerEntry(size, 0, false))) },
      'presized, worst': {
        value: Math.max(...sizes.map((size) => bytesPerEntry(size, size, false))),
      },
      'trimmed, worst': { value: Math.max(...sizes.map((size) => bytesPerEntry(size, 0, true))) },
    };
  };
}
