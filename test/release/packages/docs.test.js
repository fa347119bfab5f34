// The READMEs of the separate packages, and the copy of the manual in core. install/ tries the manual's examples.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { deadLinksIn, DOCS, expectExamplesToWork } from '../manual.js';
import { installed, PROJECT, TARBALLS } from '../project.js';

const PACKAGES = Object.keys(TARBALLS).filter((name) => name !== 'unboxed');

test.each(PACKAGES)('the README of %s works, and leads to the manual', async (name) => {
  const readme = installed(`${name}/README.md`);
  await expectExamplesToWork(readme, PROJECT);
  expect(readFileSync(readme, 'utf8')).toMatch(/\]\([./\w]*docs\/[\w-]+\.md/);
  expect(deadLinksIn(readme)).toEqual([]);
});

test.each(DOCS)("the links of core's %s lead somewhere", (page) => {
  expect(deadLinksIn(installed(`@unboxed/core/${page}`))).toEqual([]);
});
