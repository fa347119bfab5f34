import { badArgument } from '../checks/errors.js';
import { type Schema, schemaOf } from '../classes/schema.js';

const GENERATED = 'a hash map or set, an ordered or sorted one, a sparse array or a multimap';

/** Throws for a minimal collection, or its class. Those have nothing that a free function needs. */
export function refuseMinimal(owner: string, given: unknown): void {
  const Class = (typeof given === 'function' ? given : given?.constructor) as
    { readonly _isMinimal?: boolean; readonly name: string } | undefined;
  if (Class?._isMinimal)
    throw new TypeError(
      `${owner}: ${Class.name} is a minimal class; generate it without --minimal`,
    );
}

/** The schema of a generated collection. It throws for anything else. */
export function requireSchema(owner: string, collection: unknown): Schema {
  const schema = schemaOf(collection);
  if (schema) return schema;
  refuseMinimal(owner, collection);
  throw badArgument(owner, 'the collection', GENERATED, collection);
}

/** Throws unless `Class` is that of a generated collection. */
export function requireClass(owner: string, Class: unknown): Schema {
  const schema = schemaOf((Class as { prototype?: unknown } | undefined)?.prototype);
  if (schema) return schema;
  refuseMinimal(owner, Class);
  throw badArgument(owner, 'the first argument', `the class of ${GENERATED}`, Class);
}
