// The second half of the generator's `build` task, run in its folder.
import { writeCodegenAssets } from './codegen-assets.js';
import { writeCommonJS } from './commonjs.js';

writeCommonJS('dist');
writeCodegenAssets('dist');
