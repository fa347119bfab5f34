import { copyOf, isBig, type Numbers, typeNamed, typeOf } from '../column.js';
import { convert } from '../convert.js';
import { type Batch, batchOf, type Lookup } from './batch.js';
import { gather, type Located } from './gather.js';
import type { KeyType } from './key-type.js';

/** A dictionary with more values than this for each row is mostly unused, and not worth a cell for each. */
const MAX_VALUES_PER_ROW = 64;

/** A code is remembered as this much more, so that a new array remembers none. */
const KNOWN = 3;
const ASKED = 1;

/** The values that a column's indices stand for, during one call. The index after the last stands for null. */
export class Dictionary implements Lookup {
  private readonly size: number = 0;
  /** The index of each chunk's first value. */
  private readonly starts: number[] = [];
  private memo: Int32Array | undefined;
  /** If the values are numbers, and no more than the rows: all of them, and a flag for each that is null. */
  private whole: readonly [numbers: Numbers, isNull: Uint8Array] | undefined;

  /** No chunk is empty. The column has so many `rows`. */
  constructor(
    private readonly chunks: readonly Located[],
    private readonly type: KeyType,
    private readonly rows: number,
  ) {
    for (const { length } of chunks) {
      this.starts.push(this.size);
      this.size += length;
    }
  }

  /** A chunk's indices as this dictionary takes them, or `undefined` if one is not below `limit`. */
  indicesOf(given: Numbers, nulls: readonly number[], limit: number): Int32Array | undefined {
    const [numbers, invalidRows] = isBig(typeOf(given))
      ? convert(given, typeNamed('Int32Array'))
      : [copyOf(given, Int32Array), []];
    const indices = numbers as Int32Array;
    for (const row of invalidRows) indices[row] = -1;
    let strays = 0;
    for (const row of nulls) indices[row] = -1;
    for (let row = 0; row < indices.length; row++) if (indices[row]! >>> 0 >= limit) strays++;
    for (const row of nulls) indices[row] = this.size;
    return strays === nulls.length ? indices : undefined;
  }

  codesOf(indices: Int32Array, search: (values: Batch) => Int32Array): Int32Array {
    if (this.size > MAX_VALUES_PER_ROW * this.rows) return search(this.valuesAt(indices));
    const memo = (this.memo ??= new Int32Array(this.size + 1));
    const fresh: number[] = [];
    for (let row = 0; row < indices.length; row++) {
      if (memo[indices[row]!] !== 0) continue;
      memo[indices[row]!] = ASKED;
      fresh.push(indices[row]!);
    }
    if (fresh.length > 0) {
      const codes = search(this.valuesAt(new Int32Array(fresh)));
      for (let i = 0; i < fresh.length; i++) memo[fresh[i]!] = codes[i]! + KNOWN;
    }
    // The batch has no further use for its indices.
    for (let row = 0; row < indices.length; row++) indices[row] = memo[indices[row]!]! - KNOWN;
    return indices;
  }

  valuesAt(indices: Int32Array): Batch {
    if (this.type.form !== 'number' || this.size > this.rows) return this.locateAll(indices);
    const [numbers, isNull] = (this.whole ??= this.readWhole());
    const [values, nulls] = [new (typeOf(numbers).Class)(indices.length), [] as number[]];
    for (let row = 0; row < indices.length; row++) {
      values[row] = numbers[indices[row]!]!;
      if (isNull[indices[row]!]) nulls.push(row);
    }
    return batchOf(indices.length, values, nulls);
  }

  private readWhole(): [Numbers, Uint8Array] {
    const { rows, values, nulls } = this.locateAll(new Int32Array(this.size + 1).map((_, i) => i));
    const isNull = new Uint8Array(rows);
    for (const row of nulls) isNull[row] = 1;
    return [values, isNull];
  }

  private locateAll(indices: Int32Array): Batch {
    const { chunks, starts, size } = this;
    return gather(this.type, indices.length, (row, span) => {
      const index = indices[row]!;
      let chunk = 0;
      for (let after = starts.length; after - chunk > 1;) {
        const middle = (chunk + after) >>> 1;
        if (starts[middle]! <= index) chunk = middle;
        else after = middle;
      }
      return index < size && chunks[chunk]!.locate(index - starts[chunk]!, span);
    });
  }
}
