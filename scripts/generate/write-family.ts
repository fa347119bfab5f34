import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readTemplates } from '../../codegen/src/assets.js';
import { bannerFor } from '../../codegen/src/output/banner.js';
import { Renderer } from '../../codegen/src/render/renderer.js';
import { RUNTIME_MODULE } from '../../codegen/src/runtime-module.js';
import type { Family } from './families.js';
import { inRepo } from '../paths.js';

const BANNER = bannerFor('edit templates/, then run npm run generate');
const renderer = new Renderer(readTemplates());

const ORIGIN = { runtime: RUNTIME_MODULE, remedy: 'update every @unboxed package' };

/** The unformatted source of each module of a family, by its name. */
export function modulesOf({ collections }: Pick<Family, 'collections'>): Map<string, string> {
  const modules = new Map(
    collections.map((each) => [each.name, renderer.collection(each, ORIGIN)]),
  );
  return modules.set('index', renderer.text('package/index', { names: [...modules.keys()] }));
}

/** Writes a family's package. Its manifest, which holds the version, is only ever started here. */
export async function writePackage(
  family: Family,
  format?: (source: string) => Promise<string>,
): Promise<void> {
  const folder = inRepo(`packages/${family.folder}`);
  mkdirSync(folder, { recursive: true });
  for (const file of ['package.json', 'tsconfig.json']) {
    if (existsSync(join(folder, file))) continue;
    writeFileSync(join(folder, file), renderer.text(`package/${file}`, family));
  }
  writeFileSync(join(folder, 'README.md'), renderer.text('package/README.md', family));

  rmSync(join(folder, 'src'), { recursive: true, force: true });
  mkdirSync(join(folder, 'src'));
  for (const [name, source] of modulesOf(family))
    writeFileSync(
      join(folder, `src/${name}.ts`),
      `${BANNER}\n\n${format ? await format(source) : source}`,
    );
}
