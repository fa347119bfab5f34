import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { inRepo } from '../../../scripts/paths.js';
import { USER_FILES } from '../../codegen/user-project.js';
import { scratch } from '../../support/scratch.js';
import { tool } from '../project.js';
import { shell } from '../run.js';

/** A project with no package installed, and the source of two programs. The example imports `from`. */
export function emptyProject(from, files = {}) {
  const example = readFileSync(inRepo('examples/dist/count-in-workers.js'), 'utf8').replace(
    '@unboxed/int',
    from,
  );
  return scratch({
    'package.json': '{ "type": "module" }',
    'example.js': example,
    ...USER_FILES,
    ...files,
  });
}

export async function expectExampleToRun(project) {
  expect(await shell(project, 'node example.js')).toMatch(/^4000000 visits to 1000 pages/);
}

/** The commands of the generator's manual, then a program that uses what they wrote. */
export async function expectGeneratorToWork(project) {
  const codegen = (args) => shell(project, `npx --no -- unboxed-codegen ${args}`);
  expect(await codegen('Uint:Float Long:Boolean --out src/maps')).toContain(
    'wrote src/maps/LongBooleanHashMap.ts',
  );
  expect(await codegen('Uint,Uint:Uint --name EdgeMap --out src/maps')).toBe(
    'wrote src/maps/EdgeMap.ts',
  );
  await expect(codegen('--config unboxed.config.json --check')).rejects.toThrow(
    'missing src/maps/CellSet.ts',
  );
  await codegen('--config unboxed.config.json');
  expect(await codegen('--config unboxed.config.json --check')).toBe('Everything is up to date.');
  await shell(
    project,
    `${tool('typescript@5.5', 'tsc')} --strict --module nodenext --target es2022 --lib es2022 src/main.ts src/maps/*.ts`,
  );
  expect(await shell(project, 'node src/main.js')).toBe('0.5 3 true');

  await codegen('Int:Int --js --standalone --name Whole --out lib');
  await codegen('Int:Int --js --minimal --name Small --out lib');
  const uses = ['Whole', 'Small'].map(
    (name) => `new (await import('./lib/${name}.js')).${name}().addTo(1, 2)`,
  );
  expect(await shell(project, `node --input-type=module -e "console.log(${uses})"`)).toBe('2 2');
}

/** The README's first example, with what it imports from. */
export async function expectReadmeToRun(project, from) {
  const [, example] = /```ts\n([^]*?)```/.exec(readFileSync(inRepo('README.md'), 'utf8'));
  writeFileSync(join(project, 'readme.js'), example.replace(/(?<=from ')[^']+/, from));
  expect(await shell(project, 'node readme.js')).toBe('2');
}
