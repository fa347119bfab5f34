// What a value does to a cell. kernels/totals.wat.ejs has a kernel of the same name for each step.

type Cell = number | bigint;

export interface Step {
  /** The class of the cell, and of the value. */
  readonly array: string;
  /** What a new cell has. It stands in for a null value too, since it changes nothing. */
  readonly blank: Cell;
  /** The new cell, or `undefined` if it cannot hold the result. A count takes no value, and has none. */
  next?(old: Cell, value: Cell): Cell | undefined;
  /** What is wrong then. A step that has none never fails. */
  readonly fault?: string;
}

const MIN_LONG = -0x8000000000000000n;
const MAX_LONG = 0x7fffffffffffffffn;
const MAX_ULONG = 0xffffffffffffffffn;

const lesser = (old: bigint, value: bigint): bigint => (value < old ? value : old);
const greater = (old: bigint, value: bigint): bigint => (value > old ? value : old);

const within = (sum: bigint, min: bigint, max: bigint): bigint | undefined =>
  sum >= min && sum <= max ? sum : undefined;

export const STEPS = {
  count: { array: 'Uint32Array', blank: 0 },
  sumDouble: { array: 'Float64Array', blank: 0, next: (old: number, value: number) => old + value },
  sumInteger: {
    array: 'Float64Array',
    blank: 0,
    // The subtraction is always exact, so it shows whether the addition was.
    next: (old: number, value: number) => (old + value - old === value ? old + value : undefined),
    fault: 'is beyond 2^53, where a double would round it',
  },
  sumLong: {
    array: 'BigInt64Array',
    blank: 0n,
    next: (old: bigint, value: bigint) => within(old + value, MIN_LONG, MAX_LONG),
    fault: 'is outside Long (-2^63 to 2^63 - 1)',
  },
  sumUlong: {
    array: 'BigUint64Array',
    blank: 0n,
    next: (old: bigint, value: bigint) => within(old + value, 0n, MAX_ULONG),
    fault: 'is outside Ulong (0 to 2^64 - 1)',
  },
  minDouble: { array: 'Float64Array', blank: Infinity, next: Math.min },
  maxDouble: { array: 'Float64Array', blank: -Infinity, next: Math.max },
  minLong: { array: 'BigInt64Array', blank: MAX_LONG, next: lesser },
  maxLong: { array: 'BigInt64Array', blank: MIN_LONG, next: greater },
  minUlong: { array: 'BigUint64Array', blank: MAX_ULONG, next: lesser },
  maxUlong: { array: 'BigUint64Array', blank: 0n, next: greater },
} satisfies Record<string, Step>;

export type StepName = keyof typeof STEPS;
