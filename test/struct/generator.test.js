import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { generate } from '@unboxed/codegen';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { codegen } from '../support/codegen.js';
import { compile } from '../support/compile.js';
import { inRepo, node, scratch } from '../support/scratch.js';

const MODULE = { 'package.json': '{ "type": "module" }' };
const CONFIG = JSON.parse(readFileSync(inRepo('test/unboxed.config.json'), 'utf8'));

test('the command line makes a standalone class, whose banner has a command that a shell leaves alone', async () => {
  const folder = scratch(MODULE);
  const args = ['Long:lat=f32,$lon=Float', '--name', 'NodeMap', '--js', '--standalone'];
  expect((await codegen(folder, ...args)).status).toBe(0);
  expect(readFileSync(join(folder, 'NodeMap.js'), 'utf8')).toContain(
    "run unboxed-codegen 'Long:lat=Float,$lon=Float' --name NodeMap --js --standalone\n",
  );
  const { NodeMap } = await import(pathToFileURL(join(folder, 'NodeMap.js')).href);
  expect(new NodeMap().set(5n, { lat: 1.5, $lon: 2 }).get(5)).toEqual({ lat: 1.5, $lon: 2 });
});

test('--check tells one struct from another', async () => {
  const folder = scratch(MODULE);
  const run = async (...args) => (await codegen(folder, '--name', 'NodeMap', ...args)).status;
  expect(await run('Long:lat=f32,$lon=Float', '--check')).toBe(1);
  expect(await run('Long:lat=f32,$lon=Float')).toBe(0);
  expect(await run('Long:lat=f32,$lon=Float', '--check')).toBe(0);
  expect(await run('Long:lat=Float,lon=Float', '--check')).toBe(1);
});

test('the JSON Schema takes fields, and no struct inside one', () => {
  const schema = JSON.parse(readFileSync(inRepo('codegen/dist/schema.json'), 'utf8'));
  const accepts = (value) =>
    new Ajv({ strict: false }).validate(schema, { out: '.', collections: [{ key: 'Int', value }] });
  expect([{ x: 'Float' }, { x: { y: 'Float' } }, ['Float']].map(accepts)).toEqual([
    true,
    false,
    false,
  ]);
});

test('every kind compiles strictly, with own types and awkward names, and its types refuse what they should', async () => {
  const folder = scratch({
    ...MODULE,
    'types.ts': `export enum Rows { Red = 1, Green = 2 }
      export type Big = bigint & { readonly brand: 'Big' };
      export type Deltas = number & { readonly brand: 'Metres' };
      export type Flag = boolean & { readonly brand: 'Flag' };`,
    'main.ts': readFileSync(inRepo('test/struct/usage.txt'), 'utf8'),
  });
  symlinkSync(inRepo('test/node_modules'), join(folder, 'node_modules'), 'junction');
  const bases = { Rows: 'Ubyte', Big: 'Long', Deltas: 'Float', Flag: 'Boolean' };
  const own = { colour: 'Rows', id: 'Big', height: 'Deltas', isOn: 'Flag' };
  const { value: wide } = CONFIG.collections.find(({ name }) => name === 'WideMap');
  await generate({
    out: folder,
    types: Object.fromEntries(
      Object.entries(bases).map(([name, base]) => [name, { base, from: join(folder, 'types.ts') }]),
    ),
    collections: [
      { name: 'NodeMap', key: 'Int', value: { lat: 'Float', id: 'Long', seen: 'Boolean' } },
      { name: 'FieldArrays', key: ['Int', 'Rows'], value: own },
      { name: 'Wide', kind: 'ordered-map', key: 'Binary', value: wide },
      { name: 'Lists', kind: 'multimap', key: 'String', value: own },
      { name: 'Fixed', kind: 'static-map', key: 'Long', value: own },
    ],
  });
  expect(compile([join(folder, 'main.ts')], { noEmit: false, declaration: true })).toBe('');
  expect(node(['main.js'], folder)).toMatchObject({ stdout: '2.5 7n 2 1 2\n', stderr: '' });
});
