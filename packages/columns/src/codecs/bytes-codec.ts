import { bytesOf, keyWordsOf } from '../column.js';
import { convert, NONE } from '../convert.js';
import { PlainByteTable } from '../plain/byte-table.js';
import { type Batch, evenOffsets } from '../read/batch.js';
import type { BytesType, RowsType } from '../read/key-type.js';
import { isAccelerated } from '../simd/block.js';
import { ByteTable } from '../simd/byte-table.js';
import type { ByteKeys, Pass, Table } from '../table.js';
import { KeyCodec, cannotHold } from './key-codec.js';
import { writeBinaries, writeStrings } from './decode.js';

/** The keys of one part: strings, binary values, or rows of numbers. */
export class BytesCodec extends KeyCodec<ByteKeys> {
  constructor(
    private readonly type: BytesType | RowsType,
    isReusable: boolean,
  ) {
    super(isAccelerated() ? new ByteTable(isReusable) : new PlainByteTable());
  }

  columns(): unknown[] {
    const { table, type } = this;
    if (type.form === 'rows') {
      const { element, width } = type;
      const data = new element.Class(table.size * width);
      const rowBytes = width * data.BYTES_PER_ELEMENT;
      table.eachBatch(({ bytes, offsets }, start) => {
        new Uint8Array(data.buffer, start * rowBytes, offsets.at(-1)).set(
          bytes.subarray(0, offsets.at(-1)),
        );
      });
      return [{ data, width }];
    }
    const keys = new Array<unknown>(table.size);
    const write = type.form === 'text' ? writeStrings : writeBinaries;
    table.eachBatch((batch, start) => {
      write(batch, keys, start);
      for (const row of batch.nulls) keys[start + row] = null;
    });
    return [keys];
  }

  protected search(batches: readonly Batch[], pass: Pass): Int32Array {
    const batch = batches[0]!;
    if (this.type.form === 'rows') return this.searchRows(batch, this.type, pass);
    const { rows, nulls } = batch;
    const keys = {
      bytes: batch.values as Uint8Array,
      offsets: batch.offsets!,
      lengths: batch.lengths,
      nulls,
    };
    const codes = this.searchTable(keys, rows, pass);
    if (pass.mode === 'match') for (const row of nulls) codes[row] = -1;
    return codes;
  }

  protected newPlainTable(): Table<ByteKeys> {
    return new PlainByteTable();
  }

  private searchRows({ rows, values, nulls }: Batch, type: RowsType, pass: Pass): Int32Array {
    // Only a column with no value has nulls and compares with rows.
    if (nulls.length > 0 && pass.mode === 'add') throw cannotHold(pass, null, type.name);
    if (nulls.length > 0) return new Int32Array(rows).fill(-1);
    const { element, width } = type;
    const [numbers, invalidRows] = convert(values, element);
    if (pass.mode === 'add' && invalidRows.length > 0)
      throw cannotHold(pass, values[invalidRows[0]!], type.name);
    const bytes = bytesOf(element.kind === 'float' ? keyWordsOf(numbers, element) : numbers);
    const offsets = evenOffsets(rows, bytes.length / rows);
    const codes = this.searchTable({ bytes, offsets, nulls: NONE }, rows, pass);
    for (const invalid of invalidRows) codes[Math.floor(invalid / width)] = -1;
    return codes;
  }
}
