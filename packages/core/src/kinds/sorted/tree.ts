// The shape of a B+tree: finding a leaf by its place, and splitting, evening out and merging nodes. It
// compares no keys. A class searches the tree itself, changes one leaf, and then says so.
//
// - The root is always a branch, and every leaf is at the same depth.
// - Every other node has at least `FEWEST` items, but for the last leaf, which has one unless it is the only one.
// - Whatever allocates does so first, so a failed allocation leaves the entries as they were.
import { UNCLONEABLE } from '../../platform/uncloneable.js';
import { Branches, Leaves, type Nodes, PAGE_MASK, type Pages, SHIFT, WIDTH } from './nodes.js';

const HALF = WIDTH >> 1;
const FEWEST = WIDTH >> 2;
/** A full leaf passes entries to a sibling that has this much room, and otherwise splits. */
const WORTH_SHARING = 8;
/** Every slot is then a 32-bit integer. */
const MAX_LEAVES = 2 ** (31 - SHIFT) - 1;
/** No tree has more levels of branches. */
const MAX_HEIGHT = 7;

const NONE = -1;

/** How many items a full branch keeps when it splits at an offset. Rising or falling keys will add to only one side. */
const keptAt = (offset: number): number =>
  offset === WIDTH - 1 ? WIDTH - FEWEST : offset === 0 ? FEWEST : HALF;

export class Tree<Page> {
  readonly uncloneable: symbol = UNCLONEABLE;
  readonly leaves: Leaves<Page>;
  readonly branches: Branches<Page>;
  root: number = 0;
  /** The leaves with the least and the greatest keys. */
  first: number = 0;
  last: number = 0;
  /** The number of entries that it has been asked to keep room for. */
  reserved: number = 0;
  /** The leaf that was last reached by index, and the index of its first entry. A counting loop stays in that. */
  private finger: number = NONE;
  private fingerIndex: number = 0;

  /** With no `capacity` it has no nodes, and only stands for a tree that is absent. */
  constructor(types: Pages<Page>, capacity?: number) {
    const leaves = (this.leaves = new Leaves(types));
    const branches = (this.branches = new Branches(leaves));
    if (capacity === undefined) return;
    leaves.resize(Math.ceil(capacity / WIDTH));
    branches.resize(1);
    leaves.count = branches.count = branches.sizes[0] = 1;
    branches.ups[0] = NONE;
    leaves.pad(0, 0);
    branches.pad(0, 0);
  }

  get byteLength(): number {
    return this.leaves.byteLength + this.branches.byteLength;
  }

  /** How many entries are sure to fit. Insertions leave no leaf less than half full. */
  get capacity(): number {
    return Math.max((this.leaves.room - 1) * HALF, this.reserved);
  }

  // ## Places

  /** The first slot of a leaf if `step` is -1, and the last one in use if it is 1. */
  endOf(leaf: number, step: number): number {
    return (leaf << SHIFT) + (step < 0 ? 0 : this.leaves.sizes[leaf]! - 1);
  }

  /** The nearest slot after a leaf if `step` is 1, or before it if that is -1. It is -1 if there is none. */
  beyond(leaf: number, step: number): number {
    const { children, sizes, ups } = this.branches;
    for (let up = this.leaves.ups[leaf]!; up >= 0; up = ups[up >> SHIFT]!) {
      const offset = (up & (WIDTH - 1)) + step;
      if (offset >= 0 && offset < sizes[up >> SHIFT]!)
        return this.endOf(this.outermost(children[up + step]!, -step), -step);
    }
    return NONE;
  }

  /** The first or the last leaf under a child. */
  private outermost(child: number, step: number): number {
    const { children, sizes } = this.branches;
    while (child < 0) child = children[(~child << SHIFT) + (step < 0 ? 0 : sizes[~child]! - 1)]!;
    return child;
  }

  /** The slot of the entry that has `index` others before it. */
  slotAt(index: number): number {
    const offset = index - this.fingerIndex;
    if (this.finger === NONE || offset < 0 || offset >= this.leaves.sizes[this.finger]!)
      this.moveFinger(index);
    return (this.finger << SHIFT) + index - this.fingerIndex;
  }

  private moveFinger(index: number): void {
    const { children, weights } = this.branches;
    let child = ~this.root;
    let left = index;
    while (child < 0) {
      let slot = ~child << SHIFT;
      while (left >= weights[slot]!) left -= weights[slot++]!;
      child = children[slot]!;
    }
    this.finger = child;
    this.fingerIndex = (index - left) | 0;
  }

  /** The number of entries before a slot. */
  indexAt(slot: number): number {
    const leaf = slot >> SHIFT;
    if (leaf !== this.finger) {
      const { branches } = this;
      let index = 0;
      for (let up = this.leaves.ups[leaf]!; up >= 0; up = branches.ups[up >> SHIFT]!)
        index += branches.weightBefore(up, up >> SHIFT);
      this.finger = leaf;
      this.fingerIndex = index;
    }
    return this.fingerIndex + (slot & (WIDTH - 1));
  }

  // ## Changes

  /** Records that a leaf has gained or lost entries. */
  count(leaf: number, change: number): void {
    const { leaves } = this;
    const { ups, weights } = this.branches;
    leaves.sizes[leaf]! += change;
    for (let up = leaves.ups[leaf]!; up >= 0; up = ups[up >> SHIFT]!) weights[up]! += change;
    if (leaf !== this.finger) this.finger = NONE;
  }

  /** Makes room for an entry that belongs at some offset of a full leaf. Its place must then be found again. */
  makeRoom(owner: string, leaf: number, offset: number): void {
    const { leaves } = this;
    const up = leaves.ups[leaf]!;
    const [before, after] = [this.roomBeside(up, -1), this.roomBeside(up, 1)];
    // Rising or falling keys will not come back to the sibling behind them, so that is filled.
    if (offset === WIDTH && before > 0) this.divide(leaves, up - 1, WIDTH);
    else if (offset === 0 && after > 0) this.divide(leaves, up, WIDTH - after);
    else if (before >= Math.max(after, WORTH_SHARING))
      this.divide(leaves, up - 1, WIDTH - (before >> 1));
    else if (after >= WORTH_SHARING) this.divide(leaves, up, WIDTH - (after >> 1));
    else {
      this.reserveNodes(owner, leaves.count + 1, this.branches.count + this.splitsAbove(up));
      this.divide(leaves, this.addAfter(leaves, leaf), HALF);
    }
    this.reshaped();
  }

  /** The free slots in the sibling of the leaf in a parent's slot. */
  private roomBeside(up: number, step: number): number {
    const { children, sizes } = this.branches;
    const offset = (up & (WIDTH - 1)) + step;
    if (offset < 0 || offset === sizes[up >> SHIFT]) return 0;
    return WIDTH - this.leaves.sizes[children[up + step]!]!;
  }

  /** How many branches it takes to put another child beside the one in a slot. */
  private splitsAbove(up: number): number {
    const { sizes, ups } = this.branches;
    let count = 0;
    for (; up >= 0 && sizes[up >> SHIFT] === WIDTH; up = ups[up >> SHIFT]!) count++;
    return up < 0 ? count + 1 : count;
  }

  /** Adds the entries of a page from `start` up to `end`, whose keys ascend from above the tree's. It fills each leaf. */
  append(owner: string, source: Page, start: number, end: number): void {
    const { leaves, branches } = this;
    const { types } = leaves;
    const size = leaves.sizes[this.last]!;
    const rest = Math.min(start + WIDTH - size, end);
    const count = leaves.count + Math.ceil((end - rest) / WIDTH);
    const splits = Math.ceil((count - leaves.count) / (WIDTH - FEWEST - 1)) + MAX_HEIGHT;
    this.reserveNodes(
      owner,
      count,
      count > WIDTH || branches.count > 1 ? branches.count + splits : 1,
    );

    const slot = (this.last << SHIFT) + size;
    if (rest > start) types.copy(leaves.pageOf(slot), slot & PAGE_MASK, source, start, rest);
    this.count(this.last, rest - start);
    // The new leaves are consecutive, so their entries are copied a page at a time.
    for (let from = rest, to = leaves.count << SHIFT; from < end; to = (to | PAGE_MASK) + 1) {
      const stop = Math.min(from + PAGE_MASK + 1 - (to & PAGE_MASK), end);
      types.copy(leaves.pageOf(to), to & PAGE_MASK, source, from, stop);
      from = stop;
    }
    for (let from = rest; from < end; from += WIDTH) {
      this.tighten(leaves, this.addAfter(leaves, this.last));
      this.count((this.last = leaves.count - 1), Math.min(end - from, WIDTH));
    }
    leaves.pad(this.last, leaves.sizes[this.last]!);
  }

  /** Appends all the entries of another tree. */
  appendTree(owner: string, other: Tree<Page>): void {
    const { leaves } = other;
    for (let slot = other.first << SHIFT; slot >= 0; slot = other.beyond(slot >> SHIFT, 1)) {
      const start = slot & PAGE_MASK;
      this.append(owner, leaves.pageOf(slot), start, start + leaves.sizes[slot >> SHIFT]!);
    }
  }

  /** Deletes `count` entries from an index on. */
  removeRange(index: number, count: number): void {
    const { leaves } = this;
    while (count > 0) {
      const slot = this.slotAt(index);
      const leaf = slot >> SHIFT;
      const end = this.endOf(leaf, 1) + 1;
      const removed = Math.min(count, end - slot);
      if (slot + removed < end) leaves.copy(slot, slot + removed, end);
      leaves.pad(leaf, leaves.sizes[leaf]! - removed);
      this.removed(leaf, removed);
      count -= removed;
    }
  }

  /** Records that some entries have been taken out of a leaf. Any entry may have another slot afterwards. */
  removed(leaf: number, count: number): void {
    this.count(leaf, -count);
    if (this.leaves.sizes[leaf]! < FEWEST) this.refillLeaf(leaf);
  }

  private refillLeaf(leaf: number): void {
    const { leaves, branches } = this;
    if (leaves.count === 1) return;
    this.refill(leaves, leaf);
    this.reshaped();
    try {
      leaves.dropPages(Math.max(leaves.count, Tree.leavesFor(this.reserved)));
      const needed = Math.max(branches.count, Tree.branchesFor(this.reserved));
      if (needed < branches.room >> 2) branches.resize(2 * needed);
    } catch {
      // The entry is gone either way, and a later deletion gives the memory back.
    }
  }

  /** Merges a node that has too few items with a sibling, or else evens the two out. */
  private refill(nodes: Nodes<Page>, node: number): void {
    const { branches } = this;
    let up = nodes.ups[node]!;
    if ((up & (WIDTH - 1)) > 0) up--;
    const left = nodes.asChild(branches.children[up]!);
    const right = nodes.asChild(branches.children[up + 1]!);
    const total = nodes.sizes[left]! + nodes.sizes[right]!;
    if (total > WIDTH) return this.divide(nodes, up, total >> 1);

    // The left one takes all the items, and then the right one's place, and so its bound.
    this.divide(nodes, up, total);
    let parent = up >> SHIFT;
    branches.link(up + 1, nodes.asChild(left));
    branches.weights[up + 1] = branches.weights[up]!;
    branches.copy(up, up + 1, (parent << SHIFT) + branches.sizes[parent]!);
    branches.pad(parent, --branches.sizes[parent]!);
    this.free(nodes, right);
    if (nodes === branches && parent === branches.count) parent = right;

    if (parent !== this.root) {
      if (branches.sizes[parent]! < FEWEST) this.refill(branches, parent);
    } else if (nodes === branches && branches.sizes[parent] === 1) {
      this.root = ~branches.children[parent << SHIFT]!;
      branches.ups[this.root] = NONE;
      this.free(branches, parent);
    }
  }

  /** Moves items between the children in the slot `up` and the next, so that the first has `kept`. */
  private divide(nodes: Nodes<Page>, up: number, kept: number): void {
    const { children, weights } = this.branches;
    const { sizes } = nodes;
    const left = nodes.asChild(children[up]!);
    const right = nodes.asChild(children[up + 1]!);
    const leftEnd = (left << SHIFT) + sizes[left]!;
    const start = right << SHIFT;
    const end = start + sizes[right]!;
    const gain = kept - sizes[left]!;
    if (gain > 0) {
      nodes.copy(leftEnd, start, start + gain);
      if (start + gain < end) nodes.copy(start, start + gain, end);
    } else if (gain < 0) {
      nodes.copy(start - gain, start, end);
      nodes.copy(start, leftEnd + gain, leftEnd);
      nodes.pad(left, kept);
    }
    sizes[left] = kept;
    nodes.pad(right, (sizes[right]! -= gain));
    const weight = nodes.weigh(left);
    weights[up + 1]! += weights[up]! - weight;
    weights[up] = weight;
    this.tighten(nodes, up);
  }

  /** Makes the last key of the child in a slot its bound. */
  private tighten(nodes: Nodes<Page>, up: number): void {
    const { bounds, children } = this.branches;
    const node = nodes.asChild(children[up]!);
    const slot = (node << SHIFT) + nodes.sizes[node]! - 1;
    const at = nodes.offsetOf(slot);
    this.leaves.types.copyKeys(bounds, up, nodes.pageOf(slot), at, at + 1);
  }

  /** Puts an empty node after another, with the same bound. Returns the slot of the other in their parent. */
  private addAfter(nodes: Nodes<Page>, node: number): number {
    const { branches } = this;
    const { sizes, weights } = branches;
    let up = nodes.ups[node]!;
    if (up === NONE) {
      const root = (this.root = branches.count++);
      branches.pad(root, 0);
      branches.ups[root] = NONE;
      sizes[root] = 1;
      branches.link(root << SHIFT, ~node);
      weights[root << SHIFT] = branches.weigh(node);
    } else if (sizes[up >> SHIFT] === WIDTH) {
      this.divide(branches, this.addAfter(branches, up >> SHIFT), keptAt(up & (WIDTH - 1)));
    }
    up = nodes.ups[node]!;
    const added = nodes.count++;
    nodes.sizes[added] = 0;
    branches.copy(up + 1, up, (up & -WIDTH) + sizes[up >> SHIFT]!++);
    branches.link(up, nodes.asChild(node));
    branches.link(up + 1, nodes.asChild(added));
    weights[up + 1] = 0;
    return up;
  }

  /** Gives the number of a node that has no parent any more to the node with the highest. */
  private free(nodes: Nodes<Page>, node: number): void {
    const moved = --nodes.count;
    if (moved === node) return;
    const [size, up] = [nodes.sizes[moved]!, nodes.ups[moved]!];
    nodes.copy(node << SHIFT, moved << SHIFT, (moved << SHIFT) + size);
    nodes.pad(node, size);
    nodes.pad(moved, 0);
    nodes.sizes[node] = size;
    nodes.ups[node] = up;
    if (up === NONE) this.root = node;
    else this.branches.link(up, nodes.asChild(node));
  }

  private reshaped(): void {
    this.finger = NONE;
    this.first = this.outermost(~this.root, -1);
    this.last = this.outermost(~this.root, 1);
  }

  // ## Memory

  /** The most leaves, and the most branches, that so many insertions can make. */
  private static leavesFor(count: number): number {
    return Math.min(Math.ceil(count / HALF) + 1, MAX_LEAVES);
  }

  private static branchesFor(count: number): number {
    return Math.ceil(Tree.leavesFor(count) / (FEWEST - 1));
  }

  private reserveNodes(owner: string, leaves: number, branches: number): void {
    if (leaves > MAX_LEAVES)
      throw new RangeError(`${owner}: there is no room for more entries; call trim first`);
    this.branches.reserve(branches);
    this.leaves.reserve(leaves);
  }

  /** Makes room for `count` entries in all, and keeps it. More may have been `asked` for than there are keys. */
  reserve(owner: string, count: number, asked: number): void {
    this.reserveNodes(owner, Tree.leavesFor(count), Tree.branchesFor(count));
    this.reserved = Math.max(this.reserved, asked);
  }

  /** Whether so many entries could not be in fewer leaves. */
  isPacked(size: number): boolean {
    return this.leaves.count === Math.ceil(size / WIDTH);
  }

  /** Gives back the room for nodes that are not in use. */
  trim(): void {
    for (const nodes of [this.leaves, this.branches])
      if (nodes.count < nodes.room) nodes.resize(nodes.count);
    this.reserved = 0;
  }

  /** Its fields, as data that may be posted. They share its memory. */
  state(): object {
    const leaves = { ...this.leaves, types: undefined };
    return { ...this, leaves, branches: { ...this.branches, leaves: undefined } };
  }

  /** The tree that has a state. */
  static from<Page>(types: Pages<Page>, state: object): Tree<Page> {
    const tree = new Tree(types);
    const { leaves, branches } = tree;
    const given = state as Tree<Page>;
    Object.assign(leaves, given.leaves, { types });
    Object.assign(branches, given.branches, { leaves });
    return Object.assign(tree, given, { leaves, branches });
  }

  clone(): Tree<Page> {
    const { leaves, branches } = this;
    const copy = Tree.from(leaves.types, this.state());
    copy.leaves.unshare();
    copy.branches.resize(branches.room);
    return copy;
  }
}
