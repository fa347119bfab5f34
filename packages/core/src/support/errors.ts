import type { TypeInfo } from './schema.js';

// Messages are built here, so that a hot method holds only a test and a call.

/** Words a value for a message, without running any code of the caller's. */
export function quote(value: unknown): string {
  if (typeof value === 'string') return `"${value}"`;
  if (typeof value === 'bigint') return `${value}n`;
  return Object(value) === value ? `[${typeof value}]` : String(value);
}

/** The error for a key, value, delta or sum that its type cannot hold. */
export function misfit(
  owner: string,
  role: string,
  type: TypeInfo,
  value: unknown,
  position?: number,
): Error {
  const where = position === undefined ? '' : ` at position ${position}`;
  const subject = `${owner}: ${role} ${quote(value)}${where} is`;
  const target = `${type.name} (${type.range})`;
  return type.accepts.includes(typeof value)
    ? new RangeError(`${subject} outside ${target}`)
    : new TypeError(`${subject} not of type ${target}`);
}

/** The error for an argument that is not what its method takes. */
export function badArgument(
  owner: string,
  role: string,
  expected: string,
  value: unknown,
  ErrorClass: new (message: string) => Error = TypeError,
): Error {
  return new ErrorClass(`${owner}: ${role} must be ${expected}, not ${quote(value)}`);
}

/** The error for an index that holds no entry. */
export function noEntryAt(owner: string, index: unknown): Error {
  return badArgument(owner, 'index', 'that of an entry', index, RangeError);
}

/** The error for a cursor that is asked about its entry, and is at none. */
export function noCurrentEntry(owner: string): Error {
  return new Error(`${owner}: the cursor is at no entry; use it only after advance() gives true`);
}

/** The error for an index that `nextIndex` cannot go on from. */
export function staleIndex(owner: string, index: unknown): Error {
  return new RangeError(`${owner}: changed during iteration, or ${quote(index)} is not an index`);
}

/** The error for a loop whose collection changed under it. */
export function changedInLoop(owner: string): Error {
  return new Error(`${owner}: changed during iteration`);
}
