// Builds the root package, `unboxed`, which is what installing from git gives: every collection
// and the generator, in one package.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeCodegenAssets } from '../build/codegen-assets.js';
import { writeCommonJS } from '../build/commonjs.js';
import { FAMILIES } from '../generate/families.js';
import { inRepo } from '../paths.js';
import { Staging } from './staging.js';
import { writeKernels } from '../generate/write-kernels.js';

const HAND_WRITTEN = ['compact', 'columns'];

const staging = new Staging('.staging');
staging.copy('codegen/src', 'codegen');
for (const name of HAND_WRITTEN) staging.link(`packages/${name}/src`, name);
writeKernels(join(staging.source, 'columns'));
for (const family of FAMILIES) await staging.generate(family);

const folders = [...FAMILIES.map(({ folder }) => folder), ...HAND_WRITTEN];
writeFileSync(
  join(staging.source, 'index.ts'),
  folders.map((folder) => `export * from './${folder}/index.js';\n`).join(''),
);

const dist = inRepo('dist');
staging.compile(dist, { declaration: true });
writeCommonJS(dist);
writeCodegenAssets(join(dist, 'codegen'));
