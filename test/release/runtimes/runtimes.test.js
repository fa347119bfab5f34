import { once } from 'node:events';
import { createServer } from 'node:http';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { inRepo } from '../../../scripts/paths.js';
import { folderWith, PROJECT } from '../project.js';
import { run, shell } from '../run.js';

const CLASSES = 3 * 13 + 7 + 5;

/** Bundles a file of this folder, with our packages left out, or taken from the installed tarballs. */
async function bundle(file, external) {
  const fromTarballs = {
    name: 'from-tarballs',
    setup: (bundler) =>
      bundler.onResolve({ filter: /^@unboxed\// }, ({ path, kind, pluginData }) => {
        if (external) return { path, external };
        return pluginData
          ? undefined
          : bundler.resolve(path, { kind, resolveDir: PROJECT, pluginData: true });
      }),
  };
  const entryPoints = [inRepo(`test/release/runtimes/${file}`)];
  return (
    await build({ entryPoints, bundle: true, format: 'esm', write: false, plugins: [fromTarballs] })
  ).outputFiles[0].text;
}

// `npm run runtimes` installs the last two.
test.each([
  ['this Node', process.execPath, /^v\d/],
  ['Node 24', inRepo('.runtimes/node_modules/.bin/node'), /^v24\./],
  ['Bun', inRepo('.runtimes/node_modules/.bin/bun'), /^1\./],
])('the packages keep the contract on %s', async (_, program, version) => {
  const folder = folderWith({
    'cut.js': await bundle('cut.js', true),
    'main.js': "import { runCut } from './cut.js'; console.log(await runCut());",
  });
  expect(await run(folder, program, ['--version'])).toMatch(version);
  expect(await run(folder, program, ['main.js'])).toBe(String(CLASSES));
});

test('they keep it in Chromium, without eval, and a Web Worker reads a shared map', async () => {
  const files = {
    '/': '<!doctype html><script type="module" src="page.js"></script>',
    '/page.js': await bundle('page.js'),
    '/web-worker.js': await bundle('web-worker.js'),
  };
  const server = createServer(({ url }, response) => {
    response.writeHead(url in files ? 200 : 404, {
      'Content-Type': url === '/' ? 'text/html' : 'text/javascript',
      'Content-Security-Policy': "default-src 'self'",
      'Cross-Origin-Opener-Policy': 'same-origin',
      'Cross-Origin-Embedder-Policy': 'require-corp',
    });
    response.end(files[url]);
  }).listen(0, '127.0.0.1');
  onTestFinished(() => server.close());
  await once(server, 'listening');

  const executablePath = process.env.CHROMIUM ?? (await shell(PROJECT, 'command -v chromium'));
  const browser = await chromium.launch({ executablePath, args: ['--disable-quic'] });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`, { timeout: 300_000 });
  expect(await page.evaluate(() => globalThis.outcome)).toEqual([true, CLASSES, [49, 'TypeError']]);
});
