// A table gives each distinct key a code: 0 for the first to be added, 1 for the next, and so on. It
// knows nothing of columns' forms. There is one in `simd` and one in `plain` for each kind of key.
import type { Numbers } from './column.js';
import { BATCH } from './simd/layout.js';

/** What a call is doing with its rows. */
export interface Pass {
  /** Who is called, for errors. */
  readonly owner: string;
  /** Whether new keys are added, or only looked for. To `match` is to find, but a null matches nothing. */
  readonly mode: 'add' | 'find' | 'match';
  /** The rows of the call, and those before this batch. */
  readonly rows: number;
  start: number;
  /** How many rows of another column will then be looked up, if that is known. */
  readonly lookups: number;
}

/** The keys of a batch, as one typed array for each part. */
export type WordKeys = readonly Numbers[];

/** Row `i` has the bytes from `offsets[i]` to `offsets[i + 1]`, unless it is among the `nulls`. */
export interface ByteKeys {
  readonly bytes: Uint8Array;
  readonly offsets: Int32Array | Float64Array;
  /**
   * If these are given, row `i` has so many bytes from `offsets[i]` on instead. They then all lie before the
   * last offset, which is at least their sum and at most `KEY_BUFFER_BYTES`.
   */
  readonly lengths?: Int32Array | undefined;
  /** In rising order. */
  readonly nulls: readonly number[];
}

export interface Table<Keys> {
  readonly size: number;
  readonly byteLength: number;
  /** With keys of bytes, the words of all their records, which is the same in both engines. */
  readonly recordWords?: number;
  /**
   * The code of each row of a batch, or -1 if it is absent. The caller may change the array, and the
   * next search of any table may. A table that has no keys is not searched, except to add some.
   */
  search(keys: Keys, pass: Pass): Int32Array;
  /** Gives the keys in order, a batch at a time, with the code of its first. */
  eachBatch(visit: (keys: Keys, start: number) => void): void;
  /** Forgets all but the first so many keys, whose records had so many words. */
  truncate(size: number, recordWords: number | undefined): void;
  /** Ends the table's life, so that another can have its memory at once. */
  release(): void;
}

export interface WordsTable extends Table<WordKeys> {
  /** New arrays of so many keys, from one code on. */
  keysFrom(start: number, count: number): WordKeys;
}

/** `eachBatch`, for either table of words. */
export function eachBatchOf(
  table: WordsTable,
  visit: (keys: WordKeys, start: number) => void,
): void {
  for (let start = 0; start < table.size; start += BATCH)
    visit(table.keysFrom(start, Math.min(BATCH, table.size - start)), start);
}
