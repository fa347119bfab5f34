// The second half of a generated package's `build` task, run in its folder.
import { isIndexOrClass, writeCommonJS } from './commonjs.js';
import { foldConstants } from './constants.js';

foldConstants('dist');
await writeCommonJS('dist', isIndexOrClass);
