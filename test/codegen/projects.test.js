// The generator's output must load in the project that it is written to, or the generator must say why not.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generate } from '@unboxed/codegen';
import { expect, test, vi } from 'vitest';
import { KIND_TABLE } from '../../codegen/src/model/kinds.js';
import { fullDescribe, fullTest, IS_FULL } from '../support/full.js';
import { inRepo, node, scratch } from '../support/scratch.js';
import { TEST_COLLECTIONS } from '../support/test-collections.js';

const codegen = (folder, ...args) => node([inRepo('codegen/bin.js'), ...args], folder);
const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
const MODULE = { 'package.json': '{ "type": "module" }' };
const HASH = 'export const hash = (key) => key;';
const tsconfig = (compilerOptions) => ({ 'tsconfig.json': JSON.stringify({ compilerOptions }) });

async function generateWithHash(from, files, js) {
  const collections = [
    { name: 'Cells', kind: 'hash-set', key: 'Int', hash: { name: 'hash', from } },
  ];
  const baseDir = scratch({ ...MODULE, ...files });
  await generate({ out: 'maps', js, collections }, { baseDir });
  return baseDir;
}

fullDescribe('a "from"', () => {
  test.each([
    ['hash.js', 'hash.js'],
    ['hash', 'hash.js'],
    ['./hash', 'hash.js'],
    ['./hash', 'hash.mjs'],
    ['./my.hash', 'my.hash.js'],
    ['lib/hash', 'lib/hash.js'],
    ['./lib', 'lib/index.js'],
  ])('of %s loads %s from JavaScript', async (from, file) => {
    const folder = await generateWithHash(from, { [file]: HASH }, true);
    symlinkSync(inRepo('test/node_modules'), join(folder, 'node_modules'), 'junction');
    const script =
      "import { Cells } from './maps/Cells.js'; console.log(new Cells(1000).add(1).size)";
    expect(node(['--input-type=module', '-e', script], folder)).toMatchObject({
      stdout: '1\n',
      stderr: '',
    });
  });

  test.each([
    ['hash.ts', {}, '../hash.js'],
    ['hash.js', {}, '../hash.js'],
    ['./hash', {}, '../hash.js'],
    [
      './hash',
      {
        'tsconfig.json': '{ "extends": "./base.json" }',
        'base.json': '{ "compilerOptions": { "module": "nodenext" } }',
      },
      '../hash.js',
    ],
    ['./hash', tsconfig({ module: 'esnext', moduleResolution: 'bundler' }), '../hash'],
    ['./hash', { 'package.json': '{}' }, '../hash'],
    ['./hash.js', tsconfig({ allowImportingTsExtensions: true }), '../hash.ts'],
    ['hash.js', { 'node_modules/hash.js/index.js': HASH }, 'hash.js'],
    ['other.js', {}, 'other.js'],
  ])(
    'of %s, beside hash.ts and %j, is imported by TypeScript as %s',
    async (from, files, specifier) => {
      const folder = await generateWithHash(from, { 'hash.ts': HASH, ...files }, false);
      expect(readFileSync(join(folder, 'maps/Cells.ts'), 'utf8')).toContain(
        `ownHash } from '${specifier}';`,
      );
    },
  );
});

fullTest.each([
  ['UTF-8 with a byte order mark', (text) => `\uFEFF${text}`],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['big-endian UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
])('a tsconfig.json and its base are read in %s', async (_, save) => {
  const files = {
    'hash.ts': HASH,
    'tsconfig.json': save('{\r\n  // Shared.\r\n  "extends": "./base",\r\n}'),
    'base.json': save('{ "compilerOptions": { "allowImportingTsExtensions": true } }'),
  };
  const folder = await generateWithHash('./hash.js', files, false);
  expect(readFileSync(join(folder, 'maps/Cells.ts'), 'utf8')).toContain("from '../hash.ts';");
});

fullTest('a tsconfig.json whose base is missing is refused, and the base is named', async () => {
  const files = { 'hash.ts': HASH, 'tsconfig.json': '{ "extends": "./gone.json" }' };
  await expect(generateWithHash('./hash.js', files, false)).rejects.toThrow(
    /tsconfig\.json cannot be read: .*gone\.json/,
  );
});

fullTest.each([
  [
    '--js',
    { 'package.json': '\uFEFF{ "type": "commonjs" }' },
    /^warning: .*"type": "module" in .*package.json/,
  ],
  [
    '--js',
    { 'package.json': '{ "type": "commonjs" }', 'maps/package.json': MODULE['package.json'] },
    /^$/,
  ],
  ['--standalone', MODULE, /^warning: .*type stripping.*allowImportingTsExtensions/],
  ['--standalone', { ...MODULE, ...tsconfig({}) }, /^$/],
  ['--standalone', { ...MODULE, ...tsconfig({ erasableSyntaxOnly: true }) }, /type stripping/],
])('%s, among %j, says %s', (flag, files, warning) => {
  const { status, stderr } = codegen(scratch(files), 'Int:Int', flag, '--out', 'maps');
  expect([status, stderr]).toEqual([0, expect.stringMatching(warning)]);
});

fullTest(
  'the function warns as the command does, here of a hash that must be compiled',
  async () => {
    warn.mockClear();
    await generateWithHash('./hash.js', { 'hash.js': HASH }, false);
    expect(warn).not.toHaveBeenCalled();
    await generateWithHash('./hash.js', { 'hash.ts': HASH }, false);
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('type stripping'), 'CodegenWarning');
  },
);

fullTest.each([
  ['a byte order mark', (text) => `\uFEFF${text}`],
  ['UTF-16 and CRLF', (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
])('a generated file that was saved with %s is known, updated and removed', async (_, saved) => {
  const out = scratch();
  const file = join(out, 'Mine.ts');
  const run = (...values) =>
    generate({ out, collections: values.map((value) => ({ name: 'Mine', key: 'Int', value })) });
  const resave = () => writeFileSync(file, saved(readFileSync(file, 'utf8')));
  await run('Int');
  resave();
  expect(await run('Int')).toEqual({ missing: [], stale: [], obsolete: [] });
  expect((await run('Byte')).stale).toEqual(['Mine.ts']);
  resave();
  expect((await run()).obsolete).toEqual(['Mine.ts']);
});

const NODE_24 = inRepo('.runtimes/node_modules/node/bin/node');

test.runIf(IS_FULL && existsSync(NODE_24))(
  'standalone files of every kind run where Node only strips types',
  async () => {
    const baseDir = scratch({ ...MODULE, ...tsconfig({ allowImportingTsExtensions: true }) });
    const collections = Object.entries(KIND_TABLE).map(([kind, { setKind, arenaKind }], i) => ({
      name: `Kind${i}`,
      kind,
      key: arenaKind && i % 2 === 0 ? 'String' : 'Long',
      value: kind === setKind ? undefined : 'Int',
    }));
    await generate({ out: '.', standalone: true, collections }, { baseDir });
    const script = collections.map(
      ({ name }) => `console.log((await import('./${name}.ts')).${name}.name);`,
    );
    const { stdout } = spawnSync(NODE_24, ['--input-type=module', '-e', script.join('')], {
      cwd: baseDir,
      encoding: 'utf8',
    });
    expect(stdout.trim().split('\n')).toEqual(collections.map(({ name }) => name));
  },
);

fullTest("--js writes each of the tests' own classes, and they load", async () => {
  const folder = scratch({
    ...MODULE,
    'unboxed.config.json': readFileSync(inRepo('test/unboxed.config.json')),
    'support/hashes.js': readFileSync(inRepo('test/support/hashes.js')),
  });
  symlinkSync(inRepo('test/node_modules'), join(folder, 'node_modules'), 'junction');
  expect(codegen(folder)).toMatchObject({ status: 0, stderr: '' });
  const names = TEST_COLLECTIONS.map(({ name }) => name);
  const script = names.map(
    (name) => `console.log((await import('./generated/${name}.js')).${name}.name);`,
  );
  const { stdout } = node(['--input-type=module', '-e', script.join('')], folder);
  expect(stdout.trim().split('\n')).toEqual(names);
});
