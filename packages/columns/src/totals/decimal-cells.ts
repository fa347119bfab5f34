// The totals of decimals, which are too wide for a ledger's cells.
import { longer } from '@unboxed/core/internal';
import { wordsOf } from '../column.js';
import { decimalText, integerOf, toWide } from '../decimals.js';
import { type Batch, zeroed } from '../read/batch.js';
import type { KeyType } from '../read/key-type.js';
import { type Aggregate, isExtreme } from './aggregates.js';

export interface DecimalCells {
  /** Makes room for so many groups, and for `room` of them if it has to grow. */
  reserve(groups: number, room: number): void;
  /** Adds a batch that has some value. It cannot fail. */
  add(codes: Int32Array, batch: Batch): void;
  /** Each group's result. All but a sum are given how many values each has. */
  result(groups: number, counts: Uint32Array | undefined): unknown;
}

/** The words that a total has for a decimal. Any that is no wider may follow the first. */
export const wordsFor = (type: KeyType): number => (type.form === 'wide' ? type.words : 4);

export function decimalCellsFor(aggregate: Aggregate, words: number, scale: number): DecimalCells {
  return isExtreme(aggregate)
    ? new Extremes(words, scale, aggregate === 'max')
    : new Sums(words, scale);
}

/** A digit's sum is exact up to here, and for one value more. */
const MAX_DIGIT = 2 ** 52;

/** A mean is worked out to so many more decimal digits than its sum has. */
const EXTRA_DIGITS = 60;

/** The sums of one digit of each group's values. */
class Digit {
  sums: Float64Array = new Float64Array(0);
  /** By group, what has been taken out of a sum. That is once in two million rows at most. */
  readonly spilled = new Map<number, bigint>();

  /** Adds one of the `span` words of each row. */
  add(codes: Int32Array, words: Int32Array, place: number, span: number): void {
    const { sums, spilled } = this;
    for (let row = 0, at = place; row < codes.length; row++, at += span) {
      // A word that is read as signed is 2^32 too small if its top bit is set, so the next makes up for it.
      const digit = words[at]! + (place > 0 ? words[at - 1]! >>> 31 : 0);
      if (digit === 0) continue;
      const code = codes[row]!;
      if (Math.abs((sums[code]! += digit)) < MAX_DIGIT) continue;
      spilled.set(code, (spilled.get(code) ?? 0n) + BigInt(sums[code]!));
      sums[code] = 0;
    }
  }
}

/**
 * Each word of a value is a signed digit with a sum of its own, so no carry passes between them and nothing
 * overflows. The high digits of most values are 0, whatever their sign, and so are never written.
 */
class Sums implements DecimalCells {
  private readonly digits: readonly Digit[];

  constructor(
    words: number,
    private readonly scale: number,
  ) {
    this.digits = Array.from({ length: words }, () => new Digit());
  }

  reserve(groups: number, room: number): void {
    for (const digit of this.digits)
      if (groups > digit.sums.length) digit.sums = longer(digit.sums, room);
  }

  add(codes: Int32Array, batch: Batch): void {
    const words = wordsOf(zeroed(batch));
    const span = (words.length / codes.length) | 0;
    for (let place = 0; place < span; place++) this.digits[place]!.add(codes, words, place, span);
  }

  result(groups: number, counts: Uint32Array | undefined): unknown {
    const { scale } = this;
    if (!counts)
      return Array.from({ length: groups }, (_, code) => decimalText(this.sumOf(code), scale));
    return Float64Array.from(counts, (count, code) => {
      const [sum, divisor] = [this.sumOf(code), count * Number(`1e${scale}`)];
      if (count === 0 || (typeof sum === 'number' && scale >= 0 && Number.isSafeInteger(divisor)))
        return Number(sum) / divisor;
      return Number(
        `${(BigInt(sum) * 10n ** BigInt(EXTRA_DIGITS)) / BigInt(count)}e${-EXTRA_DIGITS - scale}`,
      );
    });
  }

  private sumOf(code: number): number | bigint {
    let [near, isExact] = [0, true];
    for (let place = this.digits.length - 1; place >= 0; place--) {
      const { sums, spilled } = this.digits[place]!;
      near = 2 ** 32 * near + sums[code]!;
      isExact &&= Number.isSafeInteger(near) && !(spilled.size > 0 && spilled.has(code));
    }
    if (isExact) return near;
    return this.digits.reduceRight(
      (sum, { sums, spilled }) => (sum << 32n) + BigInt(sums[code]!) + (spilled.get(code) ?? 0n),
      0n,
    );
  }
}

class Extremes implements DecimalCells {
  /** For each group, the words of its best value, and then 1 if it has had any. */
  private cells: Int32Array = new Int32Array(0);

  constructor(
    private readonly words: number,
    private readonly scale: number,
    private readonly isMax: boolean,
  ) {}

  reserve(groups: number, room: number): void {
    const stride = this.words + 1;
    if (stride * groups > this.cells.length) this.cells = longer(this.cells, stride * room);
  }

  add(codes: Int32Array, { rows, values, nulls }: Batch): void {
    const { cells, words, isMax } = this;
    const wide = toWide(values, rows, words)[0] as Int32Array;
    for (let row = 0, nextNull = 0; row < rows; row++) {
      if (nextNull < nulls.length && nulls[nextNull] === row) {
        nextNull++;
        continue;
      }
      const [from, at] = [words * row, (words + 1) * codes[row]!];
      let top = words - 1;
      while (top > 0 && wide[from + top] === cells[at + top]) top--;
      // Only the highest word has a sign.
      const flip = top === words - 1 ? 0 : 1 << 31;
      if (
        cells[at + words] === 1 &&
        (wide[from + top]! ^ flip) > (cells[at + top]! ^ flip) !== isMax
      )
        continue;
      for (let word = 0; word < words; word++) cells[at + word] = wide[from + word]!;
      cells[at + words] = 1;
    }
  }

  result(_: number, counts: Uint32Array | undefined): unknown {
    const { cells, words, scale } = this;
    return Array.from(counts!, (count, code) =>
      count > 0 ? decimalText(integerOf(cells, (words + 1) * code, words), scale) : null,
    );
  }
}
