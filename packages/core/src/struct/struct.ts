import { quote } from '../checks/errors.js';
import type { ArgumentGuard } from '../checks/guard.js';
import type { TypeInfo } from '../checks/type-info.js';
import type { TypedArrayClass } from '../platform/typed-arrays.js';
import { isSame } from '../platform/values.js';

/** One field of a struct. */
export interface Field {
  readonly name: string;
  readonly type: TypeInfo;
  /** The array that the stored format has for it. */
  readonly Column: TypedArrayClass;
}

/** An object that may have the fields of a struct. */
export type Fields = Readonly<Record<string, unknown>>;

export const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null;

const placed = (role: string, position: number | undefined): string =>
  position === undefined ? role : `${role} at position ${position}`;

/**
 * The type of a value of several fields. Core goes through this for what is not hot. Generated code
 * has its own functions for the rest, since V8 is slow to read a property by a name that varies.
 */
export class Struct implements TypeInfo {
  readonly name: string = 'Struct';
  readonly accepts: string = 'object';
  /** The fields as the generator takes them, such as `lat=Float,lon=Float`. */
  readonly range: string;
  readonly fields: readonly Field[];
  /** The bytes of all the fields. */
  readonly size: number;
  private readonly guard: ArgumentGuard;

  constructor(guard: ArgumentGuard, fields: readonly [string, TypeInfo, TypedArrayClass][]) {
    this.guard = guard;
    this.fields = fields.map(([name, type, Column]) => ({ name, type, Column }));
    this.range = fields.map(([name, type]) => `${name}=${type.name}`).join();
    this.size = fields.reduce((sum, [, , Column]) => sum + Column.BYTES_PER_ELEMENT, 0);
  }

  /** A new object with something for each field. */
  map<T>(make: (field: Field, index: number) => T): Record<string, T> {
    return Object.fromEntries(this.fields.map((field, index) => [field.name, make(field, index)]));
  }

  /** The structs in an object that has an array for each field. */
  listOf(arrays: unknown): Fields[] {
    const given = arrays as Record<string, unknown[]>;
    return Array.from(given[this.fields[0]!.name]!, (_, i) =>
      this.map(({ name }) => given[name]![i]),
    );
  }

  /** Whether `other`, which may be anything, has each field of a struct. Its other properties do not count. */
  areSame(struct: unknown, other: unknown): boolean {
    return (
      isObject(struct) &&
      isObject(other) &&
      this.fields.every(({ name }) => isSame(struct[name], other[name]))
    );
  }

  /** Whether another has fields of the same names, in any order. */
  hasNamesOf(other: Struct): boolean {
    const namesOf = ({ fields }: Struct): string =>
      fields
        .map(({ name }) => name)
        .sort()
        .join();
    return namesOf(this) === namesOf(other);
  }

  /** `{ lat: 1, lon: 2 }`. Two structs have the same text exactly if they are the same. */
  show(struct: unknown): string {
    const fields = this.fields.map(({ name }) => `${name}: ${quote((struct as Fields)[name])}`);
    return `{ ${fields.join(', ')} }`;
  }

  /** The error for what is no object at all. `position` is its place in an array. */
  noObject(value: unknown, position?: number, role: string = 'value'): Error {
    const names = this.fields.map(({ name }) => name).join(', ');
    return this.guard.badArgument(placed(role, position), `an object with { ${names} }`, value);
  }

  /** The error for what the field at some index cannot hold. */
  invalid(index: number, item: unknown, position?: number, role: string = 'value'): Error {
    const { name, type } = this.fields[index]!;
    if (item === undefined && role !== 'delta')
      return new TypeError(`${this.guard.owner}: ${placed(role, position)} has no field ${name}`);
    return this.guard.invalid(`field ${name}'s ${role}`, type, item, position);
  }

  /** The error for a field that nothing can be added to. */
  notNumeric(field: unknown): Error {
    const numeric = this.fields.filter(({ type }) => type.accepts !== 'boolean');
    const names = numeric.map(({ name }) => quote(name)).join(', ');
    return this.guard.badArgument('field', `one of the numeric fields (${names})`, field);
  }
}
