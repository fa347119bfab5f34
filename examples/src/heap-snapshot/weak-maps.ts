// A value in a WeakMap is alive only while both its key and the map are. V8 writes an edge to it from
// each. Only the edge that a search from the root reaches second holds the value, as in Chrome's DevTools.
import { isEngineRoot, type Snapshot } from './snapshot.js';

/** The two edges to a value have the same name, but for a number at the start. */
const PAIR = /^\d+ \/ (part of key .* pair in WeakMap \(table @\d+\))$/s;

/**
 * Marks as weak each edge to a WeakMap's value that does not hold it.
 *
 * @param internalName The name of an edge, if it is one of V8's own.
 * @param targetAt The position of the node that an edge leads to.
 */
export function weakenWeakMaps(
  snapshot: Snapshot,
  internalName: (edge: number) => string | undefined,
  targetAt: (edge: number) => number,
): void {
  const { nodes, nodeWidth, node, isWeak } = snapshot;
  const pairOf = (edge: number): string | undefined => internalName(edge)?.match(PAIR)?.[1];
  const count = nodes.length / nodeWidth;
  const firstEdges = new Uint32Array(count + 1);
  for (let row = 0; row < count; row++)
    firstEdges[row + 1] = firstEdges[row]! + nodes[row * nodeWidth + node.edge_count]!;

  const halfReached = new Set<string>();
  // The search is breadth first, and begins with the root, which is row 0. The engine's own roots wait until the rest is done.
  const waiting: number[] = [];
  const [queue, isQueued] = [new Uint32Array(count), new Uint8Array(count).fill(1, 0, 1)];
  for (let next = 0, end = Math.min(count, 1); next < end; next++) {
    const row = queue[next]!;
    for (let edge = firstEdges[row]!; edge < firstEdges[row + 1]!; edge++) {
      const pair = pairOf(edge);
      if (pair !== undefined && !halfReached.delete(pair)) {
        halfReached.add(pair);
        isWeak[edge] = 1;
      }
      const target = targetAt(edge) / nodeWidth;
      if (isWeak[edge] || isQueued[target]) continue;
      isQueued[target] = 1;
      if (isEngineRoot(snapshot, target)) waiting.push(target);
      else queue[end++] = target;
    }
    if (next + 1 === end) for (const root of waiting.splice(0)) queue[end++] = root;
  }
}
