// Setting a value changes no version, which keeps `set` quick. So a stream tells in another way whether
// the values that it has written are those that the map had when the stream was made.
import { bytesOf, type TypedArray } from '../collection/typed-arrays.js';
import { crc32 } from './crc32.js';
import { toStoredForm } from './format.js';

/** The checksum of a map's values when it is made, and that of the values which are written later. */
export class ValuesWatch {
  private expected = 0;
  private written = 0;

  /** @param column Holds a block of values, and is used only here and now. */
  constructor(values: Iterable<unknown>, column: TypedArray) {
    const take = (count: number): void => {
      toStoredForm(column.subarray(0, count));
      this.expected = crc32(bytesOf(column.subarray(0, count)), this.expected);
    };
    let count = 0;
    for (const value of values) {
      column[count++] = value as never;
      if (count < column.length) continue;
      take(count);
      count = 0;
    }
    take(count);
  }

  /** Notes the next values, in their stored form. */
  note(column: TypedArray): void {
    this.written = crc32(bytesOf(column), this.written);
  }

  /** Whether any had changed, once all have been noted. */
  get hasChanged(): boolean {
    return this.written !== this.expected;
  }
}
