import type TypeScript from 'typescript';
import { formatSource } from '../render/format.js';
import { loadTypeScript } from '../typescript.js';

const MODULE = 'module.ts';
const libraries = new Map<string, TypeScript.SourceFile | undefined>();

/** The JavaScript and the declarations for a TypeScript module, by their extensions. */
export async function toJavaScript(source: string): Promise<Record<string, string>> {
  const ts = loadTypeScript();
  const target = ts.ScriptTarget.ES2022;
  const options: TypeScript.CompilerOptions = {
    target,
    module: ts.ModuleKind.ES2022,
    declaration: true,
    noCheck: true,
    types: [],
    // Without the real `Symbol`, as in `transpileDeclaration`, an iterator is declared twice.
    lib: ['lib.es2015.d.ts'],
  };
  const files = ts.createCompilerHost(options);
  const host: TypeScript.CompilerHost = {
    ...files,
    // The module is compiled alone: what it imports may not be there yet.
    resolveModuleNameLiterals: (names) => names.map(() => ({ resolvedModule: undefined })),
    getSourceFile(name) {
      if (name === MODULE) return ts.createSourceFile(name, source, target);
      if (!libraries.has(name)) libraries.set(name, files.getSourceFile(name, target));
      return libraries.get(name);
    },
  };
  const texts: Record<string, string> = {};
  ts.createProgram([MODULE], options, host).emit(undefined, (name, text) => {
    texts[name.endsWith('.d.ts') ? 'd.ts' : 'js'] = text;
  });
  return { js: await formatSource(texts['js']!), 'd.ts': await formatSource(texts['d.ts']!) };
}
