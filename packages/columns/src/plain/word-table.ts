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
    const { types, stride } = this;
    const adds = pass.mode === 'add';
    const codes = new Int32Array(keys[0]!.length);
    this.reserve(adds ? codes.length : 0, adds ? stride * codes.length : stride);
    const parts = keys.map((column, part) => keyWordsOf(column, types[part]!));
    const { words } = this;
    for (let row = 0; row < codes.length; row++) {
      for (let part = 0, at = this.end + 1; part < parts.length; part++) {
        const { width } = types[part]!;
        for (let word = 0; word < width; word++) words[at++] = parts[part]![width * row + word]!;
      }
      codes[row] = this.codeOfNext(stride, adds);
    }
    return codes;
  }

  keysFrom(start: number, count: number): WordKeys {
    const { words, stride } = this;
    // Records begin at 1, and each with its ordinal.
    let field = 2 + stride * start;
    return this.types.map(({ Class, Staged, width }) => {
      const keys = new Staged(count);
      const part = wordsOf(keys);
      for (let row = 0; row < count; row++)
        for (let word = 0; word < width; word++)
          part[width * row + word] = words[field + stride * row + word]!;
      field += width;
      return Class === Staged ? keys : copyOf(keys, Class);
    });
  }

  eachBatch(visit: (keys: WordKeys, start: number) => void): void {
    eachBatchOf(this, visit);
  }

  protected lengthAt(): number {
    return this.stride;
  }
}
