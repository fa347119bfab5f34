// Where the nodes of a B+tree lie. A node is a number, and has 64 slots in some typed arrays.
//
// Leaves and branches are alike. Each holds its items in order from its first slot, and its other slots
// hold the largest key, so that a search needs no length. A leaf's item is an entry. A branch's item is a
// child, with a bound that none of the child's keys is above, and the child's weight: its number of entries.
//
// The nodes of either sort are numbered from 0 with no gaps, so memory can be given back from the end.
import { longer } from '../../platform/typed-arrays.js';

export const SHIFT = 6;
export const WIDTH = 64;

/** Leaves lie in pages of 64. So a tree that grows copies at most one page, and has little spare room. */
const PAGE_LEAVES = 64;
export const PAGE_SHIFT = 12;
export const PAGE_MASK = 4095;

/** What a class does with its pages, which are the only part of a tree that depends on its types. */
export interface Pages<Page> {
  /** The bytes of a key, and of a value. */
  readonly keyBytes: number;
  readonly valueBytes: number;
  /** A page with room for so many keys, and so many values. */
  create(keys: number, values: number): Page;
  /** Copies the entries from `start` up to `end`. The two pages may be one. */
  copy(target: Page, to: number, source: Page, start: number, end: number): void;
  copyKeys(target: Page, to: number, source: Page, start: number, end: number): void;
  /** Gives some slots the largest key, and lets go of their values. */
  pad(page: Page, start: number, end: number): void;
}

/** The first elements of an array, in a new one of another length. */
const resized = <T extends Int32Array | Uint8Array>(array: T, length: number): T =>
  longer(array.subarray(0, length) as T, length);

/** What leaves and branches have alike. Whatever allocates does so before it assigns a field. */
export abstract class Nodes<Page> {
  /** How many are in use, and how many there is room for. */
  count: number = 0;
  room: number = 0;
  /** The number of items in each. */
  sizes: Uint8Array = new Uint8Array(0);
  /** The slot of each in its parent. The root has -1. */
  ups: Int32Array = new Int32Array(0);

  /** Copies the items from `start` up to `end`, which are in one node. */
  abstract copy(to: number, start: number, end: number): void;
  /** Empties the slots of a node from some offset on. */
  abstract pad(node: number, offset: number): void;
  /** The page that has the key in a slot, and where in that page it is. */
  abstract pageOf(slot: number): Page;
  abstract offsetOf(slot: number): number;
  /** The number of entries in and under a node. */
  abstract weigh(node: number): number;
  /** What a parent holds for a node, and back again. */
  abstract asChild(node: number): number;

  protected resizeLinks(length: number): void {
    [this.sizes, this.ups] = [resized(this.sizes, length), resized(this.ups, length)];
  }
}

export class Leaves<Page> extends Nodes<Page> {
  /** Only the last may be short. */
  pages: Page[] = [];
  readonly types: Pages<Page>;

  constructor(types: Pages<Page>) {
    super();
    this.types = types;
  }

  get byteLength(): number {
    const { keyBytes, valueBytes } = this.types;
    return this.room * WIDTH * (keyBytes + valueBytes) + 5 * this.ups.length;
  }

  copy(to: number, start: number, end: number): void {
    const from = start & PAGE_MASK;
    this.types.copy(this.pageOf(to), to & PAGE_MASK, this.pageOf(start), from, from + end - start);
  }

  pad(leaf: number, offset: number): void {
    const start = (leaf << SHIFT) & PAGE_MASK;
    this.types.pad(this.pageOf(leaf << SHIFT), start + offset, start + WIDTH);
  }

  pageOf(slot: number): Page {
    return this.pages[slot >> PAGE_SHIFT]!;
  }

  offsetOf(slot: number): number {
    return slot & PAGE_MASK;
  }

  weigh(leaf: number): number {
    return this.sizes[leaf]!;
  }

  asChild(leaf: number): number {
    return leaf;
  }

  /** Makes room for `count` leaves in all. It grows by an eighth, but not past the end of a page. */
  reserve(count: number): void {
    if (count <= this.room) return;
    const pageEnd = Math.ceil(count / PAGE_LEAVES) * PAGE_LEAVES;
    this.resize(Math.min(Math.max(count, this.room + (this.room >> 3)), pageEnd));
  }

  /** Leaves room for exactly so many. */
  resize(room: number): void {
    const { pages, types } = this;
    const kept = Math.floor(Math.min(room, this.room) / PAGE_LEAVES);
    const added: Page[] = [];
    for (let leaf = kept * PAGE_LEAVES; leaf < room; leaf += PAGE_LEAVES) {
      const slots = Math.min(room - leaf, PAGE_LEAVES) << SHIFT;
      added.push(types.create(slots, slots));
    }
    const { length } = this.ups;
    if (room > length) this.resizeLinks(Math.max(room, length + (length >> 1)));
    else if (room < length >> 2) this.resizeLinks(room);

    const inUse = this.count - kept * PAGE_LEAVES;
    if (inUse > 0) types.copy(added[0]!, 0, pages[kept]!, 0, inUse << SHIFT);
    pages.length = kept;
    for (const page of added) pages.push(page);
    this.room = room;
  }

  /** Takes copies of its arrays, which were another's. */
  unshare(): void {
    const { types } = this;
    this.resizeLinks(this.ups.length);
    this.pages = this.pages.map((page, index) => {
      const slots = Math.min(this.room - index * PAGE_LEAVES, PAGE_LEAVES) << SHIFT;
      const copy = types.create(slots, slots);
      types.copy(copy, 0, page, 0, slots);
      return copy;
    });
  }

  /** Gives back the pages that `count` leaves do not need. It keeps one, so that no size makes it thrash. */
  dropPages(count: number): void {
    const pages = Math.ceil(count / PAGE_LEAVES) + 1;
    if (pages < this.pages.length) this.resize(pages * PAGE_LEAVES);
  }
}

export class Branches<Page> extends Nodes<Page> {
  /**
   * A page of keys, whose one value only keeps its array from looking detached. The last bound in a branch is the branch's own, so items move between siblings as they are.
   */
  bounds: Page;
  /** A leaf, or `~branch`. */
  children: Int32Array = new Int32Array(0);
  weights: Int32Array = new Int32Array(0);
  readonly leaves: Leaves<Page>;

  constructor(leaves: Leaves<Page>) {
    super();
    this.leaves = leaves;
    this.bounds = leaves.types.create(0, 0);
  }

  get byteLength(): number {
    return this.room * (WIDTH * (this.leaves.types.keyBytes + 8) + 5);
  }

  /** Makes a slot the parent of a child. */
  link(slot: number, child: number): void {
    this.children[slot] = child;
    if (child < 0) this.ups[~child] = slot;
    else this.leaves.ups[child] = slot;
  }

  copy(to: number, start: number, end: number): void {
    const { bounds, children, weights } = this;
    this.leaves.types.copyKeys(bounds, to, bounds, start, end);
    const step = to > start ? -1 : 1;
    for (let slot = step < 0 ? end - 1 : start; slot >= start && slot < end; slot += step) {
      weights[slot + to - start] = weights[slot]!;
      this.link(slot + to - start, children[slot]!);
    }
  }

  pad(branch: number, offset: number): void {
    this.leaves.types.pad(this.bounds, (branch << SHIFT) + offset, (branch + 1) << SHIFT);
  }

  pageOf(): Page {
    return this.bounds;
  }

  offsetOf(slot: number): number {
    return slot;
  }

  weigh(branch: number): number {
    return this.weightBefore((branch << SHIFT) + this.sizes[branch]!, branch);
  }

  /** The entries under the children of a branch that come before a slot. */
  weightBefore(end: number, branch: number): number {
    const { weights } = this;
    let weight = 0;
    for (let slot = branch << SHIFT; slot < end; slot++) weight += weights[slot]!;
    return weight;
  }

  asChild(branch: number): number {
    return ~branch;
  }

  /** Makes room for `count` branches in all. */
  reserve(count: number): void {
    if (count > this.room) this.resize(Math.max(count, this.room + (this.room >> 2)));
  }

  /** Leaves room for exactly so many. */
  resize(room: number): void {
    const { types } = this.leaves;
    const slots = room << SHIFT;
    const bounds = types.create(slots, 1);
    const [children, weights] = [resized(this.children, slots), resized(this.weights, slots)];
    this.resizeLinks(room);
    types.copyKeys(bounds, 0, this.bounds, 0, this.count << SHIFT);
    [this.bounds, this.children, this.weights, this.room] = [bounds, children, weights, room];
  }
}
