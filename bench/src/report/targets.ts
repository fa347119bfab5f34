import { FIRST_RELEASE, LAST_RELEASE } from '../commits.js';
import { bestFigure, figure, geometricMean, medians, nameAt, type Results } from '../results.js';
import { round, type Table } from './tables.js';

type Target = readonly [title: string, figure: number, bound: '≥' | '≤', limit: number];

const OPERATIONS = ['insert', 'insert presized', 'hit', 'miss', 'count', 'churn', 'delete'];
const RANDOM_KEYS = [
  ...['byte-75', 'ubyte-75', 'short-10k', 'char-10k'],
  ...['int', 'uint', 'long', 'ulong', 'float', 'double'].map((keys) => `${keys}-60k`),
  ...['int', 'long', 'double'].map((keys) => `${keys}-1m`),
];

/** The metrics that are not times, or that are too short to compare. */
const NOT_TIMED = /bytes|heap|page faults|MB|a second|collection|handing over|UTF-8/;

/** For each of our contenders that ran beside the last release, the operation whose quickest round has lost most. */
function sinceLastRelease(results: Results): Target[] {
  return Object.entries(results).flatMap(([name, suite]) =>
    Object.entries(suite.readings).flatMap(([contender, metrics]): Target[] => {
      const earlier = nameAt(contender, LAST_RELEASE);
      if (!(earlier in suite.readings)) return [];
      const [slowest] = Object.keys(metrics)
        .filter((metric) => !NOT_TIMED.test(metric))
        .map((metric) => ({
          metric,
          ratio: bestFigure(suite, contender, metric) / bestFigure(suite, earlier, metric),
        }))
        .sort((a, b) => b.ratio - a.ratio);
      if (!slowest) return [];
      return [
        [
          `${name}, ${contender}: time over ${LAST_RELEASE}'s, at worst (${slowest.metric})`,
          slowest.ratio,
          '≤',
          1.1,
        ],
      ];
    }),
  );
}

/** The targets for loops, by each contender's quickest round. */
function loopTargets(results: Results): Target[] {
  return Object.entries(results)
    .filter(([name]) => name.includes('loops-int'))
    .flatMap(([name, suite]) =>
      ['Unboxed', 'ordered'].flatMap((ours): Target[] => {
        const earlier = nameAt(ours, LAST_RELEASE);
        const lead = (metric: string, peer: string, limit: number, theirs = metric): Target => [
          `${name}, ${ours}: ${metric}, times as fast as ${peer}${theirs === metric ? '' : `'s ${theirs}`}`,
          bestFigure(suite, peer, theirs) / bestFigure(suite, ours, metric),
          '≥',
          limit,
        ];
        if (name.startsWith('bun')) return [lead('for…of', earlier, 1.7)];
        return [
          lead('for…of', earlier, 2.5),
          lead('for…of', 'Map', ours === 'ordered' ? 1 : 0.8),
          ...['keys()', 'values()', 'for…of, a set'].map((metric) => lead(metric, earlier, 1.7)),
          ...['forEach', 'cursor()'].map((metric) => lead(metric, 'Map', 1.2, 'forEach')),
          ...['for…of', 'keys()', 'forEach'].map((metric) => lead(`${metric}, of 4`, earlier, 1)),
        ];
      }),
    );
}

/** Every target, with NaN for a figure whose suite has not been run. */
function targets(results: Results): Target[] {
  const of = (suite: string, contender: string, metric: string): number =>
    figure(results[suite], contender, metric);
  const ours = (suite: string, metric: string): number => of(suite, 'Unboxed', metric);
  /** A peer's time over ours. */
  const lead = (suite: string, metric: string, peer = 'Map'): number =>
    of(suite, peer, metric) / ours(suite, metric);
  const leads = (suite: string, peer?: string): number[] =>
    OPERATIONS.map((metric) => lead(suite, metric, peer));
  /** Our metrics in a suite. One that has not been run has a nameless one, whose figure is NaN. */
  const metricsOf = (suite: string): string[] =>
    Object.keys(results[suite]?.readings['Unboxed'] ?? { '': [] });
  const all = (suite: string, pattern: RegExp): number[] =>
    metricsOf(suite)
      .filter((metric) => metric === '' || pattern.test(metric))
      .flatMap((metric) => medians(results[suite], 'Unboxed', metric));
  /** The highest of our figures over a peer's, among the metrics `<what> <size>` in a range of sizes. */
  const worst = (
    suite: string,
    name: string,
    peer: string,
    what: string,
    to: number,
    from = 0,
  ): number =>
    Math.max(
      ...Object.keys(results[suite]?.readings[peer] ?? { [`${what} ${from}`]: [] })
        .filter((metric) => {
          const size = Number(metric.match(`${what} (\\d+)$`)?.[1]);
          return size >= from && size <= to;
        })
        .map((metric) => of(suite, name, metric) / of(suite, peer, metric)),
    );
  const SMALL = [
    ['SparseIntArray', 'Map'],
    ['SparseArray', 'Map'],
    ['ArrayMap', 'Map'],
    ['ArraySet', 'Set'],
  ] as const;

  /** `Map`'s figure over ours in the suite `tiny`, at worst, among the sizes in a range. */
  const tiny = (what: string, from: number, to: number): number =>
    1 / worst('tiny', 'Unboxed', 'Map', what, to, from);
  const faster = (suite: string, metric: string, limit: number): Target => [
    `${suite}: ${metric}, times as fast as Map`,
    lead(suite, metric),
    '≥',
    limit,
  ];
  const orderedFaster = (suite: string, metric: string, limit: number, peer = 'Map'): Target => [
    `${suite}, ordered: ${metric}, times as fast as ${peer}`,
    of(suite, peer, metric) / of(suite, 'ordered', metric),
    '≥',
    limit,
  ];

  const ordered: Target[] = [
    ...['ordered-int-60k', 'ordered-int-1m'].flatMap((suite) => [
      orderedFaster(suite, 'hit', suite === 'ordered-int-1m' ? 2 : 1.4),
      ...['insert', 'miss'].map((metric) => orderedFaster(suite, metric, 2)),
    ]),
    ...['ordered-offset-60k', 'ordered-offset-1m'].map((suite) => orderedFaster(suite, 'hit', 3)),
    ...Object.entries({ tiny: 'Map', 'tiny-sets': 'Set' }).map(([suite, peer]): Target => [
      `${suite}, ordered: making 1 to 16 entries, times as fast as ${peer}, at worst`,
      1 / worst(suite, 'ordered', peer, 'making', 16, 1),
      '≥',
      1,
    ]),
    ...['density-random', 'density-consecutive'].flatMap((suite) =>
      Object.entries({ 'grown, mean': 22, 'trimmed, worst': 14 }).map(([metric, limit]): Target => [
        `${suite}, ordered: bytes an entry, ${metric}`,
        Math.max(...medians(results[suite], 'ordered', metric)),
        '≤',
        limit,
      ]),
    ),
    ...['Map', 'lru-cache', 'LRUMap', 'LRUCache'].flatMap((peer) =>
      ['random keys', 'ids from 0'].map((keys) =>
        orderedFaster('lru', `a lookup, of ${keys}`, 1, peer),
      ),
    ),
    ...['graph search ms', 'welding a mesh ms', 'entity store ms'].map((program) =>
      orderedFaster('programs', program, 1),
    ),
  ];

  const columns: Target[] = [
    ...['countBy', 'factorize'].flatMap((call) => [
      ...Object.entries({ 100: 3, '10k': 5, '100k': 5, '1.2m': 10 }).map(([keys, limit]) =>
        faster('columns-int', `${call}, ${keys} keys`, limit),
      ),
      faster('columns-first', call, 5),
    ]),
    ...['isIn', 'indexIn'].flatMap((call) => [
      faster('columns-int', `${call}, 60k members`, 4),
      faster('columns-int', `${call}, 1m members`, 5),
    ]),
    ...['columns-long', 'columns-double', 'columns-pairs'].flatMap((suite) =>
      metricsOf(suite).map((metric) => faster(suite, metric, 10)),
    ),
    faster('columns-batches', 'find, in batches of 2,048', 5),
    ...['100', '100k', '1.2m'].map((keys): Target => [
      `columns-batches: sum in chunks, ${keys} keys, time over one sumBy's`,
      ours('columns-batches', `sum in chunks, ${keys} keys`) /
        ours('columns-batches', `one sumBy, ${keys} keys`),
      '≤',
      1.3,
    ]),
    faster('columns-join', 'join ms', 4),
    ["columns-join: peak memory over Map's", 1 / lead('columns-join', 'peak MB'), '≤', 0.5],
    faster('columns-arrow', 'factorize, 30k words', 6),
    faster('columns-arrow', 'factorize, 1m ids', 4),
    ...Object.entries({ arquero: 5, 'polars, 1 thread': 1 }).map(([peer, limit]): Target => [
      `columns-arrow: min, max and mean, times as fast as ${peer}`,
      lead('columns-arrow', 'min, max and mean', peer),
      '≥',
      limit,
    ]),
    ...metricsOf('columns-tiny').map((metric) => faster('columns-tiny', metric, 1)),
    [
      "columns-int: time over boost's, at worst",
      Math.max(...metricsOf('columns-int').map((each) => 1 / lead('columns-int', each, 'boost'))),
      '≤',
      1,
    ],
    [
      'columns-patterns: worst time over random keys',
      Math.max(...all('columns-patterns', /./)),
      '≤',
      3,
    ],
  ];

  return [
    faster('offset-60k', 'hit', 4.5),
    faster('offset-1m', 'hit', 8),
    faster('dense-1m', 'hit', 8),
    ...['offset-1m', 'dense-1m'].map((suite): Target => [
      `${suite}: insert, times as fast as ${FIRST_RELEASE}`,
      lead(suite, 'insert', FIRST_RELEASE),
      '≥',
      2,
    ]),
    faster('stepped-60k', 'hit', 3),
    faster('strays-60k', 'hit', 3),
    faster('int-60k', 'miss', 3),
    faster('int-1m', 'miss', 5),
    ...RANDOM_KEYS.map((suite): Target => [
      `${suite}: hit, insert, count and delete, time over ${FIRST_RELEASE}'s, at worst`,
      Math.max(
        ...['hit', 'insert', 'count', 'delete'].map((each) => 1 / lead(suite, each, FIRST_RELEASE)),
      ),
      '≤',
      1.15,
    ]),
    ['tiny: making 1 to 16 entries, times as fast as Map, at worst', tiny('making', 1, 16), '≥', 1],
    ['tiny: hit in 1 to 16 entries, times as fast as Map, at worst', tiny('hit at', 1, 16), '≥', 1],
    [
      'tiny: making 17 to 200 entries, times as fast as Map, at worst',
      tiny('making', 17, 200),
      '≥',
      0.5,
    ],
    ["tiny: bytes over Map's, at worst", 1 / tiny('bytes at', 0, Infinity), '≤', 1.3],
    ...['int-1m', 'int-10m'].flatMap((suite) =>
      ['insert', 'hit', 'delete', 'count'].map((metric) =>
        faster(suite, metric, metric === 'count' ? 6 : 4),
      ),
    ),
    faster('int-10m', 'miss', 4),
    ...['long-1m', 'double-1m'].flatMap((suite): Target[] => [
      faster(suite, 'hit', 10),
      faster(suite, 'insert', 4),
    ]),
    ['int-60k: geometric mean, times as fast as Map', geometricMean(leads('int-60k')), '≥', 2],
    ['int-60k: worst operation, times as fast as Map', Math.min(...leads('int-60k')), '≥', 1.2],
    ['int-1k: worst operation, times as fast as Map', Math.min(...leads('int-1k')), '≥', 1],
    ...['int-60k', 'int-1m'].flatMap((suite): Target[] => [
      [
        `${suite}: slots, times as fast as Map's forEach`,
        of(suite, 'Map', 'forEach') / ours(suite, 'slots'),
        '≥',
        1,
      ],
      [
        `${suite}: getMany, times as fast as get`,
        ours(suite, 'hit') / ours(suite, 'getMany'),
        '≥',
        1.3,
      ],
      [
        `${suite}: setMany, times as fast as set`,
        ours(suite, 'insert') / ours(suite, 'setMany'),
        '≥',
        1.3,
      ],
      [
        `${suite}: addToMany, times as fast as addTo`,
        ours(suite, 'count') / ours(suite, 'addToMany'),
        '≥',
        1.3,
      ],
      [
        `${suite}: least lead over an npm peer`,
        Math.min(...leads(suite, '@ronomon/hash-table'), ...leads(suite, 'ml-hash-table')),
        '≥',
        1,
      ],
      [
        `${suite}: time among 20 classes, over time alone`,
        geometricMean(leads(suite, 'among 20 classes')),
        '≤',
        1.1,
      ],
    ]),
    [
      "int-1m: time over fastutil's, geometric mean",
      1 / geometricMean(leads('int-1m', 'fastutil')),
      '≤',
      1.5,
    ],
    ['patterns: worst time over random keys', Math.max(...all('patterns', /./)), '≤', 3],
    ...['density-random', 'density-consecutive'].flatMap((suite): Target[] => [
      [`${suite}: bytes an entry, over a doubling`, Math.max(...all(suite, /grown/)), '≤', 18],
      [
        `${suite}: bytes an entry, presized or trimmed`,
        Math.max(...all(suite, /worst/)),
        '≤',
        11.5,
      ],
    ]),
    ['huge-100m: peak GB', ours('huge-100m', 'peak MB') / 1000, '≤', 2.5],
    [
      'huge-100m: collection pause, over that of an empty map',
      ours('huge-100m', 'collection ms') / ours('huge-100m', 'collection ms, empty'),
      '≤',
      1.5,
    ],
    ...SMALL.flatMap(([name, peer]): Target[] => [
      [
        `${name}: bytes over ${peer}'s, at worst, 0 to 1,000 entries`,
        worst('small-numbers', name, peer, 'bytes at', 1000),
        '≤',
        1,
      ],
      [`${name}: bytes when empty`, Math.round(of('small-numbers', name, 'bytes at 0')), '≤', 64],
      [
        `${name}: hit time over ${peer}'s, at worst, up to 8 entries`,
        worst('small-numbers', name, peer, 'hit at', 8),
        '≤',
        1.5,
      ],
    ]),
    ...['SparseIntArray', 'SparseArray'].map((name): Target => [
      `${name}: hit time over Map's, at worst, up to 500 entries`,
      worst('small-numbers', name, 'Map', 'hit at', 500),
      '≤',
      1.5,
    ]),
    [
      'SparseIntArray: bytes at 1,000 entries, trimmed',
      of('small-numbers', 'SparseIntArray', 'bytes at 1000, trimmed'),
      '≤',
      8500,
    ],
    [
      "PropertyMap: bytes over Map's, at worst, 0 to 5 entries",
      worst('small-strings', 'PropertyMap', 'Map', 'bytes at', 5),
      '≤',
      0.5,
    ],
    ...['PropertyMap', 'ArrayMap'].map((name): Target => [
      `${name}: hit time over Map's, at worst, up to 8 strings`,
      worst('small-strings', name, 'Map', 'hit at', 8),
      '≤',
      1.5,
    ]),
    ...['insert', 'hit', 'miss'].map((metric) => faster('tuples', metric, 10)),
    ['tuples: times as small as Map', lead('tuples', 'bytes an entry'), '≥', 5],
    [
      'storage: save and load, times as fast as v8 with a Map',
      (of('storage', 'Map', 'save ms') + of('storage', 'Map', 'load ms')) /
        (ours('storage', 'save ms') + ours('storage', 'load ms')),
      '≥',
      8,
    ],
    [
      'storage: bytes for 1,000 entries',
      ours('storage', 'stored bytes for 1,000 entries'),
      '≤',
      8080,
    ],
    [
      'storage: transfer, times as fast as posting a Map',
      lead('storage', 'handing over ms'),
      '≥',
      100,
    ],
    [
      'storage: a shared handle, times as fast as posting a Map',
      of('storage', 'Map', 'handing over ms') / ours('storage', 'handing over a shared one ms'),
      '≥',
      100,
    ],
    [
      "storage: two readers' throughput over one's",
      ours('storage', 'million hits a second, 2 reading') /
        ours('storage', 'million hits a second, 1 reading'),
      '≥',
      1.7,
    ],
    ['import: milliseconds for a family', ours('import', 'a family ms'), '≤', 30],
    // Quadratic work would give 10 for both.
    [
      'sorted: time for each append, at ten times the size',
      ours('sorted', 'append, all') / ours('sorted', 'append, a tenth'),
      '≤',
      1.5,
    ],
    [
      'sorted: time for each key of fromArrays, at ten times the size',
      ours('sorted', 'fromArrays, all') / ours('sorted', 'fromArrays, a tenth'),
      '≤',
      2,
    ],
    ...sinceLastRelease(results),
    ...loopTargets(results),
    ...ordered,
    ...columns,
    ...Object.entries({ '60k': [3, 4], '1m': [2.8, 8] }).flatMap(
      ([size, [hit, miss]]): Target[] => {
        const suite = `static-int-${size}`;
        return [
          faster(suite, 'hit', hit!),
          faster(suite, 'miss', miss!),
          faster(`bun-${suite}`, 'hit', 1.2),
          [`${suite}: hit, times as fast as fastutil`, lead(suite, 'hit', 'fastutil'), '≥', 1],
          [`${suite}: bytes an entry`, ours(suite, 'bytes an entry'), '≤', 9.2],
          [
            `${suite}: building, time over filling a hash map`,
            1 / lead(suite, 'build', 'hash map'),
            '≤',
            2.5,
          ],
        ];
      },
    ),
    ...Object.entries({ 'open ms': 10, 'open ms, unchecked': 1000 }).map(
      ([metric, limit]): Target => [
        `static-open: ${metric}, times as fast as deserialize`,
        ours('static-open', 'deserialize ms') / ours('static-open', metric),
        '≥',
        limit,
      ],
    ),
    [
      'static-open: building ten times the keys, times as long',
      ours('static-open', 'building ms') / ours('static-open', 'building a tenth, ms'),
      '≤',
      20,
    ],
    ...Object.entries({ 1: [1.6, 20], 4: [1.6, 14], 40: [1] }).flatMap(
      ([values, [add, bytes]]): Target[] => {
        const suite = `multimap-int-${values}`;
        return [
          faster(suite, 'add', add!),
          faster(suite, 'reading a key', 1.4),
          [
            `${suite}: bytes a pair`,
            ours(suite, 'bytes a pair'),
            '≤',
            bytes ?? of(suite, 'Map', 'bytes a pair'),
          ],
          [
            `${suite}: trimmed bytes a key, beyond 4 a pair`,
            ours(suite, 'trimmed, bytes a key beyond 4 a pair'),
            '≤',
            17,
          ],
          [
            `${suite}: fromArrays, times as fast as add`,
            ours(suite, 'add') / ours(suite, 'fromArrays'),
            '≥',
            1,
          ],
        ];
      },
    ),
    ...['string-words', 'string-ids', 'string-not-ascii'].flatMap((suite): Target[] => [
      faster(suite, 'counting from bytes', 2.5),
      faster(suite, 'counting fresh slices', 1.7),
      faster(suite, 'hit on held strings', 0.7),
      [
        `${suite}: bytes an entry, beyond the key's`,
        ours(suite, 'bytes an entry') - ours(suite, "of them the key's UTF-8"),
        '≤',
        28,
      ],
    ]),
    ...Object.entries({
      'counting from bytes': 2,
      'counting fresh slices': 1.4,
      'hit on held strings': 1.5,
    }).flatMap(([metric, limit]) =>
      ['string-words', 'string-ids', 'string-not-ascii'].map((suite): Target => [
        `${suite}: ${metric}, times as fast as ${LAST_RELEASE}`,
        bestFigure(results[suite], LAST_RELEASE, metric) /
          bestFigure(results[suite], 'Unboxed', metric),
        '≥',
        suite === 'string-words' ? limit : 1,
      ]),
    ),
    faster('digests', 'de-duplicating', 2.5),
    ["digests: bytes an entry, beyond the key's", ours('digests', 'bytes an entry') - 32, '≤', 24],
    ['string-50m: heap MB', ours('string-50m', 'heap MB'), '≤', 256],
  ];
}

/** The targets that these results bear on. */
export function targetTable(results: Results): Table {
  const rows = targets(results)
    .filter(([, value]) => !Number.isNaN(value))
    .map(([title, value, bound, limit]) => {
      const isMet = bound === '≥' ? value >= limit : value <= limit;
      return [
        title,
        round(value),
        `${bound} ${limit.toLocaleString('en-US')}`,
        isMet ? 'met' : 'missed',
      ];
    });
  return [['target', 'measured', 'aim', ''], ...rows];
}
