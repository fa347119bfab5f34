// What a column of any form is read as. Nothing outside this folder knows the forms themselves.
import { BATCH } from '../simd/layout.js';
import type { Pass } from '../table.js';
import type { Batch, Chunk } from './batch.js';
import type { KeyType } from './key-type.js';

/** A column that has been checked. It is read once, from its first row to its last. */
export class Source<Type extends KeyType = KeyType> {
  readonly length: number = 0;
  private chunk: number = 0;
  private row: number = 0;

  constructor(
    /** The argument that it is, for errors. */
    readonly role: string,
    readonly type: Type,
    readonly chunks: readonly Chunk[],
  ) {
    for (const { length } of chunks) this.length += length;
  }

  /** How many of the next rows lie together. There is a next row. */
  rowsAhead(): number {
    while (this.row === this.chunks[this.chunk]!.length) {
      this.chunk++;
      this.row = 0;
    }
    return this.chunks[this.chunk]!.length - this.row;
  }

  next(rows: number): Batch {
    this.row += rows;
    return this.chunks[this.chunk]!.read(this.row - rows, rows);
  }
}

/** Reads columns of one length side by side. A batch ends where a chunk of any of them does. */
export function eachBatch(
  sources: readonly Source[],
  pass: Pass,
  visit: (batches: readonly Batch[]) => void,
): void {
  while (pass.start < pass.rows) {
    let rows = BATCH;
    for (const source of sources) rows = Math.min(rows, source.rowsAhead());
    visit(sources.map((source) => source.next(rows)));
    pass.start += rows;
  }
}
