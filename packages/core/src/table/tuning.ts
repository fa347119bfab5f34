// The numbers that decide when a table is rebuilt, and to what. Each has its reason beside it.
// This file imports nothing, which lets a bundler put each number where it is used.

// ## Sizing

export const DEFAULT_LOAD_FACTOR = 0.75;
export const MIN_LOAD_FACTOR = 0.1;
export const MAX_LOAD_FACTOR = 0.95;
/** 2^30. The slot count must stay a small integer, and a slot's index times two an int32. */
export const MAX_SLOTS: number = 0x40000000;
/**
 * With room for up to this many entries, a collection has the small layout and no table. Making a table takes
 * as long as inserting a hundred keys, so an earlier one would be slower to fill, and larger than a `Map`.
 */
export const SMALL = 128;
/** The largest capacity that takes less memory than a `Map` of 129 Ints. Looking for a pattern in so few keys does not pay. */
export const FIRST_TABLE = 512;
/** The capacities of the first tables that growth makes. At the default load, all but the first have a power of two of slots. */
export const EARLY_CAPACITIES: readonly number[] = [FIRST_TABLE, 1536, 6144];
/** A collection may shrink once it is under an eighth full, which is its capacity shifted by this. */
export const EIGHTH = 3;
/** It does not if that eighth is at most this many entries, since it would save too little. */
export const NOT_WORTH_SHRINKING = 12;
/** A load of more keys than this makes its table only once it has surveyed some of them, and at least so many. */
export const LONG_LOAD: number = 0x20000;
export const FIRST_KEYS = 1536;

// ## Windows

/** After a survey, the next is at this many times the size. */
export const SURVEY_SPACING = 4;
/** A survey draws slots until it has met enough keys. So it waits until one slot in 2^8 is full. */
export const SURVEY_DENSITY = 8;
/** Distances are measured from a key of the sample, which may be a stray. Two in a row seldom are. */
export const PIVOTS = 2;
/** A window is refused if more than one key in this many is outside it. */
export const KEYS_FOR_EACH_STRAY = 4;
/** A table that is to grow has room for more strays: its capacity shifted by this, which is a 32nd. */
export const STRAY_ROOM = 5;
/** One that a load is to fill, with ids that have had no gap so far, has room for only so many. */
export const FEW_STRAYS = 32;
/** If the last window did not last, the next has this many times its room for strays. */
export const BACK_OFF = 4;

// ## Bulk loading

/** 4 MiB. A smaller table stays in the cache, and so do the slots of up to so many keys in a larger one. */
export const CACHED_BYTES: number = 0x400000;
export const FEW_KEYS: number = 0x4000;
/** So many rows go in one by one, before it is asked again whether a partitioner would be faster. */
export const UNQUEUED = 1024;
/** It does not pay with fewer rows than one for so many slots. */
export const SLOTS_FOR_EACH_QUEUED_ROW = 64;
/** Nor does reading a queue's whole stretch first. */
export const SLOTS_FOR_EACH_WARMING_ROW = 32;
/** A longer queue shares that reading among more rows, but twice this gains only a tenth. */
export const QUEUED_BYTES = 8e6;
/** 256 KiB. A stretch is from this to twice this, which a core's own cache holds. */
export const STRETCH_BYTES: number = 0x40000;
/** With more queues, writing to them would itself miss the cache. */
export const MAX_QUEUES = 256;

// ## Ordered tables

/** An insertion this far from home makes the next one ask whether keys are piling up. */
export const FAR = 32;
/** A pointer keeps at least this many bits for its tag, and for its marks, until the table is vast. */
export const MIN_BITS = 2;
