// Keys, as the elements of a result.
import { decode, findFault, host } from '@unboxed/core/internal';
import type { Numbers } from '../column.js';
import type { NumberType } from '../read/key-type.js';
import type { ByteKeys } from '../table.js';

let decoder: { decode(bytes: Uint8Array): string } | undefined;

/** Below so many milliseconds, which is the year 2248, a double tells every microsecond apart. */
const EXACT_MILLISECONDS = 2 ** 43;

/** What some numbers come back as. It throws rather than give two instants alike. */
export function presented({ name, present }: NumberType, numbers: Numbers): unknown[] {
  const keys = new Array<unknown>(numbers.length);
  let far: Map<number, bigint> | undefined;
  for (let code = 0; code < keys.length; code++) {
    const number = numbers[code];
    const key = (keys[code] = present!(number as never));
    if (typeof number !== 'bigint' || typeof key !== 'number' || Math.abs(key) < EXACT_MILLISECONDS)
      continue;
    const other = (far ??= new Map()).get(key) ?? number;
    if (other !== number)
      throw new RangeError(
        `the keys ${other} and ${number} of ${name} are one number in milliseconds; read the column as Int64`,
      );
    far.set(key, number);
  }
  return keys;
}

export function writeBinaries({ bytes, offsets }: ByteKeys, keys: unknown[], start: number): void {
  for (let row = 0; row < offsets.length - 1; row++)
    keys[start + row] = bytes.slice(offsets[row], offsets[row + 1]);
}

/** The offsets start at 0. It throws at bytes that are not text, where a `TextDecoder` would make unlike keys alike. */
export function writeStrings({ bytes, offsets }: ByteKeys, keys: unknown[], start: number): void {
  const rows = offsets.length - 1;
  // In a batch of ASCII, each key is a part of one string. That nearly halves a call with many distinct keys.
  decoder ??= host.TextDecoder && new host.TextDecoder('utf-8', { ignoreBOM: true });
  const all = decoder?.decode(bytes.subarray(0, offsets[rows]));
  const isAscii = all?.length === offsets[rows] && !all!.includes('\ufffd');
  const view = new DataView(bytes.buffer);
  for (let row = 0; row < rows; row++) {
    const [from, to] = [offsets[row]!, offsets[row + 1]!];
    if (!isAscii && findFault(bytes, from, to, true) >= 0)
      throw new RangeError('a key of a column of strings is not UTF-8; read the column as Binary');
    keys[start + row] = isAscii ? all!.substring(from, to) : decode(view, from, to);
  }
}
