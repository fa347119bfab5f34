import { bytesOf } from '../column.js';
import { decimalText, integerOf, numberAt, toWide } from '../decimals.js';
import { type Batch, batchOf, evenOffsets, zeroed } from '../read/batch.js';
import type { WideType } from '../read/key-type.js';
import type { Pass } from '../table.js';
import { cannotHold } from './key-codec.js';
import { BytesCodec } from './bytes-codec.js';

/** Decimals of 128 or 256 bits, which are keys of 16 or 32 bytes. */
export class WideCodec extends BytesCodec {
  constructor(
    private readonly wide: WideType,
    isReusable: boolean,
  ) {
    super({ ...wide, form: 'binary' }, isReusable);
  }

  override columns(): unknown[] {
    const { words: count, scale } = this.wide;
    const keys = new Array<unknown>(this.table.size);
    this.table.eachBatch(({ bytes, offsets }, start) => {
      const words = new Int32Array(bytes.buffer, 0, offsets.at(-1)! / 4);
      for (let row = 0; row < offsets.length - 1; row++) {
        const [at, end] = [offsets[row]! / 4, offsets[row + 1]! / 4];
        keys[start + row] = at < end ? decimalText(integerOf(words, at, count), scale) : null;
      }
    });
    return [keys];
  }

  protected override search([batch]: readonly Batch[], pass: Pass): Int32Array {
    const { words, name } = this.wide;
    const { rows, values, nulls } = batch!;
    const [wide, invalidRows] = toWide(zeroed(batch!), rows, words);
    if (pass.mode === 'add' && invalidRows.length > 0)
      throw cannotHold(pass, numberAt(values, rows, invalidRows[0]!), name);
    const codes = super.search(
      [batchOf(rows, bytesOf(wide), nulls, evenOffsets(rows, 4 * words))],
      pass,
    );
    for (const row of invalidRows) codes[row] = -1;
    return codes;
  }
}
