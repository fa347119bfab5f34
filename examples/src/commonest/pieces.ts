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

/** Visits each line, without its LF or CRLF, or else each word: whatever lies between ASCII white space. */
export function forEachPiece(file: number, unit: 'lines' | 'words', visitor: Visitor): void {
  const isLines = unit === 'lines';
  const position: Position = { line: 1, base: 0 };
  let bytes = new Uint8Array(2 ** 20);
  // The piece that has not ended yet begins at `start`, and the bytes that have been read end at `filled`.
  let start = 0;
  let filled = 0;

  function finish(end: number): void {
    const isMarked =
      position.base + start === 0 &&
      end >= 3 &&
      BYTE_ORDER_MARK.every((byte, i) => bytes[i] === byte);
    if (isMarked) start = 3;
    const hasEnd = end < filled;
    if (isLines && hasEnd && end > start && bytes[end - 1] === CR) end--;
    // An empty line is a line, but nothing is after the end of the last one.
    if (end > start || (isLines && hasEnd)) visitor.piece(bytes, start, end, position);
  }

  for (let count; (count = readSync(file, bytes, filled, bytes.length - filled, null)) > 0;) {
    let at = filled;
    for (filled += count; at < filled; at++) {
      const byte = bytes[at]!;
      if (byte > SPACE) continue;
      if (isLines ? byte !== LF : byte !== SPACE && (byte < TAB || byte > CR)) continue;
      finish(at);
      start = at + 1;
      if (byte === LF) position.line++;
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
