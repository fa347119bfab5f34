import type { ObjectMapValue } from '../generated/ObjectMap.js';
import { referenceName, shortestChain } from './chains.js';
import type { Snapshot } from './snapshot.js';
import { constructorOf, type Indexes } from './steps.js';

const count = (n: number): string => n.toLocaleString('en-US');

/** Of a longer chain, so many references are shown at each end. */
const SHOWN = 6;

/** The five keys with the largest values. */
function largest(index: {
  forEach(visit: (value: number, key: number) => void): void;
}): [number, number][] {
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
  const whyAlive = ([id, size]: [number, number]): string[] => {
    const chain = shortestChain(snapshot, indexes, id);
    const title = `${count(size).padStart(14)}  ${labelOf(id)}`;
    const indented = (line: string): string => ' '.repeat(18) + line;
    if (!chain) return [title, indented('no chain from the root holds it')];
    const lineOf = (i: number): string => {
      const name = referenceName(snapshot, indexes.nodeById.get(chain[i]!)!, chain[i + 1]!);
      return `${labelOf(chain[i]!)} ${JSON.stringify(name.slice(0, 40)).slice(1, -1)}`.trim();
    };
    const links = [...chain.keys()].slice(0, -1);
    const hidden = links.length - 2 * SHOWN;
    const lines =
      hidden > 1
        ? [
            ...links.slice(0, SHOWN).map(lineOf),
            `… ${count(hidden)} more`,
            ...links.slice(-SHOWN).map(lineOf),
          ]
        : links.map(lineOf);
    return [title, ...(links.length > 0 ? lines : ['it is the root']).map(indented)];
  };
  const field = (name: keyof ObjectMapValue) => ({
    forEach: (visit: (value: number, id: number) => void) =>
      indexes.objects.forEach((object, id) => visit(object[name], id)),
  });
  const objectsByType = nodeTypes.map(() => 0);
  indexes.objects.forEach(({ type }) => objectsByType[type]!++);
  return [
    `${count(indexes.nodeById.size)} objects and ${count(targets.length)} references, ` +
      `between ${count(indexes.distinctEdges.size)} distinct pairs.`,
    '',
    'Bytes by constructor',
    ...largest(indexes.sizeByConstructor).map(
      ([key, size]) => `${count(size).padStart(14)}  ${nameOf(key)}`,
    ),
    '',
    'Objects by type',
    ...largest(objectsByType)
      .filter(([, n]) => n > 0)
      .map(([type, n]) => `${count(n).padStart(14)}  ${nodeTypes[type]}`),
    '',
    'Most referred to',
    ...largest(field('referrers'))
      .filter(([, n]) => n > 0)
      .map(([id, n]) => `${count(n).padStart(14)}  ${labelOf(id)}`),
    '',
    'The largest objects, in bytes, and the shortest chain from the root that keeps each alive',
    ...largest(field('size')).slice(0, 3).flatMap(whyAlive),
  ];
}
