import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inject } from 'vitest';

/** A project in which every tarball is installed, and the tarballs by package name. */
export const [PROJECT, TARBALLS] = [inject('project'), inject('tarballs')];

export const installed = (path) => join(PROJECT, 'node_modules', path);

/** A new folder of that project, with these files. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(PROJECT, 'try-'));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}
