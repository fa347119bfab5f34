// The time to import a package in a new process, core included.
import { execFileSync } from 'node:child_process';
import type { Workload } from '../results.js';
import { urlOf } from './library.js';

function importTime(module: string): { value: number } {
  const url = JSON.stringify(urlOf(`packages/long/dist/${module}`));
  const script = `const start = performance.now(); await import(${url}); console.log(performance.now() - start)`;
  return {
    value: Number(
      execFileSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' }),
    ),
  };
}

export function setUp(): Workload {
  return () => ({
    'a family ms': importTime('index'),
    'one map ms': importTime('LongIntHashMap'),
  });
}
