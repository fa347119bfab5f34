import { test } from 'vitest';

/** Whether this is the full run, as CI's is. The usual one leaves out the slowest cases. */
export const IS_FULL = Boolean(process.env.FULL);

/** A test that only the full run has. */
export const fullTest = IS_FULL ? test : () => {};

/** All of some cases in the full run, and otherwise one in so many. */
export const someOf = (cases, oneIn) => cases.filter((_, i) => IS_FULL || i % oneIn === 0);
