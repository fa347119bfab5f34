// How a generated file says to make it again, and reading that back.
import type { Config } from '../config/types.js';
import { type Collection, isStruct, type Struct, type Type } from '../model/collection.js';
import type { Kind } from '../model/kinds.js';

// None of these holds a path, so the output is the same wherever the project lies.
export const BY_CONFIG: string = "run unboxed-codegen --config with this project's config file";
export const WITH_ITS_USERS: string =
  'run unboxed-codegen with --standalone, as for the files that import this';

const COMMAND =
  /^in this folder, run unboxed-codegen ([\w,]+)(?::(\S+))? --name (\S+)(?: --kind (\S+))?( --js)?( --standalone)?$/;

const textOf = (value: Type | Struct): string =>
  isStruct(value)
    ? value.fields.map(({ name, type }) => `${name}=${type.name}`).join()
    : value.name;

/** A shell would expand the `$` that a name may have. */
const quoted = (word: string): string => (word.includes('$') ? `'${word}'` : word);

/** The command line for one collection. */
export function commandFor(
  { name, kind, key, value }: Collection,
  { js, standalone }: Config,
): string {
  const types = key.map((part) => part.name).join() + (value ? `:${textOf(value)}` : '');
  const flags = `${kind === 'hash-map' ? '' : ` --kind ${kind}`}${js ? ' --js' : ''}${standalone ? ' --standalone' : ''}`;
  return `in this folder, run unboxed-codegen ${quoted(types)} --name ${quoted(name)}${flags}`;
}

/** The config, not yet checked, that such a command stands for. Any other text has none. */
export function configIn(command: string): Config | undefined {
  const [, key, value, name, kind, js, standalone] =
    COMMAND.exec(command.replaceAll("'", '')) ?? [];
  if (key === undefined) return undefined;
  const collections = [{ name, kind: kind as Kind | undefined, key, value }];
  return { out: '.', js: !!js, standalone: !!standalone, collections };
}
