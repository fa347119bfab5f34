import type { ColumnType } from '../column.js';
import { eachBatchOf, type Pass, type WordKeys, type WordsTable } from '../table.js';
import { BATCH, BUCKET, ENTRIES, RANGES, RECORDS } from './layout.js';
import { bucketsFor, MAX_GROWTH, SimdTable } from './table.js';
import { Extent, type Window } from './window.js';

/** Fewer rows are hashed in less time than it takes to find their range. */
const MIN_WINDOW_ROWS = 256;

/** A window may have this many cells for each key that is known, whatever else it is allowed. */
const CELLS_PER_KEY = 12;

/** Keys of up to eight words. Any method may throw `Unavailable`, and the keys can still be read. */
export class WordTable extends SimdTable implements WordsTable {
  window: Window | undefined = undefined;
  private readonly width: number = 0;

  constructor(
    private readonly types: readonly ColumnType[],
    isReusable: boolean,
  ) {
    super(isReusable, 1);
    for (const type of types) this.width += type.width;
  }

  search(keys: WordKeys, pass: Pass, isRetry: boolean = false): Int32Array {
    const { block } = this;
    const rows = keys[0]!.length;
    const adds = pass.mode === 'add';
    block.open(adds);
    if (adds && Math.min(this.size + rows, this.window?.cells ?? Infinity) > this.capacity)
      this.rebuild(keys, pass, true);

    const { workspace, address } = block;
    const { window, size } = this;
    const kernels = workspace.forWords(this.width);
    const index = address + this.index;
    workspace.load(keys, this.types);
    const newSize = window
      ? kernels.searchWindow(4 * rows, address, index, window.cells, size, adds ? 1 : 0)
      : kernels.searchBuckets(4 * rows, address, index, this.buckets, size, adds ? 1 : 0);
    if (newSize < 0) {
      // A key lies outside the window. The keys before it were added, and will be found again.
      this.size = ~newSize;
      // The new window holds the batch, unless another thread changes that. Buckets hold any key.
      this.rebuild(keys, pass, !isRetry);
      return this.search(keys, pass, true);
    }
    if (adds) this.grewTo(newSize, rows);
    return workspace.codes(rows);
  }

  keysFrom(start: number, count: number): WordKeys {
    const { block } = this;
    const workspace = block.open(false);
    let field = block.address + this.recordAt(start);
    return this.types.map((type) => {
      const keys = workspace.gather(type, field, 4 * this.width, count);
      field += 4 * type.width;
      return keys;
    });
  }

  eachBatch(visit: (keys: WordKeys, start: number) => void): void {
    eachBatchOf(this, visit);
  }

  truncate(size: number): void {
    if (size === this.size) return;
    this.block.open(true);
    this.update(size, false);
    this.size = size;
  }

  /** Makes the index anew, from the records. */
  private fillIndex(): void {
    const { workspace, address } = this.block;
    const { window, buckets } = this;
    workspace.kernels.clear(
      address + this.index,
      window ? 4 * (window.cells + 1) : buckets * BUCKET,
    );
    if (window) workspace.words.set(window.ranges, (address + RANGES) / 4);
    this.update(0, true);
  }

  /** Puts the keys from one code on in the index, or takes them out. */
  private update(code: number, puts: boolean): void {
    const { workspace, address } = this.block;
    const { window, buckets, size } = this;
    const index = address + this.index;
    const kernels = workspace.forWords(this.width);
    for (; code < size; code += BATCH) {
      const end = 4 * Math.min(BATCH, size - code);
      kernels.recall(end, address, code);
      if (window && !puts) workspace.kernels.clear(ENTRIES, end);
      if (window) kernels.insertInWindow(end, address, index, window.cells);
      else (puts ? kernels.insertInBuckets : kernels.takeFromBuckets)(end, address, index, buckets);
    }
  }

  /** The offset of the record that has so many keys before it. */
  private recordAt(code: number): number {
    return RECORDS + 4 * this.width * code;
  }

  /** Makes room for a batch: in a window if the keys are close enough, and otherwise in buckets. */
  private rebuild(keys: WordKeys, pass: Pass, mayHaveWindow: boolean): void {
    const { size } = this;
    const window = mayHaveWindow ? this.findWindow(keys, pass) : undefined;
    const capacity = window
      ? Math.min(window.cells, Math.max(this.mostKeys(pass), 2 * size))
      : this.nextCapacity(keys[0]!.length, pass, 4 * this.width);
    const buckets = window ? 0 : bucketsFor(capacity);
    const indexBytes = window ? 4 * (window.cells + 1) : buckets * BUCKET;
    this.reserve(this.recordAt(capacity), this.recordAt(size), indexBytes);
    this.window = window;
    this.capacity = capacity;
    this.buckets = buckets;
    this.fillIndex();
  }

  /** A window for the keys and a batch, if one is worth having. Scattered keys are rejected early. */
  private findWindow(keys: WordKeys, pass: Pass): Window | undefined {
    const { workspace, address } = this.block;
    const { size, width } = this;
    const rows = keys[0]!.length;
    const most = this.mostKeys(pass);
    if (most + pass.lookups < MIN_WINDOW_ROWS) return undefined;
    const maxCells = Math.min(
      // Each cell must be cleared, which the rows that use it pay for.
      3 * (most + pass.lookups),
      // A window that is mostly empty must at least fit in the cache.
      Math.max(8 * most, 2 ** 17),
      // Memory follows the distinct keys, beyond an allowance for each table or call.
      Math.max(CELLS_PER_KEY * (size + rows), this.isReusable ? 2 ** 17 : 3 * 2 ** 20),
      // There is room for a record of any width for every cell.
      2 ** 26,
    );

    const extent = new Extent(width, this.window);
    workspace.load(keys, this.types);
    extent.widen(workspace, rows);
    for (let start = 0; start < size && !this.window && extent.cells <= maxCells; start += BATCH) {
      const recalled = Math.min(BATCH, size - start);
      workspace.forWords(width).recall(4 * recalled, address, start);
      extent.widen(workspace, recalled);
    }
    if (extent.cells > maxCells) return undefined;
    const growth = Math.min(Math.max(most / (size + 1), this.isReusable ? 2 : 0), MAX_GROWTH);
    return extent.window(growth, maxCells);
  }
}
