import { haveSameEntries } from '../collection/by-content.js';
import { classNameOf, isDetached, lengthOf } from '../collection/typed-arrays.js';
import { Arena } from './arena.js';
import { stageRange } from './stage.js';

/** The length of a key, with its padding, is a 32-bit integer. */
export const MAX_LENGTH: number = 2 ** 31 - 8;
/** V8 keeps a typed array of up to so many bytes on its heap, unless it is made from a buffer. */
const ON_HEAP = 64;

const HEX = /* @__PURE__ */ Array.from({ length: 256 }, (_, byte) =>
  byte.toString(16).padStart(2, '0'),
);

/** The arena of Binary keys, which are any bytes at all. */
export class BinaryArena extends Arena<Uint8Array> {
  /** Whether this is a key: a `Uint8Array` or a `Buffer`, from any realm, that still has its memory. */
  static holds(key: unknown): boolean {
    if (classNameOf(key) !== 'Uint8Array') return false;
    const length = lengthOf(key);
    return length > 0 ? length <= MAX_LENGTH : !isDetached(key);
  }

  /** What to do about something that is not, for the end of an error message. */
  static advise(key: unknown): string {
    if (typeof key === 'string') return '; pass new TextEncoder().encode(key), or use String keys';
    if (Array.isArray(key)) return '; pass Uint8Array.from(key)';
    if (isDetached(key)) return '; its buffer is detached';
    if (!ArrayBuffer.isView(key)) return '; pass a Uint8Array, such as new Uint8Array(buffer)';
    return classNameOf(key) === 'Uint8Array'
      ? ''
      : '; pass new Uint8Array(key.buffer, key.byteOffset, key.byteLength)';
  }

  /** A key in lower-case hex. */
  static textOf(key: Uint8Array): string {
    return Array.from(key, (byte) => HEX[byte]).join('');
  }

  /** `equals`, for a collection with these keys. The other may be a `Map` or a `Set` of arrays. */
  static areEqual(collection: object, other: unknown): boolean {
    return haveSameEntries(collection, other);
  }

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
