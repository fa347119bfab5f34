/**
 * HalfSipHash-1-3, by Jean-Philippe Aumasson and Daniel Bernstein, with a 32-bit result. It is a
 * keyed function made for hash tables: without the key, nobody knows which inputs collide.
 *
 * @param view The input is `length` bytes of it from `start`. At least four more bytes must follow.
 */
export const halfSipHash = (
  view: DataView,
  start: number,
  length: number,
  key0: number,
  key1: number,
): number => {
  let v0 = key0 | 0;
  let v1 = key1 | 0;
  let v2 = key0 ^ 0x6c796765;
  let v3 = key1 ^ 0x74656462;
  // The round is written out twice, as a function could not give back four numbers.
  for (let at = 0; at <= length; at += 4) {
    let word = view.getInt32(start + at, true);
    // The last word has the bytes that are left, and the length in its top byte.
    if (at + 4 > length) word = (word & ((1 << (8 * (length & 3))) - 1)) | (length << 24);
    v3 ^= word;
    v0 = (v0 + v1) | 0;
    v2 = (v2 + v3) | 0;
    v1 = ((v1 << 5) | (v1 >>> 27)) ^ v0;
    v3 = ((v3 << 8) | (v3 >>> 24)) ^ v2;
    v0 = (((v0 << 16) | (v0 >>> 16)) + v3) | 0;
    v2 = (v2 + v1) | 0;
    v1 = ((v1 << 13) | (v1 >>> 19)) ^ v2;
    v3 = ((v3 << 7) | (v3 >>> 25)) ^ v0;
    v2 = (v2 << 16) | (v2 >>> 16);
    v0 ^= word;
  }
  v2 ^= 0xff;
  for (let round = 0; round < 3; round++) {
    v0 = (v0 + v1) | 0;
    v2 = (v2 + v3) | 0;
    v1 = ((v1 << 5) | (v1 >>> 27)) ^ v0;
    v3 = ((v3 << 8) | (v3 >>> 24)) ^ v2;
    v0 = (((v0 << 16) | (v0 >>> 16)) + v3) | 0;
    v2 = (v2 + v1) | 0;
    v1 = ((v1 << 13) | (v1 >>> 19)) ^ v2;
    v3 = ((v3 << 7) | (v3 >>> 25)) ^ v0;
    v2 = (v2 << 16) | (v2 >>> 16);
  }
  return v1 ^ v3;
};
