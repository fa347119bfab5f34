// Builds an earlier commit of this repository, so that it can be a contender.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const REPOSITORY = fileURLToPath(new URL('../..', import.meta.url));
// Outside the repository, where the workspace's tools would take it for their own.
const CACHE = join(process.env['XDG_CACHE_HOME'] ?? join(homedir(), '.cache'), 'unboxed-bench');

function git(...args: string[]): Buffer {
  return execFileSync('git', args, { cwd: REPOSITORY, maxBuffer: Infinity, stdio: 'pipe' });
}

/** The full hash of a commit, or `undefined` if this clone does not have it. */
export function findCommit(name: string): string | undefined {
  try {
    return git('rev-parse', '--verify', '--end-of-options', `${name}^{commit}`).toString().trim();
  } catch {
    return undefined;
  }
}

/** The folder of a commit, which is built by its own scripts the first time that it is asked for. */
export function buildCommit(hash: string): string {
  const folder = join(CACHE, hash);
  const finished = join(folder, '.built');
  if (existsSync(finished)) return folder;
  console.error(`  building ${hash.slice(0, 7)}, once, in ${folder}`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  execFileSync('tar', ['-x'], { cwd: folder, input: git('archive', hash) });
  execFileSync('npm', ['run', '-s', 'build'], { cwd: folder, stdio: ['ignore', 2, 2] });
  writeFileSync(finished, '');
  return folder;
}
