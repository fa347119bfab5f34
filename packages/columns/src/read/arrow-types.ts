// The types of Apache Arrow that can be keys. The numbers are those of Schema.fbs in Arrow's format.
import { typeNamed } from '../column.js';
import type { BytesType, NumberType } from './key-type.js';

/** What is read of one of apache-arrow's `DataType`s. */
export interface ArrowType {
  readonly typeId: number;
  readonly bitWidth?: number;
  readonly isSigned?: boolean;
  readonly precision?: number;
  readonly unit?: number;
  readonly byteWidth?: number;
  readonly indices?: ArrowType;
  readonly dictionary?: ArrowType;
}

/** apache-arrow's own number for a dictionary. */
export const DICTIONARY = -1;
export const BOOL = 6;
export const FIXED_SIZE_BINARY = 15;
const INT = 2;
const FLOAT = 3;
const BINARY = 4;
const UTF8 = 5;
const DATE = 8;
const TIME = 9;
const TIMESTAMP = 10;
const LARGE_BINARY = 19;
const LARGE_UTF8 = 20;

const UNITS = ['seconds', 'milliseconds', 'microseconds', 'nanoseconds'];
const MS_A_DAY = 86_400_000;

const itself = (number: unknown): unknown => number;

/** A timestamp in some unit, as the milliseconds that a vector's `get` gives. */
function inMilliseconds(unit: number): (time: bigint) => number {
  if (unit === 0) return (time) => 1000 * Number(time);
  const divisor = 1000n ** BigInt(unit - 1);
  return (time) => Number(time / divisor) + Number(time % divisor) / Number(divisor);
}

/** The type of a vector's keys, or `undefined` if it cannot have any. A dictionary has that of its values. */
export function keyTypeOf(type: ArrowType, name: string): NumberType | BytesType | undefined {
  const { typeId, bitWidth, unit = 0 } = type;
  const numbers = (family: string, array: string, present: NumberType['present'] = itself) =>
    ({ form: 'number', name, family, element: typeNamed(array), present }) as const;
  switch (typeId) {
    case INT: {
      const prefix = (bitWidth === 64 ? 'Big' : '') + (type.isSigned ? 'Int' : 'Uint');
      return numbers('numbers', `${prefix}${bitWidth}Array`);
    }
    case FLOAT:
      // The precision 0 is Float16.
      return type.precision ? numbers('numbers', `Float${32 * type.precision}Array`) : undefined;
    case BOOL:
      return numbers('booleans', 'Uint8Array', Boolean);
    case DATE:
      return unit === 0
        ? numbers('dates in days', 'Int32Array', (days: number) => MS_A_DAY * days)
        : numbers('instants in milliseconds', 'BigInt64Array', Number);
    case TIME:
      return numbers(`times in ${UNITS[unit]}`, bitWidth === 64 ? 'BigInt64Array' : 'Int32Array');
    case TIMESTAMP:
      return numbers(`instants in ${UNITS[unit]}`, 'BigInt64Array', inMilliseconds(unit));
    case UTF8:
    case LARGE_UTF8:
      return { form: 'text', name, family: 'strings' };
    case BINARY:
    case LARGE_BINARY:
    case FIXED_SIZE_BINARY:
      return { form: 'binary', name, family: 'bytes' };
    default:
      return undefined;
  }
}
