import type { TypeInfo } from './schema.js';

// Messages are built here, so that a hot method holds only a test and a call.

/** Words a value for a message, without running any code of the caller's. */
export function quote(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (Object(value) === value) return Object.prototype.toString.call(value);
  return Object.is(value, -0) ? '-0' : String(value);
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
  const isNumber = typeof value === 'number' && type.type !== 'boolean';
  if (!isNumber && typeof value !== type.type) {
    return new TypeError(`${subject} not a ${type.type}, so it cannot be stored as ${target}`);
  }
  const hint = isNumber && type.whole && !Number.isSafeInteger(value) ? ': not a safe integer' : '';
  return new RangeError(`${subject} outside ${target}${hint}`);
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
export function noEntryAt(owner: string, index: unknown): RangeError {
  return new RangeError(`${owner}: index ${quote(index)} holds no entry`);
}

/** The error for a loop whose collection changed under it. */
export function changedInLoop(owner: string): Error {
  return new Error(
    `${owner}: changed during iteration; a loop may only set values and delete its current entry`,
  );
}
