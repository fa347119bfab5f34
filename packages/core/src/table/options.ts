/** Settings of a hash map or hash set. */
export interface HashOptions {
  /** How full the table gets before it grows, from 0.1 to 0.95. The default is 0.75. */
  readonly loadFactor?: number | undefined;
  /** An integer that makes the same calls give the same order. The default is random. */
  readonly seed?: number | undefined;
}

export const HASH_OPTIONS: readonly string[] = ['loadFactor', 'seed'];
