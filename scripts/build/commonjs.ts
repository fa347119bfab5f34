// The last step of every published build: a CommonJS twin of `dist`, in `dist/cjs`.
//
// It is for Jest and for the releases of Node that cannot require an ES module. Bundlers and later
// releases are sent to the ES modules by `require` too, and so have one copy of each class.
//
// The declarations move to the twin, and those left behind re-export them. Either kind of module can
// import CommonJS ones, and with two sets a class would be two types.
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { transformSync } from 'esbuild';
import { filesUnder } from '../../codegen/src/files.js';

function toCommonJS(source: string, pathToOriginal: string): string {
  // The generator finds its templates beside the ES modules.
  const url = `require('node:url').pathToFileURL(__dirname + '/${pathToOriginal}').href`;
  const banner = `'use strict';${source.includes('import.meta.url') ? `\nconst originalUrl = ${url};` : ''}`;
  const define = { 'import.meta.url': 'originalUrl' };
  return transformSync(source, { format: 'cjs', platform: 'node', banner, define }).code;
}

export function writeCommonJS(dist: string): void {
  const paths = filesUnder(dist).filter(
    (path) => /\.(js|d\.ts)$/.test(path) && !path.startsWith('cjs/'),
  );
  for (const path of paths) {
    const twin = `cjs/${path}`;
    mkdirSync(dirname(join(dist, twin)), { recursive: true });
    if (path.endsWith('.js')) {
      const source = readFileSync(join(dist, path), 'utf8');
      writeFileSync(
        join(dist, twin),
        toCommonJS(source, posix.relative(posix.dirname(twin), path)),
      );
    } else {
      renameSync(join(dist, path), join(dist, twin));
      const specifier = posix.relative(posix.dirname(path), twin).replace(/d\.ts$/, 'js');
      writeFileSync(join(dist, path), `export * from '${specifier.replace(/^(?!\.)/, './')}';\n`);
    }
  }
  writeFileSync(join(dist, 'cjs/package.json'), '{ "type": "commonjs", "sideEffects": false }\n');
}
