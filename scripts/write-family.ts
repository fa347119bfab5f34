import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readTemplates } from '../codegen/src/assets.js';
import { bannerFor } from '../codegen/src/output/banner.js';
import { apply, compare } from '../codegen/src/output/folder.js';
import { formatSource, Renderer } from '../codegen/src/render/renderer.js';
import type { Family } from './families.js';

const PACKAGES = fileURLToPath(new URL('../packages', import.meta.url));
const renderer = new Renderer(readTemplates());

/** Writes the source of a family to `folder`, importing core from the module `core`. */
export async function writeSource(family: Family, folder: string, core: string): Promise<void> {
  const surroundings = { banner: bannerFor('edit templates/, then run npm run generate'), core };
  const files = new Map<string, string>();
  for (const collection of family.collections) {
    files.set(`${collection.name}.ts`, await renderer.collection(collection, surroundings));
  }
  const names = family.collections.map(({ name }) => name);
  const index = renderer.text('package/index', { ...surroundings, names });
  files.set('index.ts', await formatSource(index));
  apply(folder, files, compare(folder, files, surroundings.banner));
}

/** Writes a family's package. Its manifest, which holds the version, is only ever started here. */
export async function writePackage(family: Family): Promise<void> {
  const folder = join(PACKAGES, family.folder);
  mkdirSync(folder, { recursive: true });
  for (const file of ['package.json', 'tsconfig.json']) {
    if (existsSync(join(folder, file))) continue;
    writeFileSync(join(folder, file), renderer.text(`package/${file}`, family));
  }
  writeFileSync(join(folder, 'README.md'), renderer.text('package/README.md', family));
  await writeSource(family, join(folder, 'src'), '@unboxed/core');
}
