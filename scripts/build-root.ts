// Builds the root package, `unboxed`, which is what installing from git gives: every collection
// and the generator, in one package. It needs only the root's own dependencies, and no workspace.
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { filesUnder } from '../codegen/src/files.js';
import { writeCodegenAssets } from './codegen-assets.js';
import { writeCommonJS } from './commonjs.js';
import { FAMILIES } from './families.js';
import { inRepo } from './paths.js';
import { writeSource } from './write-family.js';
import { writeKernels } from './write-kernels.js';

const [staging, dist] = [inRepo('.staging'), inRepo('dist')];
const source = join(staging, 'src');
const HAND_WRITTEN = ['compact', 'columns'];

/** Copies the source of a package, and points its imports of our others at their folders. */
function copyPackage(name: string): void {
  const folder = join(source, name);
  cpSync(inRepo(`packages/${name}/src`), folder, { recursive: true });
  for (const path of filesUnder(folder).filter((each) => each.endsWith('.ts'))) {
    const up = '../'.repeat(path.split('/').length);
    const text = readFileSync(join(folder, path), 'utf8').replace(
      /'@unboxed\/(\w+)(?:\/(\w+))?'/g,
      (_, other: string, module: string = 'index') => `'${up}${other}/${module}.js'`,
    );
    writeFileSync(join(folder, path), text);
  }
}

for (const folder of [staging, dist]) rmSync(folder, { recursive: true, force: true });

cpSync(inRepo('codegen/src'), join(source, 'codegen'), { recursive: true });
cpSync(inRepo('packages/core/src'), join(source, 'core'), { recursive: true });
for (const name of HAND_WRITTEN) copyPackage(name);
writeKernels(join(source, 'columns'));
for (const family of FAMILIES)
  await writeSource(family, join(source, family.folder), '../core/index.js');

const folders = [...FAMILIES.map(({ folder }) => folder), ...HAND_WRITTEN];
writeFileSync(
  join(source, 'index.ts'),
  folders.map((folder) => `export * from './${folder}/index.js';\n`).join(''),
);

// The same source is type-checked as the workspace's packages.
const compilerOptions = { noCheck: true, stripInternal: true, types: ['node'] };
writeFileSync(
  join(staging, 'tsconfig.json'),
  JSON.stringify({ extends: '../tsconfig.base.json', compilerOptions }),
);
const tsc = createRequire(import.meta.url).resolve('typescript/lib/tsc.js');
execFileSync(process.execPath, [tsc, '--project', staging, '--outDir', dist], { stdio: 'inherit' });
rmSync(staging, { recursive: true });

writeCommonJS(dist);
writeCodegenAssets(join(dist, 'codegen'));
