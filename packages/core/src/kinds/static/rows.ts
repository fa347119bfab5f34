// The keys that a static map is being built from, in the order in which they came, with repeats.
import { longer } from '../../platform/typed-arrays.js';
import { hashWords } from './hash.js';
import type { Arrays, StaticSchema } from './layout.js';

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

/** Copies the `width` elements of each slot's row to the slot. */
export function gather(
  from: Int32Array | Uint8Array,
  to: Int32Array | Uint8Array,
  width: number,
  rowAt: Int32Array,
): void {
  for (let slot = 0; slot < rowAt.length; slot++) {
    const row = rowAt[slot]! - 1;
    if (row >= 0) for (let i = 0; i < width; i++) to[width * slot + i] = from[width * row + i]!;
  }
}

export class WordRows implements KeyRows {
  /** `width` for each row. */
  words: Int32Array = new Int32Array(0);

  private readonly width: number;

  constructor({ width }: StaticSchema) {
    this.width = width;
  }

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
