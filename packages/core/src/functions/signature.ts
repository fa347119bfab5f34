import { badArgument } from '../collection/errors.js';
import { type Schema, schemaOf, type Signature } from '../collection/schema.js';
import { upToDate } from '../legacy/schemas.js';

const GENERATED = 'a hash map or set, an ordered map or set, a sparse array or a multimap';

/** The whole schema of a generated collection of any release, or of its prototype, or else `undefined`. */
export function wholeSchemaOf(holder: unknown): Schema | undefined {
  const schema = schemaOf(holder);
  return schema && upToDate(schema, holder as object);
}

/** The schema of a generated collection. It throws for anything else. */
export function requireSchema(owner: string, collection: unknown): Schema {
  const schema = wholeSchemaOf(collection);
  if (schema) return schema;
  throw badArgument(owner, 'the collection', GENERATED, collection);
}

/** Throws unless `Class` is that of a generated collection. */
export function requireClass(owner: string, Class: unknown): Schema {
  const schema = wholeSchemaOf((Class as { prototype?: unknown } | undefined)?.prototype);
  if (schema) return schema;
  throw badArgument(owner, 'the first argument', `the class of ${GENERATED}`, Class);
}

/** The types of a collection as the generator takes them, such as `Uint,Uint:Float`. */
export function typesOf({ key, value }: Signature): string {
  return key.map(({ name }) => name).join() + (value ? `:${value.name}` : '');
}
