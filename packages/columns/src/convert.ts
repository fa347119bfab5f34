// Numbers of one class as those of another, so that the two sides of a search compare by value.
import { type ColumnType, copyOf, isBig, type Numbers, typeOf, wordsOf } from './column.js';

const WORD = 2 ** 32;

/** The numbers in a class, and the positions of those that it cannot hold exactly, in rising order. */
export type Converted = readonly [numbers: Numbers, invalidRows: readonly number[]];

export const NONE: readonly number[] = [];

/** The nearest double to each 64-bit integer, or NaN where that is not the same number. */
function doublesOfBig(column: Numbers, from: ColumnType): Float64Array {
  const words = wordsOf(column);
  const doubles = new Float64Array(column.length);
  for (let i = 0; i < doubles.length; i++) {
    const low = words[2 * i]! >>> 0;
    const high = WORD * (from.kind === 'long' ? words[2 * i + 1]! : words[2 * i + 1]! >>> 0);
    doubles[i] = high + low - high === low ? high + low : NaN;
  }
  return doubles;
}

function toBig(doubles: Float64Array, to: ColumnType): Converted {
  const [numbers, invalidRows] = [new to.Class(doubles.length), [] as number[]];
  const words = wordsOf(numbers);
  const min = to.kind === 'long' ? -(2 ** 63) : 0;
  for (let i = 0; i < doubles.length; i++) {
    const double = doubles[i]!;
    if (!Number.isInteger(double) || double < min || double >= min + 2 ** 64) invalidRows.push(i);
    // A store keeps the low 32 bits of a whole number.
    words[2 * i] = double;
    words[2 * i + 1] = Math.floor(double / WORD);
  }
  return [numbers, invalidRows];
}

/** Between Long and Ulong, which agree wherever the top bit is 0. */
function betweenBig(column: Numbers, to: ColumnType): Converted {
  const [words, invalidRows] = [wordsOf(column), [] as number[]];
  for (let i = 0; i < column.length; i++) if (words[2 * i + 1]! < 0) invalidRows.push(i);
  return [new to.Class(column.buffer, column.byteOffset, column.length), invalidRows];
}

export function convert(column: Numbers, to: ColumnType): Converted {
  const from = typeOf(column);
  if (from === to) return [column, NONE];
  if (isBig(from) && isBig(to)) return betweenBig(column, to);
  const doubles = isBig(from)
    ? doublesOfBig(column, from)
    : (copyOf(column, Float64Array) as Float64Array);
  if (isBig(to)) return toBig(doubles, to);

  const [numbers, invalidRows] = [copyOf(doubles, to.Class), [] as number[]];
  const back = copyOf(numbers, Float64Array);
  const keepsNaN = from.kind === 'float' && to.kind === 'float';
  for (let i = 0; i < doubles.length; i++)
    if (back[i] !== doubles[i] && !(keepsNaN && Number.isNaN(doubles[i]))) invalidRows.push(i);
  return [numbers, invalidRows];
}
