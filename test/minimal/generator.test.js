import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { generate } from '@unboxed/codegen';
import * as core from '@unboxed/core';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { classOf } from '../support/classes.js';
import { codegen } from '../support/codegen.js';
import { compile } from '../support/compile.js';
import { IS_FULL } from '../support/full.js';
import { node, scratch } from '../support/scratch.js';
import { CONFIGS } from './subjects.js';

const MODULE = { 'package.json': '{ "type": "module" }' };

test.each([
  [['Int:Int'], 'IntIntHashMap', 2600],
  [['Double,Double,Double:Uint', '--kind', 'ordered-map', '--name', 'Vertices'], 'Vertices', 4000],
])('%j is one file that imports nothing, within its ceiling', async (args, name, ceiling) => {
  const folder = scratch();
  const run = (...more) => codegen(folder, ...args, '--minimal', ...more);
  expect(await run('--standalone')).toEqual({
    status: 0,
    stdout: `wrote ${name}.ts\n`,
    stderr: '',
  });
  expect((await run('--standalone', '--check')).status).toBe(0);
  expect((await codegen(folder, ...args, '--check')).status).toBe(1);
  expect(readdirSync(folder)).toEqual([`${name}.ts`]);
  const source = readFileSync(join(folder, `${name}.ts`), 'utf8');
  expect(source).not.toMatch(/^import |\bcore\./m);
  const options = { bundle: true, minify: true, format: 'esm', write: false };
  const [{ contents }] = buildSync({
    stdin: { contents: source, loader: 'ts' },
    ...options,
  }).outputFiles;
  expect(gzipSync(contents, { level: 9 }).length).toBeLessThanOrEqual(ceiling);
});

const PROGRAM = `
  import { type UserId } from './ids.js';
  import { Items } from './Items.js';
  import { LongObjectOrderedMap } from './LongObjectOrderedMap.js';
  import { UserIdFloatHashMap } from './UserIdFloatHashMap.js';
  declare const console: { log(...items: unknown[]): void };
  const scores: Map<UserId, number> = new UserIdFloatHashMap().set(7 as UserId, 0.5);
  const names: Map<bigint, string> = new LongObjectOrderedMap<string>([[1, 'one']]);
  // @ts-expect-error A plain number is no UserId.
  new UserIdFloatHashMap().get(7);
  // @ts-expect-error It has no such member.
  void new Items().trim;
  console.log(JSON.stringify([...scores]), names.get(1n), Items.name, new Items([[1, 2]]).has(1, 2));`;

test.each([false, true])('a config compiles strictly and runs, with js: %s', async (js) => {
  const folder = scratch({
    ...MODULE,
    'ids.ts': `export type UserId = number & { readonly brand: 'UserId' };
      export const hashId = (id: UserId): number => id;`,
    'main.ts': PROGRAM,
  });
  const others = IS_FULL && !js ? CONFIGS.filter(({ hash }) => !hash) : [];
  const collections = [
    { key: 'UserId', value: 'Float', hash: { name: 'hashId', from: './ids.js' } },
    { key: 'Long', value: 'Object', kind: 'ordered-map' },
    // The file has another use for this name.
    { name: 'Items', key: ['Int', 'Int'], kind: 'hash-set' },
    ...others.map((config, i) => ({ ...config, name: `Other${i}` })),
  ].map((each) => ({ ...each, minimal: true }));
  const types = { UserId: { base: 'Uint', from: './ids.js' } };
  await generate({ out: '.', js, types, collections }, { baseDir: folder });
  const files = readdirSync(folder).filter((file) => file.endsWith('.ts'));
  for (const lib of ['esnext', 'es2022']) {
    const paths = files.map((file) => join(folder, file));
    expect(compile(paths, { lib: [lib], noEmit: false }), lib).toBe('');
  }
  expect(node(['main.js'], folder).stdout).toBe('[[7,0.5]] one Items true\n');
});

test.each([
  [
    'Int:Int --kind multimap',
    'a multimap cannot be minimal; only hash-map, hash-set, ordered-map, ordered-set can',
  ],
  ['Int:Int --kind sparse-array', 'a sparse-array cannot be minimal'],
  ['Int --kind static-set', 'a static-set cannot be minimal'],
  ['String:Int', 'a minimal class cannot have String keys'],
  ['Binary --kind ordered-set', 'a minimal class cannot have Binary keys'],
  ['Int:x=Int,y=Int --name Points', 'a minimal class cannot have a struct'],
  ['--config c.json', '--minimal go with types, not with a config'],
])('%s --minimal is refused in one line', async (args, message) => {
  const folder = scratch();
  const { status, stderr } = await codegen(folder, ...args.split(' '), '--minimal');
  expect([status, stderr.split('\n'), readdirSync(folder)]).toEqual([
    2,
    [expect.stringContaining(message), ''],
    [],
  ]);
});

const TAKE_A_CLASS = ['attach', 'deserialize', 'deserializeStream', 'fromJSON'];

test.each(Object.keys(core).filter((name) => /^[a-z]/.test(name)))(
  '%s refuses a minimal collection, and says what to do',
  async (name) => {
    const Class = classOf({ key: 'Int', value: 'Int', minimal: true });
    const call = async () => core[name](TAKE_A_CLASS.includes(name) ? Class : new Class());
    await expect(call()).rejects.toThrow(
      new TypeError(`${name}: Subject is a minimal class; generate it without --minimal`),
    );
  },
);
