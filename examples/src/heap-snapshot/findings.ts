import type { Snapshot } from './snapshot.js';
import { constructorOf, type Indexes } from './steps.js';

const count = (n: number): string => n.toLocaleString('en-US');

function largest(index: Map<number, number>): [number, number][] {
  let top: [number, number][] = [];
  index.forEach((value, key) => {
    if (value < (top[4]?.[1] ?? 0)) return;
    top = [...top, [key, value] as [number, number]]
      .sort((a, b) => b[1] - a[1] || a[0] - b[0])
      .slice(0, 5);
  });
  return top;
}

/** What the indexes say about the heap, as lines of text. */
export function describeFindings(snapshot: Snapshot, indexes: Indexes): string[] {
  const { nodes, node, nodeTypes, strings, targets } = snapshot;
  const nameOf = (key: number): string => (key < 0 ? `(${nodeTypes[~key]})` : `${strings[key]}`);
  const labelOf = (id: number): string => {
    const at = indexes.nodeById.get(id)!;
    const name = JSON.stringify(strings[nodes[at + node.name]!]?.slice(0, 40) ?? '');
    const key = constructorOf(snapshot, at);
    return `@${id} ${nameOf(key)}${key < 0 ? ` ${name}` : ''}`;
  };
  return [
    `${count(indexes.nodeById.size)} objects and ${count(targets.length)} references, ` +
      `between ${count(indexes.distinctEdges.size)} distinct pairs.`,
    '',
    'Bytes by constructor',
    ...largest(indexes.sizeByConstructor).map(
      ([key, size]) => `${count(size).padStart(14)}  ${nameOf(key)}`,
    ),
    '',
    'Most referred to',
    ...largest(indexes.referrers).map(([id, n]) => `${count(n).padStart(14)}  ${labelOf(id)}`),
  ];
}
