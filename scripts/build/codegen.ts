import type { Plugin } from 'rollup';
import { readCoreSource, readTemplates } from '../../codegen/src/assets.js';
import { jsonSchema } from '../../codegen/src/config/schema.js';
import { inRepo } from '../paths.js';
import { replacing } from './config.js';

const asCode = (files: Iterable<readonly [string, string]>): string =>
  `() => new Map(${JSON.stringify([...files])})`;

/** Puts the templates and core's source into a build of the generator, and the schema for editors at some path. */
export function withAssets(schemaPath: string): Plugin[] {
  const templates = [...readTemplates()].filter(([name]) => !name.startsWith('package/'));
  const assets = `export const readTemplates = ${asCode(templates)};\nexport const readCoreSource = ${asCode(readCoreSource())};\n`;
  const schema: Plugin = {
    name: 'schema',
    generateBundle() {
      this.emitFile({
        type: 'asset',
        fileName: schemaPath,
        source: `${JSON.stringify(jsonSchema(), null, 2)}\n`,
      });
    },
  };
  return [replacing({ [inRepo('codegen/src/assets.ts')]: assets }), schema];
}
