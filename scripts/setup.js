// Installs the workspace with pnpm, unless what is installed is what the lockfile says.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const read = (path) => (existsSync(path) ? readFileSync(path, 'utf8') : undefined);

if (read('pnpm-lock.yaml') !== read('node_modules/.pnpm/lock.yaml')) {
  const { packageManager } = JSON.parse(read('package.json'));
  const flags = '--frozen-lockfile --reporter=append-only --config.confirmModulesPurge=false';
  execSync(`npx --yes ${packageManager} install ${flags}`, { stdio: ['ignore', 2, 2] });
}
