// Utf8View and BinaryView. A row has a view of four words. The first is its length. Up to 12 bytes lie in
// the other three; a longer value has a prefix there, the number of its buffer, and its offset in that.
import { viewOf } from '@unboxed/core/internal';
import { BATCH, KEY_BUFFER_BYTES } from '../simd/layout.js';
import { type Buffers, type Data, type Layout, point } from './arrow-layouts.js';
import { batchOf } from './batch.js';

const VIEW = 16;
const MAX_INLINE = 12;

/**
 * Notes where some rows' bytes would be if their views were followed by one buffer, from `low` on. Gives
 * how many bytes that takes, or `Infinity` if a value lies elsewhere. Short values and long ones come in
 * any order, so it has no branch for those.
 */
function place(
  words: Int32Array,
  buffer: number,
  low: number,
  offsets: Int32Array,
  lengths: Int32Array,
): number {
  const after = 4 * words.length;
  let [strays, end, total] = [0, after, 0];
  for (let row = 0; row < lengths.length; row++) {
    const length = words[4 * row]!;
    const isLong = (MAX_INLINE - length) >> 31;
    const shift = (words[4 * row + 3]! - low) | 0;
    strays |= (length >>> 16) | (isLong & ((words[4 * row + 2]! ^ buffer) | (shift >>> 16)));
    const start = (isLong & (after + shift)) | (~isLong & (VIEW * row + 4));
    offsets[row] = start;
    lengths[row] = length;
    const beyond = (start + length - end) | 0;
    end = (end + (beyond & ~(beyond >> 31))) | 0;
    total = (total + length) | 0;
  }
  return strays === 0 && total <= end ? end : Infinity;
}

export function withViews(buffers: Buffers, { length, values, variadicBuffers }: Data): Layout {
  const views = buffers.bytes(values, 'views');
  const reader = viewOf(views);
  const taken: DataView[] = [];
  const bufferAt = (index: number): DataView =>
    (taken[index] ??= viewOf(buffers.bytes(variadicBuffers?.[index], 'values')));
  let [bytes, places] = [new Uint8Array(0), new Int32Array(0)];
  return {
    stored: Math.floor(views.length / VIEW),
    name: 'views',
    // A writer puts long values one after another. Then a batch is two copies, however many rows it has.
    read(start, rows, nulls) {
      if (views.byteOffset % 4 > 0) return undefined;
      const words = new Int32Array(views.buffer, views.byteOffset + VIEW * start, 4 * rows);
      let first = 0;
      while (first < words.length && words[first]! <= MAX_INLINE) first += 4;
      const [buffer = 0, low = 0] = [words[first + 2], words[first + 3]];
      if (places.length === 0) places = new Int32Array(2 * Math.min(length, BATCH) + 1);
      const [offsets, lengths] = [
        places.subarray(0, rows + 1),
        places.subarray(rows + 1, 2 * rows + 1),
      ];
      const end = place(words, buffer, low, offsets, lengths);
      const [source, high] = [bufferAt(buffer), low + end - VIEW * rows];
      if (end > KEY_BUFFER_BYTES || low < 0 || high > source.byteLength) return undefined;
      if (end > bytes.length) bytes = new Uint8Array(2 * end);
      bytes.set(views.subarray(VIEW * start, VIEW * (start + rows)));
      bytes.set(new Uint8Array(source.buffer, source.byteOffset + low, high - low), VIEW * rows);
      offsets[rows] = end;
      return batchOf(rows, bytes, nulls, offsets, undefined, lengths);
    },
    locate(row, span) {
      const at = VIEW * row;
      const size = reader.getInt32(at, true);
      const start = size > MAX_INLINE ? reader.getInt32(at + 12, true) : at + 4;
      point(
        span,
        size > MAX_INLINE ? bufferAt(reader.getInt32(at + 8, true)) : reader,
        start,
        start + size,
      );
      if (size < 0 || start < 0 || span.end > span.view.byteLength)
        throw buffers.damage('a view lies outside its values');
    },
  };
}
