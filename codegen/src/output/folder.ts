import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { CodegenError } from '../errors.js';
import { filesUnder } from '../files.js';
import { readText } from '../text.js';
import { remedyIn } from './banner.js';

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

/** The text of a regular file that the generator wrote, whichever line ends git has given it. */
function readGenerated(path: string): string | undefined {
  const text = fs.lstatSync(path).isFile() ? readText(path)?.replace(/\r\n?/g, '\n') : undefined;
  return text !== undefined && remedyIn(text) !== undefined ? text : undefined;
}

/** The files that the generator has written to a folder, and to the copy of core in it. */
export function generatedIn(folder: string): Files {
  const core = join(folder, CORE_FOLDER);
  const paths = [
    ...(fs.existsSync(folder) ? fs.readdirSync(folder) : []),
    ...(fs.existsSync(core) ? filesUnder(core, '').map((path) => `${CORE_FOLDER}/${path}`) : []),
  ];
  const found = new Map<string, string>();
  for (const path of paths.filter((each) => /\.[jt]s$/.test(each)).sort()) {
    const text = readGenerated(join(folder, path));
    if (text !== undefined) found.set(path, text);
  }
  return found;
}

/**
 * Compares a folder with `files`. It throws if one of them would replace somebody else's file.
 *
 * @param found What `generatedIn` gave for the folder.
 * @param isOwn Whether one of those came from the same source, and so is obsolete unless it is among `files`.
 */
export function compare(
  folder: string,
  files: Files,
  found: Files,
  isOwn: (path: string) => boolean,
): Differences {
  const missing = [...files.keys()].filter((path) => !found.has(path));
  for (const target of missing.map((path) => join(folder, path))) {
    if (!fs.lstatSync(target, { throwIfNoEntry: false })) continue;
    throw new CodegenError(
      `${target} was not written by this generator, so it is left alone; move it, or choose another name`,
    );
  }
  return {
    missing,
    stale: [...files.keys()].filter(
      (path) => found.has(path) && found.get(path) !== files.get(path),
    ),
    obsolete: [...found.keys()].filter((path) => !files.has(path) && isOwn(path)),
  };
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
