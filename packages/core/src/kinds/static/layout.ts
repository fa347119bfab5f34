// Where the arrays of a static collection lie in its bytes, which docs/format.md specifies.
import type { Schema } from '../../classes/schema.js';
import type { TypedArray, TypedArrayClass } from '../../platform/typed-arrays.js';
import type { StoredFields } from '../../storage/fields.js';
import { CHECKSUM_SIZE, HEADER, type StoredKind } from '../../storage/format.js';

/** The most entries that a map is built from, with repeats. Every count and position is then a small integer. */
export const MAX_ENTRIES = 250_000_000;

/** An offset has 32 bits, and Node 20 has no longer array. */
export const MAX_BYTES: number = 2 ** 32 - 1;

export const tooLarge = (owner: string): Error =>
  new RangeError(`${owner}: its bytes would come to 4 GiB or more`);

/** Where each field starts within the second header, and its size. */
export const SHAPE = {
  seed: 0,
  buckets: 4,
  slots: 8,
  keyBytes: 12,
  keyCount: 16,
  size: 24,
} as const;

/** The numbers in the two headers. */
export interface Shape {
  /** The number of keys, or in a multimap that of pairs. */
  readonly entries: number;
  /** The number of keys. Only a multimap stores it. */
  readonly keyCount: number;
  readonly seed: number;
  readonly buckets: number;
  readonly slots: number;
  /** The length of all the keys, if they are bytes. */
  readonly keyBytes: number;
}

/** What a static class declares about itself. */
export interface StaticSchema extends Schema {
  readonly kind: StoredKind;
  /** The 32-bit words of a key, unless it is bytes. */
  readonly width: number;
  /** What lies between the two headers, if the value is a struct. */
  readonly fields?: StoredFields;
}

/** The array of a map's values. Structs are rows of bytes. */
export const valuesOf = ({ value, struct, columns }: Schema): TypedArrayClass | undefined =>
  struct ? Uint8Array : value && columns.at(-1);

/** The elements of that array for each value. */
export const valueWidthOf = ({ struct }: Schema): number => struct?.size ?? 1;

/** Where the arrays begin. */
const startOfArrays = ({ fields }: StaticSchema): number =>
  HEADER.size + (fields?.length ?? 0) + SHAPE.size;

/** Whether a slot leads to a list of values. */
export const hasLists = ({ kind }: StaticSchema): boolean => kind === 'static-multimap';

/** Whether a slot leads to the number of a key, by which the keys are in order. */
export const isNumbered = ({ kind }: StaticSchema): boolean => kind === 'static-ordered-set';

/** Views of the bytes. */
export interface Arrays<Values = TypedArray | undefined> {
  readonly values: Values;
  /** In a multimap, where each slot's values begin, and where the last one's end. In an ordered set, each slot's number. */
  readonly links: Int32Array;
  /** The words of each key. If keys are bytes, where each begins, and where the last one ends. */
  readonly keys: Int32Array;
  /** A bit for each slot that has an entry. An ordered set has none. */
  readonly full: Int32Array;
  readonly pilots: Uint16Array;
  /** The keys that are bytes, and then the last checksum, so that they can be read a word at a time. */
  readonly text: DataView;
}

/** The bytes of each array, in order. Each is a multiple of the next one's element, so none needs padding. */
function sizesOf(schema: StaticSchema, { entries, buckets, slots, keyBytes }: Shape): number[] {
  const [keys, full] = isNumbered(schema) ? [entries, 0] : [slots, slots];
  const valueSize = valueWidthOf(schema) * (valuesOf(schema)?.BYTES_PER_ELEMENT ?? 0);
  return [
    4 * Math.ceil((valueSize * (hasLists(schema) ? entries : slots)) / 4),
    4 * (hasLists(schema) ? slots + 1 : isNumbered(schema) ? slots : 0),
    4 * (schema.arena ? keys + 1 : keys * schema.width),
    4 * Math.ceil(full / 32),
    2 * buckets,
    keyBytes,
  ];
}

export function lengthOf(schema: StaticSchema, shape: Shape): number {
  return sizesOf(schema, shape).reduce(
    (sum, size) => sum + size,
    startOfArrays(schema) + CHECKSUM_SIZE,
  );
}

/** What the address of the bytes must be a multiple of. The headers' size is a multiple of it too. */
export const alignmentOf = (schema: Schema): number =>
  Math.max(valuesOf(schema)?.BYTES_PER_ELEMENT ?? 0, 4);

export function arraysOf(
  { buffer, byteOffset }: Uint8Array,
  schema: StaticSchema,
  shape: Shape,
): Arrays {
  const sizes = sizesOf(schema, shape);
  const startOf = (array: number): number =>
    sizes.slice(0, array).reduce((sum, size) => sum + size, byteOffset + startOfArrays(schema));
  const Values = valuesOf(schema) as (new (...args: unknown[]) => TypedArray) | undefined;
  const valueCount = hasLists(schema) ? shape.entries : shape.slots;
  const wordsIn = (array: number): Int32Array =>
    new Int32Array(buffer, startOf(array), sizes[array]! / 4);
  return {
    values: Values && new Values(buffer, startOf(0), valueCount * valueWidthOf(schema)),
    links: wordsIn(1),
    keys: wordsIn(2),
    full: wordsIn(3),
    pilots: new Uint16Array(buffer, startOf(4), shape.buckets),
    text: new DataView(buffer, startOf(5), shape.keyBytes + CHECKSUM_SIZE),
  };
}

/** A function that gives the next so many of some bytes, or as many as are left. */
export function cutterOf(bytes: Uint8Array): (length: number) => Uint8Array {
  let at = 0;
  return (length) => bytes.subarray(at, (at += length));
}
