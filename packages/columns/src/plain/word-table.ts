import { type ColumnType, copyOf, keyWordsOf, wordsOf } from '../column.js';
import { eachBatchOf, type Pass, type WordKeys, type WordsTable } from '../table.js';
import { PlainTable } from './table.js';

export class PlainWordTable extends PlainTable implements WordsTable {
  /** The words of a record. */
  private readonly stride: number = 1;

  constructor(private readonly types: readonly ColumnType[]) {
    super();
    for (const type of types) this.stride += type.width;
  }

  search(keys: WordKeys, pass: Pass): Int32Array {
    const { stride } = this;
    const adds = pass.mode === 'add';
    const codes = new Int32Array(keys[0]!.length);
    this.reserve(adds ? codes.length : 0, adds ? stride * codes.length : stride);
    const { words } = this;
    const given = this.interleaved(keys);
    for (let row = 0, from = 0; row < codes.length; row++) {
      for (let at = this.end + 1, end = this.end + stride; at < end; at++)
        words[at] = given[from++]!;
      codes[row] = this.codeOfNext(stride, adds);
    }
    return codes;
  }

  truncate(size: number): void {
    this.cut(size, 1 + this.stride * size);
  }

  keysFrom(start: number, count: number): WordKeys {
    const { words, stride } = this;
    // Records begin at 1, and each with its ordinal.
    let field = 2 + stride * start;
    return this.types.map(({ Class, Widened, width }) => {
      const keys = new Widened(count);
      const part = wordsOf(keys);
      for (let row = 0; row < count; row++)
        for (let word = 0; word < width; word++)
          part[width * row + word] = words[field + stride * row + word]!;
      field += width;
      return Class === Widened ? keys : copyOf(keys, Class);
    });
  }

  eachBatch(visit: (keys: WordKeys, start: number) => void): void {
    eachBatchOf(this, visit);
  }

  /** The words of each key of a batch, side by side. */
  private interleaved(keys: WordKeys): Int32Array {
    const { types } = this;
    if (types.length === 1) return keyWordsOf(keys[0]!, types[0]!);
    const [rows, all] = [keys[0]!.length, this.stride - 1];
    const words = new Int32Array(all * rows);
    for (let part = 0, field = 0; part < types.length; field += types[part++]!.width) {
      const [own, { width }] = [keyWordsOf(keys[part]!, types[part]!), types[part]!];
      for (let row = 0; row < rows; row++)
        for (let word = 0; word < width; word++)
          words[all * row + field + word] = own[width * row + word]!;
    }
    return words;
  }

  protected lengthAt(): number {
    return this.stride;
  }
}
