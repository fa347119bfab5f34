import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readTemplates } from '../../codegen/src/assets.js';
import { bannerFor } from '../../codegen/src/output/banner.js';
import { apply, compare } from '../../codegen/src/output/folder.js';
import { Renderer } from '../../codegen/src/render/renderer.js';
import { RUNTIME_MODULE } from '../../codegen/src/runtime-module.js';
import type { Family } from './families.js';
import { inRepo } from '../paths.js';

const BANNER = bannerFor('edit templates/, then run npm run generate');
const renderer = new Renderer(readTemplates());

/** What is done to each module's text. Source that is only to be compiled needs nothing. */
type Finish = (source: string) => string | Promise<string>;

/** The two entries of core, as a family's source imports them. */
export interface Core {
  readonly main: string;
  readonly runtime: string;
}

/** Writes the source of a family to `folder`. */
export async function writeSource(
  family: Family,
  folder: string,
  core: Core,
  finish: Finish = (source) => source,
): Promise<void> {
  const files = new Map<string, string>();
  async function add(name: string, source: string): Promise<void> {
    files.set(`${name}.ts`, `${BANNER}\n\n${await finish(source)}`);
  }
  for (const collection of family.collections)
    await add(
      collection.name,
      renderer.collection(collection, () => core.runtime),
    );
  const names = family.collections.map(({ name }) => name);
  await add('index', renderer.text('package/index', { core: core.main, names }));
  apply(folder, files, compare(folder, files, BANNER));
}

/** Writes a family's package. Its manifest, which holds the version, is only ever started here. */
export async function writePackage(family: Family, finish?: Finish): Promise<void> {
  const folder = inRepo(`packages/${family.folder}`);
  mkdirSync(folder, { recursive: true });
  for (const file of ['package.json', 'tsconfig.json']) {
    if (existsSync(join(folder, file))) continue;
    writeFileSync(join(folder, file), renderer.text(`package/${file}`, family));
  }
  const example = renderer.text(`package/examples#${family.page}`, family);
  writeFileSync(
    join(folder, 'README.md'),
    renderer.text('package/README.md', { ...family, example }),
  );
  await writeSource(
    family,
    join(folder, 'src'),
    { main: '@unboxed/core', runtime: RUNTIME_MODULE },
    finish,
  );
}
