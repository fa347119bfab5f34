// The hash of a static map, which docs/format.md specifies. It is part of the stored format, and so is
// promised for good. The template kinds/static/hash.ejs spells the same steps out in each class.
//
// A key is one or more 32-bit words, and its hash is two: `high` and `low`. Each word changes the pair
// by a permutation. So keys of one or two words never share a hash, and longer ones do as seldom as
// 64 random bits would.

const { imul } = Math;

/** Chris Wellons's lowbias32, without its last shift, which would only help the low bits. */
export const mix = (x: number): number => {
  x = imul(x ^ (x >>> 16), 0x7feb352d);
  return imul(x ^ (x >>> 15), 0x846ca68b);
};

/** A number below `count`, from the top bits of a word. */
export const scaled = (word: number, count: number): number =>
  ((word >>> 0) * (count / 2 ** 32)) | 0;

/** What a pilot does to the hashes of its bucket. */
export const steering = (pilot: number): number => imul(pilot, 0x9e3779b1);

/** The word whose top bits choose a slot. */
export const spread = (high: number, low: number, steered: number): number =>
  imul(((high ^ steered) + low) | 0, 0x85ebca6b);

export const slotOf = (high: number, low: number, steered: number, slots: number): number =>
  scaled(spread(high, low, steered), slots);

/** Writes the hash of so many words to `hashes`, at `at` and after it. */
export function hashWords(
  seed: number,
  words: Int32Array,
  start: number,
  width: number,
  hashes: Int32Array,
  at: number,
): void {
  let high = mix(seed ^ words[start]!);
  let low = 0;
  for (let i = 1; i < width; i++) {
    low = mix((low + high) | 0);
    high = mix(high ^ words[start + i]!);
  }
  hashes[at] = high;
  hashes[at + 1] = low;
}

/** The same for bytes, whose words are their length and then themselves. At least three more bytes follow them. */
export function hashBytes(
  seed: number,
  view: DataView,
  start: number,
  length: number,
  hashes: Int32Array,
  at: number,
): void {
  let high = mix(seed ^ length);
  let low = 0;
  for (let i = 0; i < length; i += 4) {
    low = mix((low + high) | 0);
    high = mix(high ^ wordAt(view, start + i, length - i));
  }
  hashes[at] = high;
  hashes[at + 1] = low;
}

/** Four bytes, or as many as are `left` and then zeros. */
export const wordAt = (view: DataView, at: number, left: number): number =>
  view.getInt32(at, true) & (left >= 4 ? -1 : (1 << (8 * left)) - 1);
