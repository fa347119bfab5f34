// A decimal is a whole number of its least unit, in two's complement, with its lowest word first.
import { type ColumnType, isBig, type Numbers, typeOf, wordsOf } from './column.js';
import { type Converted, NONE } from './convert.js';

const WORD = 2 ** 32;

/** Its exact digits, with `scale` of them after the point. A number must be a safe integer. */
export function decimalText(units: number | bigint, scale: number): string {
  if (scale <= 0) return units ? `${units}${'0'.repeat(-scale)}` : '0';
  const digits = `${units < 0 ? -units : units}`.padStart(scale + 1, '0');
  return `${units < 0 ? '-' : ''}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

/** The double for some words, which is exact if any is. */
function doubleOf(words: Int32Array, at: number, count: number): number {
  let double = words[at + count - 1]!;
  for (let word = count - 2; word >= 0; word--) double = WORD * double + (words[at + word]! >>> 0);
  return double;
}

/** The integer in some words. It is a number if it is a safe one. */
export function integerOf(words: Int32Array, at: number, count: number): number | bigint {
  const double = doubleOf(words, at, count);
  if (Number.isSafeInteger(double)) return double;
  let integer = BigInt(words[at + count - 1]!);
  for (let word = count - 2; word >= 0; word--)
    integer = (integer << 32n) + BigInt(words[at + word]! >>> 0);
  return integer;
}

/** So many rows of numbers of any class, or of wide decimals, with so many words for each. */
export function toWide(values: Numbers, rows: number, count: number): Converted {
  const type = typeOf(values);
  const from = isBig(type) || type.Class.name === 'Int32Array' ? wordsOf(values) : undefined;
  if (from?.length === count * rows) return [from, NONE];
  const [wide, invalidRows] = [new Int32Array(count * rows), [] as number[]];
  for (let row = 0, to = 0; row < rows; row++, to += count) {
    let fits = true;
    if (from) {
      const span = from.length / rows;
      const sign = type.kind === 'ulong' ? 0 : from[span * (row + 1) - 1]! >> 31;
      for (let word = 0; word < count; word++)
        wide[to + word] = word < span ? from[span * row + word]! : sign;
      for (let word = count; word < span; word++)
        fits &&= from[span * row + word] === wide[to + count - 1]! >> 31;
    } else {
      // A store keeps the low 32 bits of a whole number.
      let rest = values[row] as number;
      for (let word = 0; word < count; word++, rest = Math.floor(rest / WORD))
        wide[to + word] = rest;
      fits = Number.isInteger(values[row]) && rest === wide[to + count - 1]! >> 31;
    }
    if (!fits) invalidRows.push(row);
  }
  return [wide, invalidRows];
}

/** The reverse. A row fits if its number leads back to its words. */
export function fromWide(wide: Int32Array, rows: number, to: ColumnType): Converted {
  const [numbers, count, invalidRows] = [new to.Class(rows), wide.length / rows, [] as number[]];
  const halves = isBig(to) ? wordsOf(numbers) : undefined;
  for (let row = 0; row < rows; row++) {
    if (halves)
      for (let word = 0; word < 2; word++) halves[2 * row + word] = wide[count * row + word]!;
    else numbers[row] = doubleOf(wide, count * row, count);
  }
  const [back] = toWide(numbers, rows, count);
  for (let at = 0; at < wide.length; at++) {
    const row = Math.floor(at / count);
    if (back[at] !== wide[at] && invalidRows.at(-1) !== row) invalidRows.push(row);
  }
  return [numbers, invalidRows];
}

/** What a row of some numbers or wide decimals has, for an error. */
export function numberAt(values: Numbers, rows: number, row: number): number | bigint {
  const count = values.length / rows;
  return count > 1 ? integerOf(values as Int32Array, count * row, count) : values[row]!;
}
