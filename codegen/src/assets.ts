// What the generator reads of the repository. A build has the texts themselves in place of this module.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { filesUnder } from './files.js';

function readFolder(path: string, extension: string): Map<string, string> {
  const folder = fileURLToPath(new URL(`../../${path}`, import.meta.url));
  return new Map(
    filesUnder(folder, extension).map((file) => [
      file.slice(0, -extension.length),
      readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n'),
    ]),
  );
}

/** The templates, by path without the extension. */
export function readTemplates(): Map<string, string> {
  return readFolder('templates', '.ejs');
}

/** The source of `@unboxed/core`, by path without the extension. */
export function readCoreSource(): Map<string, string> {
  return readFolder('packages/core/src', '.ts');
}
