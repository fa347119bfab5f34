import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { MEMBERS_PAGE, membersPage } from '../../scripts/generate/members.js';
import { EVERY_KIND } from '../support/every-kind.js';

const PAGE = readFileSync(MEMBERS_PAGE, 'utf8');

test('the page of members is up to date', async () => {
  expect(PAGE, 'run npm run docs:members').toBe(await membersPage());
});

test('it has a real type for each, and every public name of every class', () => {
  expect(PAGE.match(/`[^`\n]*[(:][^`\n]*\bany\b[^`\n]*`\\/g)).toBe(null);
  const names = new Set();
  for (const { Class } of EVERY_KIND)
    for (
      let level = Class.prototype;
      level !== Object.prototype;
      level = Object.getPrototypeOf(level)
    )
      for (const name of Object.getOwnPropertyNames(level)) names.add(name);
  const missing = [...names].filter((name) => name[0] !== '_' && !PAGE.includes(`### \`${name}\``));
  expect([missing, names.size > 100]).toEqual([[], true]);
});
