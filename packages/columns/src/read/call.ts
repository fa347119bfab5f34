import { badArgument, checkAttached } from '@unboxed/core/internal';
import { type ColumnType, type Numbers, plainViewOf } from '../column.js';

/** One call of a function or a method, and the typed arrays that it will read. */
export class Call {
  readonly arrays: Numbers[] = [];
  private readonly roles: string[] = [];

  constructor(readonly owner: string) {}

  /** A typed array of a known type, as one whose reading runs no code of the caller's. */
  take(role: string, array: unknown, type: ColumnType): Numbers {
    checkAttached(this.owner, role, array);
    const plain = plainViewOf(array as Numbers, type);
    this.arrays.push(plain);
    this.roles.push(role);
    return plain;
  }

  /** A getter of a later argument may have detached an earlier one, so all are checked again at the end. */
  checkAgain(): void {
    for (let i = 0; i < this.arrays.length; i++)
      if (this.arrays[i]!.length === 0) checkAttached(this.owner, this.roles[i]!, this.arrays[i]);
  }

  /** The names of the properties of an argument, which must be a plain object. */
  namesOf(role: string, value: unknown, expected: string): string[] {
    if (Object.prototype.toString.call(value) === '[object Object]') return Object.keys(value!);
    throw this.refusal(role, expected, value);
  }

  /** The error for a column that is sound, but is of a type that we do not read. */
  unsupported(role: string, what: string): Error {
    return new TypeError(`${this.owner}: ${role} is ${what}, a type that is not supported`);
  }

  /** The error for an argument of the wrong kind. */
  refusal(role: string, expected: string, value: unknown): Error {
    if (Object(value) !== value) return badArgument(this.owner, role, expected, value);
    const found = Array.isArray(value)
      ? `a plain array of length ${value.length}`
      : Object.prototype.toString.call(value);
    return new TypeError(`${this.owner}: ${role} must be ${expected}, not ${found}`);
  }
}
