// A vector of Apache Arrow, read where it lies. These hold of each chunk that apache-arrow makes:
//
// - Slicing moves the start of `values` or of `valueOffsets`. It moves no bits: row `i` has bit
//   `offset + i` of `nullBitmap`, and of a Bool's `values`, counted from the low end of each byte.
// - Any buffer may be padded, so only `length` tells the number of rows.
// - `nullBitmap` means nothing, and may be missing or empty, if `nullCount` is 0.
// - Each chunk has its own `dictionary`. After a delta, that is the last one's chunks and one more.
import { type ColumnType, type Numbers, partOf, typeNamed, typeOf } from '../column.js';
import { convert, NONE } from '../convert.js';
import { type ArrowType, BOOL, DICTIONARY, FIXED_SIZE_BINARY, keyTypeOf } from './arrow-types.js';
import type { Call } from './call.js';
import { type Batch, batchOf, type Chunk, evenOffsets } from './batch.js';
import { Dictionary } from './dictionary.js';
import type { KeyType } from './key-type.js';
import { Source } from './source.js';

/** What is read of apache-arrow's `Data`. */
interface Data {
  readonly length: number;
  readonly offset: number;
  readonly nullCount: number;
  readonly nullBitmap?: unknown;
  readonly values?: unknown;
  readonly valueOffsets?: unknown;
  readonly dictionary?: Vector;
}

export interface Vector {
  readonly type: ArrowType;
  readonly data: readonly Data[];
}

export function isVector(value: object): value is Vector {
  const { type, data } = value as Partial<Vector>;
  return Array.isArray(data) && typeof type?.typeId === 'number';
}

/** The rows whose bits are 0, among so many from bit `first` on. */
function zerosOf(bits: Uint8Array, first: number, rows: number): number[] {
  const zeros: number[] = [];
  for (let byte = Math.floor(first / 8), row = 8 * byte - first; row < rows; byte++, row += 8) {
    for (let rest = ~bits[byte]! & 0xff; rest !== 0; rest &= rest - 1) {
      const zero = row + 31 - Math.clz32(rest & -rest);
      if (zero >= 0 && zero < rows) zeros.push(zero);
    }
  }
  return zeros;
}

function isInOrder(offsets: Int32Array | Float64Array, limit: number): boolean {
  let last = 0;
  for (let i = 0; i < offsets.length; i++) {
    if (!(offsets[i]! >= last)) return false;
    last = offsets[i]!;
  }
  return last <= limit;
}

const startsWith = (all: readonly Data[], first: readonly Data[]): boolean =>
  first.every((data, i) => data === all[i]);

class VectorReader {
  private readonly byte: ColumnType = typeNamed('Uint8Array');

  constructor(
    private readonly call: Call,
    private readonly role: string,
  ) {}

  chunks({ type, data }: Vector, keyType: KeyType): Chunk[] {
    const chunks = data.filter(({ length }) => length > 0);
    return type.typeId === DICTIONARY
      ? this.encodedChunks(chunks, type, keyType)
      : chunks.map((each) => this.chunk(each, type, keyType));
  }

  private damage(cause: string): Error {
    return new RangeError(`${this.call.owner}: ${this.role} is a damaged vector: ${cause}`);
  }

  /** A buffer, which must have so many elements, and be of the given type if there is one. */
  private buffer(value: unknown, name: string, length: number, expected?: ColumnType): Numbers {
    const type = typeOf(value);
    if (!type || type !== (expected ?? type))
      throw this.damage(`its ${name} are of the wrong class`);
    const array = this.call.take(this.role, value, type);
    if (!(array.length >= length)) throw this.damage(`its ${name} end too soon`);
    return array;
  }

  /** A function that lists the rows whose bits are 0. */
  private bits(value: unknown, name: string, offset: number, length: number) {
    const bits = this.buffer(value, name, (offset + length) / 8, this.byte) as Uint8Array;
    return (start: number, rows: number): number[] => zerosOf(bits, offset + start, rows);
  }

  private chunk(data: Data, type: ArrowType, keyType: KeyType): Chunk {
    const { length, offset } = data;
    const nullsOf =
      data.nullCount > 0 ? this.bits(data.nullBitmap, 'validity bits', offset, length) : () => NONE;
    const chunk = (read: Chunk['read']): Chunk => ({ length, read });

    if (type.typeId === BOOL) {
      const falsesOf = this.bits(data.values, 'values', offset, length);
      return chunk((start, rows) => {
        const values = new Uint8Array(rows).fill(1);
        for (const row of falsesOf(start, rows)) values[row] = 0;
        return batchOf(rows, values, nullsOf(start, rows));
      });
    }
    if (keyType.form === 'number') {
      const { element } = keyType;
      const values = this.buffer(data.values, 'values', length, element);
      return chunk((start, rows) =>
        batchOf(rows, partOf(values, element, start, rows), nullsOf(start, rows)),
      );
    }
    if (type.typeId === FIXED_SIZE_BINARY) {
      const width = type.byteWidth!;
      const values = this.buffer(data.values, 'values', length * width, this.byte);
      return chunk((start, rows) => {
        const bytes = partOf(values, this.byte, start * width, rows * width);
        return batchOf(rows, bytes, nullsOf(start, rows), evenOffsets(rows, width));
      });
    }
    const bytes = this.buffer(data.values, 'values', 0, this.byte);
    const allOffsets = this.buffer(data.valueOffsets, 'offsets', length + 1);
    return chunk((start, rows) => {
      const given = partOf(allOffsets, typeOf(allOffsets), start, rows + 1);
      const offsets =
        given instanceof Int32Array
          ? given
          : (convert(given, typeNamed('Float64Array'))[0] as Float64Array);
      if (!isInOrder(offsets, bytes.length))
        throw this.damage('its offsets are out of order, or lie outside its values');
      return batchOf(rows, bytes, nullsOf(start, rows), offsets);
    });
  }

  /** Chunks of indices. From the last back, each shares the next one's dictionary if that begins with its own. */
  private encodedChunks(all: readonly Data[], type: ArrowType, keyType: KeyType): Chunk[] {
    const indexType = keyTypeOf(type.indices!, 'indices')!;
    const rows = all.reduce((sum, { length }) => sum + length, 0);
    const chunks: Chunk[] = [];
    let shared: { values: readonly Data[]; dictionary: Dictionary } | undefined;
    for (const data of [...all].reverse()) {
      const vector = data.dictionary;
      if (!vector) throw this.damage('a chunk has no dictionary');
      if (!shared || !startsWith(shared.values, vector.data))
        shared = {
          values: vector.data,
          dictionary: new Dictionary(this.chunks(vector, keyType), keyType, rows),
        };
      const { dictionary } = shared;
      const size = vector.data.reduce((sum, { length }) => sum + length, 0);
      const { length, read } = this.chunk(data, type.indices!, indexType);
      chunks.push({ length, read: (start, n) => this.encoded(read(start, n), size, dictionary) });
    }
    return chunks.reverse();
  }

  private encoded({ rows, values, nulls }: Batch, size: number, dictionary: Dictionary): Batch {
    const indices = dictionary.indicesOf(values, nulls, size);
    if (!indices) throw this.damage('an index lies outside its dictionary');
    return batchOf(rows, indices, NONE, undefined, dictionary);
  }
}

export function readVector(call: Call, role: string, vector: Vector): Source {
  const { type } = vector;
  const name = String(type);
  const keyType = keyTypeOf(type.typeId === DICTIONARY ? type.dictionary! : type, name);
  if (!keyType)
    throw new TypeError(
      `${call.owner}: ${role} is a vector of ${name}, a type that is not supported`,
    );
  return new Source(role, keyType, new VectorReader(call, role).chunks(vector, keyType));
}
