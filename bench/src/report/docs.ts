import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem, type } from 'node:os';
import { format, resolveConfig } from 'prettier';
import { inBench } from '../commands.js';
import { figure, type Results } from '../results.js';
import { drawChart, isCharted } from './chart.js';
import { SUMMARIES } from './summaries.js';
import { toMarkdown } from './tables.js';

const MARK = '<!-- The rest of this page is written by: npm run bench -- --docs -->';
const LEGEND =
  'A figure with × is how many times as fast as `Map`, unless its table names another.';

/**
 * Rewrites the tables at the end of the performance page, and its chart. A table that lacks some
 * results stays as it is, if it is from the same machine.
 */
export async function writeDocs(results: Results): Promise<void> {
  const path = inBench('../docs/performance.md');
  const machine = `${cpus().length} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, ${type()}`;
  const method = `Measured on ${machine}, with Node ${process.versions.node}.`;
  const [prose, figures = ''] = readFileSync(path, 'utf8').split(MARK);
  const kept = figures.split(/^(?=### )/m);

  const sections = Object.entries(SUMMARIES).map(([title, summarise]) => {
    const missing = new Set<string>();
    const table = summarise((suite, contender, metric) => {
      if (!results[suite]?.readings[contender]) missing.add(suite);
      return figure(results[suite], contender, metric);
    });
    if (missing.size === 0) return `### ${title}\n\n${toMarkdown(table)}`;
    const old = kept.find((section) => section.startsWith(`### ${title}\n`));
    if (!old || !figures.includes(method))
      throw new Error(`The page needs a --full run of ${[...missing].join(', ')} first`);
    console.error(`"${title}" stays as it is, until a --full run of ${[...missing].join(', ')}`);
    return old;
  });

  const page = [prose + MARK, '## Figures', `${method} ${LEGEND}`, ...sections];
  writeFileSync(
    path,
    await format(page.join('\n\n'), { ...(await resolveConfig(path)), filepath: path }),
  );
  if (isCharted(results))
    writeFileSync(inBench('../docs/performance.svg'), drawChart(results, method));
}
