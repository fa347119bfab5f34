import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { inRepo } from '../../../scripts/paths.js';
import { folderWith, runtime, TARBALLS, tool } from '../project.js';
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

/** A CommonJS project that has our packages. */
const projectWith = (files) => folderWith({ 'package.json': '{}', ...files });

/** Imports and requires a path at once, and prints whether both give the same exports. */
const RACE = `const [path] = process.argv.slice(2);
  const [imported, required] = await Promise.all([import(path), import('./dependency.cjs')]);
  console.log(Object.entries(imported).every(([name, each]) => each === required.default[name]));`;

test.each([
  ...['node@20.1.0', 'node@20.19.0', 'node@22.11.0'].map((name) => [name, tool(name)]),
  ['node@24', runtime('node')],
  ['bun@1', runtime('bun')],
])(
  'on %s, require and import give one of each class, even at the same time',
  async (release, program) => {
    const [name, version] = release.split('@');
    const folder = projectWith({
      'main.js': fixture('both.cjs'),
      'race.mjs': RACE,
      'dependency.cjs': 'module.exports = { ...require(process.argv[2]) };',
    });
    expect(await run(folder, program, ['--version'])).toMatch(new RegExp(`^v?${version}`));
    if (name === 'node') expect(await run(folder, program, ['main.js'])).toBe('1');
    for (const path of ['@unboxed/int', '@unboxed/core', '@unboxed/columns', 'unboxed/int'])
      expect(await run(folder, program, ['race.mjs', path]), path).toBe('true');
  },
);

test.each(['29', '30'])('Jest %s loads every package with no config', async (version) => {
  const folder = projectWith({ 'ours.test.js': fixture('jest.cjs') });
  const report = JSON.parse(await run(folder, tool(`jest@${version}`), ['--json', '--ci']));
  expect([report.numPassedTests, report.numFailedTests]).toEqual([PATHS.length + 4, 0]);
});

describe('in a CommonJS project, the types resolve', () => {
  const folder = projectWith({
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
    expect(await run(folder, tool('typescript@5.5', 'tsc'), ['-p', config])).toBe('');
  });
});
