// The tables of docs/performance.md: the figures that help a user to choose. The full tables are in
// the benchmark's output.
import { round, type Table } from './tables.js';

/** A contender's figure for a metric in a suite, or NaN if it has no such metric. */
export type Figures = (suite: string, contender: string, metric: string) => number;

type Row = readonly [label: string, suite: string, contender: string];

/** A ratio. The machine's noise leaves two digits that mean something. */
const times = (ratio: number): string =>
  Number.isNaN(ratio) ? '' : `${ratio.toFixed(ratio < 0.095 ? 2 : ratio < 9.95 ? 1 : 0)}×`;

/** `Map`'s time over a contender's. */
const lead = (of: Figures, suite: string, contender: string, metric: string): string =>
  times(of(suite, 'Map', metric) / of(suite, contender, metric));

function bytes(
  of: Figures,
  suite: string,
  contender: string,
  peer = 'Map',
  metric = 'bytes an entry',
): string {
  const [own, theirs] = [contender, peer].map((each) => of(suite, each, metric));
  return Number.isNaN(own) ? '' : `${Math.round(own!)} / ${Math.round(theirs!)}`;
}

function maps(of: Figures): Table {
  const metrics = ['insert', 'hit', 'miss', 'count', 'delete'];
  const rows: Row[] = [
    ['150 Ints', 'int-150', 'Unboxed'],
    ['1,000 Ints', 'int-1k', 'Unboxed'],
    ['60,000 Ints', 'int-60k', 'Unboxed'],
    ['Ints', 'int-1m', 'Unboxed'],
    ['Ints, Node 24', 'node-int-1m', 'Unboxed'],
    ['Ints, Bun', 'bun-int-1m', 'Unboxed'],
    ['Ints, Chromium', 'chromium-int-1m', 'Unboxed'],
    ['Ints, Firefox', 'firefox-int-1m', 'Unboxed'],
    ['consecutive ids', 'dense-1m', 'Unboxed'],
    ['Doubles', 'double-1m', 'Unboxed'],
    ['Longs', 'long-1m', 'Unboxed'],
    ['pairs, against strings', 'tuples-1m', 'Unboxed'],
    ['ordered map, Ints', 'ordered-int-1m', 'ordered'],
    ['by hand, 1,000 Ints', 'int-1k', 'by hand'],
    ['by hand, Ints', 'int-1m', 'by hand'],
    ['fastutil in Java', 'int-1m', 'fastutil'],
    ['boost in C++', 'int-1m', 'boost'],
  ];
  return [
    ['a million random keys, unless stated', ...metrics, "bytes / `Map`'s"],
    ...rows.map(([label, suite, contender]) => [
      label,
      ...metrics.map((metric) => lead(of, suite, contender, metric)),
      bytes(of, suite, contender),
    ]),
  ];
}

function minimal(of: Figures): Table {
  const metrics = ['insert', 'hit', 'delete', 'values()'];
  const row = (label: string, suite: string, own: string, full: string): string[] => [
    label,
    ...metrics.map((metric) => times(of(suite, full, metric) / of(suite, own, metric))),
    bytes(of, suite, own, full),
  ];
  return [
    ['against the full class', ...metrics, 'bytes / its'],
    row('1,000 Ints', 'int-1k', 'minimal', 'Unboxed'),
    row('a million', 'int-1m', 'minimal', 'Unboxed'),
    row('ordered, a million', 'ordered-int-1m', 'minimal ordered', 'ordered'),
  ];
}

function sorted(of: Figures): Table {
  const metrics = [
    'insert',
    'get',
    'ceilingKey',
    'delete',
    'a range of 100',
    'rising keys',
    'bulk load',
  ];
  const rows: Row[] = [
    ['60,000 Ints', 'sorted-int-60k', 'Unboxed'],
    ['a million Ints', 'sorted-int-1m', 'Unboxed'],
    ['a million Doubles', 'sorted-double-1m', 'Unboxed'],
    ['a million Longs', 'sorted-long-1m', 'Unboxed'],
    ['js-sdsl, a million Ints', 'sorted-int-1m', 'js-sdsl'],
    ['`absl::btree_map` in C++, the same', 'sorted-int-1m', 'absl'],
  ];
  return [
    ['against sorted-btree', ...metrics, 'bytes / its'],
    ...rows.map(([label, suite, own]) => [
      label,
      ...metrics.map((metric) => times(of(suite, 'sorted-btree', metric) / of(suite, own, metric))),
      bytes(of, suite, own, 'sorted-btree'),
    ]),
  ];
}

function small(of: Figures): Table {
  const metrics = ['bytes at 4', 'bytes at 100', 'hit at 4', 'hit at 500'];
  const rows = (keys: string, contenders: string[]): Table =>
    contenders.map((contender) => [
      `${keys}: ${contender}`,
      ...metrics.map((metric) => round(of(`small-${keys}`, contender, metric))),
    ]);
  return [
    ['one of many maps; hits in ns', ...metrics],
    ...rows('numbers', ['Map', 'IntIntHashMap', 'SparseIntArray']),
    ...rows('strings', ['Map', 'ArrayMap', 'PropertyMap']),
  ];
}

function jobs(of: Figures): Table {
  const job = (label: string, suite: string, metric: string, contender = 'Unboxed'): string[] => [
    label,
    lead(of, suite, contender, metric),
    bytes(of, suite, contender),
  ];
  const lists = (label: string, suite: string, metric: string): string[] => [
    label,
    lead(of, suite, 'Unboxed', metric),
    bytes(of, suite, 'Unboxed', 'Map', 'bytes a pair'),
  ];
  /** A second job of the same collection, whose bytes have been given. */
  const timeOf = (...args: Parameters<typeof job>): string[] => [...job(...args).slice(0, 2), ''];
  return [
    ['job', 'speed', "bytes / `Map`'s"],
    job("cold start: a program's first 100,000 sets and gets", 'cold', 'ms'),
    job('the same, with a minimal class', 'cold', 'ms', 'minimal'),
    job('the same, by hand', 'cold', 'ms', 'by hand'),
    timeOf('`for…of`, a million Ints', 'int-1m', 'for…of'),
    timeOf('`forEach`, the same', 'int-1m', 'forEach'),
    job('`fromArrays`, the same', 'arrays-int-1m', 'fromArrays'),
    job('an LRU cache of 100,000 keys', 'lru', 'a lookup, of random keys', 'ordered'),
    job('updating a million structs, against objects', 'struct-int-1m', 'update three'),
    job('counting a million String keys from bytes', 'string-ids', 'counting from bytes'),
    timeOf('hits on strings that the program holds', 'string-ids', 'hit on held strings'),
    job('3 million Binary digests, against hex', 'digests', 'de-duplicating'),
    lists('multimap `add`, 4 Ints a key, against arrays', 'multimap-int-4', 'add'),
    job('static map hits, a million Ints', 'static-int-1m', 'hit'),
    timeOf('building that', 'static-int-1m', 'build'),
    lists('static multimap `open`, against `JSON.parse`', 'static-multimap-int-4', 'open ms'),
    job('`deserialize`, 5 million Ints, against `v8.deserialize`', 'storage', 'load ms'),
    job('`countBy`, 5 million rows of 100,000 Ints', 'columns-int', 'countBy, 100k keys'),
    job('the same, without WebAssembly', 'columns-int', 'countBy, 100k keys', 'fallback'),
    job('`join`, 4 and 2 million rows', 'columns-join', 'join ms'),
  ];
}

export const SUMMARIES: Readonly<Record<string, (of: Figures) => Table>> = {
  'Hash maps': maps,
  'Minimal classes': minimal,
  'Sorted maps': sorted,
  'Small maps': small,
  'Other jobs': jobs,
};
