// Installing from git tries the last commit, not the working tree.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { inRepo } from '../../../scripts/paths.js';
import { blocksIn, deadLinksIn, DOCS, expectExamplesToWork } from '../manual.js';
import { TARBALLS, tool } from '../project.js';
import { run } from '../run.js';
import {
  emptyProject,
  expectExampleToRun,
  expectGeneratorToWork,
  expectReadmeToRun,
} from './empty-project.js';

const packagesIn = (project) =>
  readdirSync(join(project, 'node_modules')).filter((name) => !name.startsWith('.'));

describe('after an install from git', () => {
  let project;
  const pageOf = (page) => join(project, 'node_modules/unboxed', page);

  beforeAll(async () => {
    project = emptyProject('unboxed', {
      'jest/package.json': '{}',
      'jest/ours.test.js':
        "test('loads', () => expect(new (require('unboxed').IntHashSet)([1]).size).toBe(1));",
    });
    await run(project, 'npm', ['install', `git+${pathToFileURL(inRepo('.'))}`]);
  });

  test('the collections and the generator work, in at most 35 MB', async () => {
    expect(packagesIn(project)).toEqual([expect.stringMatching(/^@oxc-transform/), 'unboxed']);
    expect(parseInt(await run(project, 'du', ['-sm', 'node_modules']))).toBeLessThanOrEqual(35);
    await expectExampleToRun(project);
    await expectGeneratorToWork(project);

    const report = await run(project, tool('jest@30'), ['--json']);
    expect(JSON.parse(report).numPassedTests).toBe(1);
  });

  const hasExamples = (page) => blocksIn(readFileSync(inRepo(page), 'utf8'), 'ts').length > 0;

  test.each(['README.md', ...DOCS].filter(hasExamples))(
    'the examples of %s run unchanged',
    (page) => expectExamplesToWork(pageOf(page), project),
  );

  test.each(['README.md', 'CHANGELOG.md', ...DOCS])('the links of %s lead somewhere', (page) => {
    expect(deadLinksIn(pageOf(page))).toEqual([]);
  });
});

test('one family and core install from their tarballs, and then so does the generator', async () => {
  const project = emptyProject('@unboxed/int');
  const tarballs = (...names) => names.map((name) => TARBALLS[`@unboxed/${name}`]);
  await run(project, 'npm', ['install', '--offline', ...tarballs('core', 'int')]);
  expect(packagesIn(project)).toEqual(['@unboxed']);
  await expectReadmeToRun(project, '@unboxed/int');
  await expectExampleToRun(project);

  await run(project, 'npm', ['install', '--save-dev', ...tarballs('codegen')]);
  await expectGeneratorToWork(project);
});
