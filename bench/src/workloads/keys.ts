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

/** A different random-looking number below `2 ** bits` for each such number. */
function scrambleWithin(bits: number, x: number): number {
  const mask = 2 ** bits - 1;
  x = Math.imul(x ^ (x >>> (bits >> 1)), 0x85ebca6b) & mask;
  x = Math.imul(x ^ (x >>> (bits >> 1)), 0xc2b2ae35) & mask;
  return x ^ (x >>> (bits >> 1));
}

export type Key = number | bigint;
export type Keys = ArrayLike<Key> & { subarray(start: number, end?: number): Keys };

/** One kind of keys: their type, and the keys with given indexes. */
interface Kind {
  readonly type: string;
  readonly title: string;
  /** A type with few keys repeats them after so many indexes. */
  readonly period: number;
  list(length: number, indexAt: (i: number) => number): Keys;
}

function kind<K>(
  type: string,
  title: string,
  ArrayClass: new (length: number) => Record<number, K>,
  nth: (i: number) => K,
  period: number = Infinity,
): Kind {
  function list(length: number, indexAt: (i: number) => number): Keys {
    const keys = new ArrayClass(length);
    for (let i = 0; i < length; i++) keys[i] = nth(indexAt(i) + 1);
    return keys as unknown as Keys;
  }
  return { type, title, period, list };
}

const narrow = (
  type: string,
  ArrayClass: new (length: number) => Int8Array | Uint8Array | Int16Array | Uint16Array,
  bits: number,
): Kind =>
  kind(
    type,
    `random ${type} keys`,
    ArrayClass,
    (i) => scrambleWithin(bits, i % 2 ** bits),
    2 ** bits,
  );

const randomLong = (i: number): bigint => (BigInt(scramble(~i)) << 32n) | BigInt(scramble(i) >>> 0);
const stepped = (i: number): number => 4096 + 24 * i;
// Odd, and so never one of the stepped ids.
const stray = (i: number): number => 2 * Math.imul(i, 0x2545f491) + 1;
// The bits of a positive number, with any fraction and one of 128 exponents.
const floatBits = new Int32Array(1);
const floatView = new Float32Array(floatBits.buffer);
function randomFloat(i: number): number {
  floatBits[0] = scrambleWithin(30, i) + 2 ** 29;
  return floatView[0]!;
}

export const KINDS = {
  int: kind('Int', 'random Int keys', Int32Array, scramble),
  uint: kind('Uint', 'random Uint keys', Uint32Array, scramble),
  long: kind('Long', 'random Long keys', BigInt64Array, randomLong),
  ulong: kind('Ulong', 'random Ulong keys', BigUint64Array, randomLong),
  float: kind('Float', 'random Float keys', Float32Array, randomFloat),
  double: kind(
    'Double',
    '53-bit ids, as Double keys',
    Float64Array,
    (i) => (scramble(~i) >>> 11) * 2 ** 32 + (scramble(i) >>> 0),
  ),
  short: narrow('Short', Int16Array, 16),
  char: narrow('Char', Uint16Array, 16),
  byte: narrow('Byte', Int8Array, 8),
  ubyte: narrow('Ubyte', Uint8Array, 8),
  dense: kind('Int', 'consecutive Int ids from 1', Int32Array, (i) => i),
  offset: kind('Int', 'consecutive Int ids from 700,000,003', Int32Array, (i) => 700_000_002 + i),
  stepped: kind('Int', 'Int ids in steps of 24', Int32Array, stepped),
  strays: kind('Int', 'Int ids in steps of 24, with one stray in 400', Int32Array, (i) =>
    i % 400 === 0 ? stray(i) : stepped(i),
  ),
} as const;

export type KeyKind = keyof typeof KINDS;
