import { readFileSync } from 'node:fs';
import { legacyHookDecode } from '@exodus/bytes/encoding-lite.js';

/** The text of a file in UTF-8, or with any byte order mark. There is none if it cannot be read. */
export function readText(path: string): string | undefined {
  try {
    return legacyHookDecode(readFileSync(path), 'utf-8');
  } catch {
    return undefined;
  }
}
