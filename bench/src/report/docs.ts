import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem, type } from 'node:os';
import { format, resolveConfig } from 'prettier';
import { inBench } from '../commands.js';
import { RELEASE } from '../commits.js';
import type { Results, SuiteResult } from '../results.js';
import { drawChart, isCharted } from './chart.js';
import { suiteTable, toMarkdown } from './tables.js';

const MARK = '<!-- The rest of this page is written by: npm run bench -- --docs -->';

/** The suites that help a user to choose. The others, and the targets, are in the benchmark's output. */
const SHOWN = `pages int-1k int-60k int-1m int-10m dense-1m strays-60k double-1m long-1m tuples tiny
  programs ordered-int-60k ordered-int-1m ordered-offset-1m lru
  node-int-1m bun-int-60k bun-int-1m bun-programs patterns density-random
  density-consecutive small-numbers small-strings string-words string-ids
  string-not-ascii string-50m columns-int columns-offset columns-long columns-double columns-pairs
  columns-first columns-tiny huge-100m storage`.split(/\s+/);

function withoutRelease(suite: SuiteResult): SuiteResult {
  const readings = Object.entries(suite.readings).filter(([name]) => name !== RELEASE);
  return { ...suite, readings: Object.fromEntries(readings) };
}

/**
 * Rewrites the figures at the end of the performance page, and its chart. A suite that has no result
 * keeps its table, if that was measured on the same kind of machine.
 */
export async function writeDocs(results: Results): Promise<void> {
  const path = inBench('../docs/performance.md');
  const machine = `${cpus().length} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, ${type()}`;
  const method = `Measured on ${machine}, with Node ${process.versions.node}.`;
  const [prose, figures = ''] = readFileSync(path, 'utf8').split(MARK);
  const kept = figures.includes(method) ? figures.split(/^(?=### )/m) : [];

  const sections = SHOWN.map((name) => {
    const suite = results[name];
    if (!suite) return kept.find((section) => section.startsWith(`### ${name}\n`));
    return `### ${name}\n\n${suite.title}.\n\n${toMarkdown(suiteTable(withoutRelease(suite)))}`;
  });
  const missing = SHOWN.filter((_, i) => sections[i] === undefined);
  if (missing.length > 0) throw new Error(`The page needs a run of ${missing.join(', ')} first`);

  const page = [prose + MARK, '## Figures', method, ...sections];
  writeFileSync(
    path,
    await format(page.join('\n\n'), { ...(await resolveConfig(path)), filepath: path }),
  );
  if (isCharted(results)) writeFileSync(inBench('../docs/performance.svg'), drawChart(results));
}
