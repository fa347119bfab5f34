// Packs what would be published, and installs it in a project outside the checkout.
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inRepo } from '../../scripts/paths.js';
import { run } from './run.js';

export default async function setUp({ provide }) {
  const project = mkdtempSync(join(tmpdir(), 'unboxed-release-'));
  const folders = ['codegen', ...readdirSync(inRepo('packages')).map((name) => `packages/${name}`)];
  const tarballOf = (name) => join(project, `${name}.tgz`);
  const packWorkspace = async () => {
    for (const folder of folders) {
      await run(inRepo(folder), inRepo('node_modules/.bin/pnpm'), [
        'pack',
        '--out',
        tarballOf(folder.split('/').pop()),
      ]);
    }
  };
  const [rootTarball] = await Promise.all([
    run(inRepo('.'), 'npm', ['pack', '--silent', '--pack-destination', project]),
    packWorkspace(),
  ]);

  const tarballs = { unboxed: join(project, rootTarball) };
  for (const name of folders.map((folder) => folder.split('/').pop()))
    tarballs[`@unboxed/${name}`] = tarballOf(name);
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  await run(project, 'npm', ['install', ...Object.values(tarballs), '@types/node@20']);

  provide('project', project);
  provide('tarballs', tarballs);
  return () => rmSync(project, { recursive: true, force: true });
}
