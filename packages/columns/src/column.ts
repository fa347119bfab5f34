import { bufferOf, byteOffsetOf, classNameOf, lengthOf } from '@unboxed/core/internal';

/** A typed array of one of the ten key types. */
export type Column =
  | Int8Array
  | Uint8Array
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | BigInt64Array
  | BigUint64Array
  | Float32Array
  | Float64Array;

/** Any typed array that can be a column. */
export type Numbers = Column | Uint8ClampedArray;

export interface NumbersClass {
  new (length: number): Numbers;
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): Numbers;
  readonly BYTES_PER_ELEMENT: number;
  readonly name: string;
  readonly prototype: object;
}

/** What is done with the columns of one class. */
export interface ColumnType {
  /** A small number that no other type has. */
  readonly id: number;
  readonly Class: NumbersClass;
  readonly kind: 'integer' | 'float' | 'long' | 'ulong';
  /** The class that a key has in a table, which sees nothing under 32 bits. */
  readonly Widened: NumbersClass;
  /** How many 32-bit words a key takes. */
  readonly width: number;
  /** The kernel that turns a batch of keys into words, unless they are words already. */
  readonly load: 'loadLong' | 'loadFloat' | 'loadDouble' | undefined;
}

type Row = [NumbersClass, ColumnType['kind'], Widened: NumbersClass, ColumnType['load']?];

function typesByName(): Map<unknown, ColumnType> {
  const rows: Row[] = [
    [Int8Array, 'integer', Int32Array],
    [Uint8Array, 'integer', Int32Array],
    [Uint8ClampedArray, 'integer', Int32Array],
    [Int16Array, 'integer', Int32Array],
    [Uint16Array, 'integer', Int32Array],
    [Int32Array, 'integer', Int32Array],
    [Uint32Array, 'integer', Uint32Array],
    [BigInt64Array, 'long', BigInt64Array, 'loadLong'],
    [BigUint64Array, 'ulong', BigUint64Array, 'loadLong'],
    [Float32Array, 'float', Float32Array, 'loadFloat'],
    [Float64Array, 'float', Float64Array, 'loadDouble'],
  ];
  return new Map(
    rows.map(([Class, kind, Widened, load], id) => [
      Class.name,
      { id, Class, kind, Widened, width: Widened.BYTES_PER_ELEMENT / 4, load },
    ]),
  );
}

const TYPES = /* @__PURE__ */ typesByName();

/** The type of a class, by its name, since `instanceof` would refuse an array from another realm. */
export function typeNamed(name: string): ColumnType {
  return TYPES.get(name)!;
}

/** The type of a value, if it is a typed array that can be a column. */
export function typeOf(value: Numbers): ColumnType;
export function typeOf(value: unknown): ColumnType | undefined;
export function typeOf(value: unknown): ColumnType | undefined {
  return TYPES.get(classNameOf(value));
}

export const isBig = ({ kind }: ColumnType): boolean => kind === 'long' || kind === 'ulong';

/** The same memory, in a built-in class. A subclass's getters could use the workspace in the middle of a call. */
export function plainViewOf(column: Numbers, { Class }: ColumnType): Numbers {
  const isPlain =
    Object.getPrototypeOf(column) === Class.prototype && !Object.hasOwn(column, 'length');
  if (isPlain) return column;
  return new Class(bufferOf(column), byteOffsetOf(column), lengthOf(column));
}

/** Some elements of a column, in its own memory. It throws if the column has lost them. */
export function partOf(
  column: Numbers,
  { Class }: ColumnType,
  start: number,
  length: number,
): Numbers {
  if (length === column.length) return column;
  return new Class(column.buffer, column.byteOffset + start * Class.BYTES_PER_ELEMENT, length);
}

export function bytesOf({ buffer, byteOffset, byteLength }: Numbers): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}

/** The memory of a column of 32 or 64 bits. The low word of a number comes first. */
export function wordsOf({ buffer, byteOffset, byteLength }: Numbers): Int32Array {
  return new Int32Array(buffer, byteOffset, byteLength / 4);
}

/** A copy of a column, in some class. It runs no code of a caller's, as `slice` might. */
export function copyOf(column: Numbers, Class: NumbersClass): Numbers {
  const copy = new Class(column.length);
  copy.set(column as never);
  return copy;
}

/** A copy of a column as the words that the kernels would make: equal keys have equal words. */
export function keyWordsOf(column: Numbers, { Widened, kind, width }: ColumnType): Int32Array {
  const keys = copyOf(column, Widened);
  const words = wordsOf(keys);
  if (kind !== 'float') return words;
  const highWordOfNaN = width === 1 ? 0x7fc00000 : 0x7ff80000;
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    if (key !== 0 && key === key) continue;
    words[width * i] = 0;
    words[width * (i + 1) - 1] = key === 0 ? 0 : highWordOfNaN;
  }
  return words;
}
