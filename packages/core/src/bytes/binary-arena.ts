import { lengthOf } from '../platform/typed-arrays.js';
import { Arena } from './arena.js';
import { stageRange } from './key-buffer.js';

/** The length of a key, with its padding, is a 32-bit integer. */
export const MAX_LENGTH: number = 2 ** 31 - 8;
/** V8 keeps a typed array of up to so many bytes on its heap, unless it is made from a buffer. */
const ON_HEAP = 64;

/** The arena of Binary keys, which are any bytes at all. */
export class BinaryArena extends Arena<Uint8Array> {
  override hash(key: Uint8Array | undefined): number {
    if (key !== undefined) stageRange(this.owner, key, 0, lengthOf(key), MAX_LENGTH, this.seed);
    return this.hashStaged(key !== undefined);
  }

  override stageBytes(bytes: Uint8Array, start: number, end: number): boolean {
    stageRange(this.owner, bytes, start, end, MAX_LENGTH, this.seed);
    this.hashStaged(true);
    return true;
  }

  protected override keyOf(chunk: DataView, start: number, length: number): Uint8Array {
    if (length > ON_HEAP) return new Uint8Array(chunk.buffer, start, length).slice();
    const key = new Uint8Array(length);
    for (let i = 0; i < length; i++) key[i] = chunk.getUint8(start + i);
    return key;
  }
}
