/** The distance of a key that is 2^31 or more from another. No window reaches so far. */
const OUT_OF_REACH = 1 << 31;

/**
 * A step as a window divides by it: the number that its odd part must be multiplied by to give 1, in
 * 32-bit arithmetic, and how many factors of 2 it has.
 */
function divisorOf(step: number): [inverse: number, twos: number] {
  const twos = 31 - Math.clz32(step & -step);
  const odd = step >>> twos;
  // An odd number is its own inverse in three bits, and each of Newton's steps doubles them.
  let inverse = odd;
  for (let bits = 3; bits < 32; bits *= 2)
    inverse = Math.imul(inverse, 2 - Math.imul(odd, inverse));
  return [inverse, twos];
}

/**
 * The ids that a table finds by arithmetic: `span` of them, which may be none, in steps of `step`. Each has a position,
 * from 0. A key is one 32-bit word, or a low and a high one. Ids are counted round their 32 or 64
 * bits, so a window may cross 0 or the end of the type.
 */
export class IdWindow {
  /** The words of the id at position 0. */
  declare readonly low: number;
  declare readonly high: number;
  declare readonly step: number;
  declare readonly span: number;
  declare private readonly inverse: number;
  declare private readonly twos: number;

  constructor(low: number = 0, high: number = 0, step: number = 1, span: number = 0) {
    this.low = low;
    this.high = high;
    this.step = step;
    this.span = span;
    [this.inverse, this.twos] = divisorOf(step);
  }

  /**
   * The position of a key of one word, or `span` or more if it is outside.
   *
   * This divides the key's distance by the step, with a multiplication and a rotation. Those take
   * the multiples of the step to 0, 1, 2…, and no two distances to one result. So every other
   * distance lands beyond the multiples.
   */
  position(low: number): number {
    const product = Math.imul(low - this.low, this.inverse);
    return ((product >>> this.twos) | (product << -this.twos)) >>> 0;
  }

  /** The same, for a key of two words. */
  widePosition(low: number, high: number): number {
    return this.position((this.low + this.wideDistance(low, high)) | 0);
  }

  /** How far a key of two words is above the id at position 0. */
  wideDistance(low: number, high: number): number {
    const distance = (low - this.low) | 0;
    const borrow = +(low >>> 0 < this.low >>> 0);
    return ((high - this.high - borrow) | 0) === distance >> 31 ? distance : OUT_OF_REACH;
  }

  /** The low word of the id at a position, or its only one. */
  lowAt(position: number): number {
    return (this.low + Math.imul(position, this.step)) | 0;
  }

  /** Its high word. */
  highAt(position: number): number {
    const carry = Math.floor(((this.low >>> 0) + position * this.step) / 2 ** 32);
    return (this.high + carry) | 0;
  }
}

/**
 * The window of a table that has none. It also keeps the shape of the class alive between surveys.
 * V8 forgets a shape when its last instance dies, and with it the code that it optimised for that shape.
 */
export const NO_WINDOW: IdWindow = /* @__PURE__ */ new IdWindow();

/** A window for a table, and how many keys outside it the table is to have room for. */
export interface Plan {
  readonly window: IdWindow;
  readonly strays: number;
}
