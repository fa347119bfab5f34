// Undoing what `toJSON` did to a key or a value.
import { badArgument, quote } from '../checks/errors.js';
import { plainKeyOf } from '../classes/keys.js';
import { isTuple } from '../checks/tuples.js';
import { schemaOf } from '../classes/schema.js';
import type { TypedArrayClass } from '../platform/typed-arrays.js';
import { isObject } from '../struct/struct.js';

/** What `fromJSON` uses of a collection. A `PropertyMap` has neither bulk member. */
export interface Fillable {
  readonly size: number;
  readonly [Symbol.toStringTag]: string;
  set?(key: unknown, value: unknown): unknown;
  setAll?(entries: unknown[]): unknown;
  add?(...args: unknown[]): unknown;
  addAll?(keys: unknown[]): unknown;
  clear(): void;
}

const UNWRITABLE_NUMBERS: readonly string[] = ['NaN', 'Infinity', '-Infinity', '-0'];

function bytesOfHex(text: string): Uint8Array | undefined {
  if (text.length % 2 === 1 || /[^\da-f]/i.test(text)) return undefined;
  return new Uint8Array(text.length / 2).map((_, i) => parseInt(text.slice(2 * i, 2 * i + 2), 16));
}

/**
 * Undoes what `toJSON` did to an item of a column: a part of the key, a value, or a field of one. Any
 * other string is left for the collection to refuse.
 */
function decode(Column: TypedArrayClass | undefined, item: unknown): unknown {
  if (typeof item !== 'string' || !Column) return item;
  // By name, since the class may come from another realm.
  const { name } = Column;
  if (name.startsWith('Big')) return /^-?\d+$/.test(item) ? BigInt(item) : item;
  return name.startsWith('Float') && UNWRITABLE_NUMBERS.includes(item) ? Number(item) : item;
}

/** The function that turns a value of the JSON into one of the collection. */
export function valueDecoderFor(collection: Fillable): (value: unknown) => unknown {
  const { struct, columns } = schemaOf(collection) ?? {};
  if (!struct) return (value) => decode(columns?.at(-1), value);
  return (value) =>
    isObject(value) ? struct.map(({ name, Column }) => decode(Column, value[name])) : value;
}

/** The function that turns a key of the JSON into one of the collection. */
export function keyDecoderFor(collection: Fillable): (key: unknown) => unknown {
  const name = collection[Symbol.toStringTag];
  const schema = schemaOf(collection);
  const parts = schema?.key.length ?? 1;
  return (key) => {
    if (schema?.arena === 'binary') {
      const bytes = typeof key === 'string' ? bytesOfHex(key) : undefined;
      if (bytes) return bytes;
      throw badArgument(name, 'a key', 'a string of two hex digits for each byte', key);
    }
    if (parts === 1) return decode(schema?.columns[0], key);
    if (isTuple(key, parts)) return key.map((part, i) => decode(schema!.columns[i], part));
    throw badArgument(name, 'a key', `an array of ${parts} parts`, key);
  };
}

/** An error about an item, with the position of that. */
export function placed(error: unknown, position: number): unknown {
  // A sorted collection has given the position among the one item that it was offered.
  if (error instanceof Error)
    error.message = `${error.message.replace(' at position 0 is', ' is')}, at position ${position} of the JSON`;
  return error;
}

export function repeated(collection: Fillable, key: unknown): Error {
  const text = [plainKeyOf(collection)(key)].flat().map(quote).join(', ');
  return new RangeError(`${collection[Symbol.toStringTag]}: key ${text} is repeated`);
}
