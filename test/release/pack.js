// Packs what would be published, and installs it and the tools that the tests share, outside the checkout.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inRepo } from '../../scripts/paths.js';
import { run } from './run.js';

/** Each has a folder of its own, since two versions of one would have the same command. */
const TOOLS = [
  ...['jest@29', 'jest@30', 'typescript@5.5', 'typescript@latest'],
  ...['node@20.1.0', 'node@20.19.0', 'node@22.11.0'],
];

async function install(folder, manifest, packages) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), manifest);
  await run(folder, 'npm', ['install', '--no-audit', ...packages]);
}

export default async function setUp({ provide }) {
  const root = mkdtempSync(join(tmpdir(), 'unboxed-release-'));
  const [project, tools] = [join(root, 'project'), join(root, 'tools')];
  const folders = ['codegen', ...readdirSync(inRepo('packages')).map((name) => `packages/${name}`)];
  const tarballOf = (folder) => {
    const { name, version } = JSON.parse(readFileSync(inRepo(`${folder}/package.json`), 'utf8'));
    return [name, inRepo(`tarballs/${name.slice(1).replace('/', '-')}-${version}.tgz`)];
  };
  await run(inRepo('.'), 'npm', ['run', 'pack']);
  // Packing the root package writes the families' source again, so it waits for their build.
  const installTools = async () => {
    for (const tool of TOOLS) await install(join(tools, tool), '{}', [tool]);
  };
  const [rootTarball] = await Promise.all([
    run(inRepo('.'), 'npm', ['pack', '--silent', '--pack-destination', root]),
    installTools(),
  ]);

  const tarballs = {
    unboxed: join(root, rootTarball),
    ...Object.fromEntries(folders.map(tarballOf)),
  };
  await install(project, '{ "type": "module" }', [...Object.values(tarballs), '@types/node@20']);

  provide('project', project);
  provide('tools', tools);
  provide('tarballs', tarballs);
  return () => rmSync(root, { recursive: true, force: true });
}
