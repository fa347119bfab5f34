import { figure, mean, type SuiteResult } from '../results.js';

/** Rows of cells, the first of which is the heading. */
export type Table = string[][];

/** About three significant digits, or two below 10. */
export function round(value: number): string {
  const digits = Math.abs(value) >= 30 ? 0 : Math.abs(value) >= 2 ? 1 : 2;
  return value.toLocaleString('en-US', {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  });
}

/** A row for each metric, and a column for each contender. */
export function suiteTable(suite: SuiteResult): Table {
  const contenders = Object.keys(suite.readings);
  const metrics = new Set(Object.values(suite.readings).flatMap(Object.keys));
  const cell = (contender: string, metric: string): string => {
    const summaries = suite.readings[contender]![metric];
    if (!summaries) return '';
    const spread = Math.round(100 * mean(summaries.map((summary) => summary.spread)));
    // Around a median near 0 the spread is huge, and says no more than that.
    const shown = spread > 100 ? ' ±100%+' : ` ±${spread}%`;
    return round(figure(suite, contender, metric)) + (spread > 0 ? shown : '');
  };
  return [
    ['', ...contenders],
    ...[...metrics].map((metric) => [metric, ...contenders.map((each) => cell(each, metric))]),
  ];
}

/** Lines up a table for the terminal, with the first columns to the left. */
export function toText(table: Table, leftColumns: number = 1): string {
  const widths = table[0]!.map((_, column) => Math.max(...table.map((row) => row[column]!.length)));
  const pad = (cell: string, column: number): string =>
    column < leftColumns ? cell.padEnd(widths[column]!) : cell.padStart(widths[column]!);
  return table.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}

export function toMarkdown([heading, ...rows]: Table): string {
  const rule = heading!.map((_, column) => (column === 0 ? '---' : '--:'));
  return [heading!, rule, ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}
