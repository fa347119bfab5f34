import { figure, type Results } from '../results.js';

/** What it is called, and where its figures are. The peer is `Map`. */
type Bar = readonly [label: string, suite: string, contender: string, metric: string];

/** Bars for some metrics of one suite, by their labels. */
const bars = (suite: string, metrics: Record<string, string>, contender = 'Unboxed'): Bar[] =>
  Object.entries(metrics).map(([label, metric]) => [label, suite, contender, metric]);

const BYTES = { memory: 'bytes an entry' };
const READS = { hit: 'hit', miss: 'miss' };
const USUAL = { insert: 'insert', ...READS, 'for…of': 'for…of', ...BYTES };

const PANELS: Readonly<Record<string, readonly Bar[]>> = {
  'Hash map: 1,000 random Ints': bars('int-1k', USUAL),
  'Hash map: a million random Ints': bars('int-1m', USUAL),
  'Hash map: a million ids': bars('dense-1m', USUAL),
  'Hash map: a million random Longs': bars('long-1m', USUAL),
  'Ordered map: a million random Ints': bars('ordered-int-1m', USUAL, 'ordered'),
  'Static map: a million random Ints': bars('static-int-1m', {
    build: 'build',
    ...READS,
    ...BYTES,
  }),
  'Multimap: 4 values a key': bars('multimap-int-4', {
    add: 'add',
    read: 'reading a key',
    memory: 'bytes a pair',
  }),
  'Columns: millions of rows': [
    ...bars('columns-int', { countBy: 'countBy, 100k keys' }),
    ...bars('columns-join', { join: 'join ms' }),
    ...bars('columns-arrow', { 'Utf8 keys': 'factorize, 30k words' }),
  ],
  'String map: a million ids': bars('string-ids', {
    'from bytes': 'counting from bytes',
    'held strings': 'hit on held strings',
    ...BYTES,
  }),
  'Binary set: 3 million digests': bars('digests', { add: 'de-duplicating', ...BYTES }),
  'Sparse array: hundreds of entries': bars(
    'small-numbers',
    { hit: 'hit at 500', memory: 'bytes at 100' },
    'SparseIntArray',
  ),
  'PropertyMap: 4 entries': bars(
    'small-strings',
    { hit: 'hit at 4', memory: 'bytes at 4' },
    'PropertyMap',
  ),
};

const COLUMNS = 4;
const [MARGIN, TOP, PANEL, LABEL, AXIS, ROW, HEADING] = [16, 48, 285, 76, 132, 22, 34];
/** The length of a bar for a factor of two. */
const DOUBLING = 22;

/** Each suite and contender that the chart shows. */
export const CHARTED: readonly (readonly [string, string])[] = Object.values(PANELS)
  .flat()
  .flatMap(([, suite, contender]) => [contender, 'Map'].map((each) => [suite, each] as const));

const text = (x: number, y: number, content: string, style = ''): string =>
  `<text x="${x.toFixed(0)}" y="${y}" ${style}>${content}</text>`;

function drawPanel(results: Results, title: string, left: number, top: number): string[] {
  const axis = left + AXIS;
  const drawn = PANELS[title]!.flatMap(([label, suite, contender, metric], row) => {
    const ratio = figure(results[suite], 'Map', metric) / figure(results[suite], contender, metric);
    const [length, y] = [DOUBLING * Math.log2(ratio), top + HEADING + row * ROW];
    const box = `x="${(axis + Math.min(length, 0)).toFixed(1)}" y="${y + 3}" width="${Math.abs(length).toFixed(1)}"`;
    return [
      text(left + LABEL, y + 15, label, 'text-anchor="end"'),
      `<rect ${box} height="16" fill="${ratio < 1 ? '#d1603d' : '#2a7ab0'}"/>`,
      text(axis + Math.max(length, 0) + 5, y + 15, `${ratio.toFixed(1)}×`),
    ];
  });
  return [
    text(left, top + HEADING - 8, title, 'font-weight="bold"'),
    ...drawn,
    `<path d="M${axis} ${top + HEADING}v${ROW * PANELS[title]!.length}" stroke="#555"/>`,
  ];
}

/** An SVG of `Map`'s figures over ours. The scale is logarithmic, so a loss looks as big as a win. */
export function drawChart(results: Results, method: string): string {
  const titles = Object.keys(PANELS);
  const panels: string[] = [];
  let top = TOP;
  for (let first = 0; first < titles.length; first += COLUMNS) {
    const row = titles.slice(first, first + COLUMNS);
    row.forEach((title, i) => panels.push(...drawPanel(results, title, MARGIN + i * PANEL, top)));
    top += HEADING + ROW * Math.max(...row.map((title) => PANELS[title]!.length));
  }
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${2 * MARGIN + COLUMNS * PANEL} ${top + TOP}" font-family="sans-serif" font-size="13" fill="#222">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(
      MARGIN,
      28,
      'How many times as fast, or as small, as Map (log scale; left of the line, Map wins)',
      'font-size="15"',
    ),
    ...panels,
    text(MARGIN, top + HEADING, method, 'fill="#666"'),
    '</svg>\n',
  ].join('\n');
}
