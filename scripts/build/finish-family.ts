// The second half of a generated package's `build` task, run in its folder.
import { writeCommonJS } from './commonjs.js';
import { foldConstants } from './constants.js';

foldConstants('dist');
writeCommonJS('dist');
