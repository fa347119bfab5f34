// What lies where in a workspace's memory. The kernels are compiled with these numbers.

/** The most rows that a kernel takes at once. Few enough for their areas to stay in the cache. */
export const BATCH: number = 1024;

/** The most 32-bit words in a key: four parts of 64 bits. */
export const MAX_WIDTH: number = 8;

/** Bytes for a word of each row of a batch, and for a vector that runs past the last. */
export const AREA: number = 4 * BATCH + 64;

/** Two areas, for up to 64 bits of each row. All that is copied in or out passes through here. */
export const DOCK: number = 0;

export const HASHES: number = DOCK + 2 * AREA;

/** The address in the index at which the search for each row begins: its bucket, or its cell. */
export const HOMES: number = HASHES + AREA;

/** Each row's ordinal: 1 for the first distinct key, 2 for the next, and 0 for an absent one. */
export const ORDINALS: number = HOMES + AREA;

/** A list of the rows whose ordinals are still to be settled. */
export const OPEN: number = ORDINALS + AREA;

/** The keys of the batch: an area of first words, then one of second words, and so on. */
export const WORDS: number = OPEN + AREA;

/** The lowest value and the span of each word of a window. */
export const RANGES: number = WORDS + MAX_WIDTH * AREA;

/**
 * A record for each ordinal, from an unused one for 0: the key's words, and then its total, if it
 * has one. The index, which finds a key's ordinal, lies after the last record there is room for.
 */
export const RECORDS: number = RANGES + MAX_WIDTH * 8;

/** The size of a bucket of the index, which is that of a cache line. */
export const BUCKET: number = 64;
