/** Node 20 has no array of more than 2^32 elements, though it has such buffers. */
const PIECE = 2 ** 30;

/** Copies the bytes from `start` up to `end`, between views of whole buffers. Within one, it can only move them down. */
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

/** A copy in a buffer of some class, shared or not. */
export function copyOfBuffer(
  buffer: ArrayBufferLike,
  Class: new (length: number) => ArrayBufferLike,
): ArrayBufferLike {
  const copy = new Class(buffer.byteLength);
  copyBytes(new DataView(copy), 0, new DataView(buffer), 0, buffer.byteLength);
  return copy;
}

/** A view of the same class and range, of another buffer. */
export function viewLike<View extends ArrayBufferView>(view: View, buffer: ArrayBufferLike): View {
  const Class = view.constructor as new (
    buffer: ArrayBufferLike,
    offset: number,
    length: number,
  ) => View;
  return new Class(
    buffer,
    view.byteOffset,
    (view as { length?: number }).length ?? view.byteLength,
  );
}
