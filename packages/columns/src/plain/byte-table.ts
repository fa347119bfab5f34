import { packRecords, recordWords } from '../records.js';
import type { ByteKeys, Pass, Table } from '../table.js';
import { PlainTable } from './table.js';

export class PlainByteTable extends PlainTable implements Table<ByteKeys> {
  get recordWords(): number {
    return this.end - 1;
  }

  truncate(size: number, words: number | undefined): void {
    this.cut(size, 1 + words!);
  }

  search({ bytes, offsets, lengths, nulls }: ByteKeys, pass: Pass): Int32Array {
    const adds = pass.mode === 'add';
    const codes = new Int32Array(offsets.length - 1);
    for (let row = 0, nextNull = 0; row < codes.length; row++) {
      const from = offsets[row]!;
      const to = lengths ? from + lengths[row]! : offsets[row + 1]!;
      const isNull = nextNull < nulls.length && nulls[nextNull] === row;
      if (isNull) nextNull++;
      const length = isNull ? -1 : to - from;
      const recordLength = recordWords(length);
      this.reserve(adds ? 1 : 0, recordLength);
      const { words, end } = this;
      words[end + 1] = length;
      for (let word = 2, at = from; word < recordLength; word++) {
        let bits = 0;
        for (let shift = 0; shift < 32 && at < to; shift += 8) bits |= bytes[at++]! << shift;
        words[end + word] = bits;
      }
      codes[row] = this.codeOfNext(recordLength, adds);
    }
    return codes;
  }

  eachBatch(visit: (keys: ByteKeys, start: number) => void): void {
    for (let start = 0, position = 1; start < this.size;) {
      const [keys, next] = packRecords(this.words, position, this.size - start);
      position = next;
      visit(keys, start);
      start += keys.offsets.length - 1;
    }
  }

  protected lengthAt(position: number): number {
    return recordWords(this.words[position + 1]!);
  }
}
