// Builds the root package, `unboxed`, which is what installing from git gives: every collection
// and the generator, in one package.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesUnder } from '../../codegen/src/files.js';
import { writeCodegenAssets } from '../build/codegen-assets.js';
import { writeCommonJS } from '../build/commonjs.js';
import { foldConstants } from '../build/constants.js';
import { joinCore } from '../build/join-core.js';
import { FAMILIES } from '../generate/families.js';
import { writeKernels } from '../generate/write-kernels.js';
import { inRepo } from '../paths.js';
import { Staging } from './staging.js';

const HAND_WRITTEN = ['compact', 'columns'];

/** The classes that a hand-written package offers by a path of their own. */
function classesOf(folder: string): string[] {
  const manifest = readFileSync(inRepo(`packages/${folder}/package.json`), 'utf8');
  const { exports } = JSON.parse(manifest) as { exports: object };
  return Object.keys(exports).flatMap((path) => path.match(/(?<=^\.\/)[A-Z]\w+$/) ?? []);
}

const staging = new Staging('.staging');
const write = (module: string, source: string): void =>
  writeFileSync(join(staging.source, `${module}.ts`), source);

staging.copy('codegen/src', 'codegen');
write('codegen/runtime-module', "export const RUNTIME_MODULE: string = 'unboxed/runtime';\n");
for (const name of HAND_WRITTEN) staging.link(`packages/${name}/src`, name);
writeKernels(join(staging.source, 'columns'));
for (const family of FAMILIES) await staging.generate(family);

const folders = [...FAMILIES.map(({ folder }) => folder), ...HAND_WRITTEN];
write('index', folders.map((folder) => `export * from './${folder}/index.js';\n`).join(''));

// The manifest sends `unboxed/x` to `paths/x`, so it lists no package and no class.
const modules = [
  ...[...folders, 'core', 'codegen'].map((folder) => [folder, `${folder}/index`]),
  ['runtime', 'core/runtime'],
  ...FAMILIES.flatMap(({ folder, collections }) =>
    collections.map(({ name }) => [name, `${folder}/${name}`]),
  ),
  ...HAND_WRITTEN.flatMap((folder) => classesOf(folder).map((name) => [name, `${folder}/${name}`])),
];
mkdirSync(join(staging.source, 'paths'));
for (const [path, module] of modules) write(`paths/${path}`, `export * from '../${module}.js';\n`);

const dist = inRepo('dist');
staging.compile(dist, { declaration: true });
for (const { folder } of FAMILIES) foldConstants(join(dist, folder));

/** Changes where the modules of a folder import core from. Their declarations stay as they are. */
function redirect(folder: string, from: RegExp, to: string): void {
  for (const path of filesUnder(folder).filter((each) => each.endsWith('.js'))) {
    const file = join(folder, path);
    writeFileSync(file, readFileSync(file, 'utf8').replace(from, to));
  }
}

// The CommonJS twin always takes the joined core. The ES modules leave the choice to the manifest's
// `imports`, so that a bundler gets the separate modules.
await joinCore(join(dist, 'core'));
const users = [...folders, 'paths'].map((folder) => join(dist, folder));
for (const folder of users) redirect(folder, /(?<=\.\.\/core\/)\w+\.js/g, 'joined/$&');
await writeCommonJS(dist, (path) => path === 'index.js' || path.startsWith('paths/'));
for (const folder of users) redirect(folder, /(?:\.\.\/)+core\/joined\/(\w+)\.js/g, '#core/$1');
writeCodegenAssets(join(dist, 'codegen'));
