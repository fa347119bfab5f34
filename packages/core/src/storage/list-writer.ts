import type { TypedArray } from '../collection/schema.js';
import type { ListCursor } from '../lists/multimap-base.js';
import { bytesOf, MAX_BLOCK_ENTRIES, toStoredForm } from './format.js';
import { EXTRA_BYTES, Writer } from './writer.js';

/** Writes a multimap. A block's rows are runs: a key, and how many of the block's values are its own. */
export class ListWriter extends Writer {
  override readonly byteLength = undefined;
  private readonly lists = (
    this.collection as unknown as { _lists(): ListCursor<unknown, never> }
  )._lists();
  private readonly values: TypedArray = new this.schema.listed!(
    Math.min(this.left, MAX_BLOCK_ENTRIES),
  );
  /** How many values of the current key are in earlier runs. */
  private written = 0;

  protected override gather(trailing: Uint8Array[]): number {
    const { lists, values } = this;
    const lengths = this.columns.at(-1)!;
    const limit = Math.min(this.left, MAX_BLOCK_ENTRIES);
    this.checkUnchanged();
    let [row, count] = [0, 0];
    for (; count < limit && this.keyLength < EXTRA_BYTES; row++) {
      if (this.written === lists.length) {
        lists.advance();
        this.written = 0;
      }
      this.putKey(row, lists.key);
      const length = Math.min(lists.length - this.written, limit - count);
      lengths[row] = length;
      for (let i = 0; i < length; i++) values[count++] = lists.valueAt(this.written++);
    }
    toStoredForm(values.subarray(0, count));
    trailing.push(bytesOf(values.subarray(0, count)));
    this.left -= count;
    return row;
  }
}
