// Classes that a test makes for itself, from the templates.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { readTemplates } from '../../codegen/src/assets.js';
import { resolveCollections } from '../../codegen/src/config/resolve.js';
import { Renderer } from '../../codegen/src/render/renderer.js';
import { scratch } from './scratch.js';

const require = createRequire(import.meta.url);
const renderer = new Renderer(readTemplates());

/** The row for one of a config's `collections`. A `from` is relative to this folder. */
export const collectionOf = (config) =>
  resolveCollections(
    { collections: [{ name: 'Subject', ...config }] },
    (from) => require.resolve(from),
    String,
  )[0];

/** The class for such a config. */
export function classOf(config) {
  const source = renderer.collection(collectionOf(config), {
    runtime: require.resolve('@unboxed/core/runtime'),
    remedy: '',
  });
  const file = join(scratch(), 'subject.cjs');
  writeFileSync(file, transformSync(source, { loader: 'ts', format: 'cjs' }).code);
  return require(file).Subject;
}
