// Installing from git tries the last commit, not the working tree.
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { inRepo } from '../../../scripts/paths.js';
import { TARBALLS } from '../project.js';
import { run } from '../run.js';
import { emptyProject, expectExampleToRun, expectGeneratorToWork } from './empty-project.js';

test('the generator works from its tarball', async () => {
  const project = emptyProject('@unboxed/int');
  await run(project, 'npm', ['install', TARBALLS['@unboxed/codegen'], TARBALLS['@unboxed/core']]);
  await expectGeneratorToWork(project);
});

test('installing from git gives the collections and the generator', async () => {
  const project = emptyProject('unboxed', {
    'jest/package.json': '{}',
    'jest/ours.test.js':
      "test('loads', () => expect(new (require('unboxed').IntHashSet)([1]).size).toBe(1));",
  });
  await run(project, 'npm', ['install', `git+${pathToFileURL(inRepo('.'))}`]);
  await expectExampleToRun(project);
  await expectGeneratorToWork(project);

  await run(project, 'npm', ['install', 'jest@30']);
  expect(JSON.parse(await run(project, 'node_modules/.bin/jest', ['--json'])).numPassedTests).toBe(
    1,
  );
});
