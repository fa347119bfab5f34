import type { Schema } from '../../classes/schema.js';

/**
 * A multimap's schema as its blocks have it. Their rows are runs: a key, and how many of the block's
 * values are its own. Those values end the block.
 */
export const withLengths = (schema: Schema): Schema => ({
  ...schema,
  columns: [...schema.columns.slice(0, schema.key.length), Uint32Array],
});
