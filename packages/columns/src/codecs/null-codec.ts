import { type Batch, batchOf } from '../read/batch.js';
import type { Pass } from '../table.js';
import { BytesCodec } from './bytes-codec.js';

/** A part that has had no value. It holds at most the null, and can be asked about keys of any type. */
export class NullCodec extends BytesCodec {
  constructor(isReusable: boolean) {
    super({ form: 'binary', name: 'Null', family: 'bytes' }, isReusable);
  }

  /** Every value is taken for the key of no bytes, which is never added. */
  protected override search([batch]: readonly Batch[], pass: Pass): Int32Array {
    const { rows, nulls } = batch!;
    return super.search([batchOf(rows, new Uint8Array(0), nulls, new Int32Array(rows + 1))], pass);
  }
}
