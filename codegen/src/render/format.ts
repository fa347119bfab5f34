import * as estree from 'prettier/plugins/estree';
import * as typescript from 'prettier/plugins/typescript';
import { format } from 'prettier/standalone';

/** Formats TypeScript in one style, whatever configuration lies around. It is nearly all of the time. */
export function formatSource(source: string): Promise<string> {
  return format(source, {
    parser: 'typescript',
    plugins: [typescript, estree],
    singleQuote: true,
    printWidth: 100,
  });
}
