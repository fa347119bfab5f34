import { FAMILIES } from './families.js';
import { writePackage } from './write-family.js';

for (const family of FAMILIES) await writePackage(family);
console.log(`Generated ${FAMILIES.flatMap((family) => family.collections).length} collections.`);
