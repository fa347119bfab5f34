// Messages are built here, so that a hot method holds only a test and a call.
import { IteratorBase } from '../platform/iterator-base.js';
import { classNameOf } from '../platform/typed-arrays.js';

/** What kind of object this is, as far as that helps to tell what was meant. */
function kindOf(value: object): string {
  if (Array.isArray(value)) return 'Array';
  if (value instanceof IteratorBase) return 'iterator';
  const Class = [Map, Set, ArrayBuffer, DataView].find((each) => value instanceof each);
  return classNameOf(value) ?? Class?.name ?? typeof value;
}

/** Words a value for a message, without running any code of the caller's. */
export function quote(value: unknown): string {
  if (typeof value === 'string') return `"${value}"`;
  if (typeof value === 'bigint') return `${value}n`;
  return Object(value) === value ? `[${kindOf(value as object)}]` : String(value);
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
