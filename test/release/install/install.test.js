// Installing from git tries the last commit, not the working tree.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { inRepo } from '../../../scripts/paths.js';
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

test('installing from git gives the collections and the generator', async () => {
  const project = emptyProject('unboxed', {
    'jest/package.json': '{}',
    'jest/ours.test.js':
      "test('loads', () => expect(new (require('unboxed').IntHashSet)([1]).size).toBe(1));",
  });
  await run(project, 'npm', ['install', `git+${pathToFileURL(inRepo('.'))}`]);
  expect(packagesIn(project)).toEqual([expect.stringMatching(/^@oxc-transform/), 'unboxed']);
  expect(parseInt(await run(project, 'du', ['-sm', 'node_modules']))).toBeLessThanOrEqual(35);
  await expectReadmeToRun(project, 'unboxed/int');
  await expectExampleToRun(project);
  await expectGeneratorToWork(project);

  const report = await run(project, tool('jest@30'), ['--json']);
  expect(JSON.parse(report).numPassedTests).toBe(1);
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
