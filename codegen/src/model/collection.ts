import { type Kind, KIND_TABLE, type Store } from './kinds.js';
import type { Primitive } from './primitive.js';
import { TYPE_TABLE } from './type-table.js';

/** A name that a generated file imports. */
export interface Import {
  readonly name: string;
  /** The module, as the generated file must write it. */
  readonly from: string;
}

/** Something that a user has named. */
interface Aliased {
  /** What the generated file calls it, if the file has another use for its name. */
  readonly alias?: string | undefined;
}

/** A row of the type table, perhaps under a branded type or enum of the user's. */
export interface Type extends Primitive {
  readonly own?: Import & Aliased & { readonly label: string };
}

/** One named part of a struct. */
export interface Field {
  readonly name: string;
  readonly type: Type;
}

/** A value of several fields. */
export interface Struct {
  readonly fields: readonly Field[];
}

export const isStruct = (value: Type | Struct | undefined): value is Struct =>
  value !== undefined && 'fields' in value;

/** The types that a value is made of. A set has no value, and so none. */
export function typesIn(value: Type | Struct | undefined): Type[] {
  if (isStruct(value)) return value.fields.map(({ type }) => type);
  return value ? [value] : [];
}

/** What the file of a class calls the type of its struct. */
export const structNameOf = (className: string): string => `${className}Value`;

/** Everything that decides the text of one generated class. */
export interface Collection extends Aliased {
  readonly name: string;
  readonly kind: Kind;
  /** One type, or the two to four parts of a tuple. */
  readonly key: readonly Type[];
  /** Absent from sets. */
  readonly value?: Type | Struct | undefined;
  readonly hash?: Import | undefined;
  /** Whether it is one file that imports nothing, with only the members of `Map` or `Set`. */
  readonly minimal?: boolean | undefined;
}

/** How a collection holds its entries. */
export const storeOf = ({ kind, minimal }: Collection): Store =>
  minimal ? KIND_TABLE[kind].minimal! : KIND_TABLE[kind].store;

/** The name that our packages give a collection, such as `IntLongHashMap` or `SparseIntArray`. */
export function defaultName(kind: Kind, key: Type, value: Type | undefined): string {
  return KIND_TABLE[kind].className(key.own?.label ?? key.name, value?.own?.label ?? value?.name);
}

/** The kind that is generated when one is asked for: with keys in an arena, a hash map is an ordered one. */
export function kindFor(kind: Kind, key: Type): Kind {
  return key.key?.words.arena ? KIND_TABLE[kind].arenaKind! : kind;
}

/** The table that finds a multimap's lists, or a minimal ordered class's entries. It neither checks nor adds its values. */
export function keyTableOf(collection: Collection): Collection | undefined {
  const { key, hash, minimal } = collection;
  if (!storeOf(collection).hasKeyTable) return undefined;
  const value = { ...TYPE_TABLE.find(({ name }) => name === 'Int')! };
  delete value.fits;
  delete value.arithmetic;
  return { name: 'KeyTable', kind: kindFor('hash-map', key[0]!), key, value, hash, minimal };
}
