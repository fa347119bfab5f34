// Removes the source of every generated package, for the reason that workspace/clean.js gives.
import { rmSync } from 'node:fs';
import { FAMILIES } from './families.js';
import { inRepo } from '../paths.js';

for (const { folder } of FAMILIES)
  rmSync(inRepo(`packages/${folder}/src`), { recursive: true, force: true });
