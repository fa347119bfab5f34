// What lies where in a workspace's memory. The kernels are compiled with these numbers.

/** The most rows that a kernel takes at once. Few enough for their areas to stay in the cache. */
export const BATCH: number = 1024;

/** The most rows in a short call. */
export const SHORT: number = 64;

/** The most 32-bit words in the key of a table of words. */
export const MAX_WIDTH: number = 8;

/** The size of a bucket of the index, which is that of a cache line. */
export const BUCKET: number = 64;

// ---- The areas of a batch, by address. They hold nothing from one search to the next.

/** Bytes for a word of each row of a batch, and for a vector that runs past the last. */
export const AREA: number = 4 * BATCH + 64;

/** Two areas, for up to 64 bits of each row, on their way in or out. */
export const DOCK: number = 0;

export const HASHES: number = DOCK + 2 * AREA;

/** The address in the index at which the search for each row begins: its bucket, or its cell. Codes that come back in are put here. */
export const HOMES: number = HASHES + AREA;

/**
 * What the index has for each row. That becomes its ordinal: 1 for the first distinct key, 2 for the
 * next, and 0 for an absent one. When a search ends it is the row's code, which is one less.
 */
export const ENTRIES: number = HOMES + AREA;

/** A list of the rows whose ordinals are still to be settled. */
export const OPEN: number = ENTRIES + AREA;

/** Keys of words: an area of first words, then one of second words, and so on. */
export const WORDS: number = OPEN + AREA;

/** Keys of bytes use the same areas, for the address and the length of each. */
export const STARTS: number = WORDS;
export const LENGTHS: number = WORDS + AREA;

/** Two vectors, in which the lowest and the highest of some words are found. */
export const BOUNDS: number = WORDS + MAX_WIDTH * AREA;

/** Sixteen bytes of ones and then zeros, from which a mask of any length can be loaded. */
export const MASKS: number = BOUNDS + BUCKET;

/** The bytes of the keys of a batch. */
export const KEY_BUFFER: number = MASKS + BUCKET;
export const KEY_BUFFER_BYTES: number = 2 ** 16;

/** Where the tables begin. A vector may run past the key buffer. */
export const TABLES: number = KEY_BUFFER + KEY_BUFFER_BYTES + BUCKET;

// ---- The parts of a table, by offset. It begins with a word of 0, and may lie at any multiple of BUCKET.

/** With keys of bytes, the offset of the next record. */
export const END: number = 4;

/** Up to four random words. */
export const SEED: number = 16;

/** With a window, the lowest value and the span of each word. */
export const RANGES: number = SEED + 16;

/** A record for each key, in order. The index lies after the last record that there is room for. */
export const RECORDS: number = RANGES + MAX_WIDTH * 8;

/** The bytes of a record that come before a key of bytes. */
export const RECORD_HEAD: number = 8;
