/** The parts of a V8 heap snapshot that the example reads. */
export interface Snapshot {
  /** `nodeWidth` numbers for each object. */
  readonly nodes: Float64Array;
  readonly nodeWidth: number;
  /** Where each field is among a node's numbers. */
  readonly node: Readonly<Record<'type' | 'name' | 'id' | 'self_size' | 'edge_count', number>>;
  readonly nodeTypes: readonly string[];
  /** The id that each reference points to, in the order of the nodes that they start from. */
  readonly targets: Uint32Array;
  /** 1 for each reference that does not keep its target alive. */
  readonly isWeak: Uint8Array;
  /** A reference's property, such as `.next` or `[3]`. */
  edgeName(edge: number): string;
  readonly strings: readonly string[];
}

/** Whether the node in some row is one that V8 makes up to hold its own roots, such as `(Stack roots)`. */
export const isEngineRoot = (
  { nodes, nodeWidth, node, nodeTypes }: Snapshot,
  row: number,
): boolean => row > 0 && nodeTypes[nodes[row * nodeWidth + node.type]!] === 'synthetic';

/** A file that cannot be indexed. The message is one line, for the user. */
export class SnapshotError extends Error {}
