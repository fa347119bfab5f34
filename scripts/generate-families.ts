// The build's step for every generated package. In one process, the formatter warms up only once.
import { FAMILIES } from './families.js';
import { writePackage } from './write-family.js';

for (const family of FAMILIES) await writePackage(family);
