import { badArgument } from '../collection/errors.js';
import { type Schema, schemaOf } from '../collection/schema.js';

const GENERATED = 'a hash map or set, an ordered map or set, a sparse array or a multimap';

/** A static map or set is its bytes already, so none of the functions that store or move a collection takes one. */
export function unlessStatic(owner: string, schema: Schema): Schema {
  if (!schema.static) return schema;
  const advice =
    'store or post its bytes, and give them to the open of its class, or make one with from';
  throw new TypeError(`${owner}: a ${schema.kind} does not need this; ${advice}`);
}

/** The schema of a generated collection. It throws for anything else. */
export function requireSchema(owner: string, collection: unknown): Schema {
  const schema = schemaOf(collection);
  if (schema) return unlessStatic(owner, schema);
  throw badArgument(owner, 'the collection', GENERATED, collection);
}

/** Throws unless `Class` is that of a generated collection. */
export function requireClass(owner: string, Class: unknown): Schema {
  const schema = schemaOf((Class as { prototype?: unknown } | undefined)?.prototype);
  if (schema) return unlessStatic(owner, schema);
  throw badArgument(owner, 'the first argument', `the class of ${GENERATED}`, Class);
}
