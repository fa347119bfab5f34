import { topEntries } from '@unboxed/int';
import { referenceName, shortestChain } from './chains.js';
import type { Snapshot } from './snapshot.js';
import { constructorOf, type Indexes } from './steps.js';

const count = (n: number): string => n.toLocaleString('en-US');

/** Of a longer chain, so many references are shown at each end. */
const SHOWN = 6;

/** The keys with the largest amounts, and those. The fraction puts the lower of two tied keys first, in a map of any order. */
function largest<V>(
  index: Iterable<[number, V]> & Pick<Map<number, V>, 'get'>,
  count: number,
  amountOf: (value: V) => number,
): [key: number, amount: number][] {
  const top = topEntries(index, count, (value, key) => amountOf(value) - key / 2 ** 33);
  return top.map(([key, value]) => [key, amountOf(value)]);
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
  const objectsByType = new Map<number, number>();
  indexes.objects.forEach(({ type }) =>
    objectsByType.set(type, (objectsByType.get(type) ?? 0) + 1),
  );
  return [
    `${count(indexes.nodeById.size)} objects and ${count(targets.length)} references, ` +
      `between ${count(indexes.distinctEdges.size)} distinct pairs.`,
    '',
    'Bytes by constructor',
    ...largest(indexes.sizeByConstructor, 5, Number).map(
      ([key, size]) => `${count(size).padStart(14)}  ${nameOf(key)}`,
    ),
    '',
    'Objects by type',
    ...largest(objectsByType, 5, Number).map(
      ([type, n]) => `${count(n).padStart(14)}  ${nodeTypes[type]}`,
    ),
    '',
    'Most referred to',
    ...largest(indexes.objects, 5, ({ referrers }) => referrers)
      .filter(([, n]) => n > 0)
      .map(([id, n]) => `${count(n).padStart(14)}  ${labelOf(id)}`),
    '',
    'The largest objects, in bytes, and the shortest chain from the root that keeps each alive',
    ...largest(indexes.objects, 3, ({ size }) => size).flatMap(whyAlive),
  ];
}
