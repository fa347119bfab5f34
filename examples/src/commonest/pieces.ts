// Cuts a file of any size into words or lines, without making a string of any.
import { readSync } from 'node:fs';

const [TAB, LF, CR, SPACE] = [9, 10, 13, 32];
const BYTE_ORDER_MARK = [0xef, 0xbb, 0xbf];

/** Where a piece is in its file. */
export interface Position {
  /** Its line, from 1. */
  line: number;
  /** The offset in the file of the first of the bytes that it is a range of. */
  base: number;
}

export interface Visitor {
  piece(bytes: Uint8Array, start: number, end: number, position: Readonly<Position>): void;
  /** Called after each read, with the bytes that have been read so far. */
  progress(read: number): void;
}

/** The error for a byte that no text in UTF-8 has. */
export const notUtf8 = (line: number, offset: number): Error =>
  new Error(
    `line ${line}: not UTF-8, at byte ${offset}; if it is UTF-16 or a code page, save it as UTF-8`,
  );

/** Visits each line, without its LF, CR or CRLF, or else each word: whatever lies between ASCII white space. */
export function forEachPiece(file: number, unit: 'lines' | 'words', visitor: Visitor): void {
  const isLines = unit === 'lines';
  const position: Position = { line: 1, base: 0 };
  let bytes = new Uint8Array(2 ** 20);
  // The piece that has not ended yet begins at `start`, and the bytes that have been read end at `filled`.
  let start = 0;
  let filled = 0;
  /** The offset in the file of the byte after the last CR. */
  let afterCR = -1;

  function finish(end: number): void {
    const isMarked =
      position.base + start === 0 &&
      end >= 3 &&
      BYTE_ORDER_MARK.every((byte, i) => bytes[i] === byte);
    if (isMarked) start = 3;
    const hasEnd = end < filled;
    // An empty line is a line, but nothing is after the end of the last one.
    if (end > start || (isLines && hasEnd)) visitor.piece(bytes, start, end, position);
  }

  for (let count; (count = readSync(file, bytes, filled, bytes.length - filled, null)) > 0;) {
    let at = filled;
    filled += count;
    for (; at < filled; at++) {
      const byte = bytes[at]!;
      if (byte > SPACE) continue;
      if (byte === 0) throw notUtf8(position.line, position.base + at);
      const endsLine = byte === LF || byte === CR;
      if (!endsLine && (isLines || (byte !== SPACE && (byte < TAB || byte > CR)))) continue;
      // The LF of a CRLF ends nothing, since its CR has.
      if (byte !== LF || position.base + at !== afterCR) {
        finish(at);
        if (endsLine) position.line++;
      }
      if (byte === CR) afterCR = position.base + at + 1;
      start = at + 1;
    }
    visitor.progress(position.base + filled);

    const rest = bytes.subarray(start, filled);
    if (rest.length === bytes.length) bytes = new Uint8Array(2 * bytes.length);
    bytes.set(rest);
    position.base += start;
    [start, filled] = [0, rest.length];
  }
  finish(filled);
}
