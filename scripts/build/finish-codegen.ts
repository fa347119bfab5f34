// The second half of the generator's `build` task, run in its folder.
import { writeCodegenAssets } from './codegen-assets.js';
import { isIndexOrClass, writeCommonJS } from './commonjs.js';

await writeCommonJS('dist', isIndexOrClass);
writeCodegenAssets('dist');
