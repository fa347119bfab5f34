import { bytesOf, type TypedArray } from '../../platform/typed-arrays.js';
import { entrySize, MAX_BLOCK_ENTRIES, swapIfBigEndian } from '../../storage/format.js';
import { Parser } from '../../storage/parser.js';

/** With a partitioner's 8 MB, this keeps the extra memory under 16 MB. */
const GATHERED_BYTES = 7e6;

/** Reads a hash map or set. It loads many blocks at a time, since a partitioner gains little on one. */
export class GatheringParser extends Parser {
  private columns: TypedArray[] = [];
  /** How many rows of those wait to be loaded. */
  private gathered = 0;

  protected override get left(): number {
    return super.left - this.gathered;
  }

  protected override takeBlock(payload: Uint8Array, count: number): void {
    const { arena, columns: classes, key, struct, value } = this.schema;
    const types = struct?.fields.map(({ type }) => type) ?? (value ? [value] : []);
    // Anything but a number is loaded from a plain array, which is many times as large.
    const areNumbers = !arena && types.every(({ accepts }) => accepts.includes('number'));
    if (!areNumbers || (count === this.left && this.gathered === 0))
      return super.takeBlock(payload, count);

    const room = Math.max(Math.floor(GATHERED_BYTES / entrySize(classes)), MAX_BLOCK_ENTRIES);
    if (this.columns.length === 0)
      this.columns = classes.map((Class) => new Class(Math.min(this.left, room)));
    let at = 0;
    for (const column of this.columns) {
      const rows = column.subarray(this.gathered, this.gathered + count);
      bytesOf(rows).set(payload.subarray(at, (at += rows.byteLength)));
      swapIfBigEndian(rows);
    }
    this.gathered += count;
    if (this.left > 0 && this.gathered + Math.min(this.left, MAX_BLOCK_ENTRIES) <= room) return;

    const { gathered } = this;
    const columns = this.columns.map((column) => column.subarray(0, gathered));
    const values = value ? [this.asValues(columns.slice(key.length))] : [];
    this.gathered = 0;
    this.load([...columns.slice(0, key.length), ...values], gathered);
  }
}
