import type { ArgumentGuard } from '../checks/guard.js';
import { steadyColumn, type TypedArray, type TypedArrayClass } from '../platform/typed-arrays.js';
import { type Fields, isObject, type Struct } from './struct.js';

type Arrays = Readonly<Record<string, ArrayLike<unknown>>>;

/** The buffer of each array that is being checked, or the array itself if it is a plain one. Each is read once. */
const MEMORIES: unknown[] = [];

/** The checks of what a caller gives for many structs: an object with an array for each field. */
export class StructArrays {
  private readonly guard: ArgumentGuard;
  private readonly struct: Struct;
  /** The class of each field's array in a result. */
  private readonly classes: readonly (TypedArrayClass | ArrayConstructor)[];

  constructor(guard: ArgumentGuard, struct: Struct) {
    this.guard = guard;
    this.struct = struct;
    this.classes = struct.fields.map(({ type, Column }) =>
      type.accepts === 'boolean' ? Array : Column,
    );
  }

  /** Each array under the name that an error is to give it, such as `values.lat`. */
  named(role: string, arrays: unknown): Arrays {
    const given = this.checkObject(role, arrays) as Arrays;
    return Object.fromEntries(
      this.struct.fields.map(({ name }) => [`${role}.${name}`, given[name]!]),
    );
  }

  /** The same arrays, in an object that runs no code when they are read. */
  steady<T extends object>(arrays: T, length: number): T {
    return this.struct.map(({ name }) => steadyColumn((arrays as Arrays)[name]!, length)) as T;
  }

  /** Returns the caller's `out` if a result of `length` fits in it, or new arrays if there is none. */
  out<T extends object>(length: number, out: T | undefined): T {
    const { guard, struct, classes } = this;
    if (out === undefined) return struct.map((_, index) => new classes[index]!(length)) as T;
    const given = this.checkObject('out', out);
    const arrays = struct.map(({ name }, index) =>
      guard.out(classes[index]!, length, (given[name] ?? null) as unknown[], `out.${name}`),
    );
    this.checkApart(arrays, length);
    return out;
  }

  /** How many structs fit in a caller's `out`. It allocates nothing. */
  roomIn(out: unknown): number {
    const { fields } = this.struct;
    const given = this.checkObject('out', out);
    let room = Infinity;
    let sharesMemory = false;
    for (let i = 0; i < fields.length; i++) {
      const array = given[fields[i]!.name] as TypedArray;
      if (!(array instanceof this.classes[i]! && array.length > 0)) this.out(0, given);
      const memory = (MEMORIES[i] = array.buffer ?? array);
      for (let j = 0; j < i; j++) sharesMemory ||= MEMORIES[j] === memory;
      room = Math.min(room, array.length);
    }
    for (let i = 0; i < fields.length; i++) MEMORIES[i] = undefined;
    if (sharesMemory) this.checkApart(given, room);
    return room;
  }

  /** Throws if the first `length` elements of one field's array would overwrite another's. */
  private checkApart(arrays: Fields, length: number): void {
    const { fields } = this.struct;
    for (let i = 1; i < fields.length; i++) {
      for (let j = 0; j < i; j++) {
        const a = arrays[fields[i]!.name] as TypedArray;
        const b = arrays[fields[j]!.name] as TypedArray;
        // Two shared buffers are taken for different ones, since that is how workers are given arrays to fill.
        const overlaps =
          a.buffer === b.buffer &&
          a.byteOffset < b.byteOffset + length * b.BYTES_PER_ELEMENT &&
          b.byteOffset < a.byteOffset + length * a.BYTES_PER_ELEMENT;
        if (overlaps || (a === b && length > 0)) throw this.overlap(i);
      }
    }
  }

  /** Returns a column of keys, or a copy of it if writing to `out` could change a key before it is read. */
  apart<T extends ArrayLike<unknown>>(keys: T, out: object | undefined): T {
    if (out === undefined) return keys;
    return this.struct.fields.reduce(
      (column, { name }) => this.guard.keys(column, (out as Fields)[name]),
      keys,
    );
  }

  private checkObject(role: string, arrays: unknown): Fields {
    if (isObject(arrays) && !Array.isArray(arrays) && !ArrayBuffer.isView(arrays)) return arrays;
    const names = this.struct.fields.map(({ name }) => name).join(', ');
    throw this.guard.badArgument(role, `an object with an array for each of { ${names} }`, arrays);
  }

  private overlap(index: number): Error {
    return new RangeError(
      `${this.guard.owner}: out.${this.struct.fields[index]!.name} overlaps the array of another field; give each its own`,
    );
  }
}
