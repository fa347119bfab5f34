// The second half of core's `build` task, run in its folder.
import { resolve } from 'node:path';
import { writeCommonJS } from './commonjs.js';
import { joinCore } from './join-core.js';

await joinCore(resolve('dist'));
await writeCommonJS('dist', (path) => /^joined\/(?!shared)/.test(path));
