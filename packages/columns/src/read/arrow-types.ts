// The types of Apache Arrow that can be keys. The numbers are those of Schema.fbs in Arrow's format.
import { typeNamed } from '../column.js';
import { decimalText } from '../decimals.js';
import { itself, type KeyType, type NumberType } from './key-type.js';
import { NULL } from './nulls.js';

/** What is read of one of apache-arrow's `DataType`s. */
export interface ArrowType {
  readonly typeId: number;
  readonly bitWidth?: number;
  readonly isSigned?: boolean;
  readonly precision?: number;
  readonly unit?: number;
  readonly scale?: number;
  readonly timezone?: string | null;
  readonly byteWidth?: number;
  readonly indices?: ArrowType;
  readonly dictionary?: ArrowType;
}

/** Both libraries have this number for a dictionary. */
export const DICTIONARY = -1;
export const NULLS = 1;
export const INT = 2;
export const FLOAT = 3;
const BINARY = 4;
const UTF8 = 5;
export const BOOL = 6;
export const DECIMAL = 7;
export const DATE = 8;
const TIME = 9;
const TIMESTAMP = 10;
export const FIXED_SIZE_BINARY = 15;
const DURATION = 18;
const LARGE_BINARY = 19;
const LARGE_UTF8 = 20;
export const BINARY_VIEW = 23;
export const UTF8_VIEW = 24;

export const UNITS: readonly string[] = ['SECOND', 'MILLISECOND', 'MICROSECOND', 'NANOSECOND'];
const NANOSECOND = 3;
const MS_A_DAY = 86_400_000;

/** A timestamp in some unit, in milliseconds. */
function inMilliseconds(unit: number): (time: bigint) => number {
  if (unit === 0) return (time) => 1000 * Number(time);
  const divisor = 1000n ** BigInt(unit - 1);
  return (time) => Number(time / divisor) + Number(time % divisor) / Number(divisor);
}

/** The type of a vector's keys, or `undefined` if it cannot have any. A dictionary has that of its values. */
export function keyTypeOf(type: ArrowType, name: string): KeyType | undefined {
  const { typeId, bitWidth, unit = 0 } = type;
  const numbers = (family: string, array: string, present: NumberType['present'] = itself) =>
    ({ form: 'number', name, family, element: typeNamed(array), present }) as const;
  switch (typeId) {
    case NULLS:
      return NULL;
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
        : numbers(`instants in ${UNITS[1]}`, 'BigInt64Array', Number);
    case TIME:
      return numbers(`times in ${UNITS[unit]}`, bitWidth === 64 ? 'BigInt64Array' : 'Int32Array');
    case TIMESTAMP: {
      const family = `instants in ${UNITS[unit]}${type.timezone ? ', in a zone' : ''}`;
      return numbers(family, 'BigInt64Array', unit === NANOSECOND ? itself : inMilliseconds(unit));
    }
    case DURATION:
      return numbers(`durations in ${UNITS[unit]}`, 'BigInt64Array');
    case DECIMAL: {
      const [scale, bits] = [type.scale!, bitWidth ?? 128];
      const family = scale === 0 ? 'numbers' : `decimals of scale ${scale}`;
      if (bits > 64) return { form: 'wide', name, family, words: bits / 32, scale };
      const present = (units: number | bigint): string => decimalText(units, scale);
      return { ...numbers(family, bits === 64 ? 'BigInt64Array' : 'Int32Array', present), scale };
    }
    case UTF8:
    case LARGE_UTF8:
    case UTF8_VIEW:
      return { form: 'text', name, family: 'strings' };
    case BINARY:
    case LARGE_BINARY:
    case BINARY_VIEW:
    case FIXED_SIZE_BINARY:
      return { form: 'binary', name, family: 'bytes' };
    default:
      return undefined;
  }
}
