// The second half of a hand-written package's `build` task, run in its folder.
import { writeCommonJS } from './commonjs.js';

writeCommonJS('dist');
