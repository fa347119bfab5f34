import { readdirSync } from 'node:fs';

/** The paths under a folder that have some ending, with forward slashes. */
export function filesUnder(folder: string, ending: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith(ending))
    .map((path) => path.replaceAll('\\', '/'));
}
