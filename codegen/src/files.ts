import { readdirSync } from 'node:fs';
import { loadTypeScript } from './typescript.js';

/** The paths under a folder that have some ending, with forward slashes. */
export function filesUnder(folder: string, ending: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith(ending))
    .map((path) => path.replaceAll('\\', '/'));
}

/** The text of a file in UTF-8, or with any byte order mark. There is none if it cannot be read. */
export function readText(path: string): string | undefined {
  return loadTypeScript().sys.readFile(path);
}
