import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inject } from 'vitest';

export { inRepo } from '../../scripts/paths.js';

/** A folder with these files, outside the repository, that lasts until the run ends. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(inject('scratch'), 'test-'));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** Runs Node, and returns its `status`, `stdout` and `stderr`. For the flag, see vitest.config.js. */
export function node(args, cwd, options) {
  const env = { ...process.env, INIT_CWD: undefined };
  return spawnSync(process.execPath, ['--interrupt-budget=1500000', ...args], {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
    ...options,
  });
}
