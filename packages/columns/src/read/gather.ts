// A batch of rows that are found one by one: those of a dictionary, and any that cannot be read in place.
import { viewOf } from '@unboxed/core/internal';
import type { NumbersClass } from '../column.js';
import { SHORT_KEY } from '../records.js';
import { type Batch, batchOf, type Chunk, nullBatch } from './batch.js';
import type { KeyType } from './key-type.js';

/** Where the bytes of one value lie. */
export interface Span {
  view: DataView;
  start: number;
  end: number;
}

/** Points `span` at a row's value, or returns false if that is null. */
export type Locate = (row: number, span: Span) => boolean;

/** A chunk whose rows can also be read in any order, each at a cost of its own. */
export interface Located extends Chunk {
  readonly locate: Locate;
}

/** The bytes of each value of a type, or 0 if they vary. */
export function sizeOf(type: KeyType): number {
  if (type.form === 'number') return type.element.Class.BYTES_PER_ELEMENT;
  return type.form === 'wide' ? 4 * type.words : 0;
}

const NO_BYTES = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(0));

function copy(from: DataView, start: number, length: number, to: DataView, at: number): void {
  if (length > SHORT_KEY)
    return new Uint8Array(to.buffer).set(
      new Uint8Array(from.buffer, from.byteOffset + start, length),
      at,
    );
  let i = 0;
  for (; i + 4 <= length; i += 4) to.setInt32(at + i, from.getInt32(start + i, true), true);
  for (; i < length; i++) to.setInt8(at + i, from.getInt8(start + i));
}

function gatherNumbers(
  Class: NumbersClass,
  size: number,
  rows: number,
  locate: Locate,
  nulls: number[],
): Batch {
  const numbers = new Class((rows * size) / Class.BYTES_PER_ELEMENT);
  const [to, span] = [viewOf(numbers), { view: NO_BYTES, start: 0, end: 0 }];
  for (let row = 0; row < rows; row++) {
    if (locate(row, span)) copy(span.view, span.start, size, to, size * row);
    else nulls.push(row);
  }
  return batchOf(rows, numbers, nulls);
}

/** All rows are located, and then each one's first byte is read, before any is copied, so that the cache misses overlap. */
function gatherBytes(rows: number, locate: Locate, nulls: number[]): Batch {
  const [offsets, starts] = [new Float64Array(rows + 1), new Float64Array(rows)];
  const [views, span] = [
    new Array<DataView>(rows).fill(NO_BYTES),
    { view: NO_BYTES, start: 0, end: 0 },
  ];
  for (let row = 0, at = 0; row < rows; offsets[++row] = at) {
    if (!locate(row, span)) {
      nulls.push(row);
      continue;
    }
    views[row] = span.view;
    starts[row] = span.start;
    at += span.end - span.start;
  }
  const bytes = new Uint8Array(offsets[rows]!);
  const to = viewOf(bytes);
  for (let row = 0; row < rows; row++)
    if (offsets[row + 1]! > offsets[row]!)
      bytes[offsets[row]!] = views[row]!.getUint8(starts[row]!);
  for (let row = 0; row < rows; row++)
    copy(views[row]!, starts[row]!, offsets[row + 1]! - offsets[row]!, to, offsets[row]!);
  return batchOf(rows, bytes, nulls, offsets);
}

export function gather(type: KeyType, rows: number, locate: Locate): Batch {
  const [size, Class] = [sizeOf(type), type.form === 'number' ? type.element.Class : Int32Array];
  const batch =
    size > 0 ? gatherNumbers(Class, size, rows, locate, []) : gatherBytes(rows, locate, []);
  return batch.nulls.length === rows ? nullBatch(rows) : batch;
}
