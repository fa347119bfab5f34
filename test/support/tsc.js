import { inRepo } from '../../scripts/paths.js';

/** The compiler that checks our own packages. The release tests try older ones. */
export const TSC = inRepo('packages/core/node_modules/.bin/tsc');
