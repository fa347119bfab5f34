import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inject } from 'vitest';
import { inRepo } from '../../scripts/paths.js';

/** A project in which every tarball is installed, and the tarballs by package name. */
export const [PROJECT, TARBALLS] = [inject('project'), inject('tarballs')];

export const installed = (path) => join(PROJECT, 'node_modules', path);

/** A command of a tool that pack.js has installed, such as `jest@30`. */
export const tool = (name, command = name.split('@')[0]) =>
  join(inject('tools'), name, 'node_modules/.bin', command);

/** Node 24 or Bun, which `npm run runtimes` installs. */
export const runtime = (command) => inRepo(`.runtimes/node_modules/.bin/${command}`);

/** A new folder of that project, with these files. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(PROJECT, 'try-'));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}
