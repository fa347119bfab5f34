import { build } from 'esbuild';
import { describe, expect, onTestFinished, test } from 'vitest';
import { BROWSERS, openPage } from '../../../bench/src/browsers.js';
import { inRepo } from '../../../scripts/paths.js';
import { folderWith, installed, PROJECT, runtime } from '../project.js';
import { run } from '../run.js';

const NODE_24 = runtime('node');
const CLASSES = 4 * 13 + 24 + 24 + 6 + 7 + 5;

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
    await build({
      entryPoints,
      bundle: true,
      format: 'esm',
      external: ['node:*'],
      write: false,
      plugins: [fromTarballs],
    })
  ).outputFiles[0].text;
}

const RUNTIMES = [
  ['this Node', process.execPath, /^v\d/],
  ['Node 24', NODE_24, /^v24\./],
  ['Bun', runtime('bun'), /^1\./],
];

test.each(RUNTIMES)('the packages keep the contract on %s', async (_, program, version) => {
  const folder = folderWith({
    'cut.js': await bundle('cut.js', true),
    'main.js': "import { runCut } from './cut.js'; console.log(await runCut());",
  });
  expect(await run(folder, program, ['--version'])).toMatch(version);
  expect(await run(folder, program, ['main.js'])).toBe(String(CLASSES));
});

test.each(RUNTIMES)('columns are worked in SIMD on %s', async (_, program) => {
  const folder = folderWith({
    'report.js': await bundle('../../columns/report.js', true),
    'main.js': "import { reportOnColumns } from './report.js'; console.log(reportOnColumns());",
  });
  expect(await run(folder, program, ['main.js'])).toBe('true, SIMD');
});

test("the set methods take the very steps that Node 24's do", async () => {
  const folder = folderWith({ 'main.js': await bundle('beside-set.js', true) });
  expect(await run(folder, NODE_24, ['main.js'])).toBe(String(4 * 8 * 8 * 7));
});

test('Node 24 runs standalone output without a build, in a project that is set up for that', async () => {
  const collections = [
    { name: 'A', key: 'Int', value: 'Object', hash: { name: 'hash', from: 'hash.ts' } },
    { name: 'B', kind: 'hash-set', key: ['Long', 'Float'] },
    { name: 'C', kind: 'sparse-array', key: 'Int', value: 'Int' },
    { name: 'D', kind: 'ordered-set', key: 'String' },
  ];
  const folder = folderWith({
    'tsconfig.json': '{ "compilerOptions": { "allowImportingTsExtensions": true } }',
    'unboxed.config.json': JSON.stringify({ out: 'maps', standalone: true, collections }),
    'hash.ts': 'export const hash = (key: number): number => key;',
    'main.ts': `${collections.map(({ name }) => `import { ${name} } from './maps/${name}.ts';`).join('')}
      console.log(JSON.stringify([new A([[1, 'a']]), new B([[1, 2]]), new C([[3, 4]]), new D(['b', 'a'])]));`,
  });
  await run(folder, process.execPath, [installed('@unboxed/codegen/bin.js')]);
  expect(await run(folder, NODE_24, ['main.ts'])).toBe('[[[1,"a"]],[["1",2]],[[3,4]],["b","a"]]');
});

const STRICT = "default-src 'self'";

describe.each(Object.keys(BROWSERS))('in %s', (browser) => {
  /** What a page's module leaves in `outcome`, under a content policy. */
  async function outcomeOf(policy, ...files) {
    const scripts = {};
    for (const file of files) scripts[file] = await bundle(file);
    const { page, close } = await openPage(browser, scripts, policy);
    onTestFinished(close);
    return page.evaluate('globalThis.outcome');
  }

  test('the packages keep the contract without eval, and a Web Worker reads a shared map', async () => {
    expect(await outcomeOf(STRICT, 'page.js', 'web-worker.js')).toEqual([
      true,
      CLASSES,
      [49, 'TypeError'],
    ]);
  });

  test.each([
    [`${STRICT} 'wasm-unsafe-eval'`, 'true, SIMD'],
    [STRICT, 'false, fallback'],
  ])('on the main thread, under %s, columns give %s', async (policy, report) => {
    expect(await outcomeOf(policy, 'columns-page.js')).toBe(report);
  });
});
