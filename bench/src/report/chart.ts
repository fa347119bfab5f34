import { figure, type Results } from '../results.js';

const PANELS = [
  ['int-1k', '1,000 random Ints'],
  ['int-1m', '1 million random Ints'],
  ['dense-1m', '1 million ids from 1'],
  ['long-1m', '1 million random Longs'],
] as const;
const METRICS = ['insert', 'hit', 'miss', 'count', 'delete', 'forEach', 'for…of', 'bytes an entry'];
const [LEFT, RIGHT, TOP, PANEL, ROW] = [110, 44, 72, 215, 24];

/** Whether the results have all that the chart shows. */
export const isCharted = (results: Results): boolean => PANELS.every(([name]) => results[name]);

/** An SVG of `Map`'s figures over ours. The scale is logarithmic, so a loss looks as big as a win. */
export function drawChart(results: Results): string {
  const [width, bottom] = [LEFT + PANELS.length * PANEL + RIGHT, TOP + METRICS.length * ROW];
  const text = (x: number, y: number, content: string, style = ''): string =>
    `<text x="${x.toFixed(0)}" y="${y}" ${style}>${content}</text>`;

  const panels = PANELS.flatMap(([name, title], column) => {
    const axis = LEFT + column * PANEL + 72;
    const bars = METRICS.flatMap((metric, row) => {
      const ratio = figure(results[name], 'Map', metric) / figure(results[name], 'Unboxed', metric);
      if (Number.isNaN(ratio)) return [];
      const [length, y] = [28 * Math.log2(ratio), TOP + row * ROW];
      const box = `x="${(axis + Math.min(length, 0)).toFixed(1)}" y="${y + 3}" width="${Math.abs(length).toFixed(1)}"`;
      return [
        `<rect ${box} height="17" fill="${ratio < 1 ? '#d1603d' : '#2a7ab0'}"/>`,
        text(axis + Math.max(length, 0) + 5, y + 16, `${ratio.toFixed(1)}×`),
      ];
    });
    return [
      text(axis, TOP - 10, title, 'font-weight="bold"'),
      ...bars,
      `<path d="M${axis} ${TOP}V${bottom}" stroke="#555"/>`,
    ];
  });

  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${bottom + 16}" font-family="sans-serif" font-size="13" fill="#222">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(
      16,
      28,
      'How many times as fast, or as small, as Map (log scale; left of the line, Map wins)',
      'font-size="15"',
    ),
    ...METRICS.map((metric, row) => text(LEFT, TOP + row * ROW + 16, metric, 'text-anchor="end"')),
    ...panels,
    '</svg>\n',
  ].join('\n');
}
