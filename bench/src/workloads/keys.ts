/** A different random-looking Int for each Int. The Java and C++ references use the same one. */
export function scramble(x: number): number {
  x = Math.imul(x ^ (x >>> 16), 0x85ebca6b);
  x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
  return x ^ (x >>> 16);
}

/** The `i`th of a run of random choices below `n`. */
export const choose = (i: number, n: number): number => (scramble(~i) >>> 1) % n;

/** The `i`th of the numbers below `n`, in an order that jumps about. */
export const shuffled = (i: number, n: number): number => (i * 179424673) % n;

function reverseBits(x: number): number {
  let reversed = 0;
  for (let bit = 31; x !== 0; bit--, x >>>= 1) reversed |= (x & 1) << bit;
  return reversed;
}

export type Key = number | bigint;
export type Keys = ArrayLike<Key> & { subarray(start: number, end?: number): Keys };

function list<K>(ArrayClass: new (length: number) => Record<number, K>, nth: (i: number) => K) {
  return (length: number, indexAt: (i: number) => number): Keys => {
    const keys = new ArrayClass(length);
    for (let i = 0; i < length; i++) keys[i] = nth(indexAt(i) + 1);
    return keys as unknown as Keys;
  };
}

/** For each kind of key, a function that lists the keys with the given indexes. */
export const KEY_LISTS = {
  int: list(Int32Array, scramble),
  dense: list(Int32Array, (i) => i),
  high: list(Int32Array, reverseBits),
  double: list(Float64Array, (i) => (scramble(~i) >>> 11) * 2 ** 32 + (scramble(i) >>> 0)),
  long: list(BigInt64Array, (i) => (BigInt(scramble(~i)) << 32n) | BigInt(scramble(i) >>> 0)),
} as const;

export type KeyKind = keyof typeof KEY_LISTS;
