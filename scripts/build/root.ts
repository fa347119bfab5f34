// Builds the root package, `unboxed`, which is what installing from git gives: every collection
// and the generator, in one package.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dts } from 'rollup-plugin-dts';
import { FAMILIES } from '../generate/families.js';
import { writePackage } from '../generate/write-family.js';
import { writeKernels } from '../generate/write-kernels.js';
import { inRepo } from '../paths.js';
import { withAssets } from './codegen.js';
import {
  COMMONJS,
  compile,
  type Entries,
  MODULES,
  OTHER_PACKAGES,
  replacing,
  write,
} from './config.js';
import { OWN_PACKAGES, sourceOf } from './workspace.js';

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
// A declaration imports a type from the first entry that has it, so the largest comes last.
entries['index'] = index;

const dist = inRepo('dist');
rmSync(dist, { recursive: true, force: true });
const runtimeModule = replacing({
  [inRepo('codegen/src/runtime-module.ts')]: "export const RUNTIME_MODULE = 'unboxed/runtime';",
});
await compile(
  { ...entries, cli: inRepo('codegen/src/cli.ts') },
  [OWN_PACKAGES, runtimeModule, ...withAssets('codegen/schema.json')],
  dist,
  [MODULES, COMMONJS],
);

// The same source is type-checked in the workspace.
const compilerOptions = {
  noCheck: true,
  stripInternal: true,
  paths: {
    '@unboxed/core/*': [sourceOf('core', '*')],
    '@unboxed/*': [sourceOf('*')],
  },
};
await write(
  {
    input: entries,
    plugins: [OWN_PACKAGES, dts({ compilerOptions, respectExternal: true }), OTHER_PACKAGES],
  },
  dist,
  [{ ...MODULES, entryFileNames: 'cjs/[name].d.ts' }],
);
rmSync(inRepo('generated'), { recursive: true });
