import { expect, test } from 'vitest';
import { CASES, KEY_TYPES, nameOf } from './keys.js';
import { ONCE_FAILED, PATTERNS } from './table.js';

test('each pattern is held by some type of key, and each type holds some pattern', () => {
  const unheld = PATTERNS.filter((each) => !CASES.some(([, { pattern }]) => pattern === each));
  const unused = KEY_TYPES.filter((each) => !CASES.some(([, { types }]) => types === each));
  expect([unheld.map(({ name }) => name), unused.map(nameOf)]).toEqual([[], []]);
});

test('every run tries each case that once failed at a large size', () => {
  const large = CASES.filter(([, { isLarge, isUsual }]) => isLarge && isUsual);
  expect(large.map(([, { name }]) => name).sort()).toEqual(ONCE_FAILED.toSorted());
});
