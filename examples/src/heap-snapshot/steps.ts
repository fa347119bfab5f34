import { IntDoubleHashMap } from '@unboxed/int';
import { LongHashSet } from '@unboxed/long';
import { UintUintMultimap } from '@unboxed/multimap';
import { UintUintHashMap } from '@unboxed/uint';
import { ObjectMap } from '../generated/ObjectMap.js';
import { type Lists, MapOfArrays } from './lists.js';
import { MapOfObjects, type Objects } from './objects.js';
import type { Snapshot } from './snapshot.js';

/** The indexes that the steps build, with Unboxed or with the built-in collections. */
export interface Indexes {
  readonly nodeById: Map<number, number>;
  readonly objects: Objects;
  /** The referrers of each object that keep it alive. */
  readonly retainers: Lists;
  readonly sizeByConstructor: Map<number, number>;
  readonly distinctEdges: Set<bigint>;
}

export type Step = keyof Indexes;

/** Calls `visit` with the ids at both ends of each reference, and its number. */
function forEachEdge(
  snapshot: Snapshot,
  visit: (from: number, to: number, edge: number) => void,
): void {
  const { nodes, nodeWidth, node, targets } = snapshot;
  let edge = 0;
  for (let at = 0; at < nodes.length; at += nodeWidth) {
    for (let left = nodes[at + node.edge_count]!; left > 0; left--) {
      visit(nodes[at + node.id]!, targets[edge]!, edge++);
    }
  }
}

/** An object or a native node goes by its name, an index into `strings`. The rest go by `~type`. */
export function constructorOf({ nodes, node, nodeTypes }: Snapshot, at: number): number {
  const type = nodes[at + node.type]!;
  return nodeTypes[type] === 'object' || nodeTypes[type] === 'native'
    ? nodes[at + node.name]!
    : ~type;
}

/** The same code fills either kind of collection. */
export const STEPS: { readonly [S in Step]: (snapshot: Snapshot, index: Indexes[S]) => void } = {
  nodeById({ nodes, nodeWidth, node }, index) {
    for (let at = 0; at < nodes.length; at += nodeWidth) index.set(nodes[at + node.id]!, at);
  },
  objects(snapshot, index) {
    const { nodes, nodeWidth, node } = snapshot;
    for (let at = 0; at < nodes.length; at += nodeWidth) {
      const [size, type] = [nodes[at + node.self_size]!, nodes[at + node.type]!];
      index.set(nodes[at + node.id]!, { size, type, referrers: 0 });
    }
    forEachEdge(snapshot, (_, to) => index.addTo(to, 'referrers', 1));
  },
  retainers(snapshot, index) {
    const { isWeak } = snapshot;
    forEachEdge(snapshot, (from, to, edge) => isWeak[edge] || index.add(to, from));
  },
  sizeByConstructor(snapshot, index) {
    const { nodes, nodeWidth, node } = snapshot;
    for (let at = 0; at < nodes.length; at += nodeWidth) {
      const key = constructorOf(snapshot, at);
      index.set(key, (index.get(key) ?? 0) + nodes[at + node.self_size]!);
    }
  },
  distinctEdges(snapshot, index) {
    // Two ids written side by side, and read back as one 64-bit key.
    const ids = new Uint32Array(2);
    const key = new BigInt64Array(ids.buffer);
    forEachEdge(snapshot, (from, to) => {
      ids[0] = from;
      ids[1] = to;
      index.add(key[0]!);
    });
  },
};

export const TITLES: Readonly<Record<Step, string>> = {
  nodeById: 'object id to node',
  objects: 'size, type and referrers',
  retainers: 'lists of those referrers',
  sizeByConstructor: 'size by constructor',
  distinctEdges: 'distinct (from, to) edges',
};

/** The only code that differs between the two sides. */
export const SIDES = {
  Unboxed: (): Indexes => ({
    nodeById: new UintUintHashMap(),
    objects: new ObjectMap(),
    retainers: new UintUintMultimap(),
    sizeByConstructor: new IntDoubleHashMap(),
    distinctEdges: new LongHashSet(),
  }),
  Map: (): Indexes => ({
    nodeById: new Map(),
    objects: new MapOfObjects(),
    retainers: new MapOfArrays(),
    sizeByConstructor: new Map(),
    distinctEdges: new Set(),
  }),
} as const;

export type Side = keyof typeof SIDES;
