import { keyBuffer } from '../../bytes/key-buffer.js';
import { bytesOf, longer } from '../../platform/typed-arrays.js';
import { hashBytes, wordAt } from './hash.js';
import { type Arrays, MAX_BYTES, type StaticSchema } from './layout.js';
import type { KeyRows } from './rows.js';

/** Keys are read and written in whole words, which may reach this far beyond the last. */
const OVERRUN = 4;

/** The rows of String or Binary keys. */
export class ByteRows implements KeyRows {
  /** Row `i` has the bytes from `offsets[i]` up to `offsets[i + 1]`. */
  private offsets: Uint32Array = new Uint32Array(1);
  private view: DataView = new DataView(new ArrayBuffer(OVERRUN));
  private readonly owner: string;

  constructor(_: StaticSchema, owner: string) {
    this.owner = owner;
  }

  reserve(rows: number): void {
    this.offsets = longer(this.offsets, rows + 1);
  }

  /** Makes the staged key the next row. */
  setStaged(row: number): void {
    const { length, view: from } = keyBuffer;
    const start = this.extend(row, length);
    for (let at = 0; at < length; at += 4) this.view.setInt32(start + at, from.getInt32(at));
  }

  hashAll(seed: number, start: number, end: number, hashes: Int32Array): void {
    for (let row = start; row < end; row++)
      hashBytes(seed, this.view, this.offsets[row]!, this.lengthOf(row), hashes, 2 * row);
  }

  areSame(row: number, other: number): boolean {
    const { view, offsets } = this;
    const length = this.lengthOf(row);
    for (let at = 0; at < length && length === this.lengthOf(other); at += 4)
      if (
        wordAt(view, offsets[row]! + at, length - at) !==
        wordAt(view, offsets[other]! + at, length - at)
      )
        return false;
    return length === this.lengthOf(other);
  }

  /** It is so many zero bytes. */
  setFiller(row: number, number: number): void {
    const start = this.extend(row, number);
    bytesOf(this.view).fill(0, start, start + number);
  }

  bytesIn(rowAt: Int32Array): number {
    let bytes = 0;
    for (let slot = 0; slot < rowAt.length; slot++)
      if (rowAt[slot]! > 0) bytes += this.lengthOf(rowAt[slot]! - 1);
    return bytes;
  }

  write(rowAt: Int32Array, { keys, text }: Arrays): void {
    const { view, offsets } = this;
    for (let slot = 0, to = 0; slot < rowAt.length; keys[++slot] = to) {
      const row = rowAt[slot]! - 1;
      if (row < 0) continue;
      const length = this.lengthOf(row);
      for (let at = 0; at < length; at += 4)
        text.setInt32(to + at, view.getInt32(offsets[row]! + at));
      to += length;
    }
  }

  private lengthOf(row: number): number {
    return this.offsets[row + 1]! - this.offsets[row]!;
  }

  /** Makes a row the last, with room for so many bytes. Gives where they begin. */
  private extend(row: number, length: number): number {
    const start = this.offsets[row]!;
    const needed = start + length + OVERRUN;
    if (needed > this.view.byteLength) {
      if (needed > MAX_BYTES)
        throw new RangeError(`${this.owner}: cannot be built from 4 GiB of keys or more`);
      this.view = new DataView(longer(bytesOf(this.view), Math.min(2 * needed, MAX_BYTES)).buffer);
    }
    this.offsets[row + 1] = start + length;
    return start;
  }
}
