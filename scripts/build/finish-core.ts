// The second half of core's `build` task, run in its folder.
//
// Node takes most of a millisecond to load each module, so it gets core as one file. Bundlers ask
// for the `module` condition and get the separate modules, which they can leave out one by one.
// esbuild would turn each `const` into a `var`, which V8 cannot fold into the code that uses it.
import { rollup } from 'rollup';
import { writeCommonJS } from './commonjs.js';

const bundle = await rollup({ input: 'dist/index.js' });
await bundle.write({ file: 'dist/joined.js' });
writeCommonJS('dist');
