import type { Pass } from '../table.js';
import { Block, MAX_BYTES } from './block.js';
import { BATCH, BUCKET, RECORDS, SEED } from './layout.js';

/** Of seven slots. At this load one bucket in twenty has spilled. */
const KEYS_PER_BUCKET = 4;

/** The most that a table is multiplied by at once. */
export const MAX_GROWTH = 8;

/** Beyond this many keys a wrong guess costs megabytes, so a table is at most tripled. */
const MAX_BOLD_CAPACITY = 2 ** 19;

export const bucketsFor = (capacity: number): number => Math.ceil(capacity / KEYS_PER_BUCKET);

/** What the tables of words and of bytes share: a block with records and an index, and when it grows. */
export abstract class SimdTable {
  size: number = 0;
  readonly block: Block;
  /** The offset of the index, and its number of buckets if it has any. */
  index: number = 0;
  buckets: number = 0;
  /** How many keys there is room for. */
  protected capacity: number = 0;
  /** The share of the last batch's rows that brought a new key. */
  private novelty: number = 1;

  /** A table that `isReusable` will have more calls, which may bring any number of keys. Its hash takes so many random words. */
  constructor(
    protected readonly isReusable: boolean,
    private readonly seedWords: number,
  ) {
    this.block = new Block(isReusable);
  }

  get byteLength(): number {
    return this.block.byteLength;
  }

  release(): void {
    this.block.release();
  }

  /** Notes the number of keys after so many rows were added. */
  protected grewTo(size: number, rows: number): void {
    this.novelty = (size - this.size) / rows;
    this.size = size;
  }

  /** The most keys that there can be when this call ends. */
  protected mostKeys(pass: Pass): number {
    return this.size + pass.rows - pass.start;
  }

  /** A capacity with room for a batch, and for all the keys if the rows so far tell how many there will be. */
  protected nextCapacity(rows: number, pass: Pass, recordBytes: number): number {
    const { size } = this;
    const most = this.mostKeys(pass);
    if (size === 0) return Math.min(most, this.isReusable ? BATCH : MAX_GROWTH * BATCH);
    // If rows are drawn evenly from n keys, the share that is new is 1 - size / n.
    const expected = Math.max((1.2 * size) / (1 - this.novelty), 2 * size);
    let capacity = Math.min(expected, MAX_GROWTH * size, most);
    if (capacity > Math.max(3 * size, MAX_BOLD_CAPACITY)) {
      // Steps of one size, so that the last is not a small one.
      const steps = Math.ceil(Math.log(most / size) / Math.log(3));
      capacity = Math.max(size * (most / size) ** (1 / steps), MAX_BOLD_CAPACITY);
    }
    if (this.isReusable) capacity = Math.max(capacity, 2 * size);
    // A guess that is too high must not be what makes the table too large for any memory.
    const limit = (MAX_BYTES - 2 * RECORDS) / (recordBytes + BUCKET / KEYS_PER_BUCKET) - BATCH;
    return Math.max(Math.floor(Math.min(capacity, limit)), size + rows);
  }

  /**
   * Makes room for records that end at one offset, of which those up to `kept` are there already, and
   * for an index. Throws `Unavailable`, and changes nothing, if there is no memory for that.
   */
  protected reserve(end: number, kept: number, indexBytes: number): void {
    const { block } = this;
    const isNew = block.byteLength === 0;
    const index = Math.ceil(end / BUCKET) * BUCKET;
    block.resize(index + indexBytes, isNew ? 0 : kept);
    this.index = index;
    if (!isNew) return;
    const { words } = block.workspace;
    words[block.address / 4] = 0;
    for (let i = 0; i < this.seedWords; i++)
      words[(block.address + SEED) / 4 + i] = Math.random() * 2 ** 32;
  }
}
