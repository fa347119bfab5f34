// Rehearses the publishing of the last commit on a local registry. The tests that come before it in a
// release are those of this very run.
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runServer } from 'verdaccio';
import { expect, onTestFinished, test } from 'vitest';
import { inRepo } from '../../../scripts/paths.js';
import { scratch } from '../../support/scratch.js';
import { run, shell } from '../run.js';
import { emptyProject, expectExampleToRun, expectGeneratorToWork } from './empty-project.js';

/** Starts a registry, and returns its address. */
async function startRegistry() {
  const folder = scratch();
  const app = await runServer({
    self_path: folder,
    storage: join(folder, 'storage'),
    packages: { '@unboxed/*': { access: '$all', publish: '$all' } },
    web: { enable: false },
    log: { type: 'stdout', level: 'fatal' },
  });
  const server = app.listen(0, '127.0.0.1');
  onTestFinished(() => server.close());
  await once(server, 'listening');
  return `http://127.0.0.1:${server.address().port}/`;
}

test('after publishing, one family installs with core and nothing else', async () => {
  const registry = await startRegistry();
  const npmrc = `@unboxed:registry=${registry}\n${registry.replace('http:', '')}:_authToken=rehearsal\n`;
  const clone = scratch();
  await run(clone, 'git', ['clone', '--quiet', inRepo('.'), '.']);
  writeFileSync(join(clone, '.npmrc'), npmrc);
  // Changesets goes by the manifests. With both set, nothing can reach a public registry.
  for (const folder of [
    'codegen',
    ...readdirSync(join(clone, 'packages')).map((name) => `packages/${name}`),
  ]) {
    const path = join(clone, folder, 'package.json');
    const publishConfig = { registry, '@unboxed:registry': registry };
    writeFileSync(
      path,
      JSON.stringify({ ...JSON.parse(readFileSync(path, 'utf8')), publishConfig }),
    );
  }
  writeFileSync(
    join(clone, '.changeset/rehearsal.md'),
    "---\n'@unboxed/core': minor\n---\n\nA rehearsal.\n",
  );

  const identity = Object.fromEntries(
    ['AUTHOR', 'COMMITTER'].flatMap((role) => [
      [`GIT_${role}_NAME`, 'Rehearsal'],
      [`GIT_${role}_EMAIL`, 'rehearsal@example.invalid'],
    ]),
  );
  await shell(
    clone,
    'git checkout -q -B main && npm run version-packages && git commit -qam Version',
    identity,
  );
  expect(await shell(clone, 'npm config get @unboxed:registry')).toMatch(/^http:\/\/127\.0\.0\.1:/);
  await shell(clone, 'npm run publish-packages', identity);

  const project = emptyProject('@unboxed/int', { '.npmrc': npmrc });
  await shell(project, 'npm install @unboxed/int');
  const { packages } = JSON.parse(readFileSync(join(project, 'package-lock.json'), 'utf8'));
  expect(Object.keys(packages)).toEqual([
    '',
    'node_modules/@unboxed/core',
    'node_modules/@unboxed/int',
  ]);
  const { version } = JSON.parse(readFileSync(join(clone, 'packages/core/package.json'), 'utf8'));
  expect(packages['node_modules/@unboxed/int'].dependencies).toEqual({
    '@unboxed/core': `^${version}`,
  });
  await expectExampleToRun(project);

  await shell(project, 'npm install --save-dev @unboxed/codegen');
  await expectGeneratorToWork(project);
});
