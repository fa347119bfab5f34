import { readCoreSource, readTemplates } from './assets.js';
import { resolvePath, specifierFor } from './config/paths.js';
import { resolveCollections } from './config/resolve.js';
import type { Config } from './config/types.js';
import { validate } from './config/validate.js';
import type { Collection } from './model/collection.js';
import { bannerFor } from './output/banner.js';
import { apply, compare, type Differences } from './output/folder.js';
import { toJavaScript } from './output/javascript.js';
import { Project } from './output/project.js';
import { CoreCopy } from './output/standalone.js';
import { avoidClashes } from './render/clashes.js';
import { formatSource, Renderer } from './render/renderer.js';
import { RUNTIME_MODULE } from './runtime-module.js';

/** One run of the generator. */
export interface Job {
  /** A config that has not been checked yet. */
  readonly config: unknown;
  /** The folder that its paths are relative to. */
  readonly folder: string;
  readonly check: boolean;
  /**
   * The arguments that the config stands for, if it comes from the command line. Such a run adds
   * to its folder, where a config says all that the folder should hold.
   */
  readonly specs?: readonly string[];
}

// No banner holds a path, so the output is the same wherever the project lies.
const CONFIG_BANNER = bannerFor("run unboxed-codegen --config with this project's config file");
const CORE_BANNER = bannerFor(
  'run unboxed-codegen with --standalone, as for the files that import this',
);

function commandBanner({ name, kind, key, value }: Collection, { js, standalone }: Config): string {
  const types = key.map((part) => part.name).join() + (value ? `:${value.name}` : '');
  const flags = `${kind === 'hash-map' ? '' : ` --kind ${kind}`}${js ? ' --js' : ''}${standalone ? ' --standalone' : ''}`;
  return bannerFor(`in this folder, run unboxed-codegen ${types} --name ${name}${flags}`);
}

/** Checks everything, then renders everything, and only then touches the folder. */
export async function runJob({
  config: input,
  folder,
  check,
  specs,
}: Job): Promise<Differences & { out: string; warnings: readonly string[] }> {
  const config = validate(input);
  const renderer = new Renderer(readTemplates());
  const placeOf = (i: number): string => specs?.[i] ?? `collections[${i}]`;
  const out = resolvePath(folder, config.out);
  const project = new Project(out, config.js ?? false);
  const locate = (from: string): string => specifierFor(from.trim(), folder, project);
  const collections = resolveCollections(config, locate, placeOf).map((each) =>
    avoidClashes(renderer, each),
  );

  const files = new Map<string, string>();
  async function add(path: string, banner: string, source: string): Promise<void> {
    const outputs = config.js ? await toJavaScript(source) : { ts: source };
    for (const [extension, text] of Object.entries(outputs))
      files.set(`${path}.${extension}`, `${banner}\n\n${text}`);
  }
  const copy = config.standalone
    ? new CoreCopy(readCoreSource(), project.importsSource ? '.ts' : '.js')
    : undefined;
  for (const collection of collections) {
    const text = renderer.collection(collection, copy?.locate ?? (() => RUNTIME_MODULE));
    // JavaScript is formatted once it has been compiled.
    const source = config.js ? text : await formatSource(text);
    await add(collection.name, specs ? commandBanner(collection, config) : CONFIG_BANNER, source);
  }
  for (const [path, source] of copy?.modules ?? [])
    await add(path, specs ? CORE_BANNER : CONFIG_BANNER, source);

  const differences = compare(out, files, specs ? undefined : CONFIG_BANNER);
  if (!check) apply(out, files, differences);
  const imports = collections.flatMap(({ hash }) => hash?.from ?? []);
  return {
    ...differences,
    out,
    warnings: check ? [] : project.warningsFor(!!copy, imports),
  };
}
