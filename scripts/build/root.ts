// Builds the root package, `unboxed`, which is what installing from git gives: every collection
// and the generator, in one package.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import type { Plugin } from 'rollup';
import { FAMILIES } from '../generate/families.js';
import { writePackage } from '../generate/write-family.js';
import { writeKernels } from '../generate/write-kernels.js';
import { inRepo } from '../paths.js';
import { GENERATOR_ENTRIES, writeGenerator } from './codegen.js';
import { COMMONJS, compile, type Entries, MODULES } from './config.js';
import { writeDeclarations } from './root-declarations.js';
import { OWN_PACKAGES, sourceOf } from './workspace.js';

const CLASSES = new Set(
  FAMILIES.flatMap(({ collections }) => collections.map(({ name }) => `paths/${name}`)),
);

/** The generated classes are most of the install, and their comments and spaces are nearly half of that. Names stay, for stack traces. */
const COMPACT_CLASSES: Plugin = {
  name: 'compact-classes',
  renderChunk: (code, { name }) =>
    CLASSES.has(name) ? transformSync(code, { minifyWhitespace: true, lineLimit: 100 }).code : null,
};

const folders = [...FAMILIES.map(({ folder }) => folder), 'compact', 'columns'];
const index = inRepo('generated/index.ts');

for (const family of FAMILIES) await writePackage(family);
writeKernels(inRepo('packages/columns/src'));
mkdirSync(inRepo('generated'), { recursive: true });
writeFileSync(index, folders.map((folder) => `export * from '@unboxed/${folder}';\n`).join(''));

// The manifest sends `unboxed/x` to `paths/x`, so it lists no package and no class.
const entries: Entries = {
  'paths/core': sourceOf('core'),
  'paths/runtime': sourceOf('core', 'runtime'),
  'paths/codegen': inRepo('codegen/src/index.ts'),
};
for (const folder of folders) {
  entries[`paths/${folder}`] = sourceOf(folder);
  for (const file of readdirSync(inRepo(`packages/${folder}/src`))) {
    const name = /^([A-Z]\w+)\.ts$/.exec(file)?.[1];
    if (name) entries[`paths/${name}`] = sourceOf(folder, name);
  }
}

const dist = inRepo('dist');
rmSync(dist, { recursive: true, force: true });
await writeGenerator(dist, 'unboxed/runtime', 'codegen/schema.json');
await compile(
  { ...entries, index, cli: inRepo('codegen/src/cli.ts') },
  [OWN_PACKAGES, ...GENERATOR_ENTRIES, COMPACT_CLASSES],
  dist,
  [MODULES, COMMONJS],
);

await writeDeclarations(dist, entries);
// As an entry, this would be where the others import their types from.
writeFileSync(
  join(dist, 'cjs/index.d.ts'),
  folders.map((folder) => `export * from './paths/${folder}.js';\n`).join(''),
);
rmSync(inRepo('generated'), { recursive: true });
