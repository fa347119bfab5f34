import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { resolvePath } from './config/paths.js';
import { validate } from './config/validate.js';
import { CodegenError } from './errors.js';
import type { Collection } from './model/collection.js';
import { remedyIn } from './output/banner.js';
import {
  BY_PROGRAM,
  commandFor,
  commandForConfig,
  configFileIn,
  configIn,
} from './output/commands.js';
import {
  apply,
  compare,
  CORE_FOLDER,
  type Differences,
  type Files,
  generatedIn,
} from './output/folder.js';
import { Plan } from './output/plan.js';
import { Project } from './output/project.js';
import { isStandalone } from './output/standalone.js';
import { RUNTIME_NUMBER } from './runtime-number.js';

/** One run of the generator. */
export interface Job {
  /** A config that has not been checked yet. */
  readonly config: unknown;
  /** The folder that its paths are relative to. */
  readonly folder: string;
  /** The file that it was read from, if any. */
  readonly file?: string;
  readonly check: boolean;
  /**
   * The arguments that the config stands for, if it comes from the command line. Such a run adds
   * to its folder, where a config also removes what it wrote before and no longer lists.
   */
  readonly specs?: readonly string[];
}

const isInCore = (path: string): boolean => path.startsWith(`${CORE_FOLDER}/`);

/**
 * All the standalone files of a folder share one copy of core. So those that are for another runtime
 * are generated again, by the command in their banners. One that has no such command stops the job.
 */
async function renewStale(plan: Plan, out: string, others: Files): Promise<void> {
  for (const [path, text] of others) {
    const isCurrent = text.includes(`\nconst RUNTIME = ${RUNTIME_NUMBER};`);
    if (isCurrent || !isStandalone(text) || path.endsWith('.d.ts')) continue;
    const remedy = remedyIn(text)!;
    const config = configIn(remedy);
    const name = path.slice(0, -'.ts'.length);
    if (config?.collections[0]!.name !== name) {
      throw new CodegenError(
        `${join(out, path)} is from another release, and would share ${CORE_FOLDER} with these files; first delete it, or ${remedy}`,
      );
    }
    await plan.addCollections(validate(config), out, (each) => commandFor(each, config), [path]);
  }
}

/** Checks everything, then renders everything, and only then touches the folder. */
export async function runJob({
  config: input,
  folder,
  file,
  check,
  specs,
}: Job): Promise<Differences & { out: string; warnings: readonly string[] }> {
  const config = validate(input);
  const { js = false, standalone = false } = config;
  const out = resolvePath(folder, config.out);
  const plan = new Plan(out);
  const found = generatedIn(out);
  // The banners of the files that this config wrote.
  const own = new Set(specs ? [] : [file ? commandForConfig(file, out) : BY_PROGRAM]);
  const remedyFor = (collection: Collection, path: string): string => {
    if (specs) return commandFor(collection, config);
    const earlier = remedyIn(found.get(path) ?? '') ?? '';
    const writer = configFileIn(earlier, out);
    // A program does not say which file its config is from, if any. The files that it lists do.
    if (writer && !file) own.add(earlier);
    if (own.has(earlier)) return earlier;
    if (writer && existsSync(writer))
      throw new CodegenError(
        `${join(out, path)} was written by another config, ${writer}; run that without it first, or choose another name`,
      );
    return [...own][0]!;
  };
  const collections = await plan.addCollections(config, folder, remedyFor, specs);

  const ownsCore = standalone || !specs;
  const isOwn = (path: string): boolean =>
    isInCore(path) ? ownsCore : own.has(remedyIn(found.get(path)!)!);
  const others = (): Files =>
    new Map([...found].filter(([path]) => !plan.files.has(path) && !isOwn(path)));
  if (ownsCore) {
    await renewStale(plan, out, others());
    await plan.addCore(others());
  }

  const differences = compare(out, plan.files, found, isOwn);
  const imports = collections.flatMap(({ hash }) => hash?.from ?? []);
  const copiesCore = standalone && collections.some(({ minimal }) => !minimal);
  const warnings = check ? [] : new Project(out, js).warningsFor(copiesCore, imports);
  if (!check) apply(out, plan.files, differences);
  return { ...differences, out, warnings };
}
