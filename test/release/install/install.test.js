// Installing from git tries the last commit, not the working tree.
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { inRepo } from '../../../scripts/paths.js';
import { tool } from '../project.js';
import { run } from '../run.js';
import { emptyProject, expectExampleToRun, expectGeneratorToWork } from './empty-project.js';

test('installing from git gives the collections and the generator', async () => {
  const project = emptyProject('unboxed', {
    'jest/package.json': '{}',
    'jest/ours.test.js':
      "test('loads', () => expect(new (require('unboxed').IntHashSet)([1]).size).toBe(1));",
  });
  await run(project, 'npm', ['install', `git+${pathToFileURL(inRepo('.'))}`]);
  await expectExampleToRun(project);
  await expectGeneratorToWork(project);

  const report = await run(project, tool('jest@30'), ['--json']);
  expect(JSON.parse(report).numPassedTests).toBe(1);
});
