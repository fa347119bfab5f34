import { type Collection, defaultName, type Kind } from '../codegen/src/model/collection.js';
import type { Primitive } from '../codegen/src/model/primitive.js';
import { TYPE_TABLE } from '../codegen/src/model/type-table.js';

/** One of our generated packages. */
export interface Family {
  /** Its folder under `packages`, and its name under `@unboxed`. */
  readonly folder: string;
  readonly description: string;
  readonly collections: readonly Collection[];
}

function collection(kind: Kind, key: Primitive, value?: Primitive): Collection {
  return { name: defaultName(kind, key, value), kind, key: [key], value };
}

/** A package for each key type. */
export const FAMILIES: readonly Family[] = TYPE_TABLE.filter((row) => row.key).map((key) => ({
  folder: key.name.toLowerCase(),
  description: `Hash maps and a hash set with ${key.name} keys, over typed arrays`,
  collections: [
    ...TYPE_TABLE.map((value) => collection('hash-map', key, value)),
    collection('hash-set', key),
  ],
}));
