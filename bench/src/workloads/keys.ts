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

export type Key = number | bigint;
export type Keys = ArrayLike<Key> & { subarray(start: number, end?: number): Keys };

/** One kind of keys: their type, and the keys with given indexes. */
interface Kind {
  readonly type: string;
  readonly title: string;
  list(length: number, indexAt: (i: number) => number): Keys;
}

function kind<K>(
  type: string,
  title: string,
  ArrayClass: new (length: number) => Record<number, K>,
  nth: (i: number) => K,
): Kind {
  function list(length: number, indexAt: (i: number) => number): Keys {
    const keys = new ArrayClass(length);
    for (let i = 0; i < length; i++) keys[i] = nth(indexAt(i) + 1);
    return keys as unknown as Keys;
  }
  return { type, title, list };
}

const randomLong = (i: number): bigint => (BigInt(scramble(~i)) << 32n) | BigInt(scramble(i) >>> 0);

export const KINDS = {
  int: kind('Int', 'random Int keys', Int32Array, scramble),
  long: kind('Long', 'random Long keys', BigInt64Array, randomLong),
  double: kind(
    'Double',
    '53-bit ids, as Double keys',
    Float64Array,
    (i) => (scramble(~i) >>> 11) * 2 ** 32 + (scramble(i) >>> 0),
  ),
  dense: kind('Int', 'consecutive Int ids from 1', Int32Array, (i) => i),
  offset: kind('Int', 'consecutive Int ids from 700,000,003', Int32Array, (i) => 700_000_002 + i),
} as const;

export type KeyKind = keyof typeof KINDS;
