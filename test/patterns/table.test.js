import { expect, test } from 'vitest';
import { CASES, KEY_TYPES, nameOf } from './keys.js';
import { PATTERNS } from './table.js';

test('each pattern is held by some type of key, and each type holds some pattern', () => {
  const unheld = PATTERNS.filter((each) => !CASES.some(([, { pattern }]) => pattern === each));
  const unused = KEY_TYPES.filter((each) => !CASES.some(([, { types }]) => types === each));
  expect([unheld.map(({ name }) => name), unused.map(nameOf)]).toEqual([[], []]);
});
