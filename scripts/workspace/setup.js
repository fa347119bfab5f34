// Installs the workspace with pnpm, unless what is installed is what the lockfile says. With `root`,
// the root's own dependencies are enough.
import { execSync } from 'node:child_process';
import { copyFileSync, existsSync, readFileSync } from 'node:fs';

const LOCKFILE = 'pnpm-lock.yaml';
/** pnpm keeps a copy of what it has installed, which is the lockfile only after a whole install. */
const WHOLE = 'node_modules/.pnpm/lock.yaml';
const ROOT = 'node_modules/.root-lock.yaml';

const isCurrent = (copy) => existsSync(copy) && readFileSync(copy).equals(readFileSync(LOCKFILE));
const isRootEnough = process.argv[2] === 'root';

if (!isCurrent(WHOLE) && !(isRootEnough && isCurrent(ROOT))) {
  console.error(`Installing ${isRootEnough ? 'the tools' : 'the workspace'} with pnpm`);
  const { name, packageManager } = JSON.parse(readFileSync('package.json', 'utf8'));
  const flags = '--frozen-lockfile --loglevel=error --config.confirmModulesPurge=false';
  const filter = isRootEnough ? `--filter ${name}` : '';
  execSync(`npx --yes ${packageManager} install ${flags} ${filter}`, { stdio: ['ignore', 2, 2] });
  copyFileSync(LOCKFILE, ROOT);
}
