// The second half of a hand-written package's `build` task, run in its folder.
import { isIndexOrClass, writeCommonJS } from './commonjs.js';

await writeCommonJS('dist', isIndexOrClass);
