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

const [staging, dist] = [inRepo('.staging'), inRepo('dist')];
const source = join(staging, 'src');
for (const folder of [staging, dist]) rmSync(folder, { recursive: true, force: true });

cpSync(inRepo('codegen/src'), join(source, 'codegen'), { recursive: true });
for (const name of ['core', 'compact'])
  cpSync(inRepo(`packages/${name}/src`), join(source, name), { recursive: true });
for (const path of filesUnder(join(source, 'compact'))) {
  const file = join(source, 'compact', path);
  const core = `'${'../'.repeat(path.split('/').length)}core/index.js'`;
  if (path.endsWith('.ts'))
    writeFileSync(file, readFileSync(file, 'utf8').replaceAll("'@unboxed/core'", core));
}
for (const family of FAMILIES)
  await writeSource(family, join(source, family.folder), '../core/index.js');

const folders = [...FAMILIES.map(({ folder }) => folder), 'compact'];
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
