import { readFileSync } from 'node:fs';
import { resolveCollections } from '../../codegen/src/config/resolve.js';

const config = JSON.parse(readFileSync(new URL('../unboxed.config.json', import.meta.url), 'utf8'));

/** The rows of the classes that only the tests have. Their files go in `generated`, one folder down. */
export const TEST_COLLECTIONS = resolveCollections(config, (from) => `.${from}`, String);
