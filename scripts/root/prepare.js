// npm runs `prepare` when it installs this repository from git, which needs a build, and also at
// every install inside a checkout, which does not. Only the first starts from somewhere else.
import { execSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { sep } from 'node:path';

const folder = (path) => realpathSync(path) + sep;

if (!folder(process.env.INIT_CWD ?? '.').startsWith(folder('.'))) {
  execSync('npm run -s prepack', { stdio: 'inherit' });
}
