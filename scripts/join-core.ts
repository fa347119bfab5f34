// The second half of core's `build` task, run in its folder.
//
// Node takes most of a millisecond to load each module, so it gets core as one file. Bundlers ask
// for the `module` condition and get the separate modules, which they can leave out one by one.
import { buildSync } from 'esbuild';

buildSync({
  entryPoints: ['dist/index.js'],
  bundle: true,
  format: 'esm',
  outfile: 'dist/joined.js',
});
