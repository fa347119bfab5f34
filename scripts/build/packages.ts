// Writes the JavaScript of the packages in the folders that it is given, or else of every generated one.
// One process does those, since a new one for each would take twice as long.
import { readdirSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { RUNTIME_MODULE } from '../../codegen/src/runtime-module.js';
import { FAMILIES } from '../generate/families.js';
import { inRepo } from '../paths.js';
import { COMMONJS, compile, JOINED, MODULES } from './config.js';

/** A program may import an index, a class, core's two further entries, or the generator's command. */
const ENTRY = /^(index|[A-Z]\w+|runtime|internal|cli)(?=\.ts$)/;

const given = process.argv.slice(2).map((folder) => resolve(folder));
for (const folder of given.length > 0
  ? given
  : FAMILIES.map((each) => inRepo(`packages/${each.folder}`))) {
  const name = basename(folder);
  const entries = readdirSync(join(folder, 'src')).flatMap((file) => ENTRY.exec(file)?.[0] ?? []);
  const codegen = name === 'codegen' ? await import('./codegen.js') : undefined;
  await codegen?.writeGenerator(join(folder, 'dist'), RUNTIME_MODULE, 'schema.json');
  await compile(
    Object.fromEntries(entries.map((entry) => [entry, join(folder, `src/${entry}.ts`)])),
    codegen?.GENERATOR_ENTRIES ?? [],
    join(folder, 'dist'),
    name === 'core' ? [MODULES, COMMONJS, JOINED] : [MODULES, COMMONJS],
  );
}
