import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

// Without what `npm run` and vitest add to the environment, a command behaves as in a user's shell.
const isAdded = (name) =>
  /^(npm_(?!config_(registry|.*proxy|cafile))|pnpm_|VITEST|INIT_CWD$|NODE_(ENV|PATH)$)/.test(name);
const USER_ENV = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isAdded(name)));
USER_ENV.PATH = USER_ENV.PATH.split(':')
  .filter((folder) => !folder.includes('node_modules/.bin'))
  .join(':');

/** Runs a program and returns what it prints. If it fails, so does this, with all of its output. */
export async function run(cwd, program, args = [], env = {}) {
  try {
    const options = { cwd, env: { ...USER_ENV, NO_COLOR: '1', ...env }, maxBuffer: 2 ** 26 };
    return (await promisify(execFile)(program, args, options)).stdout.trim();
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

/** Runs a line as a user would type it. */
export const shell = (cwd, line, env) => run(cwd, 'sh', ['-c', line], env);
