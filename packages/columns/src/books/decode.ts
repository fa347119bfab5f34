// Keys of bytes, as the elements of a result.
import { decode, findFault, host } from '@unboxed/core/internal';
import type { ByteKeys } from '../table.js';

/** A `TextDecoder` takes longer to call than so few bytes take to decode by hand. */
const FEW_BYTES = 64;

let decoder: { decode(bytes: Uint8Array): string } | undefined;

export function writeBinaries({ bytes, offsets }: ByteKeys, keys: unknown[], start: number): void {
  for (let row = 0; row < offsets.length - 1; row++)
    keys[start + row] = bytes.slice(offsets[row], offsets[row + 1]);
}

/** The offsets start at 0. */
export function writeStrings({ bytes, offsets }: ByteKeys, keys: unknown[], start: number): void {
  decoder ??= host.TextDecoder && new host.TextDecoder('utf-8', { ignoreBOM: true });
  const rows = offsets.length - 1;
  const total = offsets[rows]!;
  // If the whole batch has a character for each byte it is ASCII, and each key is a part of it. But
  // the decoder also gives U+FFFD for each byte of a lone surrogate.
  const all = total > FEW_BYTES ? decoder?.decode(bytes.subarray(0, total)) : undefined;
  if (all?.length === total && !all.includes('\ufffd')) {
    for (let row = 0; row < rows; row++)
      keys[start + row] = all.substring(offsets[row]!, offsets[row + 1]);
    return;
  }
  const view = new DataView(bytes.buffer);
  for (let row = 0; row < rows; row++) {
    const [from, to] = [offsets[row]!, offsets[row + 1]!];
    // Only `decode` keeps a lone surrogate. Bytes that are not text can come only from a damaged
    // vector, whose `get` would mend them with a `TextDecoder` too.
    keys[start + row] =
      decoder && findFault(bytes, from, to, true) >= 0
        ? decoder.decode(bytes.subarray(from, to))
        : decode(view, from, to);
  }
}
