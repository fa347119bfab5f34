// An opaque index is a slot plus a stamp of its collection's version. A slot is below 2^30, which leaves
// 23 bits of a safe integer for the stamp. One change raises the version by at most 6, so an index from
// up to 2^20 changes ago never has the current stamp.

/** How many stamps there are. None is 0, so an opaque index is never taken for a position. */
const STAMPS = 2 ** 23 - 1;

export const stampOf = (version: number): number => ((version % STAMPS) + 1) * 2 ** 30;
