// Copying a table, and giving one its classes back after it has been posted to a thread.
import { copyOfBuffer, viewLike } from '../platform/buffers.js';

type Fields = Record<string, object>;

/** Gives a blank table the fields of another, which may have lost its classes, and returns it. */
function restore<T extends object>(blank: T, source: T): T {
  const fields = blank as Fields;
  for (const [name, field] of Object.entries(source as Fields)) {
    const isRecord =
      typeof field === 'object' && !Array.isArray(field) && !ArrayBuffer.isView(field);
    fields[name] = isRecord
      ? Object.assign(new (fields[name]!.constructor as new () => object)(), field)
      : field;
  }
  return blank;
}

/** Gives a table a copy of each of its arrays. Those that share a buffer share its copy. */
function ownArrays(table: object): void {
  const copies = new Map<ArrayBufferLike, ArrayBufferLike>();
  for (const [name, field] of Object.entries(table as Fields)) {
    if (Array.isArray(field)) (table as Fields)[name] = field.slice();
    if (!ArrayBuffer.isView(field)) continue;
    if (!copies.has(field.buffer))
      copies.set(field.buffer, copyOfBuffer(field.buffer, ArrayBuffer));
    (table as Fields)[name] = viewLike(field, copies.get(field.buffer)!);
  }
}

export const TableState: {
  readonly restore: typeof restore;
  readonly ownArrays: typeof ownArrays;
} = { restore, ownArrays };
