// The `generate` task of one package, run in its folder.
import { basename } from 'node:path';
import { FAMILIES } from './families.js';
import { writePackage } from './write-family.js';

const folder = basename(process.cwd());
const family = FAMILIES.find((each) => each.folder === folder);
if (!family) throw new Error(`No key type of the type table has the package ${folder}`);
await writePackage(family);
