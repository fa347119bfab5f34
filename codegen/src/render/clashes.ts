import { CodegenError } from '../errors.js';
import type { Collection, Type } from '../model/collection.js';
import { identifiersIn, type Renderer } from './renderer.js';

/** Throws if a name of the user's means something else in the file that would be generated. */
export function checkForClashes(renderer: Renderer, collection: Collection): void {
  const owned = [...collection.key, collection.value].flatMap((type) => type?.own ?? []);
  const anonymous = (type: Type): Type =>
    type.own ? { ...type, own: { ...type.own, name: '$$' } } : type;
  const taken = identifiersIn(
    renderer.body({
      ...collection,
      name: '$$',
      key: collection.key.map(anonymous),
      value: collection.value && anonymous(collection.value),
    }),
  );
  const meanings = new Map<string, string>();
  for (const { name, from } of [{ name: collection.name, from: '' }, ...owned]) {
    if (taken.has(name) || (meanings.get(name) ?? from) !== from) {
      throw new CodegenError(
        `${collection.name}: the name ${name} already has a meaning in the generated file; choose another`,
      );
    }
    meanings.set(name, from);
  }
}
