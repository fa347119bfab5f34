// `npm run generate`: the users' command, or, with no arguments, our own packages, formatted
// for reading.
import codegen from '../../codegen/package.json' with { type: 'json' };
import { main } from '../../codegen/src/cli.js';
import { formatSource } from '../../codegen/src/render/format.js';
import { FAMILIES } from './families.js';
import { inRepo } from '../paths.js';
import { writePackage } from './write-family.js';
import { writeKernels } from './write-kernels.js';

const args = process.argv.slice(2);
if (args.length > 0) {
  // npm runs scripts from the package's root, and tells where the user was.
  process.chdir(process.env['INIT_CWD'] ?? '.');
  process.exitCode = await main(args, { version: codegen.version });
} else {
  for (const family of FAMILIES) await writePackage(family, formatSource);
  writeKernels(inRepo('packages/columns/src'));
  console.log(`Generated ${FAMILIES.flatMap((family) => family.collections).length} collections.`);
}
