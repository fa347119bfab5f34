// The first call that a process makes, with its compiling and its fresh pages, and the memory that
// the call leaves behind. The contender's process starts another for each.
import { execFileSync } from 'node:child_process';
import { setTimeout } from 'node:timers/promises';
import type { Pass, Workload } from '../results.js';
import { timedCall } from './columns.js';
import { contenderNamed } from './columns/contenders.js';
import { drawn } from './columns/rows.js';

const DISTINCT = 1.2e6;
const CALLS = ['countBy', 'factorize'] as const;

/** Megabytes of the process, once the garbage has been collected and its pages given back. */
async function settledMegabytes(): Promise<number> {
  for (let i = 0; i < 3; i++) await setTimeout(50).then(() => gc!());
  return process.memoryUsage.rss() / 1e6;
}

async function firstCall(name: string, call: (typeof CALLS)[number], rows: number): Promise<Pass> {
  const contender = await contenderNamed(name);
  const keys = drawn('int', rows, DISTINCT);
  const before = await settledMegabytes();
  const reading = timedCall(rows, () => contender[call]!(keys));
  const used = process.memoryUsage.rss() / 1e6 - before;
  const kept = (await settledMegabytes()) - before;
  // The keys are used again, so that they are not among what was collected.
  contender.from(keys);
  return {
    [call]: reading,
    [`${call}, MB more on return`]: { value: used },
    [`${call}, MB more after collection`]: { value: kept },
  };
}

export function setUp(name: string, call?: string): Workload {
  if (call) return (rows) => firstCall(name, call as (typeof CALLS)[number], rows);
  const inNewProcess = (each: string, rows: number): Pass =>
    JSON.parse(
      execFileSync(process.execPath, [...process.execArgv, ...process.argv.slice(1), each], {
        input: `${rows}\n`,
        encoding: 'utf8',
      }),
    ) as Pass;
  return (rows) => Object.assign({}, ...CALLS.map((each) => inNewProcess(each, rows))) as Pass;
}
