import { copyOf, isBig, type Numbers, typeOf } from '../column.js';

/** The values that the indices of a batch stand for. dictionary.ts has the one class of these. */
export interface Lookup {
  /**
   * The code of each row. `search` gives those of a batch of values, and is asked about each value only
   * once, in the order of first appearance.
   */
  codesOf(indices: Int32Array, search: (values: Batch) => Int32Array): Int32Array;
  /** A copy of the values that some indices stand for. */
  valuesAt(indices: Int32Array): Batch;
}

/** Some rows of a column. It lasts until the next is read. */
export interface Batch {
  readonly rows: number;
  /** The numbers, the bytes, or the indices into the dictionary. */
  readonly values: Numbers;
  /** With bytes, where each row's begin, and where the last one's end. */
  readonly offsets: Int32Array | Float64Array | undefined;
  /** If the rows' bytes do not lie end to end, the length of each. See `ByteKeys`. */
  readonly lengths: Int32Array | undefined;
  /** The rows that are null, in rising order. Anything may lie under them. */
  readonly nulls: readonly number[];
  readonly dictionary: Lookup | undefined;
}

/** Every batch is made here, so that all have one shape. */
export function batchOf(
  rows: number,
  values: Numbers,
  nulls: readonly number[],
  offsets?: Batch['offsets'],
  dictionary?: Lookup,
  lengths?: Int32Array,
): Batch {
  return { rows, values, offsets, lengths, nulls, dictionary };
}

/** So many nulls, which pass for numbers and for bytes. */
export function nullBatch(rows: number): Batch {
  const nulls = Array.from({ length: rows }, (_, row) => row);
  return batchOf(rows, new Uint8Array(rows), nulls, new Int32Array(rows + 1));
}

/** The numbers of a batch, with 0 under each null. Most writers put that there, and then nothing is copied. */
export function zeroed({ rows, values, nulls }: Batch): Numbers {
  if (nulls.length === 0 || (values.length === rows && nulls.every((row) => values[row] === 0)))
    return values;
  const type = typeOf(values);
  const [copy, zero, span] = [
    copyOf(values, type.Class),
    isBig(type) ? 0n : 0,
    values.length / rows,
  ];
  for (const row of nulls) for (let i = 0; i < span; i++) copy[span * row + i] = zero;
  return copy;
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

/** A batch with its values in it, whether or not it had only their indices. */
export function decoded(batch: Batch): Batch {
  return batch.dictionary ? batch.dictionary.valuesAt(batch.values as Int32Array) : batch;
}
