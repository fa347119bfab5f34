// The fields of a struct, as a config or a command line gives them.
import { CodegenError, within } from '../errors.js';
import type { Field, Struct, Type } from '../model/collection.js';
import { checkIdentifier } from './names.js';
import { cite } from './suggest.js';

const MAX_FIELDS = 32;

/** What to say to someone who gives a value several types, and no names. */
export const NAME_THE_FIELDS: string =
  'a value of several types needs a name for each, as in Int:x=Float,y=Float, or in a config { "x": "Float", "y": "Float" }';

type Written = readonly (readonly [name: string, type: string])[];

function parse(text: string): Written {
  return text.split(',').map((field) => {
    const [name, type, ...rest] = field.split('=');
    if (type !== undefined && rest.length === 0) return [name!, type];
    throw new CodegenError(`the field ${cite(field)} is not of the form name=Type`);
  });
}

/** The name and the type of each field, as they were written. A value that is one type has none. */
export function fieldsIn(value: string | Readonly<Record<string, string>>): Written | undefined {
  if (typeof value !== 'string') return Object.entries(value);
  if (value.includes('=')) return parse(value);
  if (value.includes(',')) throw new CodegenError(NAME_THE_FIELDS);
  return undefined;
}

/** An object literal with this name would set a prototype, and have no such property. */
export function refuseProto(names: readonly string[]): void {
  if (names.includes('__proto__')) throw new CodegenError('a field cannot be named "__proto__"');
}

export function resolveStruct(written: Written, getType: (name: string) => Type): Struct {
  if (written.length === 0) throw new CodegenError('a struct needs at least one field');
  if (written.length > MAX_FIELDS) {
    throw new CodegenError(
      `a struct has at most ${MAX_FIELDS} fields, not ${written.length}; the first too many is ${cite(written[MAX_FIELDS]![0])}`,
    );
  }
  const names = written.map(([name]) => checkIdentifier('the field', name.trim()));
  refuseProto(names);
  const fields = names.map((name, index): Field => {
    if (names.indexOf(name) < index)
      throw new CodegenError(`the field ${cite(name)} is given twice`);
    return within(`the field ${cite(name)}`, () => {
      const type = getType(written[index]![1]);
      if (type.array) return { name, type };
      throw new CodegenError(
        `${type.name} cannot be a field, which is a number or a Boolean; store an index into an array, or one from intern`,
      );
    });
  });
  return { fields };
}
