// What a column of any form is read as. Nothing outside this folder knows the forms themselves.
import type { ColumnType, Numbers } from '../column.js';
import { BATCH } from '../simd/layout.js';
import type { Pass } from '../table.js';
import type { Dictionary } from './dictionary.js';

interface Named {
  /** What the caller knows the type as, such as `Int32Array` or `Utf8`. */
  readonly name: string;
  /** Two columns can be compared only if this is the same. */
  readonly family: string;
}

export interface NumberType extends Named {
  readonly form: 'number';
  readonly element: ColumnType;
  /** If distinct keys come back as an array, which can hold a null, what it has for a number. */
  readonly present: ((number: never) => unknown) | undefined;
}

/** So many numbers for each key. */
export interface RowsType extends Named {
  readonly form: 'rows';
  readonly element: ColumnType;
  readonly width: number;
}

export interface BytesType extends Named {
  readonly form: 'text' | 'binary';
}

export type KeyType = NumberType | RowsType | BytesType;

/** Some rows of a column. It lasts until the next is read. */
export interface Batch {
  readonly rows: number;
  /** The numbers, the bytes, or the indices into the dictionary. */
  readonly values: Numbers;
  /** With bytes, where each row's begin, and where the last one's end. */
  readonly offsets: Int32Array | Float64Array | undefined;
  /** The rows that are null, in rising order. Anything may lie under them. */
  readonly nulls: readonly number[];
  readonly dictionary: Dictionary | undefined;
}

/** Every batch is made here, so that all have one shape. */
export function batchOf(
  rows: number,
  values: Numbers,
  nulls: readonly number[],
  offsets?: Batch['offsets'],
  dictionary?: Dictionary,
): Batch {
  return { rows, values, offsets, nulls, dictionary };
}

/** The offsets of rows that all have one length. */
export function evenOffsets(rows: number, length: number): Float64Array {
  const offsets = new Float64Array(rows + 1);
  for (let row = 0; row <= rows; row++) offsets[row] = row * length;
  return offsets;
}

/** Rows that lie together. */
export interface Chunk {
  readonly length: number;
  read(start: number, rows: number): Batch;
}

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
