import * as babel from 'prettier/plugins/babel';
import * as estree from 'prettier/plugins/estree';
import { format } from 'prettier/standalone';

/** Formats TypeScript in one style, whatever configuration lies around. It is nearly all of the time. */
export function formatSource(source: string): Promise<string> {
  return format(source, {
    parser: 'babel-ts',
    plugins: [babel, estree],
    singleQuote: true,
    printWidth: 100,
  });
}
