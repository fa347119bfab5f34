// How the values of one chunk lie in its buffers, as Arrow's columnar format has it.
import { viewOf } from '@unboxed/core/internal';
import { type ColumnType, isBig, type Numbers, partOf, typeNamed, typeOf } from '../column.js';
import { convert } from '../convert.js';
import { type Batch, batchOf, evenOffsets } from './batch.js';
import type { Call } from './call.js';
import { sizeOf, type Span } from './gather.js';
import { type KeyType, scaleOf } from './key-type.js';

/** What is read of apache-arrow's `Data`. */
export interface Data {
  readonly length: number;
  readonly offset: number;
  readonly nullCount: number;
  readonly nullBitmap?: unknown;
  readonly values?: unknown;
  readonly valueOffsets?: unknown;
  readonly variadicBuffers?: readonly unknown[] | undefined;
}

export interface Layout {
  /** How many rows have a value. Null rows at the end need none. */
  readonly stored: number;
  /** What an error calls the buffer which decides that. */
  readonly name: string;
  /** Some of those rows, or `undefined` if they must be located one by one. */
  read(start: number, rows: number, nulls: readonly number[]): Batch | undefined;
  /** Points `span` at one of them that is not null. */
  locate(row: number, span: Span): void;
}

const BYTE = /* @__PURE__ */ typeNamed('Uint8Array');
const INT = /* @__PURE__ */ typeNamed('Int32Array');

/** Takes the buffers of one argument. */
export class Buffers {
  constructor(
    private readonly call: Call,
    private readonly role: string,
  ) {}

  damage(cause: string): Error {
    return new RangeError(`${this.call.owner}: ${this.role} is a damaged vector: ${cause}`);
  }

  /** A buffer whose type must pass a test. One that is missing is empty. */
  take(value: unknown, name: string, isRight: (type: ColumnType) => boolean): Numbers {
    if ((value ?? null) === null) return new Uint8Array(0);
    const type = typeOf(value);
    if (!type || !isRight(type)) throw this.damage(`its ${name} are of the wrong class`);
    return this.call.take(this.role, value, type);
  }

  bytes(value: unknown, name: string): Uint8Array {
    return this.take(value, name, (type) => type === BYTE) as Uint8Array;
  }
}

export const bitAt = (bits: Uint8Array, at: number): number =>
  (bits[Math.floor(at / 8)]! >> (at & 7)) & 1;

/** The rows whose bits are 0, among so many from bit `first` on. */
export function zerosOf(bits: Uint8Array, first: number, rows: number): number[] {
  const zeros: number[] = [];
  for (let byte = Math.floor(first / 8), row = 8 * byte - first; row < rows; byte++, row += 8) {
    for (let rest = ~bits[byte]! & 0xff; rest !== 0; rest &= rest - 1) {
      const zero = row + 31 - Math.clz32(rest & -rest);
      if (zero >= 0 && zero < rows) zeros.push(zero);
    }
  }
  return zeros;
}

export function point(span: Span, view: DataView, start: number, end: number): void {
  span.view = view;
  span.start = start;
  span.end = end;
}

const BOTH = /* @__PURE__ */ viewOf(/* @__PURE__ */ Uint8Array.of(0, 1));

export function ofBits(buffers: Buffers, { values, offset }: Data): Layout {
  const bits = buffers.bytes(values, 'values');
  return {
    stored: 8 * bits.length - offset,
    name: 'values',
    read(start, rows, nulls) {
      const flags = new Uint8Array(rows).fill(1);
      for (const row of zerosOf(bits, offset + start, rows)) flags[row] = 0;
      return batchOf(rows, flags, nulls);
    },
    locate: (row, span) =>
      point(span, BOTH, bitAt(bits, offset + row), bitAt(bits, offset + row) + 1),
  };
}

/** Numbers, wide decimals, and bytes of some `width`. */
export function ofOneSize(buffers: Buffers, data: Data, type: KeyType, width?: number): Layout {
  const element = type.form === 'number' ? type.element : type.form === 'wide' ? INT : BYTE;
  // Each library has its own class for decimals, and apache-arrow 13 and 15 have two Int32s for a timestamp.
  const isRight = (given: ColumnType): boolean =>
    given === element || scaleOf(type) !== undefined || (isBig(element) && given === INT);
  const values = buffers.take(data.values, 'values', isRight);
  const [size, { Class }] = [sizeOf(type) || width!, element];
  let view: DataView | undefined;
  return {
    stored: size > 0 ? Math.floor(values.byteLength / size) : Infinity,
    name: 'values',
    read(start, rows, nulls) {
      if (values.byteOffset % Class.BYTES_PER_ELEMENT > 0) return undefined;
      const length = (rows * size) / Class.BYTES_PER_ELEMENT;
      const part = new Class(values.buffer, values.byteOffset + start * size, length);
      return batchOf(rows, part, nulls, sizeOf(type) ? undefined : evenOffsets(rows, size));
    },
    locate: (row, span) => point(span, (view ??= viewOf(values)), row * size, (row + 1) * size),
  };
}

function isInOrder(offsets: Int32Array | Float64Array, limit: number): boolean {
  let last = 0;
  for (let i = 0; i < offsets.length; i++) {
    if (!(offsets[i]! >= last)) return false;
    last = offsets[i]!;
  }
  return last <= limit;
}

export function withOffsets(buffers: Buffers, data: Data): Layout {
  const bytes = buffers.bytes(data.values, 'values');
  const all = buffers.take(data.valueOffsets, 'offsets', ({ kind }) => kind !== 'float');
  let view: DataView | undefined;
  return {
    stored: all.length - 1,
    name: 'offsets',
    read(start, rows, nulls) {
      const given = partOf(all, typeOf(all), start, rows + 1);
      const offsets =
        given instanceof Int32Array
          ? given
          : (convert(given, typeNamed('Float64Array'))[0] as Float64Array);
      // Those of the nulls that a table pads a column with are not in order.
      return isInOrder(offsets, bytes.length) ? batchOf(rows, bytes, nulls, offsets) : undefined;
    },
    locate(row, span) {
      point(span, (view ??= viewOf(bytes)), Number(all[row]), Number(all[row + 1]));
      if (!(span.start >= 0 && span.start <= span.end && span.end <= bytes.length))
        throw buffers.damage('its offsets are out of order, or lie outside its values');
    },
  };
}
