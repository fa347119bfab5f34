// The key that is being looked for or inserted, as bytes.
//
// A string and a range of bytes are both copied here first, and get their fast hash on the way. So one
// comparison serves both, four bytes at a time, and another thread cannot change bytes that have been
// checked. No code of a caller's runs between staging a key and the last use of it.
import { checkNumber } from '../checks/arguments.js';
import { badArgument } from '../checks/errors.js';
import {
  bufferOf,
  byteOffsetOf,
  checkAttached,
  classNameOf,
  lengthOf,
} from '../platform/typed-arrays.js';
import { absorbWord, finishHash } from './fast-hash.js';

/** The bytes of a key are followed by zeros, up to a multiple of four: at least one, at most these. */
const PADDING = 4;
export const HIGH_BITS: number = 0x80808080 | 0;

const USUAL_ROOM = 2 ** 16 - PADDING;
const usualBytes = /* @__PURE__ */ new Uint8Array(USUAL_ROOM + PADDING);
const usualView = /* @__PURE__ */ new DataView(usualBytes.buffer);

interface KeyBuffer {
  bytes: Uint8Array;
  /** The same memory. */
  view: DataView;
  /** The longest key that there is room for. */
  room: number;
  length: number;
  /** Whether the range of bytes that was staged last is known to be ASCII. */
  isAscii: boolean;
  /** The hash is its one element. In a field, an engine might box it. */
  readonly hash: Int32Array;
  /** How many other keys with that hash the search has met. */
  clashes: number;
}

export const keyBuffer: KeyBuffer = {
  bytes: usualBytes,
  view: usualView,
  room: USUAL_ROOM,
  length: 0,
  isAscii: false,
  hash: new Int32Array(1),
  clashes: 0,
};

function use(bytes: Uint8Array, view: DataView): void {
  keyBuffer.bytes = bytes;
  keyBuffer.view = view;
  keyBuffer.room = bytes.length - PADDING;
}

/** Makes room for a very long key. It is given up when the code that is running has returned. */
export function enlarge(length: number): void {
  const isFirst = keyBuffer.bytes === usualBytes;
  const bytes = new Uint8Array(length + (length >>> 2) + PADDING);
  use(bytes, new DataView(bytes.buffer));
  if (isFirst) void Promise.resolve().then(() => use(usualBytes, usualView));
}

/**
 * Throws unless the arguments are a `Uint8Array`, from any realm, and a range within it of at most
 * `longest` bytes. Then it makes room for that range.
 */
function prepare(owner: string, bytes: unknown, start: number, end: number, longest: number): void {
  if (classNameOf(bytes) !== 'Uint8Array') throw badArgument(owner, 'bytes', 'a Uint8Array', bytes);
  const length = lengthOf(bytes);
  checkNumber(owner, 'start', start, 0, length);
  checkNumber(owner, 'end', end, start, Math.min(length, start + longest));
  checkAttached(owner, 'bytes', bytes);
  if (end - start > keyBuffer.room) enlarge(end - start);
}

/**
 * The array that ranges have lately come from, and a view that reads it four bytes at a time. It is let
 * go when the code that is running has returned.
 */
const source = { bytes: usualBytes as Uint8Array, view: usualView as DataView, others: 0 };
/** A view costs as much as a few lookups, so one is made only after so many ranges in a row had none. */
const RANGES_FOR_A_VIEW = 4096;
/** A shorter array holds too few keys to pay for one. */
const MIN_SOURCE = 1024;

function adopt(bytes: Uint8Array): void {
  source.others = 0;
  if (lengthOf(bytes) < MIN_SOURCE) return;
  if (source.bytes === usualBytes) {
    void Promise.resolve().then(() =>
      Object.assign(source, { bytes: usualBytes, view: usualView }),
    );
  }
  source.bytes = bytes;
  // With no length of its own, it follows a buffer that is resized.
  source.view = new DataView(bufferOf(bytes), byteOffsetOf(bytes));
}

/** Whether these numbers begin a range that is not empty, and that the usual buffer has room for. */
const isUsual = (start: number, end: number): boolean =>
  typeof start === 'number' &&
  typeof end === 'number' &&
  start >>> 0 === start &&
  start < end &&
  end - start <= USUAL_ROOM;

const finish = (length: number, hash: number, last: number, all: number): void => {
  keyBuffer.view.setInt32(length & ~3, last, true);
  keyBuffer.length = length;
  keyBuffer.isAscii = ((all | last) & HIGH_BITS) === 0;
  keyBuffer.hash[0] = finishHash(hash, last, length);
};

/** Stages a range of at most `longest` bytes, or throws if there is no such range. */
export const stageRange = (
  owner: string,
  bytes: Uint8Array,
  start: number,
  end: number,
  longest: number,
  seed: number,
): void => {
  // The last word may be the four bytes after the range.
  const isInSource =
    bytes === source.bytes &&
    isUsual(start, end) &&
    (end | 0) === end &&
    bytes[end + 3] !== undefined;
  if (!isInSource) return stageByteByByte(owner, bytes, start, end, longest, seed);

  source.others = 0;
  const from = source.view;
  const { view } = keyBuffer;
  const length = (end - start) | 0;
  let hash = seed | 0;
  let all = 0;
  let at = 0;
  for (; at + 4 <= length; at += 4) {
    const word = from.getInt32((start + at) | 0, true);
    all |= word;
    view.setInt32(at, word, true);
    hash = absorbWord(hash, word);
  }
  finish(
    length,
    hash,
    from.getInt32((start + at) | 0, true) & ((1 << (8 * (length & 3))) - 1),
    all,
  );
};

const stageByteByByte: typeof stageRange = (owner, bytes, start, end, longest, seed) => {
  // A proxy is no view. The last byte is read in place of `length`, which a subclass could override.
  const isPlain =
    ArrayBuffer.isView(bytes) &&
    bytes instanceof Uint8Array &&
    isUsual(start, end) &&
    bytes[end - 1] !== undefined;
  if (!isPlain) prepare(owner, bytes, start, end, longest);
  if (++source.others === RANGES_FOR_A_VIEW) adopt(bytes);

  const { view } = keyBuffer;
  const length = (end - start) | 0;
  let hash = seed | 0;
  let all = 0;
  let at = 0;
  for (; at + 4 <= length; at += 4) {
    const from = start + at;
    const word =
      bytes[from]! | (bytes[from + 1]! << 8) | (bytes[from + 2]! << 16) | (bytes[from + 3]! << 24);
    all |= word;
    view.setInt32(at, word, true);
    hash = absorbWord(hash, word);
  }
  let last = 0;
  if (length > 0) {
    // Three reads and a mask serve any remainder. A loop's end would be mispredicted for most keys.
    const rest = length & 3;
    const from = end - rest - ((rest - 1) >>> 31);
    last =
      (bytes[from]! | (bytes[from + (rest >> 1)]! << 8) | (bytes[end - 1]! << 16)) &
      ((1 << (8 * rest)) - 1);
  }
  finish(length, hash, last, all);
};
