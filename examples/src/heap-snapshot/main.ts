// Indexes a V8 heap snapshot with Unboxed, then with Map, and compares the two.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir, totalmem } from 'node:os';
import { join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { compareSides } from './compare.js';
import { SnapshotError } from './snapshot.js';
import type { Side } from './steps.js';
import type { Report } from './worker.js';

/** Runs a script of this folder, with a sign of life every few seconds, and returns its output. */
async function runScript(script: string, ...args: string[]): Promise<string> {
  const heapLimit = `--max-old-space-size=${Math.floor((0.75 * totalmem()) / 2 ** 20)}`;
  const path = fileURLToPath(new URL(script, import.meta.url));
  const child = spawn(process.execPath, ['--expose-gc', heapLimit, path, ...args], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  let seconds = 0;
  const timer = setInterval(() => console.error(`  … ${(seconds += 5)} s`), 5000);
  const [output, [code, signal]] = await Promise.all([text(child.stdout), once(child, 'close')]);
  clearInterval(timer);
  if (code !== 0)
    throw new SnapshotError(`${script} stopped with ${signal ?? `exit code ${code}`}`);
  return output;
}

async function index(side: Side, path: string): Promise<Exclude<Report, { error: string }>> {
  const report = JSON.parse(await runScript('worker.js', side, path)) as Report;
  if ('error' in report) throw new SnapshotError(report.error);
  return report;
}

async function takeSnapshot(): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), 'unboxed-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  process.on('SIGINT', () => process.exit(130));
  console.error('Taking a snapshot of a Node process with the TypeScript compiler loaded');
  const path = join(folder, 'typescript.heapsnapshot');
  await runScript('take.js', path);
  return path;
}

try {
  const [file, ...extra] = process.argv.slice(2);
  if (extra.length > 0) throw new SnapshotError('give one .heapsnapshot file, or none');
  // npm runs scripts from the package's root, and tells where the user was.
  const path =
    file === undefined ? await takeSnapshot() : resolve(process.env.INIT_CWD ?? '', file);
  const ours = await index('Unboxed', path);
  const theirs = await index('Map', path);
  const isWhole = Object.values(theirs.steps).every(Boolean);
  if (isWhole && ours.findings.join() !== theirs.findings.join())
    throw new SnapshotError('Unboxed and Map disagree on what they find');
  console.log(['', ...ours.findings, '', ...compareSides(ours.steps, theirs.steps)].join('\n'));
} catch (error) {
  if (!(error instanceof SnapshotError)) throw error;
  console.error(`Error: ${error.message}`);
  process.exitCode = 1;
}
