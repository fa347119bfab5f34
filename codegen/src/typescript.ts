import { createRequire } from 'node:module';
import type TypeScript from 'typescript';

/** The compiler is loaded only when it is needed, and by `require`, which is faster for so large a file. */
export function loadTypeScript(): typeof TypeScript {
  return createRequire(import.meta.url)('typescript') as typeof TypeScript;
}
