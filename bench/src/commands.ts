import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildCommit, findCommit } from './commits.js';
import type { Command } from './runner.js';

/** The path of something in the `bench` folder. */
export const inBench = (path: string): string =>
  fileURLToPath(new URL(`../${path}`, import.meta.url));

const WORKER = inBench('dist/worker.js');
const BUILT = inBench('results/references');
const NODE_FLAGS = ['--expose-gc', '--max-old-space-size=8192'];

export type Runtime = 'this' | 'node' | 'bun';

/** Runs a module of `workloads` on this Node, or on one of the runtimes from npm. */
export function worker(runtime: Runtime, ...args: string[]): () => Command | string {
  return () => {
    if (runtime === 'this') return [process.execPath, ...NODE_FLAGS, WORKER, ...args];
    const program = inBench(`../.runtimes/node_modules/.bin/${runtime}`);
    if (!existsSync(program)) return 'install it with npm run runtimes';
    return [program, ...(runtime === 'node' ? NODE_FLAGS : ['--expose-gc']), WORKER, ...args];
  };
}

/** Runs one on this Node, with a heap of 256 MB. */
export function inSmallHeap(...args: string[]): () => Command {
  return () => [process.execPath, '--expose-gc', '--max-old-space-size=256', WORKER, ...args];
}

/** As `worker`, with the Unboxed of an earlier commit in place of the working tree's. */
export function earlier(
  commit: string,
  runtime: Runtime,
  ...args: string[]
): () => Command | string {
  return () => {
    const hash = findCommit(commit);
    if (!hash) return 'this clone does not have that commit';
    return worker(runtime, ...args, `--root=${buildCommit(hash)}`)();
  };
}

const built = new Map<string, boolean>();

function buildOnce(compiler: string, args: string[]): boolean {
  mkdirSync(BUILT, { recursive: true });
  if (!built.has(compiler)) built.set(compiler, spawnSync(compiler, args).status === 0);
  return built.get(compiler)!;
}

export function java(library: string): () => Command | string {
  return () => {
    const jars = ['hppc', 'trove-3', 'fastutil'].map((jar) => `/usr/share/java/${jar}.jar`);
    const classes = [BUILT, ...jars].join(delimiter);
    return buildOnce('javac', ['-cp', classes, '-d', BUILT, inBench('references/Reference.java')])
      ? ['java', '-Xms2g', '-Xmx6g', '-cp', classes, 'Reference', library]
      : 'it needs a JDK, libcarrotsearch-hppc-java, libtrove3-java and libfastutil-java';
  };
}

export function boost(): Command | string {
  const program = join(BUILT, 'reference');
  return buildOnce('g++', [
    '-std=c++17',
    '-O2',
    '-DNDEBUG',
    '-o',
    program,
    inBench('references/reference.cpp'),
  ])
    ? [program]
    : 'it needs g++ and libboost1.81-dev';
}
