import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem, type } from 'node:os';
import { format, resolveConfig } from 'prettier';
import { inBench } from '../commands.js';
import { figure, type Results } from '../results.js';
import { CHARTED, drawChart } from './chart.js';
import { type Figures, SUMMARIES } from './summaries.js';
import { toMarkdown } from './tables.js';

const MARK = '<!-- The rest of this page is written by: npm run bench -- --docs -->';
const LEGEND =
  'A figure with × is how many times as fast as `Map`, unless its table names another. Bytes are for an entry, except under Small maps.';

/** The contenders that the page and its chart need, by suite. */
export function contendersForDocs(): Map<string, Set<string>> {
  const needed = new Map<string, Set<string>>();
  const need = (suite: string, contender: string): number =>
    needed.set(suite, (needed.get(suite) ?? new Set<string>()).add(contender)).size;
  for (const summarise of Object.values(SUMMARIES)) summarise(need);
  for (const [suite, contender] of CHARTED) need(suite, contender);
  return needed;
}

/** Rewrites the tables at the end of the performance page, and its chart, from one run of all those. */
export async function writeDocs(results: Results): Promise<void> {
  const path = inBench('../docs/performance.md');
  const machine = `${cpus().length} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, ${type()}`;
  const method = `Measured on ${machine}, with Node ${process.versions.node}.`;
  const [prose] = readFileSync(path, 'utf8').split(MARK);
  const of: Figures = (suite, contender, metric) => figure(results[suite], contender, metric);
  const sections = Object.entries(SUMMARIES).map(
    ([title, summarise]) => `### ${title}\n\n${toMarkdown(summarise(of))}`,
  );

  const page = [prose + MARK, '## Figures', `${method} ${LEGEND}`, ...sections];
  writeFileSync(
    path,
    await format(page.join('\n\n'), { ...(await resolveConfig(path)), filepath: path }),
  );
  writeFileSync(inBench('../docs/performance.svg'), drawChart(results, method));
}
