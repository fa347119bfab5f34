// The last step of every published build: what Node loads, beside the ES modules that bundlers get.
//
// - `dist/cjs` is a CommonJS twin of `dist`, for `require`.
// - `dist/node` has an ES module for each entry, which only passes on what its twin exports, for `import`.
//
// So a program has one copy of each class, however it mixes the two. Sending `require` to the ES modules
// would do that only on some releases of Node, and fails there if an `import` of them is under way.
//
// The declarations move to the twin, and those left behind re-export them. Either kind of module can
// import CommonJS ones, and with two sets a class would be two types.
import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, resolve } from 'node:path';
import { type OutputChunk, type Plugin, rollup } from 'rollup';
import { filesUnder } from '../../codegen/src/files.js';

/** How the file at one path under `dist` names that at another. */
const specifierOf = (from: string, to: string): string =>
  posix.relative(posix.dirname(from), to).replace(/^(?!\.)/, './');

function write(file: string, text: string): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

/** The generator finds its templates beside the ES modules. */
const ORIGINAL_URL: Plugin = {
  name: 'original-url',
  resolveImportMeta(property, { chunkId }) {
    const original = specifierOf(`cjs/${chunkId}`, chunkId);
    return property === 'url'
      ? `require('node:url').pathToFileURL(__dirname + '/${original}').href`
      : null;
  },
};

/** Rollup keeps the comments, and exports plain properties, which V8 folds as it does constants. */
async function writeTwins(dist: string, modules: readonly string[]): Promise<OutputChunk[]> {
  const bundle = await rollup({
    input: Object.fromEntries(
      modules.map((path) => [path.replace(/\.js$/, ''), resolve(dist, path)]),
    ),
    external: (id) => /^[@\w]/.test(id) && !id.startsWith(resolve(dist)),
    treeshake: false,
    plugins: [ORIGINAL_URL],
    // A module that has only types is empty.
    onwarn: (warning, warn) => warning.code !== 'EMPTY_BUNDLE' && warn(warning),
  });
  const { output } = await bundle.write({
    dir: join(dist, 'cjs'),
    format: 'cjs',
    preserveModules: true,
    exports: 'named',
    esModule: true,
    externalLiveBindings: false,
    generatedCode: { constBindings: true },
  });
  return output.filter((file) => file.type === 'chunk');
}

/** @param isEntry Whether a program can import the module at a path under `dist`. */
export async function writeCommonJS(
  dist: string,
  isEntry: (path: string) => boolean,
): Promise<void> {
  const paths = filesUnder(dist).filter((path) => !/^(cjs|node)\//.test(path));
  const twins = await writeTwins(
    dist,
    paths.filter((path) => path.endsWith('.js')),
  );
  write(join(dist, 'cjs/package.json'), '{ "type": "commonjs", "sideEffects": false }\n');

  for (const { fileName: path, exports } of twins.filter(({ fileName }) => isEntry(fileName))) {
    // Node 20 scans the text of a CommonJS module that is imported, which for a class takes longer than
    // running it. It does not follow this one to the twin.
    const between = path.replace(/js$/, 'cjs');
    const twin = specifierOf(`node/${path}`, `cjs/${path}`);
    write(
      join(dist, 'node', between),
      `const twin = require('${twin}');\nmodule.exports = twin;\n`,
    );
    const source = `import twin from './${posix.basename(between)}';\nexport const { ${exports.join(', ')} } = twin;\n`;
    write(join(dist, 'node', path), source);
  }
  for (const path of paths.filter((each) => each.endsWith('.d.ts'))) {
    mkdirSync(dirname(join(dist, 'cjs', path)), { recursive: true });
    renameSync(join(dist, path), join(dist, 'cjs', path));
    write(
      join(dist, path),
      `export * from '${specifierOf(path, `cjs/${path}`).replace(/d\.ts$/, 'js')}';\n`,
    );
  }
}

/** Whether a module is a package's index, or one of its classes. */
export const isIndexOrClass = (path: string): boolean => /^(index|[A-Z]\w+)\.js$/.test(path);
