// The key that is being looked for or inserted, as bytes.
//
// A string and a range of UTF-8 are both copied here first. So one hash and one comparison serve
// both, four bytes at a time, and another thread cannot change bytes that have been checked. No code
// of a caller's runs between staging a key and the last use of it.
import { checkNumber } from '../collection/arguments.js';
import { badArgument } from '../collection/errors.js';
import { checkAttached, classNameOf, lengthOf } from '../collection/typed-arrays.js';
import { halfSipHash } from './half-siphash.js';
import { encode, findFault, MAX_BYTES_PER_UNIT } from './utf8.js';

/** What a class's private methods take in place of a string, for the key that was staged last. */
export const STAGED = undefined;

/** The bytes of a key are followed by zeros, up to a multiple of four: at least one, at most these. */
const PADDING = 4;
const HIGH_BITS = 0x80808080 | 0;
/** A key with more bytes might have no string: this is the length of V8's longest. */
const MAX_RANGE = 2 ** 29 - 24;

const usualBytes = /* @__PURE__ */ new Uint8Array(2 ** 16);
const usualView = /* @__PURE__ */ new DataView(usualBytes.buffer);

interface Stage {
  bytes: Uint8Array;
  /** The same memory. */
  view: DataView;
  length: number;
  /** Whether the range of bytes that was staged last needs no check. */
  isAscii: boolean;
  /** The seed that `hash` is for, or 0. */
  seed: number;
  hash: number;
}

export const stage: Stage = {
  bytes: usualBytes,
  view: usualView,
  length: 0,
  isAscii: false,
  seed: 0,
  hash: 0,
};

/** Makes room for a very long key. It is given up when the code that is running has returned. */
function enlarge(length: number): void {
  const isFirst = stage.bytes === usualBytes;
  stage.bytes = new Uint8Array(length + (length >>> 2) + PADDING);
  stage.view = new DataView(stage.bytes.buffer);
  if (!isFirst) return;
  void Promise.resolve().then(() => {
    stage.bytes = usualBytes;
    stage.view = usualView;
  });
}

export const stageString = (text: string): void => {
  const { length } = text;
  if (MAX_BYTES_PER_UNIT * length + PADDING > stage.bytes.length)
    enlarge(MAX_BYTES_PER_UNIT * length);
  const { view } = stage;
  stage.seed = 0;

  // The bytes of ASCII are its code units. `all` has every bit that any of those has.
  let all = 0;
  let at = 0;
  for (; at + 4 <= length; at += 4) {
    const a = text.charCodeAt(at);
    const b = text.charCodeAt(at + 1);
    const c = text.charCodeAt(at + 2);
    const d = text.charCodeAt(at + 3);
    all = a | b | c | d;
    if (all >= 0x80) break;
    view.setInt32(at, a | (b << 8) | (c << 16) | (d << 24), true);
  }
  let last = 0;
  for (let i = length - 1; i >= at && all < 0x80; i--) {
    const unit = text.charCodeAt(i);
    all |= unit;
    last = (last << 8) | unit;
  }
  if (all < 0x80) {
    view.setInt32(at, last, true);
    stage.length = length;
  } else {
    stage.length = encode(text, at, stage.bytes, at);
    view.setInt32(stage.length, 0);
  }
};

/** Throws unless the arguments are a `Uint8Array`, from any realm, and a range within it. */
function checkRange(owner: string, bytes: unknown, start: unknown, end: unknown): void {
  if (classNameOf(bytes) !== 'Uint8Array') throw badArgument(owner, 'bytes', 'a Uint8Array', bytes);
  const length = lengthOf(bytes);
  const from = checkNumber(owner, 'start', start, 0, length);
  checkNumber(owner, 'end', end, from, Math.min(length, from + MAX_RANGE));
  checkAttached(owner, 'bytes', bytes);
}

/** Whether some staged byte is 0xED, as the first of a surrogate is. */
const hasSurrogateLead = (): boolean => {
  let found = 0;
  for (let at = 0; at < stage.length; at += 4) {
    // Such a byte becomes 0, and then borrows.
    const word = stage.view.getInt32(at) ^ 0xedededed;
    found |= (word - 0x01010101) & ~word;
  }
  return (found & HIGH_BITS) !== 0;
};

/**
 * Stages a range of bytes, or throws if there is no such range. Returns whether they may be looked up.
 *
 * Every key is UTF-8, but for its lone surrogates. So other faults need no check: they match no key.
 */
export const stageBytes = (
  owner: string,
  bytes: Uint8Array,
  start: number,
  end: number,
): boolean => {
  // A proxy is no view. The last byte is read in place of `length`, which a subclass could override.
  const isPlain =
    ArrayBuffer.isView(bytes) &&
    bytes instanceof Uint8Array &&
    typeof start === 'number' &&
    typeof end === 'number' &&
    start >>> 0 === start &&
    end >>> 0 === end &&
    start < end &&
    bytes[end - 1] !== undefined;
  if (!isPlain || end - start + PADDING > stage.bytes.length) {
    checkRange(owner, bytes, start, end);
    if (end - start + PADDING > stage.bytes.length) enlarge(end - start);
  }
  const { view } = stage;
  const length = (end - start) | 0;
  stage.seed = 0;
  stage.length = length;

  let all = 0;
  let at = 0;
  for (; at + 4 <= length; at += 4) {
    const from = start + at;
    const word =
      bytes[from]! | (bytes[from + 1]! << 8) | (bytes[from + 2]! << 16) | (bytes[from + 3]! << 24);
    all |= word;
    view.setInt32(at, word, true);
  }
  let last = 0;
  for (let i = length - 1; i >= at; i--) last = (last << 8) | bytes[start + i]!;
  view.setInt32(at, last, true);
  stage.isAscii = ((all | last) & HIGH_BITS) === 0;
  return stage.isAscii || !hasSurrogateLead() || findFault(stage.bytes, 0, length, false) < 0;
};

/** Throws unless the staged bytes, whose range began at `start`, are UTF-8. It comes before an insertion. */
export const checkUtf8 = (owner: string, start: number): void => {
  const fault = stage.isAscii ? -1 : findFault(stage.bytes, 0, stage.length, false);
  if (fault >= 0)
    throw new RangeError(`${owner}: the bytes at offset ${start + fault} are not UTF-8`);
};

/** Stages a string, if it is given one, and returns the hash of the staged key. No seed is 0. */
export const hashKey = (key: string | typeof STAGED, seed: number): number => {
  if (key !== STAGED) stageString(key);
  if (stage.seed !== seed) {
    stage.seed = seed;
    stage.hash = halfSipHash(stage.view, stage.length, seed, Math.imul(seed, 0x9e3779b9));
  }
  return stage.hash;
};
