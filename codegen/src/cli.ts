import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { Command, CommanderError, InvalidArgumentError } from 'commander';
import { readConfigFile } from './config/read.js';
import { cite, unknown } from './config/suggest.js';
import { CodegenError } from './errors.js';
import { type Job, runJob } from './job.js';
import { KINDS } from './model/kinds.js';
import { TYPE_TABLE } from './model/type-table.js';

const DEFAULT_CONFIG = 'unboxed.config.json';
const EXAMPLES = `
Examples:
  unboxed-codegen Uint:Float Long:Boolean --out src/maps
  unboxed-codegen Uint,Uint:Uint --name EdgeMap --out src/maps
  unboxed-codegen Long:lat=Float,lon=Float --name NodeMap --out src/maps
  unboxed-codegen Ulong:Float --kind ordered-map --out src/maps
  unboxed-codegen Uint:Float --kind multimap --out src/maps
  unboxed-codegen Uint:Uint --minimal --out src
  unboxed-codegen f64 --kind hash-set --js --standalone --out lib
  unboxed-codegen --config unboxed.config.json --check

Exit codes: 0 done, 1 --check found a difference, 2 refused or failed, with nothing changed.`;

const STRUCT_FORM = 'write a struct with no spaces or braces, as in Long:lat=Float,lon=Float';

interface Flags {
  readonly out?: string;
  readonly kind?: string;
  readonly name?: string;
  readonly config?: string;
  readonly minimal?: true;
  readonly js?: true;
  readonly standalone?: true;
  readonly check?: true;
  readonly list?: true;
}

/** The package that the command was installed with. */
export interface Installation {
  readonly version: string;
}

/** Commander takes whatever follows an option for its value, even the next option. */
function value(given: string): string {
  if (!/^--|^-[a-zA-Z]$/.test(given)) return given;
  throw new InvalidArgumentError('It is an option, so the value is missing.');
}

function parse(args: readonly string[], version: string): Command {
  return new Command('unboxed-codegen')
    .description('Generates collections for the types that you name.')
    .argument(
      '[types...]',
      'Key:Value, or Key for a set; a tuple key is Key,Key, and a struct is name=Type,name=Type',
    )
    .option('-o, --out <folder>', 'where to write (default: the current folder)', value)
    .option('--kind <kind>', `${KINDS.join(', ')} (default: hash-map)`, value)
    .option('--name <name>', 'the name of the class; tuple keys and structs need one', value)
    .option(
      '--minimal',
      'write one small file that imports nothing, with the members of Map or Set',
    )
    .option('--config <file>', `a config file (default, with no types: ${DEFAULT_CONFIG})`, value)
    .option('--js', 'write .js and .d.ts in place of .ts')
    .option('--standalone', 'also write the parts of core that are needed')
    .option('--check', 'write nothing; exit 1 if a file is missing or stale')
    .option('--list', 'show the types')
    .version(version)
    .addHelpText('after', EXAMPLES)
    .exitOverride()
    .parse(args, { from: 'user' });
}

function listTypes(): string {
  return TYPE_TABLE.map(
    ({ name, key, standsAlone, aliases, range }) =>
      `${name.padEnd(9)}${(standsAlone ? 'key' : key ? 'key, value' : 'value').padEnd(12)}${aliases.slice(-2).join(', ').padEnd(14)}${range}`,
  ).join('\n');
}

type Source = Pick<Job, 'config' | 'folder' | 'file' | 'specs'>;

function fromSpecs(
  specs: readonly string[],
  { out = '.', name, minimal, js, standalone, ...flags }: Flags,
): Source {
  if (flags.config !== undefined) throw new CodegenError('give types or --config, not both');
  // A shell splits a struct at its spaces, and expands one that is in braces.
  const stray = specs.find((spec) => /[{}]|:.*:|,$|^,|^[^:]*=/.test(spec));
  if (stray !== undefined)
    throw new CodegenError(`${cite(stray)} is not of the form Key:Value; ${STRUCT_FORM}`);
  if (name !== undefined && specs.length > 1)
    throw new CodegenError('--name can name only one collection');
  const kind = KINDS.find((each) => each === (flags.kind ?? 'hash-map').toLowerCase());
  if (!kind) throw new CodegenError(`--kind: ${unknown('kind', flags.kind!, KINDS)}`);
  const collections = specs.map((spec) => {
    if (!/^[^:]+(:[^:]+)?$/.test(spec))
      throw new CodegenError(`${cite(spec)} is not of the form Key:Value`);
    const [key, value] = spec.split(':');
    return { name, kind, key, value, minimal };
  });
  return { config: { out, js, standalone, collections }, folder: '.', specs: specs.map(cite) };
}

function fromFile({ config: path, out, js, standalone, kind, name, minimal }: Flags): Source {
  if (path === undefined && !existsSync(DEFAULT_CONFIG)) {
    throw new CodegenError('name some types, such as Uint:Float, or a --config file; see --help');
  }
  if (kind !== undefined || name !== undefined || minimal)
    throw new CodegenError('--kind, --name and --minimal go with types, not with a config');
  const config = readConfigFile((path ??= DEFAULT_CONFIG));
  const overrides = {
    ...(out && { out: resolve(out) }),
    ...(js && { js }),
    ...(standalone && { standalone }),
  };
  const isObject = typeof config === 'object' && config !== null && !Array.isArray(config);
  return {
    config: isObject ? { ...config, ...overrides } : config,
    folder: dirname(path),
    file: resolve(path),
  };
}

async function run(args: readonly string[], { version }: Installation): Promise<number> {
  const command = parse(args, version);
  const flags = command.opts<Flags>();
  if (flags.list) {
    console.log(listTypes());
    return 0;
  }
  const source = command.args.length > 0 ? fromSpecs(command.args, flags) : fromFile(flags);
  const { out, missing, stale, obsolete, warnings } = await runJob({
    ...source,
    check: flags.check ?? false,
  });
  const words = flags.check ? ['missing', 'stale', 'obsolete'] : ['wrote', 'updated', 'removed'];
  const lines = [missing, stale, obsolete].flatMap((paths, i) =>
    paths.map((path) => `${words[i]} ${relative('.', join(out, path))}`),
  );
  const hasFailed = flags.check && lines.length > 0;
  console[hasFailed ? 'error' : 'log'](lines.join('\n') || 'Everything is up to date.');
  for (const warning of warnings) console.error(`warning: ${warning}`);
  return hasFailed ? 1 : 0;
}

/** Runs the command, and returns its exit code. */
export async function main(args: readonly string[], installation: Installation): Promise<number> {
  try {
    return await run(args, installation);
  } catch (error) {
    // Commander has printed its own message, or the help.
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    const isFromSystem = error instanceof Error && 'code' in error;
    if (!(error instanceof CodegenError) && !isFromSystem) throw error;
    console.error(`error: ${error.message}`);
    return 2;
  }
}
