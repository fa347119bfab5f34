// The tables of docs/performance.md: the figures that help a user to choose. The full tables are in
// the benchmark's output.
import { round, type Table } from './tables.js';

/** A contender's figure for a metric in a suite, or NaN if it has no such metric. */
export type Figures = (suite: string, contender: string, metric: string) => number;

type Row = readonly [label: string, suite: string, contender: string];

const shown = (value: number): string => (Number.isNaN(value) ? '' : round(value));

/** A ratio. The machine's noise leaves two digits that mean something. */
const times = (ratio: number): string =>
  Number.isNaN(ratio) ? '' : `${ratio.toFixed(ratio < 0.095 ? 2 : ratio < 9.95 ? 1 : 0)}×`;

/** `Map`'s time over a contender's. */
function lead(
  of: Figures,
  suite: string,
  contender: string,
  metric: string,
  mapsMetric = metric,
): string {
  return times(of(suite, 'Map', mapsMetric) / of(suite, contender, metric));
}

function bytes(of: Figures, suite: string, contender: string, peer = 'Map'): string {
  const [own, maps] = [contender, peer].map((each) => of(suite, each, 'bytes an entry'));
  return Number.isNaN(own) ? '' : `${Math.round(own!)} / ${Math.round(maps!)}`;
}

/** Leads over `Map`, and bytes beside its own. */
function besideMap(of: Figures, heading: string, metrics: string[], rows: Row[]): Table {
  return [
    [heading, ...metrics, "bytes / `Map`'s"],
    ...rows.map(([label, suite, contender]) => [
      label,
      ...metrics.map((metric) => lead(of, suite, contender, metric)),
      bytes(of, suite, contender),
    ]),
  ];
}

const OPERATIONS = ['insert', 'hit', 'miss', 'count', 'delete'];

function maps(of: Figures): Table {
  return besideMap(of, 'a million keys, unless it says otherwise', OPERATIONS, [
    ['150 random Ints', 'int-150', 'Unboxed'],
    ['1,000 random Ints', 'int-1k', 'Unboxed'],
    ['60,000 random Ints', 'int-60k', 'Unboxed'],
    ['random Ints', 'int-1m', 'Unboxed'],
    ['random Ints, on Node 24', 'node-int-1m', 'Unboxed'],
    ['random Ints, on Bun', 'bun-int-1m', 'Unboxed'],
    ['Int ids that count up', 'dense-1m', 'Unboxed'],
    ['53-bit ids, as Doubles', 'double-1m', 'Unboxed'],
    ['random Longs', 'long-1m', 'Unboxed'],
    ['pairs of Uints, against strings', 'tuples-1m', 'Unboxed'],
    ['ordered: random Ints', 'ordered-int-1m', 'ordered'],
    ['ordered: Int ids that count up', 'ordered-offset-1m', 'ordered'],
  ]);
}

function minimal(of: Figures): Table {
  const metrics = [...OPERATIONS, 'forEach', 'values()'];
  const row = (label: string, suite: string, own: string, full: string): string[] => [
    label,
    ...metrics.map((metric) => times(of(suite, full, metric) / of(suite, own, metric))),
    bytes(of, suite, own, full),
  ];
  const cold = of('cold', 'Unboxed', 'ms') / of('cold', 'minimal', 'ms');
  return [
    ['random Ints, against the full class', ...metrics, 'bytes / its'],
    row('1,000', 'int-1k', 'minimal', 'Unboxed'),
    row('60,000', 'int-60k', 'minimal', 'Unboxed'),
    row('a million', 'int-1m', 'minimal', 'Unboxed'),
    row('ordered: 1,000', 'ordered-int-1k', 'minimal ordered', 'ordered'),
    row('ordered: a million', 'ordered-int-1m', 'minimal ordered', 'ordered'),
    ["a program's first 100,000 sets and gets", times(cold), ...metrics.map(() => '')],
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
    ['the same, on Node 24', 'node-sorted-int-1m', 'Unboxed'],
    ['the same, on Bun', 'bun-sorted-int-1m', 'Unboxed'],
    ['a million Doubles', 'sorted-double-1m', 'Unboxed'],
    ['a million Longs', 'sorted-long-1m', 'Unboxed'],
    ['js-sdsl, with a million Ints', 'sorted-int-1m', 'js-sdsl'],
    ['`absl::btree_map` in C++, with the same', 'sorted-int-1m', 'absl'],
  ];
  return [
    ['random keys, against sorted-btree', ...metrics, 'bytes / its'],
    ...rows.map(([label, suite, own]) => [
      label,
      ...metrics.map((metric) => times(of(suite, 'sorted-btree', metric) / of(suite, own, metric))),
      bytes(of, suite, own, 'sorted-btree'),
    ]),
  ];
}

function arrays(of: Figures): Table {
  /** Each call of ours, what `Map` is timed on beside it, and what the references are. */
  const calls = [
    ['fromArrays', 'fromArrays', 'insert presized'],
    ['deserialize', 'fromArrays', ''],
    ['addToMany', 'addToMany', 'count'],
    ['half hits', 'half hits', 'half hits'],
  ] as const;
  const rows: Row[] = [
    ['60,000 random Ints', 'arrays-int-60k', 'Unboxed'],
    ['random Ints', 'arrays-int-1m', 'Unboxed'],
    ['5 million random Ints', 'arrays-int-5m', 'Unboxed'],
    ['random Ints, on Node 24', 'node-arrays-int-1m', 'Unboxed'],
    ['random Ints, on Bun', 'bun-arrays-int-1m', 'Unboxed'],
    ['random Longs', 'arrays-long-1m', 'Unboxed'],
    ['53-bit ids, as Doubles', 'arrays-double-1m', 'Unboxed'],
    ['an ordered map, with its own getMany', 'arrays-ordered-1m', 'Unboxed'],
    ...['fastutil', 'boost'].flatMap((peer): Row[] => [
      [`a loop in ${peer}`, 'arrays-int-1m', peer],
      ['the same, with 5 million', 'arrays-int-5m', peer],
    ]),
  ];
  return [
    [
      'a million keys, unless it says otherwise',
      ...['fromArrays', 'deserialize', 'addToMany', "a static map's getMany"],
    ],
    ...rows.map(([label, suite, contender]) => [
      label,
      ...calls.map(([ours, maps, theirs]) =>
        lead(of, suite, contender, contender === 'Unboxed' ? ours : theirs, maps),
      ),
    ]),
  ];
}

function lists(of: Figures): Table {
  return [
    ['a multimap of Ints', 'against', 'ours'],
    ...[
      ['`getInto` of 50,000 values', '`TypedArray.set`', 'copying 50,000'],
      [
        '`deleteEntry` of 40,000, from the front',
        '`indexOf` and `splice`',
        'draining from the front',
      ],
      ['the same, from the back', '`indexOf` and `splice`', 'draining from the back'],
      ['`clear`, and `add` 100,000 pairs', 'a new `Map` of arrays', 'refilling'],
      ['the same, with triples as keys', 'the same, with strings', 'refilling, by triples'],
    ].map(([label, peer, metric]) => [label!, peer!, lead(of, 'lists', 'Unboxed', metric!)]),
  ];
}

function tiny(of: Figures): Table {
  const sizes = [4, 32, 100, 150, 400, 1000];
  return [
    ['filling many maps of random Ints', ...sizes.map((size) => `${size} keys`)],
    ...Object.entries({ 'hash maps': 'Unboxed', 'ordered maps': 'ordered' }).map(
      ([label, contender]) => [
        label,
        ...sizes.map((size) => lead(of, 'tiny', contender, `making ${size}`)),
      ],
    ),
  ];
}

function structs(of: Figures): Table {
  const rows = [
    ['random Ints', 'struct-int'],
    ['on Node 24', 'node-struct-int'],
    ['on Bun', 'bun-struct-int'],
    ['random Longs', 'struct-long'],
    ['strings of 16 characters', 'struct-string'],
  ];
  const leads = (suite: string): string[] =>
    ['update three', 'read two'].map((metric) => lead(of, suite, 'Unboxed', metric));
  return [
    [
      'a Double and two Uints',
      'update, 60,000',
      'read',
      'update, a million',
      'read',
      "bytes / `Map`'s",
      'trimmed',
    ],
    ...rows.map(([label, suite]) => [
      label!,
      ...leads(`${suite}-60k`),
      ...leads(`${suite}-1m`),
      bytes(of, `${suite}-1m`, 'Unboxed'),
      shown(of(`${suite}-1m`, 'Unboxed', 'bytes an entry, trimmed')),
    ]),
  ];
}

function loops(of: Figures): Table {
  const rows: Row[] = [
    ['random Ints', 'loops-int-1m', 'Unboxed'],
    ['random Ints, on Node 24', 'node-loops-int-1m', 'Unboxed'],
    ['random Ints, on Bun', 'bun-loops-int-1m', 'Unboxed'],
    ['Int ids that count up', 'loops-ids-1m', 'Unboxed'],
    ['random Doubles', 'loops-double-1m', 'Unboxed'],
    ['random Longs', 'loops-long-1m', 'Unboxed'],
    ['strings', 'loops-string-1m', 'Unboxed'],
    ['ordered: random Ints', 'loops-int-1m', 'ordered'],
    ['a sparse array of Ints', 'loops-ids-1m', 'SparseIntArray'],
  ];
  const metrics = ['for…of', 'keys()', 'values()', 'forEach'];
  return [
    ['a million keys, after deletions', ...metrics, 'cursor(), against forEach'],
    ...rows.map(([label, suite, contender]) => [
      label,
      ...metrics.map((metric) => lead(of, suite, contender, metric)),
      lead(of, suite, contender, 'cursor()', 'forEach'),
    ]),
  ];
}

function browsers(of: Figures): Table {
  const metrics = ['insert', 'hit', 'miss', 'delete', 'forEach', 'for…of'];
  const rows = ['Chromium', 'Firefox'].flatMap((browser): Row[] => [
    [`${browser}: 60,000`, `${browser.toLowerCase()}-int-60k`, 'Unboxed'],
    [`${browser}: a million`, `${browser.toLowerCase()}-int-1m`, 'Unboxed'],
    [`${browser}: a million, ordered`, `${browser.toLowerCase()}-int-1m`, 'ordered'],
  ]);
  return [
    ['random Ints', ...metrics],
    ...rows.map(([label, suite, contender]) => [
      label,
      ...metrics.map((metric) => lead(of, suite, contender, metric)),
    ]),
  ];
}

function others(of: Figures): Table {
  return besideMap(of, 'a million random Ints', OPERATIONS, [
    ['a plain object', 'int-1m', 'object'],
    ['@ronomon/hash-table', 'int-1m', '@ronomon/hash-table'],
    ['ml-hash-table', 'int-1m', 'ml-hash-table'],
    ['fastutil, in Java', 'int-1m', 'fastutil'],
    ['HPPC, in Java', 'int-1m', 'HPPC'],
    ['Trove, in Java', 'int-1m', 'Trove'],
    ['`boost::unordered_flat_map`, in C++', 'int-1m', 'boost'],
    ["mnemonist's `SparseMap`, with ids that count up", 'dense-1m', 'SparseMap'],
  ]);
}

function programs(of: Figures): Table {
  const names = ['graph search', 'welding a mesh', 'entity store'];
  const leads = (suite: string, contender: string): string[] =>
    names.map((name) => lead(of, suite, contender, `${name} ms`));
  return [
    ['from 100,000 items', ...names, 'LRU cache'],
    ['hash maps', ...leads('programs', 'Unboxed'), ''],
    ['hash maps, on Bun', ...leads('bun-programs', 'Unboxed'), ''],
    [
      'ordered maps',
      ...leads('programs', 'ordered'),
      lead(of, 'lru', 'ordered', 'a lookup, of random keys'),
    ],
  ];
}

function small(of: Figures): Table {
  const metrics = [
    ...[1, 4, 8, 100, 1000].map((size) => `bytes at ${size}`),
    ...[4, 500].map((size) => `hit at ${size}`),
  ];
  const rows = (keys: string, contenders: string[]): Table =>
    contenders.map((contender) => [
      `${keys}: ${contender}`,
      ...metrics.map((metric) => shown(of(`small-${keys}`, contender, metric))),
    ]);
  return [
    ['one of many maps; a hit is in ns', ...metrics],
    ...rows('numbers', ['Map', 'IntIntHashMap', 'SparseIntArray', 'ArrayMap']),
    ...rows('strings', ['Map', 'object', 'ArrayMap', 'PropertyMap']),
  ];
}

function strings(of: Figures): Table {
  const metrics = ['counting from bytes', 'counting fresh slices', 'hit on held strings'];
  return besideMap(of, 'keys', metrics, [
    ["the words of TypeScript's compiler", 'string-words', 'Unboxed'],
    ['its messages in Russian, Japanese and Korean', 'string-not-ascii', 'Unboxed'],
    ['a million ids of 16 characters', 'string-ids', 'Unboxed'],
  ]);
}

function binary(of: Figures): Table {
  return besideMap(
    of,
    'against a `Set` of their hex',
    ['de-duplicating'],
    [['3 million digests of 32 bytes', 'digests', 'Unboxed']],
  );
}

function staticMaps(of: Figures): Table {
  const sizes = (label: string, prefix: string, contender: string): Row[] => [
    [`${label}: 60,000`, `${prefix}static-int-60k`, contender],
    [label, `${prefix}static-int-1m`, contender],
  ];
  return besideMap(
    of,
    'a million keys, unless it says otherwise',
    ['build', 'hit', 'miss'],
    [
      ...sizes('random Ints', '', 'Unboxed'),
      ...sizes('on Bun', 'bun-', 'Unboxed'),
      ...sizes('in Chromium', 'chromium-', 'static'),
      ...sizes('in Firefox', 'firefox-', 'static'),
      ['random Longs', 'static-long-1m', 'Unboxed'],
      ['53-bit ids, as Doubles', 'static-double-1m', 'Unboxed'],
      ['strings of 16 characters, which the caller holds', 'static-string-1m', 'Unboxed'],
      ...sizes('our hash map', '', 'hash map'),
      ...sizes('fastutil', '', 'fastutil'),
      ...sizes('boost', '', 'boost'),
    ],
  );
}

function multimaps(of: Figures): Table {
  const row = (label: string, suite: string, contender: string): string[] => [
    label,
    lead(of, suite, contender, 'add'),
    lead(of, suite, contender, 'fromArrays', 'add'),
    lead(of, suite, contender, 'reading a key'),
    [contender, 'Map'].map((each) => Math.round(of(suite, each, 'bytes a pair'))).join(' / '),
    shown(of(suite, contender, 'trimmed, bytes a pair')),
  ];
  const each = (label: string, keys: string, contender: string): Table =>
    [1, 4, 40].map((values) =>
      row(`${label}, ${values} a key`, `multimap-${keys}-${values}`, contender),
    );
  return [
    [
      '4 million pairs, against a `Map` of arrays',
      'add',
      'fromArrays, against add',
      'reading a key',
      "bytes a pair / `Map`'s",
      'trimmed',
    ],
    ...each('random Ints', 'int', 'Unboxed'),
    ...each('strings', 'string', 'Unboxed'),
    ...each("random Ints in mnemonist's `MultiMap`", 'int', 'mnemonist'),
  ];
}

function staticMultimaps(of: Figures): Table {
  const row = (label: string, suite: string): string[] => [
    label,
    ...['build', 'open ms', 'reading a key'].map((metric) => lead(of, suite, 'Unboxed', metric)),
    ['Unboxed', 'Map'].map((each) => Math.round(of(suite, each, 'bytes a pair'))).join(' / '),
    shown(of(suite, 'Unboxed', 'open ms, unchecked')),
  ];
  return [
    [
      '4 million pairs, against a `Map` of arrays',
      'build',
      'open, against `JSON.parse`',
      'reading a key',
      "bytes a pair / `Map`'s",
      'ms to open unchecked',
    ],
    ...Object.entries({ int: 'random Ints', string: 'strings' }).flatMap(([keys, label]) =>
      [4, 40].map((values) =>
        row(`${label}, ${values} a key`, `static-multimap-${keys}-${values}`),
      ),
    ),
  ];
}

function vocabularies(of: Figures): Table {
  const metrics = ['bytes to number', 'number to bytes'];
  const row = (label: string, contender: string): string[] => [
    label,
    ...metrics.map((metric) => lead(of, 'vocabulary', contender, metric)),
    [contender, 'Map']
      .map((each) => Math.round(of('vocabulary', each, 'bytes a key beyond its own')))
      .join(' / '),
  ];
  return [
    [
      '200,000 tokens, against a `Map` and an array of `Uint8Array`s',
      ...metrics,
      "bytes beyond the token's / theirs",
    ],
    row('a static ordered set', 'Unboxed'),
    row('a static map', 'static map'),
  ];
}

function columns(of: Figures): Table {
  const metrics = [
    ...['100', '100k', '1.2m'].map((keys) => `countBy, ${keys} keys`),
    'factorize, 100k keys',
    'isIn, 60k members',
    'indexIn, 1m members',
  ];
  const rows: Row[] = [
    ['random Ints', 'columns-int', 'Unboxed'],
    ['Int ids that count up', 'columns-offset', 'Unboxed'],
    ['random Longs', 'columns-long', 'Unboxed'],
    ['53-bit ids, as Doubles', 'columns-double', 'Unboxed'],
    ['pairs of Ints, against strings', 'columns-pairs', 'Unboxed'],
    ['random Ints, without WebAssembly', 'columns-int', 'fallback'],
    ['random Ints, in arquero', 'columns-int', 'arquero'],
    ['random Ints, in polars', 'columns-int', 'polars'],
    ['random Ints, in boost', 'columns-int', 'boost'],
  ];
  return [
    ['5 million rows', ...metrics],
    ...rows.map(([label, suite, contender]) => [
      label,
      ...metrics.map((metric) => lead(of, suite, contender, metric)),
    ]),
  ];
}

function tables(of: Figures): Table {
  const peers = ['Unboxed', 'arquero', 'polars, 1 thread', 'polars'];
  const row = (label: string, suite: string, metric: string): string[] => [
    label,
    ...peers.map((peer) =>
      suite === 'columns-batches' && peer !== 'Unboxed' ? '' : lead(of, suite, peer, metric),
    ),
  ];
  return [
    ['job', 'ours', ...peers.slice(1)],
    row(
      '`KeyIndex.find` among a million Ints, in batches of 2,048',
      'columns-batches',
      'find, in batches of 2,048',
    ),
    row(
      "an `Aggregator`'s sum by 100,000 Ints, in chunks of 65,536",
      'columns-batches',
      'sum in chunks, 100k keys',
    ),
    row('`join` of 4 and 2 million Int rows', 'columns-join', 'join ms'),
    row("the same: `Map`'s peak memory over its own", 'columns-join', 'peak MB'),
    row('`factorize` of a Utf8 vector with 30,000 words', 'columns-arrow', 'factorize, 30k words'),
    row('the same, with a million ids', 'columns-arrow', 'factorize, 1m ids'),
    row('min, max and mean by those words, with nulls', 'columns-arrow', 'min, max and mean'),
  ];
}

function forms(of: Figures): Table {
  const peers = ['Unboxed', 'polars, 1 thread', 'polars'];
  return [
    ['2 million rows, by 100,000 keys', 'ours', ...peers.slice(1)],
    ...Object.entries({
      '`countBy` of a plain array of numbers with nulls': 'countBy, a plain array',
      'a sum of Decimals, against a `Map` of bigints': 'a Decimal sum',
      '`countDistinct` of Ints, against a `Map` of `Set`s': 'countDistinct',
    }).map(([label, metric]) => [
      label,
      ...peers.map((peer) => lead(of, 'columns-forms', peer, metric)),
    ]),
  ];
}

function sizes(of: Figures): Table {
  const row = (label: string, suite: string, metric: string, hasMap = false): string[] => [
    label,
    shown(of(suite, 'Unboxed', metric)),
    hasMap ? shown(of(suite, 'Map', metric)) : '',
  ];
  return [
    ['Int values', 'ours', '`Map`'],
    row('bytes an entry with random Ints, trimmed, at worst', 'density-random', 'trimmed, worst'),
    row('peak MB for 100 million random Ints', 'huge-100m', 'peak MB'),
    row('peak MB for 50 million strings of 16 characters', 'string-50m', 'peak MB'),
    row('ms to save 5 million Ints, beside `v8.serialize`', 'storage', 'save ms', true),
    row('ms to load them', 'storage', 'load ms', true),
    row('ms to hand them to a worker', 'storage', 'handing over ms', true),
    row('ms to `open` them as a static map', 'static-open', 'open ms'),
    row('the same, with `verify: false`', 'static-open', 'open ms, unchecked'),
  ];
}

export const SUMMARIES: Readonly<Record<string, (of: Figures) => Table>> = {
  'Hash maps and ordered maps': maps,
  'Minimal classes': minimal,
  'Sorted maps': sorted,
  'Whole arrays': arrays,
  Structs: structs,
  Loops: loops,
  Browsers: browsers,
  'Other libraries': others,
  'Whole programs': programs,
  'Small maps': small,
  'Filling small maps': tiny,
  'String keys': strings,
  'Binary keys': binary,
  Multimaps: multimaps,
  'Long lists, and refilling': lists,
  'Static maps': staticMaps,
  'Static multimaps': staticMultimaps,
  Vocabularies: vocabularies,
  'Whole columns': columns,
  'Joins, streams and Arrow': tables,
  'Plain arrays, decimals and distinct values': forms,
  'Size and storage': sizes,
};
