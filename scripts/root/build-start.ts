// Builds what `npm start` runs: the heap snapshot example, and only the classes that it names.
import { readFileSync } from 'node:fs';
import { filesUnder } from '../../codegen/src/files.js';
import { identifiersIn } from '../../codegen/src/render/renderer.js';
import { FAMILIES } from '../generate/families.js';
import { inRepo } from '../paths.js';
import { Staging } from './staging.js';

const EXAMPLE = 'examples/src/heap-snapshot';

const used = identifiersIn(
  filesUnder(inRepo(EXAMPLE))
    .map((file) => readFileSync(inRepo(`${EXAMPLE}/${file}`), 'utf8'))
    .join('\n'),
);

const staging = new Staging('.staging-start');
staging.link(EXAMPLE, 'heap-snapshot');
for (const family of FAMILIES) {
  const collections = family.collections.filter(({ name }) => used.has(name));
  if (collections.length === 0) continue;
  console.error(`Generating ${collections.map(({ name }) => name).join(', ')}`);
  await staging.generate({ ...family, collections });
}
console.error('Compiling the example');
staging.compile(inRepo('.start'), { declaration: false });
