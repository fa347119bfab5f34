// Calling a collection with a key that is in one piece, whatever its type.
import { isTuple } from '../checks/tuples.js';
import { schemaOf } from './schema.js';

/** A function that gives the text of a key that is bytes, and any other key as it is. */
export function plainKeyOf(collection: object): (key: unknown) => unknown {
  return (
    (schemaOf(collection)?.keyText as ((key: unknown) => string) | undefined) ?? ((key) => key)
  );
}

/** A collection's `has`, `get`, `add` or `delete`, for a key in one piece, which a tuple's parts come from. */
export function byKey(collection: object, name: string): (key: unknown) => unknown {
  const method = (collection as Record<string, (...parts: unknown[]) => unknown>)[name]!;
  const parts = schemaOf(collection)?.key.length ?? 1;
  if (parts === 1) return (key) => method.call(collection, key);
  return (key) => method.apply(collection, isTuple(key, parts) ? key : []);
}
