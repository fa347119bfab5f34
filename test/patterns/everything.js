import { describe } from 'vitest';
import { sampled } from '../support/full.js';
import { setUpColumns, testColumns } from './columns.js';
import { testCompact } from './compact.js';
import { CASES } from './keys.js';
import { testKinds } from './kinds.js';

const sortOf = ([first, second]) =>
  second ? 'tuples' : !first.array ? 'bytes' : /Int/i.test(first.array) ? 'integers' : 'floats';

/** Gives each pattern to everything that hashes, for one sort of key. Each has a file, so that two workers share them. */
export function testEverything(sort) {
  setUpColumns(true);
  const cases = CASES.filter(([, { types }]) => sortOf(types) === sort);
  sampled(
    describe,
    cases,
    ([, { isUsual }]) => isUsual,
  )('%s', (_, each) => {
    testKinds(each);
    testColumns(each);
    testCompact(each);
  });
}
