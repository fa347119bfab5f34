// Removes the source and the build of every generated package, for the reason that workspace/clean.js gives.
import { rmSync } from 'node:fs';
import { FAMILIES } from './families.js';
import { inRepo } from '../paths.js';

for (const { folder } of FAMILIES) {
  for (const part of ['src', 'dist'])
    rmSync(inRepo(`packages/${folder}/${part}`), { recursive: true, force: true });
}
