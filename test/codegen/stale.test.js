// What becomes of generated files when the packages are upgraded.
import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { attach, describeTable, deserialize, fromJSON, serialize, share } from '@unboxed/core';
import { IntIntHashMap } from '@unboxed/int';
import { describe, expect, test } from 'vitest';
import { codegen } from '../support/codegen.js';
import { inRepo, node, scratch } from '../support/scratch.js';

const MODULE = { 'package.json': '{ "type": "module" }' };
const configOf = (more) => ({
  'unboxed.config.json': JSON.stringify({
    out: '.',
    collections: [{ name: 'Listed', kind: 'static-set', key: 'Int' }],
    ...more,
  }),
});

function edit(folder, file, change) {
  writeFileSync(join(folder, file), change(readFileSync(join(folder, file), 'utf8')));
}

/** Makes a file one from another release, whose runtime had a name that this one lacks. */
const age = (folder, file) =>
  edit(folder, file, (text) =>
    text.replace(/RUNTIME = \d+/, 'RUNTIME = 0').replace('core.ArgumentGuard', 'core.Gone'),
  );

test.each([
  [
    ['Int,Int', '--kind', 'static-set', '--name', 'Listed', '--js'],
    'in this folder, run unboxed-codegen Int,Int --name Listed --kind static-set --js',
  ],
  [[], 'in this folder, run unboxed-codegen --config "unboxed.config.json"'],
])('a stale file from %j fails as it loads, with the command to run', async (args, remedy) => {
  const folder = scratch({ ...MODULE, ...configOf({ js: true }) });
  symlinkSync(inRepo('test/node_modules'), join(folder, 'node_modules'), 'junction');
  await codegen(folder, ...args);
  expect(node(['Listed.js'], folder)).toMatchObject({ status: 0, stderr: '' });
  age(folder, 'Listed.js');
  expect(node(['Listed.js'], folder).stderr).toContain(
    `Error: Listed is from another release; ${remedy}\n`,
  );
});

test('the functions refuse a class of another runtime, as a second copy of core may have', () => {
  class Other extends IntIntHashMap {
    get _schema() {
      return { ...super._schema, runtime: 0 };
    }
  }
  const [map, own] = [new Other(), new IntIntHashMap()];
  for (const call of [
    () => serialize(map),
    () => deserialize(Other, serialize(own)),
    () => share(map),
    () => attach(Other, share(own)),
    () => fromJSON(Other, []),
    () => describeTable(map),
  ])
    expect(call).toThrow(
      /^(\w+): the class is from another release; take \1 from the package that has/,
    );
});

describe('a standalone folder has files of one runtime', () => {
  const standalone = (folder, ...args) => codegen(folder, ...args, '--standalone');
  const isCurrent = (folder, file) =>
    !readFileSync(join(folder, file), 'utf8').includes('RUNTIME = 0');

  test('a run renews those of other commands, and drops the parts of core that none needs', async () => {
    const folder = scratch();
    await standalone(folder, 'Int,Long', '--kind', 'static-set', '--name', 'Pairs');
    const before = readFileSync(join(folder, 'Pairs.ts'), 'utf8');
    age(folder, 'Pairs.ts');
    writeFileSync(join(folder, 'unboxed-core/gone.ts'), before);
    writeFileSync(join(folder, 'unboxed-core/mine.ts'), '// mine');

    const args = ['Int:Int', '--kind', 'sparse-array'];
    expect((await standalone(folder, ...args, '--check')).stderr).toContain('stale Pairs.ts');
    expect((await standalone(folder, ...args)).stdout).toContain('updated Pairs.ts');
    expect(readFileSync(join(folder, 'Pairs.ts'), 'utf8')).toBe(before);
    expect(
      ['gone', 'mine', 'kinds/static/table'].map((file) =>
        existsSync(join(folder, `unboxed-core/${file}.ts`)),
      ),
    ).toEqual([false, true, true]);
  });

  test('a command changes nothing beside the stale file of a config, which renews both', async () => {
    const folder = scratch(configOf({ standalone: true }));
    await codegen(folder);
    await standalone(folder, 'Long', '--kind', 'static-set');
    const files = ['Listed.ts', 'LongStaticSet.ts'];
    for (const file of files) age(folder, file);

    expect(await standalone(folder, 'Long', '--kind', 'static-set')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/Listed.ts is from another release.*--config/),
    });
    expect(files.map((file) => isCurrent(folder, file))).toEqual([false, false]);
    await codegen(folder);
    expect(files.map((file) => isCurrent(folder, file))).toEqual([true, true]);
  });

  test('a banner that names another file, or holds code, is not obeyed', async () => {
    for (const [from, to] of [
      ['--name IntStaticSet', '--name ../Out'],
      ['Int --name', 'Int;x() --name'],
    ]) {
      const folder = scratch();
      await standalone(folder, 'Int', '--kind', 'static-set');
      age(folder, 'IntStaticSet.ts');
      edit(folder, 'IntStaticSet.ts', (text) => text.replace(from, to));
      expect((await standalone(folder, 'Long', '--kind', 'static-set')).stderr).toMatch(
        /first delete it/,
      );
    }
  });
});
