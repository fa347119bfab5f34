// Opens a page of ours in a real browser, for the benchmark and for the release tests.
import { accessSync, constants } from 'node:fs';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { delimiter, join } from 'node:path';
import { launch, type Page } from 'puppeteer-core';

/** Each browser's engine as Puppeteer names it, the setting that gives its path, and its usual names. */
export const BROWSERS = {
  Chromium: { engine: 'chrome', setting: 'CHROMIUM', programs: ['chromium', 'chromium-browser'] },
  Firefox: { engine: 'firefox', setting: 'FIREFOX', programs: ['firefox-esr', 'firefox'] },
} as const;

export type BrowserName = keyof typeof BROWSERS;

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The path of a browser, if it is installed. */
export function findBrowser(name: BrowserName): string | undefined {
  const { setting, programs } = BROWSERS[name];
  const folders = (process.env['PATH'] ?? '').split(delimiter);
  const onPath = programs.flatMap((program) => folders.map((folder) => join(folder, program)));
  return process.env[setting] ?? onPath.find(isProgram);
}

/** What to do about a browser that is not. */
export const howToInstall = (name: BrowserName): string =>
  `put ${BROWSERS[name].programs[0]} on PATH, or its path in ${BROWSERS[name].setting}`;

export interface OpenPage {
  readonly page: Page;
  close(): Promise<void>;
}

/**
 * Serves some modules on loopback, and opens a page that runs the first. The page is cross-origin
 * isolated, so it has shared memory and a fine clock.
 *
 * @param scripts The text of each module, by its file name.
 * @param policy The page's content security policy.
 */
export async function openPage(
  name: BrowserName,
  scripts: Readonly<Record<string, string>>,
  policy: string,
): Promise<OpenPage> {
  const executablePath = findBrowser(name);
  if (!executablePath) throw new Error(`${name} is not installed: ${howToInstall(name)}`);
  const html = `<!doctype html><script type="module" src="${Object.keys(scripts)[0]}"></script>`;
  const server = createServer(({ url = '/' }, response) => {
    const text = url === '/' ? html : scripts[url.slice(1)];
    response.writeHead(text === undefined ? 404 : 200, {
      'Content-Type': `text/${url === '/' ? 'html' : 'javascript'}; charset=utf-8`,
      'Content-Security-Policy': policy,
      'Cross-Origin-Opener-Policy': 'same-origin',
      'Cross-Origin-Embedder-Policy': 'require-corp',
    });
    response.end(text);
  }).listen(0, '127.0.0.1');
  server.unref();
  await once(server, 'listening');

  // Chromium does not start as root with its sandbox.
  const chromiumFlags = [
    '--disable-quic',
    '--disable-component-update',
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ];
  const browser = await launch({
    browser: BROWSERS[name].engine,
    executablePath,
    args: name === 'Chromium' ? chromiumFlags : [],
    protocolTimeout: 600_000,
  });
  async function close(): Promise<void> {
    server.close();
    await browser.close();
  }
  try {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`, { timeout: 0 });
    return { page, close };
  } catch (error) {
    await close();
    throw error;
  }
}
