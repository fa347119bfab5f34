// Rollup's config, for every package and for the root one. From some source it writes to `dist`:
//
// - an ES module for each module, for bundlers and Bun;
// - in `cjs`, a few CommonJS files, for `require`. The declarations are there too;
// - in `node`, an ES module for each entry that only passes on what those export, for Node's `import`.
//
// So a program has one copy of each class, however it mixes the two. Sending `require` to the ES modules
// would leave Jest out, and fails in Node if an `import` of them is under way.
import { posix, resolve } from 'node:path';
import { transformSync } from 'oxc-transform';
import {
  type GetManualChunk,
  type InputOptions,
  type OutputOptions,
  type Plugin,
  rollup,
} from 'rollup';

/** The source file of each entry, by its path in the build. */
export type Entries = Record<string, string>;

/** Reads TypeScript. Its types are checked by `tsc`. */
const TYPESCRIPT: Plugin = {
  name: 'typescript',
  resolveId: (id, importer) =>
    id.startsWith('.') ? resolve(importer!, '..', id.replace(/js$/, 'ts')) : null,
  transform(source, id) {
    const { code, errors } = transformSync(id, source);
    if (errors[0]) this.error(errors[0].message);
    return code;
  },
};

/** Gives some modules another text than their files have. They need have no file. */
export const replacing = (sources: Readonly<Record<string, string>>): Plugin => ({
  name: 'replacing',
  resolveId: (id) => (id in sources ? id : null),
  load: (id) => sources[id],
});

/** Adds the files that `import` and its types resolve to. With two sets of declarations, a class would be two types. */
const FOR_IMPORT: Plugin = {
  name: 'for-import',
  // Rollup's own asks for a `document` first, which Jest's jsdom has.
  resolveImportMeta: () => "require('node:url').pathToFileURL(__filename).href",
  generateBundle(_, bundle) {
    const emit = (fileName: string, source: string): string =>
      this.emitFile({ type: 'asset', fileName, source });
    emit('cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
    for (const chunk of Object.values(bundle)) {
      if (chunk.type !== 'chunk' || !chunk.isEntry) continue;
      const { name, exports } = chunk;
      const twin = (from: string): string =>
        `./${posix.relative(posix.dirname(from), chunk.fileName)}`;
      emit(`${name}.d.ts`, `export * from '${twin(name)}';\n`);
      // Node 20 scans the text of a CommonJS module that is imported, which for a class takes longer
      // than running it. It does not follow this one to the class.
      emit(
        `node/${name}.cjs`,
        `const twin = require('${twin(`node/${name}`)}');\nmodule.exports = twin;\n`,
      );
      emit(
        `node/${name}.js`,
        `import twin from './${posix.basename(name)}.cjs';\nexport const { ${exports.join(', ')} } = twin;\n`,
      );
    }
  },
};

/**
 * All of core that a collection can reach is one file. Node takes most of a millisecond to load each
 * module, and V8 does not fold a constant that comes from another.
 */
const joinCore: GetManualChunk = (id, { getModuleInfo }) => {
  const isReached = (module: string): boolean =>
    /core.src.(runtime|internal)\.ts$/.test(module) ||
    getModuleInfo(module)!.importers.some(isReached);
  return /core.src.\w+[/\\]/.test(id) && isReached(id) ? 'shared' : undefined;
};

export const MODULES: OutputOptions = { preserveModules: true };

/** For what loads core's ES modules with no bundler. */
export const JOINED: OutputOptions = {
  entryFileNames: 'joined/[name].js',
  chunkFileNames: 'joined/[name].js',
  manualChunks: joinCore,
  minifyInternalExports: false,
};

/** Its exports are plain properties, which V8 folds as it does constants. */
export const COMMONJS: OutputOptions = {
  format: 'cjs',
  entryFileNames: 'cjs/[name].js',
  chunkFileNames: 'cjs/[name].js',
  manualChunks: joinCore,
  hoistTransitiveImports: false,
  exports: 'named',
  esModule: true,
  interop: (id) => (id?.startsWith('@unboxed/') ? 'esModule' : 'default'),
  externalLiveBindings: false,
  generatedCode: { constBindings: true },
  plugins: [FOR_IMPORT],
};

/** Whatever is imported by a package's name stays an import, unless a plugin resolves it. */
export const OTHER_PACKAGES: Plugin = {
  name: 'other-packages',
  resolveId: (id, importer) => (importer && /^[@\w]/.test(id) ? false : null),
};

export async function write(
  options: InputOptions,
  dir: string,
  outputs: readonly OutputOptions[],
): Promise<void> {
  const bundle = await rollup({ treeshake: false, ...options });
  for (const output of outputs) await bundle.write({ dir, ...output });
}

/** Compiles some entries, and all that they import by a path. */
export function compile(
  input: Entries,
  plugins: readonly Plugin[],
  dir: string,
  outputs: readonly OutputOptions[],
): Promise<void> {
  return write({ input, plugins: [...plugins, TYPESCRIPT, OTHER_PACKAGES] }, dir, outputs);
}
