// A column of Flechette has the buffers of an Arrow vector, under other names. Its options change only
// what its own `at` gives. A chunk is never a slice, so its bits begin at 0.
import { typeOf } from '../column.js';
import type { Data } from './arrow-layouts.js';
import {
  type ArrowType,
  DATE,
  DECIMAL,
  DICTIONARY,
  FLOAT,
  INT,
  NULLS,
  UNITS,
} from './arrow-types.js';
import { type Piece, readVector } from './arrow.js';
import type { Call } from './call.js';
import { nullable } from './key-type.js';
import { Source } from './source.js';
import { readTypedArray } from './typed-array.js';

interface Type extends ArrowType {
  readonly signed?: boolean;
  readonly stride?: number;
}

interface Batch extends Piece {
  readonly nullCount: number;
  readonly validity?: unknown;
  readonly values?: unknown;
  readonly offsets?: unknown;
  readonly data?: readonly unknown[];
  /** With some options, a batch only wraps this one. */
  readonly source?: Batch;
}

interface Column {
  /** It has none if it was made from a typed array that is empty, or of a class that Flechette does not know, such as `Buffer`. */
  readonly type: Type | undefined;
  readonly data: readonly Batch[];
}

/** By the numbers of Schema.fbs. */
const NAMES = `NONE Null Int Float Binary Utf8 Bool Decimal Date Time Timestamp Interval List Struct Union
  FixedSizeBinary FixedSizeList Map Duration LargeBinary LargeUtf8 LargeList RunEndEncoded BinaryView
  Utf8View ListView LargeListView`;

function nameOf(type: Type): string {
  const { typeId, bitWidth, precision, scale, signed, timezone, unit } = type;
  if (typeId === DICTIONARY)
    return `Dictionary<${nameOf(type.indices!)}, ${nameOf(type.dictionary!)}>`;
  if (typeId === INT) return `${signed ? 'Int' : 'Uint'}${bitWidth}`;
  if (typeId === FLOAT) return `Float${16 << precision!}`;
  if (typeId === DECIMAL) return `Decimal<${precision}, ${scale}>`;
  if (typeId === DATE) return unit === 0 ? 'Date32<DAY>' : 'Date64<MILLISECOND>';
  const name = NAMES.split(/\s+/)[typeId] ?? `type ${typeId}`;
  if (unit === undefined || name === 'Interval') return name;
  return `${name}<${UNITS[unit]}${timezone ? `, ${timezone}` : ''}>`;
}

const arrowTypeOf = (type: Type): ArrowType =>
  ({
    ...type,
    isSigned: type.signed,
    byteWidth: type.stride,
    indices: type.indices && arrowTypeOf(type.indices),
    dictionary: type.dictionary && arrowTypeOf(type.dictionary),
    toString: () => nameOf(type),
  }) as ArrowType;

function dataOf(batch: Piece): Data {
  const { length, nullCount, validity, values, offsets, data } =
    (batch as Batch).source ?? (batch as Batch);
  return {
    length,
    offset: 0,
    nullCount,
    nullBitmap: validity,
    values,
    valueOffsets: offsets,
    variadicBuffers: data,
  };
}

export function isFlechette(value: object): value is Column {
  const { data, [Symbol.toStringTag]: tag } = value as Record<PropertyKey, unknown>;
  return tag === 'Column' && Array.isArray(data);
}

/** The batches of a column with no type are parts of one typed array, which tells it. */
function readUntyped(call: Call, role: string, data: readonly Batch[]): Source {
  const element = typeOf(data[0]!.values);
  if (!element || data.some(({ values }) => typeOf(values) !== element))
    throw call.unsupported(role, 'a Flechette column with no type');
  const parts = data.map(({ values }) => readTypedArray(call, role, values, element));
  return new Source(
    role,
    nullable(parts[0]!.type),
    parts.flatMap(({ chunks }) => chunks),
  );
}

export function readFlechette(call: Call, role: string, { type, data }: Column): Source {
  if (!type && data.some(({ length }) => length > 0)) return readUntyped(call, role, data);
  return readVector(call, role, { type: arrowTypeOf(type ?? { typeId: NULLS }), data }, dataOf);
}
