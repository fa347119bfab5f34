// The build of the generator is one CommonJS file, with the templates, core's source and the parts of
// other packages that it uses. So whoever installs the maps gets no compiler and no formatter.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { build, type Plugin as EsbuildPlugin } from 'esbuild';
import type { Plugin } from 'rollup';
import { readCoreSource, readTemplates } from '../../codegen/src/assets.js';
import { jsonSchema } from '../../codegen/src/config/schema.js';
import { inRepo } from '../paths.js';
import { replacing } from './config.js';

const BUNDLE = 'generator.cjs';

const asCode = (files: Iterable<readonly [string, string]>): string =>
  `() => new Map(${JSON.stringify([...files])})`;

/** Gives the generator its assets as text, and the module that its output imports. */
function withAssets(runtimeModule: string): EsbuildPlugin {
  const templates = [...readTemplates()].filter(([name]) => !name.startsWith('package/'));
  return {
    name: 'assets',
    setup({ onLoad }) {
      onLoad({ filter: /codegen.src.assets\.ts$/ }, () => ({
        contents: `export const readTemplates = ${asCode(templates)};\nexport const readCoreSource = ${asCode(readCoreSource())};\n`,
      }));
      onLoad({ filter: /codegen.src.runtime-module\.ts$/ }, () => ({
        contents: `export const RUNTIME_MODULE = '${runtimeModule}';`,
      }));
    },
  };
}

/** The licence of each package that some of these files belong to, with any notices of its own. */
function licencesOf(inputs: readonly string[]): string {
  const folders = inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
  const sections = [...new Set(folders)].map((path) => {
    const folder = inRepo(path);
    const manifest = readFileSync(join(folder, 'package.json'), 'utf8');
    const { name, version } = JSON.parse(manifest) as { name: string; version: string };
    const files = readdirSync(folder).filter((file) => /^licen[cs]e|notice/i.test(file));
    if (files.length === 0) throw new Error(`${name} has no licence to bundle`);
    const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
    return `# ${name} ${version}\n\n${texts.join('\n\n')}\n`;
  });
  return sections.sort().join('\n');
}

/** Writes the bundle and its licences to a build's folder, and the schema for editors at some path in that. */
export async function writeGenerator(
  dist: string,
  runtimeModule: string,
  schemaPath: string,
): Promise<void> {
  const { metafile } = await build({
    stdin: {
      contents: "export * from './index.ts'; export { main } from './cli.ts';",
      resolveDir: inRepo('codegen/src'),
    },
    absWorkingDir: inRepo('.'),
    outfile: join(dist, BUNDLE),
    bundle: true,
    platform: 'node',
    target: 'node20',
    // The CommonJS build of jsonc-parser hides its imports from a bundler.
    mainFields: ['module', 'main'],
    // Oxc finds its native code from this, among our optional dependencies.
    define: { 'import.meta.url': '__filename' },
    plugins: [withAssets(runtimeModule)],
    metafile: true,
  });
  writeFileSync(join(dist, 'generator-notices.md'), licencesOf(Object.keys(metafile.inputs)));
  mkdirSync(dirname(join(dist, schemaPath)), { recursive: true });
  writeFileSync(join(dist, schemaPath), `${JSON.stringify(jsonSchema(), null, 2)}\n`);
}

const passingOn = (names: string): string =>
  `import generator from '${BUNDLE}';\nexport const { ${names} } = generator;\n`;

/** Makes the generator's two entries pass on what the bundle exports. */
export const GENERATOR_ENTRIES: readonly Plugin[] = [
  replacing({
    [inRepo('codegen/src/index.ts')]: passingOn('CodegenError, generate'),
    [inRepo('codegen/src/cli.ts')]: passingOn('main'),
  }),
  {
    name: 'path-of-bundle',
    renderChunk: (code, { fileName }) =>
      code.replace(`'${BUNDLE}'`, `'./${posix.relative(posix.dirname(fileName), BUNDLE)}'`),
  },
];
