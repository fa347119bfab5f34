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
  /**
   * In place of failing: the new cell, and what that lacks of the result. A double after the cell, its
   * carry, adds those up. They are small integers or multiples of 2^64, so for 2^32 rows it is exact.
   */
  spill?(old: Cell, value: Cell): [cell: Cell, carry: number];
}

const MIN_LONG = -0x8000000000000000n;
const MAX_LONG = 0x7fffffffffffffffn;
const MAX_ULONG = 0xffffffffffffffffn;

const lesser = (old: bigint, value: bigint): bigint => (value < old ? value : old);
const greater = (old: bigint, value: bigint): bigint => (value > old ? value : old);

const within = (sum: bigint, min: bigint, max: bigint): bigint | undefined =>
  sum >= min && sum <= max ? sum : undefined;

// The subtraction is always exact, so it shows whether the addition was.
const addInteger = (old: number, value: number): number | undefined =>
  old + value - old === value ? old + value : undefined;
const addLong = (old: bigint, value: bigint): bigint | undefined =>
  within(old + value, MIN_LONG, MAX_LONG);
const addUlong = (old: bigint, value: bigint): bigint | undefined =>
  within(old + value, 0n, MAX_ULONG);

/** A cell of 64 bits keeps only those of what is stored in it. */
const wrap = (old: bigint, value: bigint): [bigint, number] => [
  old + value,
  value < 0n ? -(2 ** 64) : 2 ** 64,
];

export const STEPS = {
  count: { array: 'Uint32Array', blank: 0 },
  sumDouble: { array: 'Float64Array', blank: 0, next: (old: number, value: number) => old + value },
  sumInteger: {
    array: 'Float64Array',
    blank: 0,
    next: addInteger,
    fault: 'is beyond 2^53, where a double would round it',
  },
  sumLong: {
    array: 'BigInt64Array',
    blank: 0n,
    next: addLong,
    fault: 'is outside Long (-2^63 to 2^63 - 1)',
  },
  sumUlong: {
    array: 'BigUint64Array',
    blank: 0n,
    next: addUlong,
    fault: 'is outside Ulong (0 to 2^64 - 1)',
  },
  meanInteger: {
    array: 'Float64Array',
    blank: 0,
    next: addInteger,
    spill: (old: number, value: number) => [old + value, value - (old + value - old)],
  },
  meanLong: { array: 'BigInt64Array', blank: 0n, next: addLong, spill: wrap },
  meanUlong: { array: 'BigUint64Array', blank: 0n, next: addUlong, spill: wrap },
  minDouble: { array: 'Float64Array', blank: Infinity, next: Math.min },
  maxDouble: { array: 'Float64Array', blank: -Infinity, next: Math.max },
  minLong: { array: 'BigInt64Array', blank: MAX_LONG, next: lesser },
  maxLong: { array: 'BigInt64Array', blank: MIN_LONG, next: greater },
  minUlong: { array: 'BigUint64Array', blank: MAX_ULONG, next: lesser },
  maxUlong: { array: 'BigUint64Array', blank: 0n, next: greater },
} satisfies Record<string, Step>;

export type StepName = keyof typeof STEPS;
