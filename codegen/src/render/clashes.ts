import { CodegenError } from '../errors.js';
import {
  type Collection,
  isStruct,
  structNameOf,
  type Type,
  typesIn,
} from '../model/collection.js';
import { identifiersIn } from './identifiers.js';
import type { Renderer } from './renderer.js';

/** The collection with each name of the user's under the alias, if any, that `aliasOf` gives. */
function withAliases(
  collection: Collection,
  aliasOf: (name: string) => string | undefined,
): Collection {
  const aliased = (type: Type): Type =>
    type.own ? { ...type, own: { ...type.own, alias: aliasOf(type.own.name) } } : type;
  const { value } = collection;
  return {
    ...collection,
    alias: aliasOf(collection.name),
    key: collection.key.map(aliased),
    value: isStruct(value)
      ? { fields: value.fields.map(({ name, type }) => ({ name, type: aliased(type) })) }
      : value && aliased(value),
  };
}

/**
 * Gives an alias to each name of the user's that the templates use too, so that a template may
 * gain a name without breaking anybody's config. It throws if the user has given one name to two
 * things, or has taken that of a typed array.
 */
export function avoidClashes(renderer: Renderer, collection: Collection): Collection {
  const nameless = { ...withAliases(collection, () => '$$'), name: '$$' };
  const source = renderer.collection(nameless, { runtime: '', remedy: '' });
  // The user's own imports are all that has names of theirs.
  const taken = identifiersIn(source.replace(/^import (type )?{.*/gm, ''));
  const owned = [...collection.key, ...typesIn(collection.value)].flatMap((type) => type.own ?? []);
  const meanings = new Map<string, string>();
  const declared = [
    collection.name,
    ...(isStruct(collection.value) ? [structNameOf(collection.name)] : []),
  ];
  for (const { name, from } of [...declared.map((name) => ({ name, from: '' })), ...owned]) {
    const isTypedArray = taken.has(name) && /\dArray$/.test(name);
    if (isTypedArray || (meanings.get(name) ?? from) !== from) {
      throw new CodegenError(
        `${collection.name}: the name ${name} already has a meaning in the generated file; choose another`,
      );
    }
    meanings.set(name, from);
  }
  return withAliases(collection, (name) => {
    if (!taken.has(name)) return undefined;
    let alias = `${name}_`;
    while (meanings.has(alias)) alias += '_';
    return alias;
  });
}
