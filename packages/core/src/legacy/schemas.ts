// The classes of the first two releases declare less than today's. This works out the rest, from
// their kinds and from the names of their types, neither of which can change any more.
import type { Schema, Signature, Traits, TypedArrayClass } from '../collection/schema.js';
import { Tombstones } from '../sorted/tombstones.js';
import { firstHandleOf } from './first-release.js';

/** What a class of the first two releases tells the free functions about itself. */
export interface OlderSchema extends Signature {
  readonly kind: 'hash-map' | 'hash-set' | 'sparse-array' | 'ordered-map' | 'ordered-set';
  readonly layout: number;
  /** Files of the first release have none of the next three. */
  readonly fields?: readonly string[];
  readonly placeholders?: readonly unknown[];
  readonly blanks?: Readonly<Record<string, () => object>>;
}

const COLUMNS: Readonly<Record<string, TypedArrayClass>> = {
  Byte: Int8Array,
  Ubyte: Uint8Array,
  Short: Int16Array,
  Char: Uint16Array,
  Int: Int32Array,
  Uint: Uint32Array,
  Long: BigInt64Array,
  Ulong: BigUint64Array,
  Float: Float32Array,
  Double: Float64Array,
  Boolean: Uint8Array,
  Object: Uint32Array,
  String: Uint32Array,
};

const KEY_RULES: Readonly<Record<string, string>> = { Long: 'long', Ulong: 'long', Float: 'float' };

/** What the base classes need to know of such a class. */
export function olderTraitsOf(schema: Signature): Traits {
  const { kind, key } = schema;
  return {
    ...schema,
    order:
      kind === 'sparse-array' ? 'ascending' : kind.startsWith('ordered') ? 'insertion' : 'none',
    keyRule: key.map(({ name }) => KEY_RULES[name] ?? 'exact').join(),
  };
}

/** A schema of any release, as today's generator would write it. `holder` is a collection, or its prototype. */
export function upToDate(schema: Signature, holder: object): Schema {
  if ('handle' in schema) return schema as Schema;
  const { key, value, layout, fields, placeholders = [], blanks } = schema as OlderSchema;
  return {
    ...olderTraitsOf(schema),
    arena: key[0]!.name === 'String' ? 'text' : undefined,
    columns: (value ? [...key, value] : key).map(({ name }) => COLUMNS[name]!),
    handle: {
      layout,
      ...(fields ? { fields, placeholders } : firstHandleOf(schema, holder)),
      blanks: { ...blanks, tombstones: () => new Tombstones(0) },
    },
  };
}
