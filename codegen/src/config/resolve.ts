import { CodegenError, within } from '../errors.js';
import { type Collection, defaultName, kindFor, type Type } from '../model/collection.js';
import { KIND_TABLE, KINDS } from '../model/kinds.js';
import { TYPE_TABLE } from '../model/type-table.js';
import { fieldsIn, resolveStruct } from './fields.js';
import { checkName } from './names.js';
import type { CollectionConfig, Config } from './types.js';
import { cite, unknown } from './suggest.js';

const ANY_VALUE = 'use "Object" for a value; such a key needs an ArrayMap or a Map';

/** What to say to someone who names a type as TypeScript does. */
const ADVICE = new Map([
  ['number', 'use "Double" for any number, or "Int" for 32-bit integers'],
  ['integer', 'use "Int" for 32 bits, or "Long" for 64'],
  ['bigint', 'use "Long", or "Ulong" if it is never negative'],
  ['str', 'use "String" for a key, or "Object" for a value'],
  ...['symbol', 'any', 'unknown', 'array', 'function', 'date'].map(
    (name) => [name, ANY_VALUE] as const,
  ),
]);

function findType(types: readonly Type[], written: string): Type | undefined {
  const wanted = written.trim().toLowerCase();
  // The user's types come last, and one of them may be called String.
  return [...types]
    .reverse()
    .find((type) =>
      type.own
        ? type.own.label.toLowerCase() === wanted
        : type.name.toLowerCase() === wanted || type.aliases.includes(wanted),
    );
}

function getType(types: readonly Type[], written: string): Type {
  const type = findType(types, written);
  if (type) return type;
  if (written.trim().toLowerCase() === 'uint8array')
    throw new CodegenError(
      `the type ${cite(written)} is ambiguous; use "Ubyte" for one number from 0 to 255, and for an array of bytes "Binary" as a key, or "Object" as a value`,
    );
  const advice = ADVICE.get(written.trim().toLowerCase());
  if (advice) throw new CodegenError(`unknown type ${cite(written)}; ${advice}`);
  const names = types.map((each) => each.own?.label ?? each.name);
  const aliases = TYPE_TABLE.flatMap((row) => row.aliases);
  throw new CodegenError(unknown('type', written, names, aliases));
}

function resolveTypes(config: Config, locate: (from: string) => string): Type[] {
  const types: Type[] = [...TYPE_TABLE];
  const labels = new Set(
    TYPE_TABLE.filter((row) => !row.standsAlone).flatMap((row) => [
      row.name.toLowerCase(),
      ...row.aliases,
    ]),
  );
  for (const [label, own] of Object.entries(config.types ?? {})) {
    checkName('the type', label);
    within(`types.${label}`, () => {
      if (labels.size === labels.add(label.toLowerCase()).size)
        throw new CodegenError('another type has this name');
      const base = getType(TYPE_TABLE, own.base);
      if (!base.fits)
        throw new CodegenError(`${base.name} is not a primitive, so it cannot be a base`);
      const name = checkName('the type', own.type?.trim() ?? label);
      types.push({ ...base, own: { label, name, from: locate(own.from) } });
    });
  }
  return types;
}

function resolveCollection(
  config: CollectionConfig,
  types: readonly Type[],
  locate: (from: string) => string,
): Collection {
  const { kind = 'hash-map', minimal } = config;
  const { store, setKind, arenaKind } = KIND_TABLE[kind];
  const subject = `${/^[aeiou]/.test(kind) ? 'an' : 'a'} ${kind}`;
  const refuse = (message: string): never => {
    throw new CodegenError(message);
  };
  const parts = typeof config.key === 'string' ? config.key.split(',') : config.key;
  if (parts.length === 0 || parts.length > 4)
    refuse(`a key has one to four parts, not ${parts.length}`);
  const fields = config.value === undefined ? undefined : fieldsIn(config.value);
  const key = parts.map((part) => getType(types, part));
  const struct = fields && resolveStruct(fields, (name) => getType(types, name));
  const plain =
    typeof config.value === 'string' && !struct ? getType(types, config.value) : undefined;
  const value = struct ?? plain;

  for (const part of key) if (!part.key) refuse(`${part.name} cannot be a key, only a value`);
  if (plain?.standsAlone) refuse(`${plain.name} cannot be a value, only a key; use "Object"`);
  const lone = key.find((part) => part.standsAlone)?.name;
  if (minimal) {
    const kinds = KINDS.filter((each) => KIND_TABLE[each].minimal).join(', ');
    if (!KIND_TABLE[kind].minimal) refuse(`${subject} cannot be minimal; only ${kinds} can`);
    if (lone) refuse(`a minimal class cannot have ${lone} keys; generate the full class`);
    if (struct) refuse('a minimal class cannot have a struct; generate the full class');
  }
  if (lone && key.length > 1)
    refuse(`${lone} cannot be a part of a tuple; intern it in a ${lone}HashSet, and use its index`);
  if (lone && !arenaKind) refuse(`${subject} cannot have ${lone} keys`);
  if (lone && config.hash) refuse(`${lone} keys are hashed as bytes, and take no custom hash`);
  if (kind === setKind && value) refuse(`${subject} has no value type`);
  if (kind !== setKind && !value)
    refuse(`${subject} needs a value type; for keys alone, use the kind ${setKind}`);
  if (!store.takesObjects && plain && !plain.array)
    refuse(`${subject} cannot have Object values; store indexes into an array of your own`);
  if (struct && !store.takesStructs)
    refuse(
      `${subject} cannot have a struct, such as one with the field ${cite(struct.fields[0]!.name)}; use a sorted-map`,
    );
  if (!store.takesTuples && key.length > 1)
    refuse(`${subject} cannot have tuple keys; use a sorted-map`);
  if (store.refusesHash && config.hash) refuse(`${subject} ${store.refusesHash}`);
  if (key.length > 1 && config.name === undefined)
    refuse('tuple keys need a name for the class, such as EdgeMap');
  if (struct && config.name === undefined)
    refuse('a struct needs a name for the class, such as NodeMap');

  return {
    name: checkName('the name', config.name?.trim() ?? defaultName(kind, key[0]!, plain)),
    kind: kindFor(kind, key[0]!),
    key,
    value,
    hash: config.hash && {
      name: checkName('the hash', config.hash.name.trim()),
      from: locate(config.hash.from),
    },
    minimal,
  };
}

/**
 * Looks up the types of a config, and refuses whatever could not be generated.
 *
 * @param locate Gives what a generated file must import to reach a `from` of the config.
 */
export function resolveCollections(
  config: Config,
  locate: (from: string) => string,
  placeOf: (index: number) => string,
): Collection[] {
  const types = resolveTypes(config, locate);
  const names = new Set<string>();
  return config.collections.map((each, index) =>
    within(placeOf(index), () => {
      const collection = resolveCollection(each, types, locate);
      // Many file systems ignore letter case.
      if (names.size === names.add(collection.name.toLowerCase()).size) {
        throw new CodegenError(`two collections are named ${cite(collection.name)}`);
      }
      return collection;
    }),
  );
}
