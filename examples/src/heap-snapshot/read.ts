import { readFileSync, statSync } from 'node:fs';
import { type Snapshot, SnapshotError } from './snapshot.js';
import { weakenWeakMaps } from './weak-maps.js';

// The most that Node reads into one buffer.
const MAX_BYTES = 2 ** 31 - 1;
const NODE_FIELDS = ['type', 'name', 'id', 'self_size', 'edge_count'] as const;

interface Header {
  readonly meta: {
    node_fields: string[];
    node_types: [string[]];
    edge_fields: string[];
    edge_types?: [string[]];
  };
  readonly node_count: number;
  readonly edge_count: number;
}

const cutShort = (where: string): Error => new SnapshotError(`is cut short: it ends in ${where}`);
const damaged = (why: string): Error => new SnapshotError(`is damaged: ${why}`);

function readBytes(path: string): Buffer {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new SnapshotError('does not exist');
  if (!stats.isFile()) throw new SnapshotError('is not a file');
  if (stats.size === 0) throw new SnapshotError('is empty');
  if (stats.size > MAX_BYTES) {
    throw new SnapshotError(`is too large: ${stats.size} bytes, where the limit is 2 GiB`);
  }
  return readFileSync(path);
}

/** The position just after `"name": [`. */
function findList(bytes: Buffer, name: string, from: number): number {
  const at = bytes.indexOf(`"${name}"`, from);
  const bracket = at < 0 ? -1 : bytes.indexOf('[', at);
  if (bracket >= 0) return bracket + 1;
  const isClosed = /\]\s*}\s*$/.test(bytes.subarray(-64).toString());
  throw isClosed ? damaged(`it has no ${name}`) : cutShort(`the part before its ${name}`);
}

function readHeader(bytes: Buffer): Header {
  const start = bytes.subarray(0, 64).toString();
  if (!/^\uFEFF?\s*{\s*"snapshot"\s*:\s*{/.test(start)) {
    throw new SnapshotError('is not a V8 heap snapshot: it does not begin with {"snapshot":');
  }
  const end = bytes.lastIndexOf('}', findList(bytes, 'nodes', 0)) + 1;
  try {
    const text = bytes.toString('utf8', bytes.indexOf('{'), end);
    const header = (JSON.parse(`${text}}`) as { snapshot: Header }).snapshot;
    const { node_fields, node_types, edge_fields } = header.meta;
    const isWhole =
      NODE_FIELDS.every((field) => node_fields.includes(field)) &&
      edge_fields.includes('to_node') &&
      Array.isArray(node_types[0]) &&
      [header.node_count, header.edge_count].every((n) => Number.isInteger(n) && n >= 0);
    if (isWhole) return header;
  } catch {
    // Not JSON, or not of this shape: the same to the user.
  }
  throw new SnapshotError('is not a V8 heap snapshot: its header lacks the usual fields');
}

/** Reads a JSON list of `count` whole numbers straight from the bytes: it may not fit in a string. */
function readNumbers(
  bytes: Buffer,
  name: string,
  from: number,
  count: number,
): [Float64Array, number] {
  const [COMMA, CLOSE, SPACE, ZERO] = [44, 93, 32, 48];
  const start = findList(bytes, name, from);
  const end = bytes.indexOf(CLOSE, start);
  if (end < 0) throw cutShort(`its ${name}`);
  const miscounted = damaged(`its ${name} are not as many as its header says`);
  if (count > end - start) throw miscounted;

  const numbers = new Float64Array(count);
  let found = 0;
  for (let at = start, number = -1; at <= end; at++) {
    const byte = bytes[at]!;
    if (byte >= ZERO && byte <= ZERO + 9) {
      number = Math.max(number, 0) * 10 + byte - ZERO;
    } else if (byte === COMMA || byte === CLOSE) {
      if (number >= 0) numbers[found++] = number;
      number = -1;
    } else if (byte > SPACE) {
      throw damaged(`byte ${at}, among its ${name}, is not part of a whole number`);
    }
  }
  if (found !== count) throw miscounted;
  return [numbers, end];
}

function readStrings(bytes: Buffer, from: number): string[] {
  const start = findList(bytes, 'strings', from);
  try {
    return (JSON.parse(`{"strings":[${bytes.toString('utf8', start)}`) as Snapshot).strings.map(
      String,
    );
  } catch (error) {
    if (error instanceof SyntaxError) throw cutShort('its strings, or they are damaged');
    throw new SnapshotError('is too large: its strings take more than 512 MiB');
  }
}

function checkNodes({ nodes, nodeWidth, node, nodeTypes, targets }: Snapshot): void {
  let edgeCount = 0;
  for (let at = 0; at < nodes.length; at += nodeWidth) {
    edgeCount += nodes[at + node.edge_count]!;
    if (nodes[at + node.id]! >= 2 ** 32) throw damaged('an object id is over 32 bits');
    if (nodes[at + node.name]! >= 2 ** 31) throw damaged('an object has no name');
    if (nodes[at + node.type]! >= Math.min(nodeTypes.length, 256))
      throw damaged('an object has no type');
  }
  if (edgeCount !== targets.length) throw damaged('its nodes and edges do not agree');
}

/** The id at the end of each edge. The file gives the position of its node. */
function findTargets(
  { meta, edge_count }: Header,
  nodes: Float64Array,
  edges: Float64Array,
): Uint32Array {
  const [id, toNode] = [meta.node_fields.indexOf('id'), meta.edge_fields.indexOf('to_node')];
  return new Uint32Array(edge_count).map((_, edge) => {
    const at = edges[edge * meta.edge_fields.length + toNode]!;
    if (at >= nodes.length || at % meta.node_fields.length !== 0)
      throw damaged('an edge leads nowhere');
    return nodes[at + id]!;
  });
}

/** What each edge is: the file gives the number of its type, and a name or an index. */
function describeEdges(
  { meta, edge_count }: Header,
  edges: Float64Array,
  strings: string[],
): Pick<Snapshot, 'isWeak' | 'edgeName'> & { internalName(edge: number): string | undefined } {
  const [type, name] = ['type', 'name_or_index'].map((field) => meta.edge_fields.indexOf(field));
  const typeOf = (edge: number): string | undefined =>
    meta.edge_types?.[0]?.[edges[edge * meta.edge_fields.length + type!]!];
  return {
    isWeak: new Uint8Array(edge_count).map((_, edge) => Number(typeOf(edge) === 'weak')),
    internalName: (edge) =>
      typeOf(edge) === 'internal'
        ? strings[edges[edge * meta.edge_fields.length + name!]!]
        : undefined,
    edgeName(edge) {
      if (name! < 0) return '';
      const number = edges[edge * meta.edge_fields.length + name!]!;
      return /^(element|hidden)$/.test(typeOf(edge) ?? '') ? `[${number}]` : `.${strings[number]}`;
    },
  };
}

/** Reads and checks a `.heapsnapshot` file. */
export function readSnapshot(path: string): Snapshot {
  const bytes = readBytes(path);
  const header = readHeader(bytes);
  const { meta, node_count, edge_count } = header;
  const [nodeWidth, edgeWidth] = [meta.node_fields.length, meta.edge_fields.length];
  const [nodes, nodesEnd] = readNumbers(bytes, 'nodes', 0, node_count * nodeWidth);
  const [edges, edgesEnd] = readNumbers(bytes, 'edges', nodesEnd, edge_count * edgeWidth);
  const fields = NODE_FIELDS.map((field) => [field, meta.node_fields.indexOf(field)]);
  const strings = readStrings(bytes, edgesEnd);
  const { internalName, ...described } = describeEdges(header, edges, strings);
  const snapshot: Snapshot = {
    nodes,
    nodeWidth,
    node: Object.fromEntries(fields) as Snapshot['node'],
    nodeTypes: meta.node_types[0],
    targets: findTargets(header, nodes, edges),
    ...described,
    strings,
  };
  checkNodes(snapshot);
  const toNode = meta.edge_fields.indexOf('to_node');
  weakenWeakMaps(snapshot, internalName, (edge) => edges[edge * edgeWidth + toNode]!);
  return snapshot;
}
