// What every collection with String or Binary keys needs to know of those, whatever holds their bytes.
import { haveSameEntries } from '../equality/by-content.js';
import { hashCodeOfAnything } from '../equality/hash-anything.js';
import { classNameOf, isDetached, lengthOf } from '../platform/typed-arrays.js';
import { MAX_LENGTH } from './binary-arena.js';

const HEX = /* @__PURE__ */ Array.from({ length: 256 }, (_, byte) =>
  byte.toString(16).padStart(2, '0'),
);

/** The length of a caller's array of bytes, or 0 for what `stageBytes` will refuse. */
const lengthOfBytes = (bytes: unknown): number => (classNameOf(bytes) ? lengthOf(bytes) : 0);

export const TextKeys = {
  lengthOf: lengthOfBytes as typeof lengthOfBytes,
  hashCodeOf: hashCodeOfAnything as typeof hashCodeOfAnything,

  /** What to do about a key that is no string, for the end of an error message. */
  advise(key: unknown): string {
    return classNameOf(key) === 'Uint8Array'
      ? '; for UTF-8, use the member whose name ends in Bytes, such as setBytes'
      : '';
  },
};

export const BinaryKeys = {
  lengthOf: lengthOfBytes as typeof lengthOfBytes,
  hashCodeOf: hashCodeOfAnything as typeof hashCodeOfAnything,

  /** Whether this is a key: a `Uint8Array` or a `Buffer`, from any realm, that still has its memory. */
  holds(key: unknown): boolean {
    if (classNameOf(key) !== 'Uint8Array') return false;
    const length = lengthOf(key);
    return length > 0 ? length <= MAX_LENGTH : !isDetached(key);
  },

  /** What to do about something that is not, for the end of an error message. */
  advise(key: unknown): string {
    if (typeof key === 'string') return '; pass new TextEncoder().encode(key), or use String keys';
    if (Array.isArray(key)) return '; pass Uint8Array.from(key)';
    if (isDetached(key)) return '; its buffer is detached';
    if (!ArrayBuffer.isView(key)) return '; pass a Uint8Array, such as new Uint8Array(buffer)';
    return classNameOf(key) === 'Uint8Array'
      ? ''
      : '; pass new Uint8Array(key.buffer, key.byteOffset, key.byteLength)';
  },

  /** A key in lower-case hex. */
  textOf(key: Uint8Array): string {
    return Array.from(key, (byte) => HEX[byte]).join('');
  },

  /** `equals`, for a collection with these keys. The other may be a `Map` or a `Set` of arrays. */
  areEqual(collection: object, other: unknown): boolean {
    return haveSameEntries(collection, other);
  },
};
