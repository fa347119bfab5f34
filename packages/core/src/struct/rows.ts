/** Node 20 has no array of more than 2^32 bytes, though it has such buffers. */
const PIECE = 2 ** 30;

/** Copies the bytes from `start` up to `end`. Within one buffer, it can only move them down. */
export function copyBytes(
  target: DataView,
  to: number,
  source: DataView,
  start: number,
  end: number,
): void {
  for (let from = start; from < end; from += PIECE) {
    const length = Math.min(end - from, PIECE);
    new Uint8Array(target.buffer, to + from - start, length).set(
      new Uint8Array(source.buffer, from, length),
    );
  }
}

/**
 * The structs of a table, one row of bytes for each slot. To the table it is a typed array whose
 * elements are that long. Only generated code knows where the fields are.
 */
export class Rows {
  declare readonly BYTES_PER_ELEMENT: number;
  /** It is of a whole buffer. */
  declare readonly view: DataView;

  constructor(size: number, count: number) {
    this.BYTES_PER_ELEMENT = size;
    this.view = new DataView(new ArrayBuffer(size * count));
  }

  /** A copy. */
  slice(): Rows {
    const count = this.view.byteLength / this.BYTES_PER_ELEMENT;
    const copy = new Rows(this.BYTES_PER_ELEMENT, count);
    copy.copyFrom(this, 0, count);
    return copy;
  }

  /** Copies some rows to the start of these, which may be the same. */
  copyFrom(source: Rows, start: number, end: number): void {
    const size = this.BYTES_PER_ELEMENT;
    copyBytes(this.view, 0, source.view, size * start, size * end);
  }
}
