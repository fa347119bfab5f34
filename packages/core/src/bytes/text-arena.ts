import { Arena } from './arena.js';
import { absorbWord, finishHash } from './fast-hash.js';
import { enlarge, HIGH_BITS, keyBuffer, stageRange } from './key-buffer.js';
import { decode, encode, findFault, MAX_BYTES_PER_UNIT } from './utf8.js';

/** A key with more bytes might have no string: this is the length of V8's longest. */
const MAX_RANGE = 2 ** 29 - 24;

/** Stages a string from `at` on, where what is before that is ASCII and has given `hash`. */
function stageRest(text: string, at: number, hash: number): void {
  const { view } = keyBuffer;
  const length = encode(text, at, keyBuffer.bytes, at);
  view.setInt32(length, 0);
  for (; at + 4 <= length; at += 4) hash = absorbWord(hash, view.getInt32(at, true));
  keyBuffer.length = length;
  keyBuffer.hash[0] = finishHash(hash, view.getInt32(at, true), length);
}

export const stageString = (text: string, seed: number): void => {
  const { length } = text;
  if (MAX_BYTES_PER_UNIT * length > keyBuffer.room) enlarge(MAX_BYTES_PER_UNIT * length);
  const { view } = keyBuffer;
  let hash = seed | 0;
  let at = 0;
  // The bytes of ASCII are its code units.
  for (; at + 4 <= length; at += 4) {
    const a = text.charCodeAt(at);
    const b = text.charCodeAt(at + 1);
    const c = text.charCodeAt(at + 2);
    const d = text.charCodeAt(at + 3);
    if ((a | b | c | d) >= 0x80) return stageRest(text, at, hash);
    const word = a | (b << 8) | (c << 16) | (d << 24);
    view.setInt32(at, word, true);
    hash = absorbWord(hash, word);
  }
  let last = 0;
  if (length > 0) {
    // As in `stageRange`, three reads and a mask serve any remainder.
    const rest = length & 3;
    const from = length - rest - ((rest - 1) >>> 31);
    const a = text.charCodeAt(from);
    const b = text.charCodeAt(from + (rest >> 1));
    const c = text.charCodeAt(length - 1);
    if ((a | b | c) >= 0x80) return stageRest(text, at, hash);
    last = (a | (b << 8) | (c << 16)) & ((1 << (8 * rest)) - 1);
  }
  view.setInt32(at, last, true);
  keyBuffer.length = length;
  keyBuffer.hash[0] = finishHash(hash, last, length);
};

/** Whether the staged bytes have a surrogate, or some other fault beside a byte that begins one. */
function mayHaveSurrogate(): boolean {
  let found = 0;
  for (let at = 0; at < keyBuffer.length; at += 4) {
    // A byte 0xED becomes 0, and then borrows.
    const word = keyBuffer.view.getInt32(at) ^ 0xedededed;
    found |= (word - 0x01010101) & ~word;
  }
  return (found & HIGH_BITS) !== 0 && findFault(keyBuffer.bytes, 0, keyBuffer.length, false) >= 0;
}

/**
 * Stages a range of bytes, or throws if there is no such range. Returns whether they may be looked up.
 *
 * Every key is UTF-8, but for its lone surrogates. So other faults need no check: they match no key.
 */
export const stageUtf8 = (
  owner: string,
  bytes: Uint8Array,
  start: number,
  end: number,
  seed: number,
): boolean => {
  stageRange(owner, bytes, start, end, MAX_RANGE, seed);
  return keyBuffer.isAscii || !mayHaveSurrogate();
};

/** The arena of String keys, which it holds as UTF-8. */
export class TextArena extends Arena<string> {
  override hash(key: string | undefined): number {
    if (key !== undefined) stageString(key, this.seed);
    return this.hashStaged(key !== undefined);
  }

  override stageBytes(bytes: Uint8Array, start: number, end: number): boolean {
    const mayBeKey = stageUtf8(this.owner, bytes, start, end, this.seed);
    this.hashStaged(true);
    return mayBeKey;
  }

  /** Whether the range that was staged last may be inserted without `checkStaged`. */
  get isStagedAscii(): boolean {
    return keyBuffer.isAscii;
  }

  /** Throws unless the staged bytes, whose range began at `start`, may be inserted. */
  checkStaged(start: number): void {
    const fault = keyBuffer.isAscii ? -1 : findFault(keyBuffer.bytes, 0, keyBuffer.length, false);
    if (fault >= 0)
      throw new RangeError(`${this.owner}: the bytes at offset ${start + fault} are not UTF-8`);
  }

  protected override keyOf(chunk: DataView, start: number, length: number): string {
    return decode(chunk, start, start + length);
  }
}
