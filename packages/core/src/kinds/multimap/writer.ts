import type { Schema } from '../../classes/schema.js';
import { MAX_BLOCK_ENTRIES, type Storable } from '../../storage/format.js';
import { ValueColumns } from '../../storage/values.js';
import { EXTRA_BYTES, Writer } from '../../storage/writer.js';
import type { ListCursor } from './base.js';
import { withLengths } from './runs.js';

/** Writes a multimap. */
export class ListWriter extends Writer {
  override readonly byteLength = undefined;
  private readonly lists = (
    this.collection as unknown as { _lists(): ListCursor<unknown, never> }
  )._lists();
  /** The values of all the block's runs. */
  private readonly ofRuns: ValueColumns;
  /** How many values of the current key are in earlier runs. */
  private written = 0;

  constructor(multimap: Storable, schema: Schema) {
    super(multimap, 'multimap', withLengths(schema), undefined);
    this.ofRuns = new ValueColumns(schema, Math.min(this.left, MAX_BLOCK_ENTRIES));
  }

  /** A multimap has no way to set a value. */
  override watchValues(): this {
    return this;
  }

  protected override gather(trailing: Uint8Array[]): number {
    const { lists, ofRuns, values: lengths } = this;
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
      lengths.put(row, length);
      for (let i = 0; i < length; i++) ofRuns.put(count++, lists.valueAt(this.written++));
    }
    trailing.push(...ofRuns.take(count));
    this.left -= count;
    return row;
  }
}
