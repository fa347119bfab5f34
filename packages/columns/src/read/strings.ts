import { badArgument, encode, MAX_BYTES_PER_UNIT } from '@unboxed/core/internal';
import type { Call } from './call.js';
import { type Batch, batchOf } from './batch.js';
import type { BytesType } from './key-type.js';
import { Source } from './source.js';

const STRINGS: BytesType = { form: 'text', name: 'an array of strings', family: 'strings' };

/** Reads an array of strings as UTF-8. Each element is checked as it is read. */
export function readStrings(
  call: Call,
  role: string,
  strings: readonly unknown[],
  length: number,
): Source {
  let bytes = new Uint8Array(64);

  function read(start: number, rows: number): Batch {
    const offsets = new Float64Array(rows + 1);
    const nulls: number[] = [];
    for (let row = 0, at = 0; row < rows; row++) {
      const text = strings[start + row] ?? (nulls.push(row), '');
      if (typeof text !== 'string')
        throw badArgument(call.owner, `${role}[${start + row}]`, 'a string or null', text);
      const needed = at + MAX_BYTES_PER_UNIT * text.length;
      if (needed > bytes.length) {
        const larger = new Uint8Array(Math.max(needed, 2 * bytes.length));
        larger.set(bytes);
        bytes = larger;
      }
      offsets[row + 1] = at = encode(text, 0, bytes, at);
    }
    // An element may have a getter.
    call.checkAgain();
    return batchOf(rows, bytes, nulls, offsets);
  }

  return new Source(role, STRINGS, [{ length, read }]);
}
