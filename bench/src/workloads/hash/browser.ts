// Runs the work of `browser/page` in a browser, bundled as a user's program would be.
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { type BrowserName, openPage } from '../../browsers.js';
import type { Pass, Workload } from '../../results.js';
import { ROOT } from '../library.js';

const PATHS: Readonly<Record<string, string>> = {
  Unboxed: 'int/dist/IntIntHashMap',
  static: 'static/dist/IntIntStaticMap',
  ordered: 'ordered/dist/IntIntOrderedMap',
};

export async function setUp(contender: string, browser: string): Promise<Workload> {
  const page = fileURLToPath(new URL('browser/page.js', import.meta.url));
  const path = PATHS[contender];
  const [name, module] = path
    ? [path.split('/').pop(), join(ROOT, `packages/${path}.js`)]
    : ['ByHand', fileURLToPath(new URL('by-hand.js', import.meta.url))];
  const ours =
    contender === 'Map' ? '' : `import { ${name} as Map } from ${JSON.stringify(module)};`;
  const contents = `${ours} import { workOn } from ${JSON.stringify(page)}; globalThis.work = workOn(Map);`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    format: 'esm',
    write: false,
  });
  const open = await openPage(
    browser as BrowserName,
    { 'page.js': outputFiles[0]!.text },
    "default-src 'self'",
  );
  process.once('SIGTERM', () => void open.close().finally(() => process.exit()));
  return (size) => open.page.evaluate(`work(${size})`) as Promise<Pass>;
}
