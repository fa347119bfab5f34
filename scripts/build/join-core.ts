// Node takes most of a millisecond to load each module, so it gets core joined into a few files.
// Bundlers ask for the `module` condition and get the separate modules, which they can leave out one
// by one. esbuild would turn each `const` into a `var`, which V8 cannot fold into the code that uses it.
import { join } from 'node:path';
import { rollup } from 'rollup';

const ENTRIES = ['index', 'runtime', 'internal'];

/** Writes each entry of a compiled core to its folder `joined`. The path must be absolute. */
export async function joinCore(folder: string): Promise<void> {
  const input = ENTRIES.map((entry) => join(folder, `${entry}.js`));
  // All that a collection can reach is one file, since V8 does not fold an imported constant either.
  const { watchFiles } = await rollup({ input: input.slice(1) });
  const bundle = await rollup({ input });
  await bundle.write({
    dir: join(folder, 'joined'),
    chunkFileNames: '[name].js',
    minifyInternalExports: false,
    manualChunks: { shared: watchFiles.filter((file) => !input.includes(file)) },
  });
}
