import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { publint } from 'publint';
import { describe, expect, test } from 'vitest';
import { filesUnder } from '../../../codegen/src/files.js';
import { FAMILIES } from '../../../scripts/generate/families.js';
import { inRepo } from '../../../scripts/paths.js';
import { folderWith, installed, PROJECT, TARBALLS, tool } from '../project.js';
import { run, shell } from '../run.js';

const SPARSE = FAMILIES.find(({ folder }) => folder === 'sparse').collections;
const manifestOf = (name) => JSON.parse(readFileSync(installed(`${name}/package.json`), 'utf8'));

describe.each(Object.entries(TARBALLS))('%s', (name, tarball) => {
  test('holds its build, its licence and a README, and nothing stray', () => {
    const extras =
      { unboxed: ['docs', 'scripts'], '@unboxed/core': ['docs'], '@unboxed/codegen': ['bin.js'] }[
        name
      ] ?? [];
    const files = readdirSync(installed(name)).filter(
      (file) => !['node_modules', 'CHANGELOG.md'].includes(file),
    );
    expect(files.sort()).toEqual(
      ['LICENSE', 'README.md', 'dist', 'package.json', ...extras].sort(),
    );
    expect(readFileSync(installed(`${name}/README.md`), 'utf8')).toContain(
      `} from '${name === 'unboxed' ? 'unboxed/int' : name}'`,
    );
    expect(JSON.stringify(manifestOf(name))).not.toContain('workspace:');
  });

  test('passes publint', async () => {
    const { messages } = await publint({
      pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer },
      strict: true,
    });
    expect(messages.filter(({ type }) => type !== 'suggestion')).toEqual([]);
  });

  test('passes Are the Types Wrong, with its strict profile', async () => {
    const args = [tarball, '--profile', 'strict', '--no-definitely-typed', '--format', 'ascii'];
    expect(await run(PROJECT, inRepo('test/release/node_modules/.bin/attw'), args)).toMatch(
      /bundler.*🟢/,
    );
  });

  test('gives the same values to import and to require', async () => {
    const script = `import('${name}').then((module) => {
      require('node:assert').deepStrictEqual(new Map(Object.entries(module)), new Map(Object.entries(require('${name}'))));
      console.log(Object.keys(module).length);
    })`;
    expect(
      Number(await run(PROJECT, process.execPath, ['--input-type=commonjs', '-e', script])),
    ).toBeGreaterThan(1);
  });
});

test('every collection has a path of its own, and is in the root package', async () => {
  const families = Object.keys(TARBALLS).filter((name) => !/^unboxed|core|codegen/.test(name));
  const folder = folderWith({
    'check.js': `
      import * as root from 'unboxed';
      let count = 0;
      for (const family of ${JSON.stringify(families)}) {
        for (const [name, Class] of Object.entries(await import(family))) {
          if (!Class.prototype?.has) continue;
          if ((await import(family + '/' + name))[name] === Class && root[name].name === name) count++;
        }
      }
      console.log(count);`,
  });
  expect(await shell(folder, 'node check.js')).toBe(
    String(132 + 11 + 24 + 24 + 6 + 7 + 20 + 30 + 3 + 8 + 20 + 6),
  );
});

test("each package and each class has a path in the root package, which gives the root's own", async () => {
  const packages = Object.keys(TARBALLS).filter((name) => name !== 'unboxed');
  const folder = folderWith({
    'check.js': `
      import assert from 'node:assert';
      import { createRequire } from 'node:module';
      import * as root from 'unboxed';
      const require = createRequire(import.meta.url);
      let classes = 0;
      for (const name of [...${JSON.stringify(packages)}, '@unboxed/core/runtime']) {
        const path = 'unboxed/' + name.split('/').pop();
        const module = await import(path);
        assert.deepEqual(Object.keys(module), Object.keys(await import(name)));
        assert.deepEqual({ ...require(path) }, { ...module });
        for (const [each, Class] of Object.entries(module)) {
          if (!(each in root)) continue;
          assert.equal(Class, root[each]);
          if (!Class.prototype?.has) continue;
          assert.deepEqual({ ...(await import('unboxed/' + each)) }, { [each]: Class });
          assert.equal(require('unboxed/' + each)[each], Class);
          classes++;
        }
      }
      console.log(classes);`,
  });
  expect(await shell(folder, 'node check.js')).toBe(
    String(132 + 11 + 24 + 24 + 6 + 7 + 20 + 30 + 3 + 8 + 20 + 6),
  );
});

test.each([
  ['IntIntHashMap', ['paths/IntIntHashMap.js']],
  ['runtime', []],
  ['sparse', ['paths/sparse.js', ...SPARSE.map(({ name }) => `paths/${name}.js`)]],
])('unboxed/%s loads only what it names, and core', async (path, expected) => {
  const script = `require('unboxed/${path}'); console.log(JSON.stringify(Object.keys(require.cache)))`;
  const args = ['--input-type=commonjs', '-e', script];
  const loaded = JSON.parse(await run(PROJECT, process.execPath, args))
    .map((file) => file.split('dist/cjs/')[1])
    .filter((file) => !['shared.js', 'paths/core.js', 'paths/runtime.js'].includes(file));
  expect(loaded.sort()).toEqual(expected.sort());
});

test("the root package's generator writes files that import the root package", async () => {
  const folder = folderWith();
  const script = `import { generate } from 'unboxed/codegen';
    await generate({ out: '.', js: true, collections: [{ name: 'Mine', key: 'Int', value: 'Int' }] });
    console.log(new (await import('./Mine.js')).Mine([[1, 2]]).get(1));`;
  expect(await run(folder, process.execPath, ['--input-type=module', '-e', script])).toBe('2');
  expect(readFileSync(`${folder}/Mine.js`, 'utf8')).toContain("from 'unboxed/runtime'");
});

test.each(['unboxed', '@unboxed/codegen'])(
  "%s depends only on Oxc's native code, and has the licences of what it bundles",
  (name) => {
    const oxc = JSON.parse(readFileSync(inRepo('node_modules/oxc-transform/package.json'), 'utf8'));
    const { dependencies, optionalDependencies } = manifestOf(name);
    // The bundled loader and its native code must be of one release.
    expect([dependencies, optionalDependencies]).toEqual([undefined, oxc.optionalDependencies]);
    const licences = readFileSync(installed(`${name}/dist/generator-notices.md`), 'utf8');
    for (const tool of ['prettier', 'oxc-transform', 'zod', 'ejs'])
      expect(licences).toMatch(new RegExp(`^# ${tool} \\d`, 'm'));
  },
);

test.each(Object.keys(TARBALLS))('the declarations of %s show no private member', (name) => {
  const files = filesUnder(installed(`${name}/dist`), '.d.ts');
  const hasPrivate = (file) =>
    /^\s+private (?!constructor)/m.test(readFileSync(installed(`${name}/dist/${file}`), 'utf8'));
  expect([files.length > 0, files.filter(hasPrivate)]).toEqual([true, []]);
});

test.each([
  ['unboxed/IntIntHashMap', ['IntIntHashMap']],
  ['unboxed/StringIntStaticMap', ['StringIntStaticMap']],
  ['unboxed/ArraySet', ['ArrayMap', 'ArraySet', 'PropertyMap']],
  ['@unboxed/int/IntIntHashMap', ['IntIntHashMap']],
])('importing %s loads the declarations of core, and only of %j', async (path, classes) => {
  const folder = folderWith({ 'main.ts': `export * from '${path}';` });
  const flags = ['--listFilesOnly', '--module', 'nodenext', 'main.ts'];
  const listed = await run(folder, tool('typescript@5.5', 'tsc'), flags);
  const ours = listed.match(/(?<=node_modules\/)@?unboxed\/.*/g);
  const others = ours.filter((file) => !/\b(core|runtime|internal|compact)\b/.test(file));
  expect(classes).toEqual(expect.arrayContaining(others.map((file) => basename(file, '.d.ts'))));
  expect(others).not.toEqual([]);
});

describe.each(['5.5', 'latest'])('on TypeScript %s, with skipLibCheck off,', (version) => {
  const folder = folderWith({
    'package.json': '{ "type": "module" }',
    'usage.ts': readFileSync(inRepo('test/types/usage.ts')),
    'all.ts': [
      ...Object.keys(TARBALLS),
      '@unboxed/int/IntIntHashMap',
      'unboxed/core',
      'unboxed/int',
      'unboxed/IntIntHashMap',
      'unboxed/runtime',
    ]
      .map((name, i) => `export * as p${i} from '${name}';`)
      .join('\n'),
    'web.ts': `
      import { deserializeStream, IntIntHashMap, serialize, serializeStream } from '@unboxed/int';
      export const blob = new Blob([serialize(new IntIntHashMap())]);
      export const response = new Response(serializeStream(new IntIntHashMap()));
      export const loaded = deserializeStream(IntIntHashMap, blob.stream());`,
  });

  test.each([
    ['nodenext', { module: 'nodenext', lib: ['es2022'] }, []],
    [
      'bundler',
      { module: 'esnext', moduleResolution: 'bundler', lib: ['esnext', 'dom'] },
      ['web.ts'],
    ],
  ])('the types resolve under %s', async (name, options, more) => {
    const compilerOptions = {
      target: 'es2022',
      strict: true,
      skipLibCheck: false,
      noEmit: true,
      types: [],
      ...options,
    };
    const files = ['usage.ts', 'all.ts', ...more].map((file) => `${folder}/${file}`);
    const config = folderWith({ 'tsconfig.json': JSON.stringify({ compilerOptions, files }) });
    expect(await run(folder, tool(`typescript@${version}`, 'tsc'), ['-p', config]), name).toBe('');
  });
});
