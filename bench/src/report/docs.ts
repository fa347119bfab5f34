import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem, type } from 'node:os';
import { format, resolveConfig } from 'prettier';
import { inBench } from '../commands.js';
import type { Results } from '../results.js';
import type { Suite } from '../runner.js';
import { drawChart } from './chart.js';
import { suiteTable, toMarkdown } from './tables.js';
import { targetTable } from './targets.js';

const MARK = '<!-- The rest of this page is written by: npm run bench -- --docs -->';

/** Rewrites the figures at the end of the performance page, and its chart. */
export async function writeDocs(results: Results, suites: readonly Suite[]): Promise<void> {
  const missing = suites.filter(({ name }) => !results[name]).map(({ name }) => name);
  if (missing.length > 0) throw new Error(`The page needs a run of ${missing.join(', ')} first`);

  const path = inBench('../docs/performance.md');
  const machine = `${cpus().length} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, ${type()}`;
  const page = [
    readFileSync(path, 'utf8').split(MARK)[0] + MARK,
    '## Targets',
    `Measured on ${machine}, with Node ${process.versions.node}.`,
    toMarkdown(targetTable(results)),
    '## Figures',
    ...suites.flatMap(({ name, title }) => [
      `### ${name}`,
      `${title}.`,
      toMarkdown(suiteTable(results[name]!)),
    ]),
  ];
  writeFileSync(
    path,
    await format(page.join('\n\n'), { ...(await resolveConfig(path)), filepath: path }),
  );
  writeFileSync(inBench('../docs/performance.svg'), drawChart(results));
}
