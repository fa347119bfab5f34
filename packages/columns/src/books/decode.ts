// Keys of bytes, as the elements of a result.
import { decode, findFault, host } from '@unboxed/core/internal';
import type { ByteKeys } from '../table.js';

let decoder: { decode(bytes: Uint8Array): string } | undefined;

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
