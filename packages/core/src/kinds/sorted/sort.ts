// A radix sort of keys, which makes no comparison and so serves every type.
import { isBigEndian } from '../../storage/format.js';
import { classNameOf, type TypedArray } from '../../platform/typed-arrays.js';

const SIGN = 1 << 31;

/** A column as 32-bit words, least significant first, whose unsigned order is that of its keys. NaN is last. */
function wordsOf(column: TypedArray): Int32Array[] {
  const name = classNameOf(column)!;
  const flip = name.includes('Uint') ? 0 : SIGN;
  if (!/Big|Float/.test(name)) {
    const words = new Int32Array(column as Int32Array);
    for (let i = 0; i < words.length; i++) words[i]! ^= flip;
    return [words];
  }
  const floats = name.includes('Float') ? new Float64Array(column as Float64Array) : undefined;
  const halves = new Int32Array((floats ?? column).buffer);
  const [lows, highs] = [new Int32Array(column.length), new Int32Array(column.length)];
  const lowAt = +isBigEndian();
  for (let i = 0; i < lows.length; i++) {
    const high = halves[2 * i + 1 - lowAt]!;
    // The bits of a negative float fall as it rises.
    const invert = floats ? high >> 31 : 0;
    const isNaN = floats !== undefined && floats[i] !== floats[i];
    lows[i] = isNaN ? -1 : halves[2 * i + lowAt]! ^ invert;
    highs[i] = isNaN ? -1 : high ^ (invert | flip);
  }
  return [lows, highs];
}

/** Moves the positions and their words to their places by one digit. Returns false, and moves none, if all have the same. */
function distribute(from: Int32Array, to: Int32Array, starts: Int32Array, shift: number): boolean {
  const mask = starts.length - 1;
  starts.fill(0);
  for (let i = 0; i < from.length; i += 2) starts[(from[i]! >>> shift) & mask]! += 2;
  if (starts[(from[0]! >>> shift) & mask] === from.length) return false;
  for (let digit = 0, start = 0; digit <= mask; digit++) {
    const length = starts[digit]!;
    starts[digit] = start;
    start += length;
  }
  for (let i = 0; i < from.length; i += 2) {
    const word = from[i]!;
    const at = (starts[(word >>> shift) & mask]! += 2);
    to[at - 2] = word;
    to[at - 1] = from[i + 1]!;
  }
  return true;
}

/**
 * The positions of some keys, in ascending order of key. Equal keys stay in their order.
 *
 * @param columns A whole array for each part of the keys, with no -0 in it.
 */
export function sortedPositions(...columns: TypedArray[]): Int32Array {
  const { length } = columns[0]!;
  const bits = length < 2 ** 12 ? 8 : 11;
  const starts = new Int32Array(1 << bits);
  // Each holds a word and a position, by turns.
  let [pairs, spare] = [new Int32Array(2 * length), new Int32Array(2 * length)];
  for (let i = 0; i < length; i++) pairs[2 * i + 1] = i;
  for (const words of columns.reverse().flatMap(wordsOf)) {
    for (let i = 0; i < pairs.length; i += 2) pairs[i] = words[pairs[i + 1]!]!;
    for (let shift = 0; shift < 32; shift += bits)
      if (distribute(pairs, spare, starts, shift)) [pairs, spare] = [spare, pairs];
  }
  for (let i = 0; i < length; i++) pairs[i] = pairs[2 * i + 1]!;
  return pairs.subarray(0, length);
}
