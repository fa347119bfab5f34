// Both engines keep a key of bytes as a record of words: its ordinal, its length, and its bytes up to
// the next whole word. Null has the length -1.
import { BATCH } from './simd/layout.js';
import type { ByteKeys } from './table.js';

/** A batch ends early once it has this many bytes, so that it can be made into one string. */
const ENOUGH_BYTES = 2 ** 16;

/** A loop copies fewer bytes than this in less time than it takes to make a view of them. */
export const SHORT_KEY = 64;

/** The words of the record of a key of some length. */
export const recordWords = (length: number): number => 2 + Math.ceil(length / 4);

/** A copy of the keys of a batch of records, or of `most` if that is less, and where the next begins. */
export function packRecords(words: Int32Array, first: number, most: number): [ByteKeys, number] {
  const nulls: number[] = [];
  const offsets = new Float64Array(Math.min(most, BATCH) + 1);
  let [rows, next, total] = [0, first, 0];
  while (rows < offsets.length - 1 && total < ENOUGH_BYTES) {
    const length = words[next + 1]!;
    if (length < 0) nulls.push(rows);
    else total += length;
    offsets[++rows] = total;
    next += recordWords(length);
  }

  // Whole words are copied, so each key writes up to three bytes that the next then writes over.
  const bytes = new Uint8Array(total + 3);
  const view = new DataView(bytes.buffer);
  for (let row = 0, record = first; row < rows; row++) {
    const [at, length] = [offsets[row]!, words[record + 1]!];
    if (length > SHORT_KEY) bytes.set(new Uint8Array(words.buffer, 4 * (record + 2), length), at);
    else
      for (let i = 0; 4 * i < length; i++) view.setInt32(at + 4 * i, words[record + 2 + i]!, true);
    record += recordWords(length);
  }
  return [{ bytes, offsets: offsets.subarray(0, rows + 1), nulls }, next];
}
