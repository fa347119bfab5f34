// Takes the private members out of the declarations that `tsc` has written. Run in a package's folder.
import { readFileSync, writeFileSync } from 'node:fs';
import { filesUnder } from '../../codegen/src/files.js';
import { withoutPrivateMembers } from '../../codegen/src/output/declarations.js';

for (const path of filesUnder('dist/cjs', '.d.ts').map((file) => `dist/cjs/${file}`))
  writeFileSync(path, withoutPrivateMembers(readFileSync(path, 'utf8')));
