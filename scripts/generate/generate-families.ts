// The build's step for every generated package. It leaves the source unformatted.
import { FAMILIES } from './families.js';
import { writePackage } from './write-family.js';

for (const family of FAMILIES) await writePackage(family);
