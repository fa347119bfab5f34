// The stored format, which docs/format.md specifies. Each version is promised for good.
import { holdsObjects, type Schema } from '../classes/schema.js';
import { bytesOf, type TypedArray, type TypedArrayClass } from '../platform/typed-arrays.js';

export const MAGIC = 'UNBX';
/** The latest version. */
export const VERSION = 4;

/** What the format tells collections apart by, each with the version that brought it. Its number is its place here, from 1. */
export const STORED_KINDS = {
  'hash-map': 1,
  'hash-set': 1,
  'sparse-array': 1,
  multimap: 3,
  'static-map': 3,
  'static-set': 3,
  'static-multimap': 4,
  'static-ordered-set': 4,
} as const;
export type StoredKind = keyof typeof STORED_KINDS;

/** The earliest version that holds a collection, which is the one that the most releases read. */
export function versionFor(kind: StoredKind, { arena, struct }: Schema): number {
  if (struct) return 4;
  return Math.max(STORED_KINDS[kind], arena ? { text: 2, binary: 3 }[arena] : 1);
}

/** Where each field of the header starts, and its size. */
export const HEADER = { version: 4, kind: 6, count: 8, types: 16, checksum: 60, size: 64 } as const;
/** A block starts with its entry count, its payload's length, and their checksum. */
export const BLOCK_HEAD_SIZE = 12;
export const CHECKSUM_SIZE = 4;
export const MAX_BLOCK_ENTRIES = 65_536;

/** What storage uses of a collection: public members only, and the schema. */
export interface Storable extends Iterable<unknown> {
  readonly size: number;
  readonly [Symbol.toStringTag]: string;
  readonly capacity?: number;
  values?(): Iterable<unknown>;
  ensureCapacity(count: number): void;
  trim(): void;
}

/** The bytes that one entry takes in these columns. */
export function entrySize(columns: readonly TypedArrayClass[]): number {
  return columns.reduce((sum, column) => sum + column.BYTES_PER_ELEMENT, 0);
}

export function viewOf(array: ArrayBufferView): DataView {
  return new DataView(array.buffer, array.byteOffset, array.byteLength);
}

export const isBigEndian = (): boolean => bytesOf(Uint16Array.of(1))[0] === 0;

/** Turns the elements, in place, from this machine's byte order to little-endian, or back. */
export function swapIfBigEndian(array: TypedArray): void {
  if (!isBigEndian()) return;
  const bytes = bytesOf(array);
  const size = array.BYTES_PER_ELEMENT;
  for (let at = 0; at < bytes.length; at += size) bytes.subarray(at, at + size).reverse();
}

/** Makes a column little-endian, with one pattern for NaN, whose bits engines do not keep. */
export function toStoredForm(column: TypedArray): void {
  const size = column.BYTES_PER_ELEMENT;
  const nans: number[] = [];
  if (column instanceof Float32Array || column instanceof Float64Array) {
    for (let i = 0; i < column.length; i++) if (column[i] !== column[i]) nans.push(i);
  }
  swapIfBigEndian(column);
  const bytes = bytesOf(column);
  for (const i of nans)
    bytes.set(size === 4 ? [0, 0, 0xc0, 0x7f] : [0, 0, 0, 0, 0, 0, 0xf8, 0x7f], i * size);
}

/** Any `Uint8Array`, `Buffer` or `ArrayBuffer` as a plain `Uint8Array`, or else `undefined`. */
export function asBytes(input: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(input)) return bytesOf(input);
  const isBuffer = /ArrayBuffer]$/.test(Object.prototype.toString.call(input));
  return isBuffer ? new Uint8Array(input as ArrayBuffer) : undefined;
}

/** Saving and loading each take both, so that one object can be the codec for both. */
export const CODEC_OPTIONS: readonly string[] = ['encode', 'decode'];

/** Throws unless the caller gave the function that Object values need. */
export function checkCodec(
  name: string,
  schema: Schema,
  role: 'encode' | 'decode',
  codec: unknown,
): void {
  if (!holdsObjects(schema) || typeof codec === 'function') return;
  throw new TypeError(
    `${name}: Object values need the option { ${role} }, a function ${role === 'encode' ? 'from a value to' : 'to a value from'} a Uint8Array`,
  );
}
