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

/** As `worker`, with the Unboxed of an earlier commit in place of the working tree's, if that has the package. */
export function earlier(
  commit: string,
  needs: string,
  runtime: Runtime,
  ...args: string[]
): () => Command | string {
  return () => {
    const hash = findCommit(commit);
    if (!hash) return 'this clone does not have that commit';
    const root = buildCommit(hash);
    if (!existsSync(join(root, 'packages', needs))) return `it has no package ${needs}`;
    return worker(runtime, ...args, `--root=${root}`)();
  };
}

const built = new Map<string, boolean>();

function buildOnce(tool: string, args: string[]): boolean {
  mkdirSync(BUILT, { recursive: true });
  const command = [tool, ...args].join(' ');
  if (!built.has(command)) built.set(command, spawnSync(tool, args).status === 0);
  return built.get(command)!;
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

/** A program of `references`, by its name, and the Debian package that it needs. */
export function cpp(name: string, needs = 'libboost1.81-dev'): () => Command | string {
  return () => {
    const [program, source] = [join(BUILT, name), inBench(`references/${name}.cpp`)];
    return buildOnce('g++', ['-std=c++17', '-O2', '-DNDEBUG', '-o', program, source])
      ? [program]
      : `it needs g++ and ${needs}`;
  };
}

/** Where polars is installed. It is too large to be a dependency of the workspace. */
export const POLARS: string = inBench('results/polars');

/** As `worker`, once polars is installed. */
export function withPolars(...args: string[]): () => Command | string {
  return () => {
    // Its native part runs on Node 20 but asks for 22, so npm leaves it out unless it is named.
    const { platform, arch } = process;
    const native = `${platform}-${arch}${platform === 'linux' ? '-gnu' : ''}`;
    const packages = ['nodejs-polars', `nodejs-polars-${native}`].map((name) => `${name}@0.25.2`);
    return buildOnce('npm', ['install', '--prefix', POLARS, '--no-package-lock', ...packages])
      ? worker('this', ...args)()
      : 'npm could not install it';
  };
}
