// arquero holds Flechette's columns, but wraps one that has a dictionary, and hides its type and its
// buffers. So that is read as the plain array which it gives.
import { isBytes, readBytes } from './byte-strings.js';
import type { Call } from './call.js';
import { readPlainArray } from './plain-array.js';
import type { Source } from './source.js';

interface Wrapped {
  keyFor(value: unknown): number;
  toArray(): Iterable<unknown>;
}

export function isWrapped(value: Partial<Wrapped>): value is Wrapped {
  return typeof value.keyFor === 'function' && typeof value.toArray === 'function';
}

export function readWrapped(call: Call, role: string, column: Wrapped): Source {
  const values = column.toArray();
  const array: unknown[] = Array.isArray(values) ? values : [...values];
  if (isBytes(array.find((each) => (each ?? null) !== null)))
    return readBytes(call, role, { bytes: array });
  const source = readPlainArray(call, role, array);
  if (!source) throw call.unsupported(role, "arquero's dictionary of objects");
  return source;
}
