// Writes the classes that only the tests have, as the packages' own are written. The generator's command
// would take ten times as long, nearly all of it to format them.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { modulesOf } from '../../scripts/generate/write-family.js';
import { TEST_COLLECTIONS } from './test-collections.js';
import { TSC } from './tsc.js';

const modules = modulesOf({ collections: TEST_COLLECTIONS });
const files = TEST_COLLECTIONS.map(({ name }) => `generated/${name}.ts`);

mkdirSync('generated', { recursive: true });
TEST_COLLECTIONS.forEach(({ name }, i) => writeFileSync(files[i], modules.get(name)));
const flags = '--ignoreConfig --noCheck --declaration --target es2022 --module nodenext';
execFileSync(TSC, [...flags.split(' '), ...files], { stdio: 'inherit' });
for (const file of files) rmSync(file);
