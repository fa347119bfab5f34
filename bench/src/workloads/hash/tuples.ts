// Pairs of Uints as keys: a generated map, beside the string that people build for each lookup.
import type { EdgeMap } from '../../generated/EdgeMap.js';
import type { Workload } from '../../results.js';
import { choose, scramble } from '../keys.js';
import { loadClass } from '../library.js';
import { fastest, retained, timed } from '../measure.js';

interface Edges {
  readonly size: number;
  set(a: number, b: number, value: number): unknown;
  get(a: number, b: number): number | undefined;
}

class StringKeyed implements Edges {
  private readonly map = new Map<string, number>();

  get size(): number {
    return this.map.size;
  }

  set(a: number, b: number, value: number): unknown {
    return this.map.set(`${a},${b}`, value);
  }

  get(a: number, b: number): number | undefined {
    return this.map.get(`${a},${b}`);
  }
}

// As in a mesh, each vertex starts three edges.
const from = (edge: number): number => (edge / 3) | 0;
const to = (edge: number): number => 3 * (scramble(edge) >>> 14) + (edge % 3);

function insert(edges: Edges, count: number): number {
  for (let edge = 0; edge < count; edge++) edges.set(from(edge), to(edge), edge);
  return edges.size;
}

function lookUp(edges: Edges, count: number, first: number): number {
  let sum = 0;
  for (let i = 0; i < count; i++) {
    const edge = first + choose(i, count);
    sum = (sum + (edges.get(from(edge), to(edge)) ?? 0)) | 0;
  }
  return sum;
}

export async function setUp(contender: string): Promise<Workload> {
  const Class = await loadClass<typeof EdgeMap>('bench/dist/generated/EdgeMap');
  const create = (): Edges => (contender === 'Map' ? new StringKeyed() : new Class());
  // Held between passes, so that V8 keeps the code for its class.
  let edges: Edges;
  return (size) => {
    edges = create();
    const [inserted, heap, buffers] = retained(() => timed(size, () => insert(edges, size)));
    return {
      insert: inserted,
      hit: fastest(size, () => lookUp(edges, size, 0)),
      miss: fastest(size, () => lookUp(edges, size, size)),
      'bytes an entry': { value: (heap + buffers) / size },
      ...(edges instanceof Class && {
        'bytes an entry, trimmed': { value: (edges.trim(), edges.byteLength / size) },
      }),
    };
  };
}
