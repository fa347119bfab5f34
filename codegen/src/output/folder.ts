import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { CodegenError } from '../errors.js';
import { decodeText, filesUnder } from '../files.js';
import { isGenerated } from './banner.js';

/** The text of each file, by its path inside the output folder. */
export type Files = ReadonlyMap<string, string>;

/** How a folder differs from what it should hold. The paths are inside the folder. */
export interface Differences {
  readonly missing: readonly string[];
  readonly stale: readonly string[];
  /** Files from the same source that it no longer makes. */
  readonly obsolete: readonly string[];
}

/** The folder, inside the output folder, for a copy of core. */
export const CORE_FOLDER = 'unboxed-core';

/** The text of a regular file, whichever encoding an editor, or line ends git, has given it. */
function readText(path: string): string | undefined {
  if (!fs.lstatSync(path).isFile()) return undefined;
  const bytes = fs.readFileSync(path);
  return (decodeText(bytes) ?? bytes.toString()).replace(/\r\n?/g, '\n');
}

function sourcesIn(folder: string): string[] {
  const core = join(folder, CORE_FOLDER);
  const paths = [
    ...(fs.existsSync(folder) ? fs.readdirSync(folder) : []),
    ...(fs.existsSync(core) ? filesUnder(core).map((path) => `${CORE_FOLDER}/${path}`) : []),
  ];
  return paths.filter((path) => /\.[jt]s$/.test(path)).sort();
}

/**
 * Compares a folder with `files`. It throws if one of them would replace somebody else's file.
 * Other files that begin with `banner` are obsolete; without a banner, none is.
 */
export function compare(folder: string, files: Files, banner: string | undefined): Differences {
  const missing: string[] = [];
  const stale: string[] = [];
  for (const [path, wanted] of files) {
    const target = join(folder, path);
    if (!fs.lstatSync(target, { throwIfNoEntry: false })) {
      missing.push(path);
      continue;
    }
    const found = readText(target);
    if (found === undefined || !isGenerated(found)) {
      throw new CodegenError(
        `${target} was not written by this generator, so it is left alone; move it, or choose another name`,
      );
    }
    if (found !== wanted) stale.push(path);
  }
  const obsolete = (banner === undefined ? [] : sourcesIn(folder)).filter(
    (path) => !files.has(path) && readText(join(folder, path))?.startsWith(`${banner}\n`),
  );
  return { missing, stale, obsolete };
}

/** Brings a folder up to date: all of it, or, if anything fails, none of it. */
export function apply(
  folder: string,
  files: Files,
  { missing, stale, obsolete }: Differences,
): void {
  const changed = [...missing, ...stale];
  if (changed.length + obsolete.length === 0) return;

  const undo: (() => void)[] = [];
  const remove = (path: string): void => fs.rmSync(path, { recursive: true, force: true });
  const makeFolder = (path: string): void => {
    const created = fs.mkdirSync(path, { recursive: true });
    if (created !== undefined) undo.push(() => remove(created));
  };
  const move = (from: string, to: string): void => {
    fs.renameSync(from, to);
    undo.push(() => fs.renameSync(to, from));
  };

  try {
    makeFolder(folder);
    // Inside the folder, so that each move is a rename within one file system.
    const staging = fs.mkdtempSync(join(folder, '.unboxed-'));
    undo.push(() => remove(staging));
    changed.forEach((path, i) => fs.writeFileSync(join(staging, `new${i}`), files.get(path)!));
    [...stale, ...obsolete].forEach((path, i) =>
      move(join(folder, path), join(staging, `old${i}`)),
    );
    changed.forEach((path, i) => {
      makeFolder(dirname(join(folder, path)));
      move(join(staging, `new${i}`), join(folder, path));
    });
    remove(staging);
  } catch (error) {
    for (const step of undo.reverse()) step();
    throw error;
  }
}
