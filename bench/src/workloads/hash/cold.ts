// A program's first `set`s and `get`s, each time in a new process, where nothing has been compiled.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Reading, Workload } from '../../results.js';
import { ROOT } from '../library.js';

const PROGRAM = fileURLToPath(new URL('cold-program.js', import.meta.url));

export function setUp(contender: string): Workload {
  return (size) => {
    const args = [PROGRAM, contender, `${size}`, `--root=${ROOT}`];
    return {
      ms: JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' })) as Reading,
    };
  };
}
