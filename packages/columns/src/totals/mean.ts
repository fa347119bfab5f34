/** A sum is shifted by so many bits, so that even 1 over 2^32 rows has more than a double keeps. */
const EXTRA_BITS = 96;

/** The double that is nearest to `(cell + carry) / count`. */
export function meanOf(cell: number | bigint, carry: number, count: number): number {
  const near = Number(cell);
  if (carry === 0 && (typeof cell === 'number' || Number.isSafeInteger(near))) return near / count;
  // Floats have followed the integers.
  if (!Number.isInteger(near) || Math.abs(near) > 2 ** 64) return (near + carry) / count;

  const sum = BigInt(cell) + BigInt(carry);
  const [size, rows] = [(sum < 0n ? -sum : sum) << BigInt(EXTRA_BITS), BigInt(count)];
  // The lowest bit stands for any remainder, so that the quotient is not taken for a tie.
  const quotient = Number((size / rows) | (size % rows === 0n ? 0n : 1n)) / 2 ** EXTRA_BITS;
  return sum < 0n ? -quotient : quotient;
}
