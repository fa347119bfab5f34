// A batch of rows that are found one by one: those of a dictionary, and any that cannot be read in place.
import { longer } from '@unboxed/core/internal';
import { type Batch, batchOf, type Chunk, nullBatch } from './batch.js';
import type { KeyType } from './key-type.js';

/** Where the bytes of one value lie. */
export interface Span {
  bytes: Uint8Array;
  start: number;
  end: number;
}

/** Points `span` at a row's value, or returns false if that is null. */
export type Locate = (row: number, span: Span) => boolean;

/** A chunk whose rows can also be read in any order, each at a cost of its own. */
export interface Located extends Chunk {
  readonly locate: Locate;
}

/** A loop copies fewer bytes than this in less time than it takes to make a view of them. */
const SHORT_VALUE = 64;

/** The bytes of each value of a type, or 0 if they vary. */
export function sizeOf(type: KeyType): number {
  if (type.form === 'number') return type.element.Class.BYTES_PER_ELEMENT;
  return type.form === 'wide' ? 4 * type.words : 0;
}

export function gather(type: KeyType, rows: number, locate: Locate): Batch {
  const size = sizeOf(type);
  const nulls: number[] = [];
  const offsets = new Float64Array(rows + 1);
  let bytes = new Uint8Array(rows * (size || 16));
  const span: Span = { bytes, start: 0, end: 0 };
  for (let row = 0, at = 0; row < rows; offsets[++row] = at) {
    if (!locate(row, span)) {
      nulls.push(row);
      at += size;
      continue;
    }
    const { bytes: from, start, end } = span;
    if (at + end - start > bytes.length) bytes = longer(bytes, at + end - start + bytes.length);
    if (end - start > SHORT_VALUE) bytes.set(from.subarray(start, end), at);
    else for (let i = start; i < end; i++) bytes[at + i - start] = from[i]!;
    at += end - start;
  }
  if (nulls.length === rows) return nullBatch(rows);
  if (size === 0) return batchOf(rows, bytes, nulls, offsets);
  const Class = type.form === 'number' ? type.element.Class : Int32Array;
  return batchOf(rows, new Class(bytes.buffer, 0, bytes.length / Class.BYTES_PER_ELEMENT), nulls);
}
