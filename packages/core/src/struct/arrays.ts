import { mayOverlap } from '../collection/arguments.js';
import type { ArgumentGuard } from '../collection/guard.js';
import { steadyColumn, type TypedArrayClass } from '../collection/typed-arrays.js';
import { type Fields, isObject, type Struct } from './struct.js';

type Arrays = Readonly<Record<string, ArrayLike<unknown>>>;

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
    const arrays = struct.fields.map(({ name }, index) =>
      guard.out(classes[index]!, length, (given[name] ?? null) as unknown[], `out.${name}`),
    );
    const used = arrays.map(
      (array) =>
        (array as { subarray?(start: 0, end: number): unknown }).subarray?.(0, length) ?? array,
    );
    const index = used.findIndex((a, i) =>
      used.slice(0, i).some((b) => a === b || shareBytes(a, b)),
    );
    if (index >= 0) throw this.overlap(index);
    return out;
  }

  /** How many structs fit in a caller's `out`. It allocates nothing. */
  roomIn(out: unknown): number {
    const { fields } = this.struct;
    const given = this.checkObject('out', out);
    let room = Infinity;
    for (let i = 0; i < fields.length; i++) {
      const array = given[fields[i]!.name] as unknown[];
      const Class = this.classes[i]!;
      if (!(array instanceof Class && array.length > 0)) this.out(0, given);
      for (let j = 0; j < i; j++)
        if (this.classes[j] === Class && given[fields[j]!.name] === array) throw this.overlap(i);
      room = Math.min(room, array.length);
    }
    return room;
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

/** Two shared buffers are taken for different ones, since that is how workers are given arrays to fill. */
const shareBytes = (a: unknown, b: unknown): boolean =>
  mayOverlap(a, b) && (a as ArrayBufferView).buffer === (b as ArrayBufferView).buffer;
