import type { Parts } from '../arguments.js';
import { type Column, type ColumnClass, typeOf } from '../column.js';
import { AREA, BATCH, BUCKET, DOCK, RANGES, RECORDS, WORDS } from './layout.js';
import { findWindow, type Window } from './window.js';
import { type Workspace, workspaceOf } from './workspace.js';

/** Of seven slots. At this load one bucket in twenty has spilled. */
const KEYS_PER_BUCKET = 4;

/** All that WebAssembly can address. */
const MAX_BYTES = 2 ** 32;

const FIRST_CAPACITY = 8 * BATCH;

/** Fewer rows are hashed in less time than it takes to find their range. */
const MIN_WINDOW_ROWS = 256;

/**
 * The most cells that are worth having. Each must be cleared, which the rows that use it pay for,
 * and a window that is mostly empty must at least fit in the cache. The last limit leaves room for a
 * record of any width for every cell.
 */
function maxCells(rows: number, lookups: number): number {
  return Math.min(2 * (rows + lookups), Math.max(8 * rows, 2 ** 17), 2 ** 26);
}

/** The distinct keys of some columns, in a workspace. It lasts for one call. */
export class Table {
  /** Changes as the table grows. */
  workspace: Workspace = workspaceOf(0);
  /** The number of distinct keys so far. */
  size: number = 0;
  /** The bytes of a record. */
  readonly stride: number;
  /** The address of the total in record 0. */
  readonly totals: number;
  readonly window: Window | undefined;
  /** The address of the index, and its number of buckets if there is no window. */
  index: number = 0;
  buckets: number = 0;

  private readonly width: number = 0;
  private readonly seed: number = (Math.random() * 2 ** 32) | 0;
  private capacity: number = 0;
  /** The share of the last batch's rows that brought a new key. */
  private novelty: number = 1;

  /** A table for `parts`, with a total of so many bytes for each key, that `lookups` more rows will search. */
  constructor(
    private readonly parts: Parts,
    totalBytes: number,
    lookups: number = 0,
  ) {
    for (const part of parts) this.width += typeOf(part).width;
    this.stride = 4 * this.width + totalBytes;
    this.totals = RECORDS + 4 * this.width;
    const rows = parts[0]!.length;
    this.window =
      rows > 0 && rows + lookups >= MIN_WINDOW_ROWS
        ? findWindow(this.workspace, parts, this.width, maxCells(rows, lookups))
        : undefined;
    if (this.window) this.openWindow(this.window, rows);
    else this.makeBuckets(Math.min(rows, FIRST_CAPACITY));
  }

  /** Adds the keys of some rows, and leaves their ordinals. A new key's total is 0. */
  add(start: number, rows: number): void {
    if (!this.window && this.size + rows > this.capacity) this.grow(this.parts[0]!.length - start);
    const { workspace, size } = this;
    // An earlier index or call may have left anything where these rows' records would go.
    workspace.kernels.clear(this.recordAt(size), rows * this.stride);
    workspace.load(this.parts, start, rows);
    this.search(rows, 1);
    this.novelty = (this.size - size) / rows;
  }

  /** Leaves the ordinals of some rows of other columns. */
  find(parts: Parts, start: number, rows: number): void {
    this.workspace.load(parts, start, rows);
    this.search(rows, 0);
  }

  /** The distinct keys. */
  keys(): Parts {
    let offset = 0;
    return this.parts.map((part) => {
      const { Class, width } = typeOf(part);
      const keys = this.field(Class, offset);
      offset += 4 * width;
      return keys;
    });
  }

  /** The total of each distinct key. */
  totalsAs(Class: ColumnClass): Column {
    return this.field(Class, 4 * this.width);
  }

  /** The address of the record that has so many keys before it. */
  private recordAt(code: number): number {
    return RECORDS + (code + 1) * this.stride;
  }

  private field(Class: ColumnClass, offset: number): Column {
    const { workspace, size } = this;
    const { gather32, gather64 } = workspace.kernels;
    const gather = Class.BYTES_PER_ELEMENT === 8 ? gather64 : gather32;
    const result = new Class(size);
    for (let start = 0; start < size; start += BATCH) {
      const rows = Math.min(BATCH, size - start);
      gather(4 * rows, this.recordAt(start) + offset, this.stride, DOCK);
      workspace.take(result, start, rows);
    }
    return result;
  }

  private search(rows: number, adds: 0 | 1): void {
    const { index, window, stride, size } = this;
    const kernels = this.workspace.table(this.width);
    this.size = window
      ? kernels.searchWindow(4 * rows, index, window.cells, stride, size, adds)
      : kernels.searchBuckets(4 * rows, index, this.buckets, this.seed, stride, size, adds);
  }

  /** Makes room for so many records, keeping those that there are, and for an empty index. */
  private reserve(capacity: number, indexBytes: number): void {
    this.capacity = capacity;
    this.index = Math.ceil(this.recordAt(capacity) / BUCKET) * BUCKET;
    const end = this.index + indexBytes;
    if (end > this.workspace.byteLength) {
      const records = this.workspace.words.subarray(RECORDS / 4, this.recordAt(this.size) / 4);
      this.workspace = workspaceOf(end);
      this.workspace.words.set(records, RECORDS / 4);
    }
    this.workspace.kernels.clear(this.index, indexBytes);
  }

  private openWindow({ ranges, cells }: Window, rows: number): void {
    // `add` clears a batch of records beyond the last.
    this.reserve(Math.min(rows, cells + 1 + BATCH), 4 * (cells + 1));
    this.workspace.words.set(ranges, RANGES / 4);
  }

  private makeBuckets(capacity: number): void {
    this.buckets = Math.ceil(capacity / KEYS_PER_BUCKET) || 1;
    this.reserve(capacity, this.buckets * BUCKET);
  }

  /** Makes a larger index, in one step if the rows so far tell how many keys there will be. */
  private grow(rowsLeft: number): void {
    const { size, stride } = this;
    // If rows are drawn evenly from n keys, the share that is new is 1 - size / n.
    const expected = (1.2 * size) / (1 - this.novelty);
    const wanted = Math.min(Math.max(Math.ceil(expected), 2 * size), 8 * size);
    // A guess that is too high must not be what makes the table too large for any memory.
    const most = Math.floor((MAX_BYTES - 2 * RECORDS) / (stride + BUCKET / KEYS_PER_BUCKET));
    this.makeBuckets(Math.min(wanted, size + rowsLeft, Math.max(most, size + BATCH)));

    // The keys are added again in order, so each gets its old ordinal, and its record its old words.
    this.size = 0;
    for (let start = 0; start < size; start += BATCH) {
      const rows = Math.min(BATCH, size - start);
      for (let word = 0; word < this.width; word++) {
        const field = this.recordAt(start) + 4 * word;
        this.workspace.kernels.gather32(4 * rows, field, stride, WORDS + word * AREA);
      }
      this.search(rows, 1);
    }
  }
}
