// The last part of a published package's `build` task, run in its folder.
import { writeCommonJS } from './commonjs.js';

writeCommonJS('dist');
