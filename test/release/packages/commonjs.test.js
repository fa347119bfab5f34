import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { inRepo } from '../../../scripts/paths.js';
import { folderWith, TARBALLS } from '../project.js';
import { run } from '../run.js';

const PATHS = [
  ...Object.keys(TARBALLS),
  'unboxed/core',
  'unboxed/runtime',
  'unboxed/int',
  'unboxed/columns',
  'unboxed/IntIntHashMap',
  'unboxed/ArrayMap.js',
  '@unboxed/core/runtime',
  '@unboxed/int/IntIntHashMap',
  '@unboxed/int/IntIntHashMap.js',
  '@unboxed/compact/ArrayMap',
  '@unboxed/compact/ArrayMap.js',
];
const fixture = (name) =>
  readFileSync(inRepo(`test/release/commonjs/${name}`), 'utf8').replace(
    '[/* paths */]',
    JSON.stringify(PATHS),
  );

/** A CommonJS project that has our packages, and this one. */
async function projectWith(dependency, files) {
  const folder = folderWith({ 'package.json': '{}', ...files });
  await run(folder, 'npm', ['install', dependency]);
  return folder;
}

test.each([
  ['20.0.0', 2],
  ['22.11.0', 2],
  ['20.19.0', 1],
  ['24', 1],
])(
  'on Node %s, require and import work together, with %i of each class',
  async (version, copies) => {
    const folder = await projectWith(`node@${version}`, { 'main.js': fixture('both.cjs') });
    const node = join(folder, 'node_modules/.bin/node');
    expect(await run(folder, node, ['--version'])).toContain(`v${version}`);
    expect(await run(folder, node, ['main.js'])).toBe(`${copies}`);
  },
);

test.each(['29', '30'])('Jest %s loads every package with no config', async (version) => {
  const folder = await projectWith(`jest@${version}`, { 'ours.test.js': fixture('jest.cjs') });
  const report = JSON.parse(await run(folder, 'node_modules/.bin/jest', ['--json', '--ci']));
  expect([report.numPassedTests, report.numFailedTests]).toEqual([PATHS.length + 4, 0]);
});

describe('in a CommonJS project, the types resolve', async () => {
  const folder = await projectWith('typescript@5.5', {
    'usage.ts': readFileSync(inRepo('test/types/usage.ts')),
    'all.ts': PATHS.map((path, i) => `export * as p${i} from '${path}';`).join('\n'),
    'made.ts':
      "import { IntHashSet } from '@unboxed/int'; export const made = new IntHashSet(); export const at = made.cursor();",
    'taken.mts':
      "import type { IntHashSet } from '@unboxed/int'; import { made } from './made.js'; export const taken: IntHashSet = made;",
  });

  test.each([
    ['node10', 'commonjs', []],
    ['node16', 'node16', ['taken.mts']],
    ['bundler', 'esnext', []],
  ])('under %s', async (moduleResolution, module, more) => {
    const compilerOptions = {
      module,
      moduleResolution,
      target: 'es2022',
      lib: ['es2022'],
      strict: true,
      declaration: true,
      outDir: 'out',
      types: [],
    };
    const files = ['usage.ts', 'all.ts', 'made.ts', ...more].map((file) => join(folder, file));
    const config = folderWith({ 'tsconfig.json': JSON.stringify({ compilerOptions, files }) });
    expect(await run(folder, 'node_modules/.bin/tsc', ['-p', config])).toBe('');
  });
});
