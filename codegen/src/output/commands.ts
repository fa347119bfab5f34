// How a generated file says to make it again, and reading that back.
import { relative, resolve, sep } from 'node:path';
import type { Config } from '../config/types.js';
import { type Collection, isStruct, type Struct, type Type } from '../model/collection.js';
import type { Kind } from '../model/kinds.js';

// None of these holds an absolute path, so the output is the same wherever the project lies.
export const BY_PROGRAM: string = 'call generate with the config that lists this';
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

const BY_CONFIG = 'in this folder, run unboxed-codegen --config ';

/** The command for a config file, which is how its files are told from another's. The path is relative to `out`. */
export function commandForConfig(file: string, out: string): string {
  const path = relative(out, file).replaceAll(sep, '/');
  // No line break of a name can end the comment that has it.
  return (
    BY_CONFIG +
    JSON.stringify(path).replace(
      /[\u2028\u2029]/g,
      (each) => `\\u${each.charCodeAt(0).toString(16)}`,
    )
  );
}

/** The config file that such a command names, if it names one. */
export function configFileIn(command: string, out: string): string | undefined {
  const [, path] =
    /^"((?:[^"\\]|\\["\\bfnrt]|\\u[\da-f]{4})*)"$/.exec(command.slice(BY_CONFIG.length)) ?? [];
  return command.startsWith(BY_CONFIG) && path
    ? resolve(out, JSON.parse(`"${path}"`) as string)
    : undefined;
}

/** The command line for one collection. */
export function commandFor(
  { name, kind, key, value, minimal }: Collection,
  { js, standalone }: Config,
): string {
  const types = key.map((part) => part.name).join() + (value ? `:${textOf(value)}` : '');
  const flags = `${kind === 'hash-map' ? '' : ` --kind ${kind}`}${js ? ' --js' : ''}${standalone ? ' --standalone' : ''}${minimal ? ' --minimal' : ''}`;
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
