// A plain array of strings, or of `Uint8Array`s. Each element is checked, and copied, as its batch is read.
import {
  badArgument,
  checkAttached,
  classNameOf,
  encode,
  lengthOf,
  MAX_BYTES_PER_UNIT,
} from '@unboxed/core/internal';
import { type Batch, batchOf } from './batch.js';
import type { Call } from './call.js';
import type { BytesType } from './key-type.js';
import { Source } from './source.js';

const STRINGS: BytesType = { form: 'text', name: 'an array of strings', family: 'strings' };
const BYTES: BytesType = { form: 'binary', name: '{ bytes }', family: 'bytes' };

export const isBytes = (value: unknown): value is Uint8Array => classNameOf(value) === 'Uint8Array';

/** The bytes of one batch after another. */
class Packer {
  bytes: Uint8Array = new Uint8Array(64);

  /** The bytes, with room for so many. */
  withRoom(needed: number): Uint8Array {
    if (needed <= this.bytes.length) return this.bytes;
    const larger = new Uint8Array(Math.max(needed, 2 * this.bytes.length));
    larger.set(this.bytes);
    return (this.bytes = larger);
  }
}

/** Checks the element at a position, writes its bytes from `at` on, and gives where they end. */
type Pack = (element: unknown, position: number, packer: Packer, at: number) => number;

function readEach(
  call: Call,
  role: string,
  type: BytesType,
  array: readonly unknown[],
  length: number,
  pack: Pack,
): Source {
  const packer = new Packer();

  function read(start: number, rows: number): Batch {
    const offsets = new Float64Array(rows + 1);
    const nulls: number[] = [];
    for (let row = 0, at = 0; row < rows; offsets[++row] = at) {
      const element = array[start + row] ?? null;
      if (element === null) nulls.push(row);
      else at = pack(element, start + row, packer, at);
    }
    // An element may have a getter.
    call.checkAgain();
    return batchOf(rows, packer.bytes, nulls, offsets);
  }

  return new Source(role, type, [{ length, read }]);
}

/** Reads an array of strings as UTF-8. */
export function readStrings(
  call: Call,
  role: string,
  strings: readonly unknown[],
  length: number,
): Source {
  return readEach(call, role, STRINGS, strings, length, (text, position, packer, at) => {
    if (typeof text !== 'string')
      throw badArgument(call.owner, `${role}[${position}]`, 'a string or null', text);
    return encode(text, 0, packer.withRoom(at + MAX_BYTES_PER_UNIT * text.length), at);
  });
}

/** Reads `{ bytes }`. */
export function readBytes(call: Call, role: string, { bytes }: { bytes: unknown }): Source {
  if (!Array.isArray(bytes))
    throw call.refusal(`${role}.bytes`, 'an array of Uint8Arrays and nulls', bytes);
  return readEach(call, role, BYTES, bytes, bytes.length, (key, position, packer, at) => {
    if (!isBytes(key))
      throw badArgument(call.owner, `${role}.bytes[${position}]`, 'a Uint8Array or null', key);
    const length = lengthOf(key);
    if (length === 0) checkAttached(call.owner, `${role}.bytes[${position}]`, key);
    packer.withRoom(at + length).set(key, at);
    return at + length;
  });
}

/** Throws if a list that has some value has only `Uint8Array`s, which could be its keys or its columns. */
export function refuseBareBytes(call: Call, role: string, list: readonly unknown[]): void {
  for (let i = 0; i < list.length; i++) {
    const element = list[i] ?? null;
    if (element !== null && !isBytes(element)) return;
  }
  throw new TypeError(
    `${call.owner}: ${role} is a list of Uint8Arrays, which could be a column or a tuple; for a column of byte strings pass { bytes }, and for a tuple give a part as { data, width: 1 }`,
  );
}
