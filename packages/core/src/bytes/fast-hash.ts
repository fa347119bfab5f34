// The hash that keys in an arena have at first: the body of Austin Appleby's MurmurHash3, a word at a time.
//
// It spreads ordinary keys as well as any. But one word can undo a difference in the word before it,
// whatever the seed, so anyone can make keys that collide. `Arena` notices those, and changes its hash.
// The result is not mixed further, since a table does that with a seed of its own.

const scramble = (word: number): number => {
  word = Math.imul(word, 0xcc9e2d51);
  return Math.imul((word << 15) | (word >>> 17), 0x1b873593);
};

/** Takes the next four bytes into a hash, which begins as the seed. */
export const absorbWord = (hash: number, word: number): number => {
  hash ^= scramble(word);
  return (Math.imul((hash << 13) | (hash >>> 19), 5) + (0xe6546b64 | 0)) | 0;
};

/** Takes in the last zero to three bytes, and the length. */
export const finishHash = (hash: number, last: number, length: number): number =>
  hash ^ scramble(last) ^ length;
