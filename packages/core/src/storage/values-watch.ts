// Setting a value changes no version, which keeps `set` fast. So a stream tells in another way whether
// the values that it has written are those that the map had when the stream was made.
import { crc32 } from './crc32.js';
import { MAX_BLOCK_ENTRIES } from './format.js';
import type { ValueColumns } from './values.js';

/** Each column has a checksum of its own, so it does not matter where blocks end. */
const extended = (checksums: number[], columns: Uint8Array[]): number[] =>
  columns.map((bytes, i) => crc32(bytes, checksums[i] ?? 0));

/** The checksums of a map's values when it is made, and those of the values which are written later. */
export class ValuesWatch {
  private expected: number[] = [];
  private written: number[] = [];

  /** @param columns They hold a block of values, and are used only here and now. */
  constructor(values: Iterable<unknown>, columns: ValueColumns) {
    let count = 0;
    for (const value of values) {
      columns.put(count++, value);
      if (count < MAX_BLOCK_ENTRIES) continue;
      this.expected = extended(this.expected, columns.take(count));
      count = 0;
    }
    this.expected = extended(this.expected, columns.take(count));
  }

  /** Notes the next values, in their stored form. */
  note(columns: Uint8Array[]): void {
    this.written = extended(this.written, columns);
  }

  /** Whether any had changed, once all have been noted. */
  get hasChanged(): boolean {
    return this.written.some((checksum, i) => checksum !== this.expected[i]);
  }
}
