// Builds what `npm start` runs: the heap snapshot example, and only the classes that it names.
import { readFileSync, rmSync } from 'node:fs';
import { resolveCollections } from '../../codegen/src/config/resolve.js';
import type { Config } from '../../codegen/src/config/types.js';
import { filesUnder } from '../../codegen/src/files.js';
import { identifiersIn } from '../../codegen/src/render/identifiers.js';
import { FAMILIES } from '../generate/families.js';
import { modulesOf } from '../generate/write-family.js';
import { inRepo } from '../paths.js';
import { compile, type Entries, MODULES, replacing } from './config.js';
import { OWN_PACKAGES, sourceOf } from './workspace.js';

const EXAMPLE = 'examples/src/heap-snapshot';

const entries: Entries = Object.fromEntries(
  filesUnder(inRepo(EXAMPLE), '.ts').map((file) => [
    `heap-snapshot/${file.slice(0, -3)}`,
    inRepo(`${EXAMPLE}/${file}`),
  ]),
);
const used = identifiersIn(
  Object.values(entries)
    .map((file) => readFileSync(file, 'utf8'))
    .join('\n'),
);

const sources: Record<string, string> = {};
for (const family of FAMILIES) {
  const collections = family.collections.filter(({ name }) => used.has(name));
  if (collections.length === 0) continue;
  console.error(`Generating ${collections.map(({ name }) => name).join(', ')}`);
  for (const [module, source] of modulesOf({ collections }))
    sources[sourceOf(family.folder, module)] = source;
}
const config = JSON.parse(readFileSync(inRepo('examples/unboxed.config.json'), 'utf8')) as Config;
for (const collection of resolveCollections(config, String, String)) {
  const { name } = collection;
  if (!used.has(name)) continue;
  console.error(`Generating ${name}`);
  sources[inRepo(`examples/${config.out}/${name}.ts`)] = modulesOf({
    collections: [collection],
  }).get(name)!;
}
console.error('Compiling the example');
rmSync(inRepo('.start'), { recursive: true, force: true });
await compile(entries, [OWN_PACKAGES, replacing(sources)], inRepo('.start'), [MODULES]);
