// Installing from git tries the last commit, not the working tree.
import { pathToFileURL } from 'node:url';
import { test } from 'vitest';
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
  const project = emptyProject('unboxed');
  await run(project, 'npm', ['install', `git+${pathToFileURL(inRepo('.'))}`]);
  await expectExampleToRun(project);
  await expectGeneratorToWork(project);
});
