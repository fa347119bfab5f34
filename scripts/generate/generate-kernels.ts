// The `generate` task of `@unboxed/columns`, run in its folder.
import { writeKernels } from './write-kernels.js';

writeKernels('src');
