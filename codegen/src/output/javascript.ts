import { formatSource } from '../render/format.js';
import { withoutPrivateMembers } from './declarations.js';

/**
 * The JavaScript and the declarations for a TypeScript module, by their extensions. The module is compiled
 * alone, so the type of all that it exports must be written out, as for `isolatedDeclarations`.
 */
export async function toJavaScript(source: string): Promise<Record<string, string>> {
  // It is native code, which only this needs.
  const { transformSync } = await import('oxc-transform');
  const { code, declaration, errors } = transformSync('module.ts', source, {
    target: 'es2022',
    typescript: { declaration: { stripInternal: true } },
  });
  if (errors[0]) throw new Error(errors[0].codeframe ?? errors[0].message);
  return {
    js: await formatSource(code),
    'd.ts': await formatSource(withoutPrivateMembers(declaration!)),
  };
}
