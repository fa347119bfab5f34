import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { filesUnder } from './files.js';

/** Reads a folder that the build copies to `assets/`, or, when run from source, its original. */
function readAssets(name: string, original: string, extension: string): Map<string, string> {
  const packed = fileURLToPath(new URL(`./assets/${name}`, import.meta.url));
  const folder = existsSync(packed) ? packed : fileURLToPath(new URL(original, import.meta.url));
  return new Map(
    filesUnder(folder)
      .filter((path) => path.endsWith(extension))
      .map((path) => [
        path.slice(0, -extension.length),
        readFileSync(join(folder, path), 'utf8').replaceAll('\r\n', '\n'),
      ]),
  );
}

/** The templates, by path without the extension. */
export function readTemplates(): Map<string, string> {
  return readAssets('templates', '../../templates', '.ejs');
}

/** The source of `@unboxed/core`, by path without the extension. */
export function readCoreSource(): Map<string, string> {
  return readAssets('core', '../../packages/core/src', '.ts');
}
