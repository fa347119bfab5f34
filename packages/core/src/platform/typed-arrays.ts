// What a typed array really is. These ask the engine and not the array, so they run no code of a
// caller's, see through a subclass, and work on an array from another realm.

/** An instance of any typed array that a collection stores its keys or values in. */
export type TypedArray =
  | Int8Array
  | Uint8Array
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | BigInt64Array
  | BigUint64Array
  | Float32Array
  | Float64Array;

/** The constructor of a {@link TypedArray}. */
export interface TypedArrayClass {
  readonly name: string;
  readonly BYTES_PER_ELEMENT: number;
  new (length: number): TypedArray;
}

const PROTOTYPE = Object.getPrototypeOf(Int8Array.prototype) as TypedArray;

function getterOf<T>(name: keyof TypedArray): (array: unknown) => T {
  const get = Object.getOwnPropertyDescriptor(PROTOTYPE, name)!.get!;
  return (array) => get.call(array) as T;
}

/** The name of its built-in class, or `undefined` for anything else, a proxy of one included. */
export const classNameOf: (value: unknown) => string | undefined = getterOf(Symbol.toStringTag);

export const lengthOf: (array: unknown) => number = getterOf('length');
export const byteOffsetOf: (array: unknown) => number = /* @__PURE__ */ getterOf('byteOffset');
export const bufferOf: (array: unknown) => ArrayBufferLike = /* @__PURE__ */ getterOf('buffer');

/** Whether `value` is a typed array that has lost its memory. Such a one looks empty. */
export function isDetached(value: unknown): boolean {
  try {
    if (classNameOf(value) && lengthOf(value) === 0) PROTOTYPE.keys.call(value);
    return false;
  } catch {
    return true;
  }
}

/** Throws if it is. */
export function checkAttached(owner: string, role: string, value: unknown): void {
  if (isDetached(value))
    throw new TypeError(`${owner}: the buffer of ${role} is detached, or has shrunk past it`);
}

export function bytesOf(array: ArrayBufferView): Uint8Array {
  return new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
}

/** A longer array, which begins as another. */
export function longer<T extends ArrayBufferView>(array: T, length: number): T {
  const larger = new (array.constructor as new (length: number) => T)(length);
  bytesOf(larger).set(bytesOf(array));
  return larger;
}

/** A column of the caller's, as one that runs no code when it is read, and so is the same each time. */
export function steadyColumn<T extends ArrayLike<unknown>>(column: T, length: number): T {
  if (classNameOf(column)) return column;
  const copy: unknown[] = [];
  for (let i = 0; i < length; i++) copy.push(column[i]);
  return copy as unknown as T;
}
