// The keys that a static map is being built from, in the order in which they came, with repeats.
import { stage } from '../bytes/stage.js';
import { bytesOf } from '../storage/format.js';
import { hashBytes, hashWords, wordAt } from './hash.js';
import { type Arrays, MAX_BYTES } from './layout.js';

/** What building needs of them. A key is known by its row. */
export interface KeyRows {
  /** Makes room for so many rows. */
  reserve(rows: number): void;
  /** Writes the hash of each of some rows, as two words. */
  hashAll(seed: number, start: number, end: number, hashes: Int32Array): void;
  areSame(row: number, other: number): boolean;
  /** Makes a row the filler of some number. Filler 0 takes no writing, since new bytes are zeros. */
  setFiller(row: number, number: number): void;
  /** The bytes of the keys of some slots, if keys are bytes. Each slot has its row plus one, or 0. */
  bytesIn(rowAt: Int32Array): number;
  write(rowAt: Int32Array, arrays: Arrays): void;
}

/** A longer array, which begins as another. */
export function longer<T extends ArrayBufferView>(array: T, length: number): T {
  const larger = new (array.constructor as new (length: number) => T)(length);
  bytesOf(larger).set(bytesOf(array));
  return larger;
}

/** Copies the `width` elements of each slot's row to the slot. */
export function gather(
  from: Int32Array | Uint8Array,
  to: Int32Array | Uint8Array,
  width: number,
  rowAt: Int32Array,
): void {
  for (let i = 0; i < width; i++)
    for (let slot = 0; slot < rowAt.length; slot++)
      if (rowAt[slot]! > 0) to[width * slot + i] = from[width * (rowAt[slot]! - 1) + i]!;
}

export class WordRows implements KeyRows {
  /** `width` for each row. */
  words: Int32Array = new Int32Array(0);

  constructor(private readonly width: number) {}

  reserve(rows: number): void {
    this.words = longer(this.words, this.width * rows);
  }

  hashAll(seed: number, start: number, end: number, hashes: Int32Array): void {
    const { words, width } = this;
    for (let row = start; row < end; row++)
      hashWords(seed, words, width * row, width, hashes, 2 * row);
  }

  areSame(row: number, other: number): boolean {
    const { words, width } = this;
    for (let i = 0; i < width; i++)
      if (words[width * row + i] !== words[width * other + i]) return false;
    return true;
  }

  setFiller(row: number, number: number): void {
    this.words.fill(0, this.width * row, this.width * (row + 1))[this.width * row] = number;
  }

  bytesIn(): number {
    return 0;
  }

  write(rowAt: Int32Array, { keys }: Arrays): void {
    gather(this.words, keys, this.width, rowAt);
  }
}

/** Keys are read and written in whole words, which may reach this far beyond the last. */
const OVERRUN = 4;

export class ByteRows implements KeyRows {
  /** Row `i` has the bytes from `offsets[i]` up to `offsets[i + 1]`. */
  private offsets: Uint32Array = new Uint32Array(1);
  private view: DataView = new DataView(new ArrayBuffer(OVERRUN));

  constructor(private readonly tooLarge: () => Error) {}

  reserve(rows: number): void {
    this.offsets = longer(this.offsets, rows + 1);
  }

  /** Makes the staged key the next row. */
  setStaged(row: number): void {
    const { length, view: from } = stage;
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
      if (needed > MAX_BYTES) throw this.tooLarge();
      this.view = new DataView(longer(bytesOf(this.view), Math.min(2 * needed, MAX_BYTES)).buffer);
    }
    this.offsets[row + 1] = start + length;
    return start;
  }
}
