import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { jsonSchema } from '../../codegen/src/config/schema.js';
import { inRepo } from '../paths.js';

/** Gives a build of the generator what it reads at run time, and the schema for editors. */
export function writeCodegenAssets(build: string): void {
  const filter = (path: string): boolean => path !== inRepo(join('templates', 'package'));
  cpSync(inRepo('templates'), join(build, 'assets/templates'), { recursive: true, filter });
  cpSync(inRepo('packages/core/src'), join(build, 'assets/core'), { recursive: true });
  writeFileSync(join(build, 'schema.json'), `${JSON.stringify(jsonSchema(), null, 2)}\n`);
}
