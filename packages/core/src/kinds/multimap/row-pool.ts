import { LENGTH, MAX_PAIRS, Pool } from './pool.js';

/**
 * A pool of structs. A cell is 4 bytes. After a block's first cell come its rows, with no padding
 * between them, and the place of one is counted in bytes. Even a list of one has a block.
 */
export class RowPool extends Pool<DataView> {
  /** The bytes of a row. */
  declare private readonly size: number;

  constructor(size: number, cells: number) {
    super(DataView, cells);
    this.size = size;
  }

  /** Throws unless a multimap can have so many pairs. The wider they are, the fewer have an address. */
  checkSize(owner: string, pairs: number): void {
    Pool.checkSize(owner, pairs, Math.floor(MAX_PAIRS / this.cellsFor(1)));
  }

  override startOf(list: number): number {
    return 4 * (~list + 1);
  }

  override push(list: number): number {
    const head = this.words[~list]!;
    return this.sizeFor(head + 1) === this.sizeFor(head) ? this.next(list) : -1;
  }

  override next(list: number): number {
    return this.startOf(list) + this.size * (this.words[~list]!++ & LENGTH);
  }

  override cellsFor(length: number): number {
    return 1 + Math.ceil((this.size * length) / 4);
  }

  protected override cellsForAll(keys: number, pairs: number): number {
    // Each list has its first cell, and may end within its last.
    return Math.ceil((this.size * pairs) / 4) + 2 * Math.min(keys, pairs);
  }

  protected override another(cells: number): RowPool {
    return new RowPool(this.size, cells);
  }
}
