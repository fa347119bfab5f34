import { badArgument } from './errors.js';

/** Throws unless `value` is a number from `min` to `max`, and whole unless told otherwise. */
export function checkNumber(
  owner: string,
  role: string,
  value: unknown,
  min: number,
  max: number,
  whole: boolean = true,
): number {
  const isNumber = typeof value === 'number';
  if (isNumber && value >= min && value <= max && (!whole || value % 1 === 0)) return value;
  const expected = `${whole ? 'an integer' : 'a number'} from ${min} to ${max}`;
  throw badArgument(owner, role, expected, value, isNumber ? RangeError : TypeError);
}

/** Whether two arrays may have memory in common. Two shared buffers may be one, and we cannot tell. */
export function mayOverlap(a: unknown, b: unknown): boolean {
  if (!ArrayBuffer.isView(a) || !ArrayBuffer.isView(b)) return false;
  const isShared = ({ buffer }: ArrayBufferView) => buffer[Symbol.toStringTag] !== 'ArrayBuffer';
  return (
    (a.buffer === b.buffer || (isShared(a) && isShared(b))) &&
    a.byteOffset < b.byteOffset + b.byteLength &&
    b.byteOffset < a.byteOffset + a.byteLength
  );
}

/** Throws unless `options` is absent, or is an object that has no properties but the `known` ones. */
export function checkOptions(owner: string, options: unknown, known: readonly string[]): void {
  if (options === undefined) return;
  if (Object(options) !== options || Symbol.iterator in (options as object))
    throw badArgument(owner, 'options', 'an object', options);
  for (const name of Object.keys(options as object)) {
    if (!known.includes(name))
      throw new TypeError(
        `${owner}: there is no option "${name}"; it takes ${known.join(', ') || 'none'}`,
      );
  }
}
