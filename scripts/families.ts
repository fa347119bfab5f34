import { type Collection, defaultName, type Kind } from '../codegen/src/model/collection.js';
import type { Primitive } from '../codegen/src/model/primitive.js';
import { TYPE_TABLE } from '../codegen/src/model/type-table.js';

/** One of our generated packages. */
export interface Family {
  /** Its folder under `packages`, and its name under `@unboxed`. */
  readonly folder: string;
  readonly description: string;
  /** What its README says about the order of keys. */
  readonly order: string;
  readonly collections: readonly Collection[];
}

function collection(kind: Kind, key: Primitive, value?: Primitive): Collection {
  return { name: defaultName(kind, key, value), kind, key: [key], value };
}

function row(name: string): Primitive {
  return TYPE_TABLE.find((each) => each.name === name)!;
}

const HASH_FAMILIES = TYPE_TABLE.filter((each) => each.key).map((key): Family => ({
  folder: key.name.toLowerCase(),
  description: `Hash maps and a hash set with ${key.name} keys, over typed arrays`,
  order: 'The order is not insertion order.',
  collections: [
    ...TYPE_TABLE.map((value) => collection('hash-map', key, value)),
    collection('hash-set', key),
  ],
}));

const SPARSE_FAMILY: Family = {
  folder: 'sparse',
  description: 'Sorted maps with Int and Long keys that take little memory at every size',
  order: 'Keys are in ascending order.',
  collections: [
    ...['Object', 'Int', 'Long', 'Double', 'Boolean'].map((value) =>
      collection('sparse-array', row('Int'), row(value)),
    ),
    ...['Object', 'Long'].map((value) => collection('sparse-array', row('Long'), row(value))),
  ],
};

/** A package for each key type, and one of sparse arrays. */
export const FAMILIES: readonly Family[] = [...HASH_FAMILIES, SPARSE_FAMILY];
