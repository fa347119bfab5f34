// Why an object is alive: the shortest chain of references to it from the root, which is the first node.
import { isEngineRoot, type Snapshot } from './snapshot.js';
import type { Indexes } from './steps.js';

/**
 * The ids from the root to an object, or `undefined` if no chain leads there. As in Chrome's DevTools, a
 * chain from a global object comes before any through the engine's own roots, such as the stack.
 */
export const shortestChain = (
  snapshot: Snapshot,
  indexes: Indexes,
  target: number,
): number[] | undefined =>
  search(snapshot, indexes, target, false) ?? search(snapshot, indexes, target, true);

/** It searches backwards, breadth first. */
function search(
  snapshot: Snapshot,
  indexes: Indexes,
  target: number,
  passesEngine: boolean,
): number[] | undefined {
  const { nodes, nodeWidth, node } = snapshot;
  const root = nodes[node.id]!;
  const isQueued = new Uint8Array(nodes.length / nodeWidth);
  // The objects that have been reached, and for each the place in this queue of the one that it holds.
  const [queue, holds] = [new Uint32Array(isQueued.length), new Int32Array(isQueued.length)];
  let [next, end] = [-1, 0];
  const reach = (id: number): void => {
    const row = indexes.nodeById.get(id)! / nodeWidth;
    if (isQueued[row] !== 0 || (!passesEngine && isEngineRoot(snapshot, row))) return;
    isQueued[row] = 1;
    queue[end] = id;
    holds[end++] = next;
  };

  reach(target);
  while (++next < end && queue[next] !== root) indexes.retainers.forEachOf(queue[next]!, reach);
  if (next === end) return undefined;
  const chain: number[] = [];
  for (let at = next; at >= 0; at = holds[at]!) chain.push(queue[at]!);
  return chain;
}

/** The name of the first reference by which the node at some position holds an object. */
export function referenceName(snapshot: Snapshot, from: number, to: number): string {
  const { nodes, nodeWidth, node, targets, isWeak } = snapshot;
  let edge = 0;
  for (let at = 0; at < from; at += nodeWidth) edge += nodes[at + node.edge_count]!;
  while (targets[edge] !== to || isWeak[edge]) edge++;
  return snapshot.edgeName(edge);
}
