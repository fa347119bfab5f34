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

export interface ColumnClass {
  new (length: number): Column;
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): Column;
  readonly BYTES_PER_ELEMENT: number;
  readonly name: string;
  readonly prototype: object;
}

/** What is done with the columns of one class. */
export interface ColumnType {
  readonly Class: ColumnClass;
  /** The class that a batch is copied to for the kernels, which see nothing under 32 bits. */
  readonly Staged: ColumnClass;
  /** How many 32-bit words a key takes. */
  readonly width: number;
  /** The kernel that turns a batch of keys into words. */
  readonly load: 'loadInt' | 'loadLong' | 'loadFloat' | 'loadDouble';
  /** The kernel that adds up a batch of values, and the class of their sums. */
  readonly sum: 'sumDouble' | 'sumLong' | 'sumUlong';
  readonly Sum: ColumnClass;
}

function row(
  Class: ColumnClass,
  Staged: ColumnClass,
  load: ColumnType['load'],
  sum: ColumnType['sum'] = 'sumDouble',
): [string, ColumnType] {
  const width = Staged.BYTES_PER_ELEMENT / 4;
  const Sum = sum === 'sumDouble' ? Float64Array : Class;
  return [Class.name, { Class, Staged, width, load, sum, Sum }];
}

function typesByName(): Map<unknown, ColumnType> {
  return new Map([
    row(Int8Array, Int32Array, 'loadInt'),
    row(Uint8Array, Int32Array, 'loadInt'),
    row(Int16Array, Int32Array, 'loadInt'),
    row(Uint16Array, Int32Array, 'loadInt'),
    row(Int32Array, Int32Array, 'loadInt'),
    row(Uint32Array, Uint32Array, 'loadInt'),
    row(BigInt64Array, BigInt64Array, 'loadLong', 'sumLong'),
    row(BigUint64Array, BigUint64Array, 'loadLong', 'sumUlong'),
    row(Float32Array, Float32Array, 'loadFloat'),
    row(Float64Array, Float64Array, 'loadDouble'),
  ]);
}

const TYPES = /* @__PURE__ */ typesByName();

/** The type of a column. It goes by name, since `instanceof` would refuse one from another realm. */
export function typeOf(column: Column): ColumnType {
  return TYPES.get(column[Symbol.toStringTag])!;
}

export function isColumn(value: unknown): value is Column {
  return TYPES.has(classNameOf(value));
}

/** The same memory, in a built-in class. A subclass's getters could use the workspace in the middle of a call. */
export function plainViewOf(column: Column): Column {
  const { Class } = TYPES.get(classNameOf(column))!;
  const isPlain =
    Object.getPrototypeOf(column) === Class.prototype && !Object.hasOwn(column, 'length');
  if (isPlain) return column;
  return new Class(bufferOf(column), byteOffsetOf(column), lengthOf(column));
}

/** Some rows of a column, in its own memory. */
export function rowsOf(column: Column, start: number, rows: number): Column {
  if (rows === column.length) return column;
  const { Class } = typeOf(column);
  return new Class(column.buffer, column.byteOffset + start * Class.BYTES_PER_ELEMENT, rows);
}
