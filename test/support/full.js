// `FULL=1` runs every test, as CI does. The usual run reports those that it leaves out as skipped.
import { describe, test } from 'vitest';

export const IS_FULL = Boolean(process.env.FULL);

/** A test that only the full run has. */
export const fullTest = test.runIf(IS_FULL);
export const fullDescribe = describe.runIf(IS_FULL);

/**
 * `define.each(cases)`, where the usual run skips each case that fails `isUsual(case, position)`.
 *
 * @param define `test` or `describe`.
 */
export const sampled = (define, cases, isUsual) => (title, body) =>
  cases.forEach((each, i) => define.runIf(IS_FULL || isUsual(each, i)).each([each])(title, body));

/** An `isUsual` that takes the first case, and every so many after it. */
export const oneIn = (count) => (_, position) => position % count === 0;
