import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { type Pass, type SuiteResult, summarise } from './results.js';

/** A program and its arguments. */
export type Command = readonly [string, ...string[]];

export interface Suite {
  readonly name: string;
  readonly title: string;
  readonly sizes: readonly number[];
  /** Sizes that are run first, and not counted. */
  readonly warmUp: readonly number[];
  readonly rounds: number;
  /** Whether it is too slow for the default run. */
  readonly fullOnly?: boolean;
  /** How to start each contender. One that is not installed gives the reason instead. */
  readonly contenders: Readonly<Record<string, () => Command | string>>;
}

interface Running {
  readonly name: string;
  ask(size: number): Promise<Pass>;
  stop(): Promise<unknown>;
}

function start(name: string, [program, ...args]: Command): Running {
  const child = spawn(program, args, { stdio: ['pipe', 'pipe', 'inherit'] });
  const closed = once(child, 'close');
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  return {
    name,
    async ask(size) {
      child.stdin.write(`${size}\n`);
      const line = await lines.next();
      if (line.done) throw new Error(`${name} stopped at size ${size}`);
      return JSON.parse(line.value) as Pass;
    },
    stop: () => (child.kill(), closed),
  };
}

/** Runs the contenders in turn, round after round, so that a slow spell hits them all alike. */
export async function runSuite(suite: Suite, log: (line: string) => void): Promise<SuiteResult> {
  const running = Object.entries(suite.contenders).flatMap(([name, prepare]) => {
    const command = prepare();
    if (typeof command !== 'string') return start(name, command);
    log(`  ${name} is skipped: ${command}`);
    return [];
  });
  const rounds: Record<string, Record<string, number[][]>> = {};
  const checks = new Map<string, [by: string, check: number]>();
  try {
    for (const contender of running) for (const size of suite.warmUp) await contender.ask(size);
    for (let round = 1; round <= suite.rounds; round++) {
      log(`  round ${round} of ${suite.rounds}`);
      for (const [index, size] of suite.sizes.entries()) {
        for (const { name, ask } of running) {
          for (const [metric, { value, check }] of Object.entries(await ask(size))) {
            (((rounds[name] ??= {})[metric] ??= [])[index] ??= []).push(value);
            if (check === undefined) continue;
            const [by, expected] = checks.get(`${size} ${metric}`) ?? [name, check];
            if (check !== expected) {
              throw new Error(
                `${metric} at size ${size}: ${name} got ${check}, and ${by} ${expected}`,
              );
            }
            checks.set(`${size} ${metric}`, [by, check]);
          }
        }
      }
    }
  } finally {
    await Promise.all(running.map((contender) => contender.stop()));
  }
  const readings = mapValues(rounds, (metrics) =>
    mapValues(metrics, (sizes) => sizes.map(summarise)),
  );
  return { title: suite.title, sizes: suite.sizes, readings };
}

function mapValues<A, B>(record: Record<string, A>, change: (value: A) => B): Record<string, B> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));
}
