// A vector of Apache Arrow, read where it lies. These hold of each chunk that apache-arrow makes:
//
// - Slicing moves the start of `values` or of `valueOffsets`. It moves no bits: row `i` has bit
//   `offset + i` of `nullBitmap`, and of a Bool's `values`, counted from the low end of each byte.
// - Any buffer may be padded, so only `length` tells the number of rows.
// - `nullBitmap` means nothing, and may be missing or empty, if `nullCount` is 0.
// - Each chunk has its own `dictionary`. After a delta, that is the last one's chunks and one more.
// - Null rows at the end may have no values. A table pads its short columns so.
import { NONE } from '../convert.js';
import {
  bitAt,
  Buffers,
  type Data,
  type Layout,
  ofBits,
  ofOneSize,
  withOffsets,
  zerosOf,
} from './arrow-layouts.js';
import {
  type ArrowType,
  BINARY_VIEW,
  BOOL,
  DICTIONARY,
  FIXED_SIZE_BINARY,
  keyTypeOf,
  UTF8_VIEW,
} from './arrow-types.js';
import { withViews } from './arrow-views.js';
import { type Batch, batchOf, type Chunk } from './batch.js';
import type { Call } from './call.js';
import { Dictionary } from './dictionary.js';
import { gather, type Locate, type Located, sizeOf } from './gather.js';
import type { KeyType } from './key-type.js';
import { nullChunk } from './nulls.js';
import { Source } from './source.js';

/** A chunk, in either library. */
export interface Piece {
  readonly length: number;
  readonly dictionary?: { readonly data: readonly Piece[] };
}

export interface Vector {
  readonly type: ArrowType;
  readonly data: readonly Piece[];
}

export function isVector(value: object): value is Vector {
  const { type, data } = value as Partial<Vector>;
  return Array.isArray(data) && typeof type?.typeId === 'number';
}

const withRows = (pieces: readonly Piece[]): Piece[] => pieces.filter(({ length }) => length > 0);

const rowsIn = (pieces: readonly Piece[]): number =>
  pieces.reduce((sum, { length }) => sum + length, 0);

const startsWith = (all: readonly Piece[], first: readonly Piece[]): boolean =>
  all === first || first.every((piece, i) => piece === all[i]);

class VectorReader {
  constructor(
    private readonly buffers: Buffers,
    private readonly dataOf: (piece: Piece) => Data,
  ) {}

  chunk(piece: Piece, type: ArrowType, keyType: KeyType): Located {
    if (keyType.form === 'null') return nullChunk(piece.length);
    const { buffers } = this;
    const data = this.dataOf(piece);
    const { length, offset } = data;
    const bits = data.nullCount > 0 ? buffers.bytes(data.nullBitmap, 'validity bits') : undefined;
    if (bits && !(8 * bits.length >= offset + length))
      throw buffers.damage('its validity bits are too short');
    const layout = this.layoutOf(data, type, keyType);
    const tooShort = (): Error => buffers.damage(`its ${layout.name} are too short`);
    if (!bits && !(layout.stored >= length)) throw tooShort();

    const locate: Locate = (row, span) => {
      if (bits && bitAt(bits, offset + row) === 0) return false;
      if (row >= layout.stored) throw tooShort();
      layout.locate(row, span);
      return true;
    };
    const read = (start: number, rows: number): Batch =>
      (start + rows <= layout.stored &&
        layout.read(start, rows, bits ? zerosOf(bits, offset + start, rows) : NONE)) ||
      gather(keyType, rows, (row, span) => locate(start + row, span));
    return { length, read, locate };
  }

  /** Chunks of indices. From the last back, each shares the next one's dictionary if that begins with its own. */
  encodedChunks(all: readonly Piece[], type: ArrowType, keyType: KeyType): Chunk[] {
    const indexType = keyTypeOf(type.indices!, 'indices')!;
    const rows = rowsIn(all);
    const chunks: Chunk[] = [];
    let shared: { values: readonly Piece[]; dictionary: Dictionary } | undefined;
    for (const piece of [...all].reverse()) {
      const values = piece.dictionary?.data ?? [];
      if (!shared || !startsWith(shared.values, values)) {
        const own = withRows(values).map((each) => this.chunk(each, type.dictionary!, keyType));
        shared = { values, dictionary: new Dictionary(own, keyType, rows) };
      }
      const [{ dictionary }, size] = [shared, rowsIn(values)];
      const { length, read } = this.chunk(piece, type.indices!, indexType);
      chunks.push({ length, read: (start, n) => this.encoded(read(start, n), size, dictionary) });
    }
    return chunks.reverse();
  }

  private layoutOf(data: Data, { typeId, byteWidth }: ArrowType, keyType: KeyType): Layout {
    const { buffers } = this;
    if (typeId === BOOL) return ofBits(buffers, data);
    if (typeId === UTF8_VIEW || typeId === BINARY_VIEW) return withViews(buffers, data);
    const isOfOneSize = typeId === FIXED_SIZE_BINARY || sizeOf(keyType) > 0;
    return isOfOneSize ? ofOneSize(buffers, data, keyType, byteWidth) : withOffsets(buffers, data);
  }

  private encoded({ rows, values, nulls }: Batch, size: number, dictionary: Dictionary): Batch {
    const indices = dictionary.indicesOf(values, nulls, size);
    if (!indices) throw this.buffers.damage('an index lies outside its dictionary');
    return batchOf(rows, indices, NONE, undefined, dictionary);
  }
}

/** @param dataOf Gives a chunk as apache-arrow would have it. */
export function readVector(
  call: Call,
  role: string,
  { type, data }: Vector,
  dataOf: (piece: Piece) => Data = (piece) => piece as Data,
): Source {
  const [name, isEncoded] = [String(type), type.typeId === DICTIONARY];
  const keyType = keyTypeOf(isEncoded ? type.dictionary! : type, name);
  if (!keyType) throw call.unsupported(role, `a vector of ${name}`);
  const [reader, pieces] = [new VectorReader(new Buffers(call, role), dataOf), withRows(data)];
  const chunks = isEncoded
    ? reader.encodedChunks(pieces, type, keyType)
    : pieces.map((piece) => reader.chunk(piece, type, keyType));
  return new Source(role, keyType, chunks);
}
