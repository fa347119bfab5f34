// npm runs `prepare` when it packs this repository or installs it from git, which need a build, and
// also at every install inside a checkout, which does not. An install from git starts from somewhere else.
import { execSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { sep } from 'node:path';

const { INIT_CWD = '.', npm_command: command } = process.env;
const folder = (path) => realpathSync(path) + sep;

if (command === 'pack' || !folder(INIT_CWD).startsWith(folder('.'))) {
  execSync('npm run -s build:root', { stdio: 'inherit' });
}
