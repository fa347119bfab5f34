import { statSync } from 'node:fs';
import { isAbsolute, join, relative, resolve } from 'node:path';
import type { Project } from '../output/project.js';

const ENDINGS = ['.ts', '.tsx', '.js', '.mts', '.mjs', '.cts', '.cjs', '.d.ts'];
const HAS_ENDING = /\.[cm]?[jt]sx?$/;

function kindOf(path: string): 'file' | 'folder' | undefined {
  try {
    return statSync(path).isDirectory() ? 'folder' : 'file';
  } catch {
    return undefined;
  }
}

/** A path as Windows users write it works everywhere. */
export function resolvePath(folder: string, path: string): string {
  return resolve(folder, path.trim().replaceAll('\\', '/'));
}

/** The file that TypeScript or a bundler would take a path for, if there is one. */
function findModule(path: string): string | undefined {
  const candidates = HAS_ENDING.test(path)
    ? [path.replace(/js(x?)$/, 'ts$1'), path, path.replace(/\.([cm]?)js$/, '.d.$1ts')]
    : [path, join(path, 'index')].flatMap((stem) => ENDINGS.map((ending) => stem + ending));
  return candidates.find((candidate) => kindOf(candidate) === 'file');
}

/** What a generated file must import to reach the module that a config in `folder` names. */
export function specifierFor(from: string, folder: string, project: Project): string {
  const [first, ...rest] = from.split(/[/\\]/);
  const named = resolvePath(folder, from);
  const file = findModule(named);
  const isPath =
    isAbsolute(from) ||
    /^\.\.?$/.test(first!) ||
    (rest.length > 0 ? kindOf(resolve(folder, first!)) : file && !project.hasPackage(from));
  if (!isPath) return from;

  const isComplete = HAS_ENDING.test(named) || kindOf(named) === 'file';
  const target = isComplete || !project.needsEndings ? named : (file ?? `${named}.js`);
  const path = relative(project.out, target).replaceAll('\\', '/');
  const specifier = /^\.\.(\/|$)/.test(path) ? path : `./${path}`;
  const isSource = file !== undefined && /(?<!\.d)\.[cm]?ts$/.test(file);
  return isSource && project.importsSource
    ? specifier.replace(/\.([cm]?)js$/, '.$1ts')
    : specifier.replace(/(?:\.d)?\.([cm]?)tsx?$/, '.$1js');
}
