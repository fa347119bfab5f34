import { cpp, earlier, inSmallHeap, java, type Runtime, withPolars, worker } from './commands.js';
import { BROWSERS, type BrowserName, findBrowser, howToInstall } from './browsers.js';
import { nameAt } from './results.js';
import type { Suite } from './runner.js';
import { POLARS_NAMES } from './workloads/columns/polars.js';
import { ROW_KINDS, type RowKind } from './workloads/columns/rows.js';
import { type KeyKind, KINDS } from './workloads/keys.js';
import { LOOP_KEYS } from './workloads/hash/loop-keys.js';
import { TEXTS } from './workloads/string/texts.js';

/** Three sizes across one doubling, so that nobody gains from a lucky load. */
const doubling = (size: number): number[] => [0, 1, 2].map((i) => Math.round(size * 2 ** (i / 3)));

const SIZES = {
  '150': 150,
  '1k': 1e3,
  '60k': 6e4,
  '1m': 1e6,
} as const;
const REFERENCES = {
  fastutil: java('fastutil'),
  HPPC: java('hppc'),
  Trove: java('trove'),
  boost: cpp('reference'),
};
const NPM_PEERS = ['@ronomon/hash-table', 'ml-hash-table'];
const WHERE = { this: '', node: ', on Node 24', bun: ', on Bun' } as const;

/** The contenders that are collections of ours. */
const OURS = /^(Unboxed|ordered|Sparse(Int)?Array|Array(Map|Set)|PropertyMap)$/;

/** What a suite may set beside its title, contenders and sizes. */
interface Settings extends Partial<Suite> {
  /** The module of `workloads`, and its arguments after the contender. The default is the name. */
  readonly workload?: readonly [string, ...string[]];
  readonly runtime?: Runtime;
  /** An earlier commit, to run beside each of our contenders. */
  readonly against?: string | undefined;
}

/** A workload, with a process for each contender. */
function suite(
  name: string,
  title: string,
  names: string[],
  sizes: number[],
  settings: Settings = {},
): Suite {
  const { workload: [module, ...args] = [name], runtime = 'this', against, ...more } = settings;
  const contenders: Record<string, Suite['contenders'][string]> = {};
  for (const each of names) {
    contenders[each] = worker(runtime, module, each, ...args);
    const needs =
      module === 'string/strings' || args.includes('string')
        ? 'string'
        : each === 'ordered'
          ? 'ordered'
          : 'int';
    if (against && OURS.test(each))
      contenders[nameAt(each, against)] = earlier(against, needs, runtime, module, each, ...args);
  }
  return {
    name: runtime === 'this' ? name : `${runtime}-${name}`,
    title: title + WHERE[runtime],
    sizes,
    warmUp: sizes.slice(0, 1),
    rounds: 3,
    ...more,
    contenders: { ...contenders, ...more.contenders },
  };
}

function small(keys: string, names: string[], settings: Settings = {}): Suite {
  const title = `Many small maps with ${keys} as keys: the bytes of one map, and the time of a hit`;
  return suite(`small-${keys}`, title, names, [0], {
    workload: ['compact/small', keys],
    warmUp: [],
    ...settings,
  });
}

const fullOnly = { fullOnly: true };

function loops(kind: keyof typeof LOOP_KEYS, settings: Settings): Suite {
  const title = `Each kind of loop over a million ${LOOP_KEYS[kind].title}, and over 4: an entry`;
  const names = ['Unboxed', ...LOOP_KEYS[kind].others, 'Map'];
  return suite(`loops-${kind}-1m`, title, names, [1e6], {
    workload: ['hash/loops', kind],
    ...settings,
  });
}

function inBrowser(
  browser: BrowserName,
  size: '60k' | '1m',
  against: string | undefined,
  only?: 'static',
): Suite {
  const title = `From ${SIZES[size].toLocaleString('en-US')} random Int keys, in ${browser}`;
  const { contenders, ...rest } = suite(
    `${browser.toLowerCase()}-${only ? 'static-' : ''}int-${size}`,
    title,
    only ? [only, 'Map'] : ['Unboxed', 'ordered', 'by hand', 'Map'],
    doubling(SIZES[size]),
    {
      workload: ['hash/browser', browser],
      warmUp: [2e4, 3e4, 3e4],
      against,
      ...fullOnly,
    },
  );
  const ifInstalled = Object.entries(contenders).map(([name, start]) => [
    name,
    () => (findBrowser(browser) ? start() : howToInstall(browser)),
  ]);
  return { ...rest, contenders: Object.fromEntries(ifInstalled) as Suite['contenders'] };
}

function staticMaps(keys: KeyKind | 'string', size: '60k' | '1m', settings: Settings): Suite {
  const what = keys === 'string' ? 'strings of 16 characters' : KINDS[keys].title;
  const title = `A static map of ${SIZES[size].toLocaleString('en-US')} ${what}`;
  return suite(
    `static-${keys}-${size}`,
    title,
    ['Unboxed', 'hash map', 'Map'],
    doubling(SIZES[size]),
    { workload: ['static/map', keys], warmUp: [2e4, 3e4], ...settings },
  );
}

function sortedMaps(keys: KeyKind, size: '60k' | '1m', settings: Settings = {}): Suite {
  const title = `A sorted map of ${SIZES[size].toLocaleString('en-US')} ${KINDS[keys].title}`;
  const hasAllPeers = keys === 'int' && !settings.runtime;
  return suite(
    `sorted-${keys}-${size}`,
    title,
    ['Unboxed', 'sorted-btree', ...(hasAllPeers ? ['js-sdsl'] : [])],
    doubling(SIZES[size]),
    {
      workload: ['sorted/map', keys],
      warmUp: [2e4, 3e4],
      contenders: hasAllPeers ? { absl: cpp('sorted', 'libabsl-dev') } : {},
      fullOnly: !hasAllPeers || size === '1m',
      ...settings,
    },
  );
}

function structs(type: string, size: '60k' | '1m', settings: Settings): Suite {
  const title = `A Double and two Uints for each of ${SIZES[size].toLocaleString('en-US')} random ${type} keys; Map has an object for each`;
  return suite(
    `struct-${type.toLowerCase()}-${size}`,
    title,
    ['Unboxed', 'by update', 'Map'],
    doubling(SIZES[size]),
    {
      workload: ['hash/structs', type],
      warmUp: [2e4, 3e4],
      ...settings,
    },
  );
}

const ARRAY_SIZES = { '16': 16, '60k': 6e4, '1m': 1e6, '5m': 5e6 } as const;

function arrays(keys: KeyKind, size: keyof typeof ARRAY_SIZES, settings: Settings): Suite {
  const length = ARRAY_SIZES[size];
  const title = `Arrays of ${length.toLocaleString('en-US')} ${KINDS[keys].title}, a row; the hits are a static map's`;
  return suite(`arrays-${keys}-${size}`, title, ['Unboxed', 'Map'], [length], {
    workload: ['hash/arrays', keys],
    warmUp: [Math.min(length, 6e5)],
    ...settings,
  });
}

const pairsOf = (keys: 'int' | 'string', values: number): string =>
  `4 million pairs of ${keys === 'int' ? 'random Ints' : 'a string and a random Int'}, drawn at ${values} for each key; Map has an array for each`;

function columns(kind: RowKind, peers: string[], settings: Settings): Suite {
  const title = `Columns of 5 million rows, a row: ${ROW_KINDS[kind]}`;
  return suite(`columns-${kind}`, title, ['Unboxed', 'Map', ...peers], [5e6], {
    workload: ['columns/typed', kind],
    warmUp: [2e5],
    ...settings,
  });
}

/**
 * In a full run every contender takes part. The default run leaves out the slow ones. The commit
 * `against` takes part wherever a collection's own speed is measured.
 */
export function suites(full: boolean, against: string | undefined): Suite[] {
  const inFull = (...names: string[]): string[] => (full ? names : []);
  const fastutil = { contenders: { fastutil: REFERENCES.fastutil } };
  const references = full ? { contenders: REFERENCES } : fastutil;

  /** The work of `workloads/hash/table`, for Unboxed and the named peers. */
  function table(
    keys: KeyKind,
    sizeName: keyof typeof SIZES,
    peers: string[],
    settings: Settings = {},
  ): Suite {
    const size = SIZES[sizeName];
    const title = `From ${size.toLocaleString('en-US')} ${KINDS[keys].title}`;
    return suite(`${keys}-${sizeName}`, title, ['Unboxed', ...peers], doubling(size), {
      workload: ['hash/table', keys],
      warmUp: [Math.min(size, 2e4), Math.min(size, 3e4)],
      against,
      ...settings,
    });
  }
  const on = (runtime: Runtime): Settings => ({
    ...fullOnly,
    runtime,
    against,
    rounds: 2,
  });
  /** Work on whole tables, which in a full run the libraries for those do too. */
  const tables = (name: string, title: string, rows: number, peers = ['arquero']): Suite =>
    suite(name, title, ['Unboxed', 'Map', ...inFull(...peers)], [rows], {
      contenders: Object.fromEntries(
        inFull(...POLARS_NAMES).map((each) => [each, withPolars(name.replace('-', '/'), each)]),
      ),
      workload: [name.replace('-', '/')],
      warmUp: [64_000],
      rounds: full ? 3 : 1,
    });
  const programs = (settings: Settings): Suite =>
    suite(
      'programs',
      'Whole programs, from 100,000 cells, vertices or entities',
      ['Unboxed', 'ordered', 'Map'],
      doubling(1e5),
      { workload: ['hash/programs'], rounds: 2, ...settings },
    );

  return [
    suite('pages', 'What this machine takes to supply fresh memory', ['Node'], [2 ** 26]),
    table('int', '150', ['Map', 'by hand']),
    table(
      'int',
      '1k',
      ['Map', 'minimal', 'by hand', ...inFull('object', ...NPM_PEERS)],
      references,
    ),
    table(
      'int',
      '60k',
      ['Map', 'minimal', 'by hand', ...inFull('object', ...NPM_PEERS)],
      references,
    ),
    table(
      'int',
      '1m',
      ['Map', 'minimal', 'by hand', ...inFull('object', ...NPM_PEERS)],
      references,
    ),
    suite(
      'cold',
      "A program's first 100,000 sets and gets, in a new process",
      ['Unboxed', 'minimal', 'by hand', 'Map'],
      [1e5],
      { workload: ['hash/cold'], warmUp: [], against, rounds: 21 },
    ),
    ...(['long', 'double'] as const).map((keys) => table(keys, '60k', ['Map'], fullOnly)),
    table('dense', '1m', ['Map', 'object', 'SparseMap'], { ...fullOnly, rounds: 2 }),
    table('double', '1m', ['Map'], { ...fullOnly, rounds: 2 }),
    table('long', '1m', ['Map'], { rounds: full ? 2 : 1 }),
    ...(
      [
        ['int', '1k'],
        ['int', '1m'],
        ['offset', '1m'],
      ] as const
    ).map(([keys, size]) => {
      const { name, title, sizes, warmUp } = table(keys, size, []);
      const names = ['ordered', ...(keys === 'int' ? ['minimal ordered'] : []), 'Map'];
      return suite(`ordered-${name}`, `${title}, in order`, names, [...sizes], {
        workload: ['hash/table', keys],
        warmUp,
        against,
        rounds: full ? 3 : 1,
      });
    }),
    suite(
      'tiny',
      'Many maps of random Int keys: making an entry, a hit, and the bytes of one map',
      ['Unboxed', 'ordered', 'Map'],
      [0],
      { workload: ['hash/tiny'], warmUp: [], against, rounds: full ? 3 : 1 },
    ),
    ...(['this', 'node', 'bun'] as const).map((runtime) =>
      loops('int', { runtime, against, fullOnly: runtime !== 'this' }),
    ),
    ...(['ids', 'long', 'double', 'string'] as const).map((kind) =>
      loops(kind, { against, ...fullOnly }),
    ),
    programs({ against }),
    suite(
      'lru',
      "A cache of 100,000 Int keys, where a third of the lookups hit; the last two are mnemonist's",
      ['ordered', 'Map', 'lru-cache', 'LRUMap', 'LRUCache'],
      [1e5],
      { workload: ['ordered/lru'], against },
    ),
    ...(['60k', '1m'] as const).flatMap((size) => [
      ...(['int', 'double', 'long'] as const).map((keys) => sortedMaps(keys, size)),
      ...(['node', 'bun'] as const).map((runtime) => sortedMaps('int', size, { runtime })),
    ]),
    suite('sorted-queue', 'A priority queue of 100,000 Double keys', ['Unboxed', 'heap'], [1e5], {
      workload: ['sorted/queue'],
    }),
    ...[4, 12, 100, 620].map((size) =>
      suite(
        `sparse-${size}`,
        `Many sparse arrays, from ${size} entries`,
        ['SparseIntArray'],
        doubling(size),
        {
          workload: ['sorted/sparse'],
          against,
          ...fullOnly,
        },
      ),
    ),
    ...(['node', 'bun'] as const).flatMap((runtime) =>
      (['1k', '60k', '1m'] as const).map((size) =>
        table('int', size, ['Map', 'by hand'], on(runtime)),
      ),
    ),
    programs(on('bun')),
    ...(Object.keys(BROWSERS) as BrowserName[]).flatMap((browser) =>
      (['60k', '1m'] as const).map((size) => inBrowser(browser, size, against)),
    ),
    suite(
      'density-random',
      'Int-to-Int bytes an entry, with random keys',
      ['Unboxed', 'ordered'],
      [1e4, 1e5, 1e6],
      {
        workload: ['hash/density'],
        rounds: full ? 3 : 1,
      },
    ),
    small(
      'numbers',
      [
        'Map',
        'SparseIntArray',
        'SparseArray',
        'ArrayMap',
        'Set',
        'ArraySet',
        ...inFull('object', 'IntIntHashMap', 'with a strategy'),
      ],
      { against, rounds: full ? 2 : 1 },
    ),
    small('strings', ['Map', 'ArrayMap', 'PropertyMap', ...inFull('object')], {
      against,
      rounds: full ? 2 : 1,
    }),
    ...(['60k', '1m'] as const).map((size) =>
      suite(
        `tuples-${size}`,
        `From ${SIZES[size].toLocaleString('en-US')} pairs of Uints; Map has a string for each`,
        ['Unboxed', 'Map'],
        doubling(SIZES[size]),
        {
          workload: ['hash/tuples'],
          warmUp: [5e4, 5e4],
          against,
          rounds: full ? 2 : 1,
          fullOnly: size === '60k',
        },
      ),
    ),
    ...(['60k', '1m'] as const).flatMap((size) => [
      structs('Int', size, { against }),
      ...(['node', 'bun'] as const).map((runtime) => structs('Int', size, on(runtime))),
      ...['Long', 'String'].map((type) => structs(type, size, on('this'))),
    ]),
    ...Object.entries(TEXTS).map(([name, { title }]) =>
      suite(`string-${name}`, title, ['Unboxed', 'Map'], [1e6], {
        workload: ['string/strings', name],
        against,
        warmUp: [],
        rounds: full ? 3 : 1,
      }),
    ),
    suite(
      'digests',
      '3 million digests of 32 bytes; Map is a Set of their hex',
      ['Unboxed', 'Map'],
      [3e6],
      { workload: ['string/digests'], warmUp: [1e5], rounds: full ? 3 : 1 },
    ),
    suite('string-50m', '50 million ids of 16 characters, in a heap of 256 MB', [], [5e7], {
      contenders: { Unboxed: inSmallHeap('string/huge', 'Unboxed') },
      warmUp: [1e5],
      rounds: 1,
      ...fullOnly,
    }),
    ...(['int', 'string'] as const).flatMap((keys) =>
      [1, 4, 40].map((values) =>
        suite(
          `multimap-${keys}-${values}`,
          pairsOf(keys, values),
          ['Unboxed', 'Map', ...inFull('mnemonist')],
          [4e6],
          {
            workload: ['multimap/multimap', keys, `${values}`],
            warmUp: [1e5],
            rounds: full ? 3 : 1,
            fullOnly: keys === 'string' || values !== 4,
          },
        ),
      ),
    ),
    suite(
      'lists',
      'Long lists, a call, and 100,000 pairs for each frame, a pair; Map has plain arrays',
      ['Unboxed', 'Map'],
      [0],
      { workload: ['multimap/lists'], against, rounds: full ? 3 : 1 },
    ),
    ...(['16', '60k'] as const).map((size) => arrays('int', size, { against, ...fullOnly })),
    ...(['1m', '5m'] as const).map((size) =>
      arrays('int', size, {
        against,
        fullOnly: size === '5m',
        contenders: full ? { fastutil: REFERENCES.fastutil, boost: REFERENCES.boost } : {},
      }),
    ),
    ...(['node', 'bun'] as const).map((runtime) => arrays('int', '1m', on(runtime))),
    ...(['long', 'double'] as const).map((keys) => arrays(keys, '1m', on('this'))),
    suite(
      'arrays-ordered-1m',
      'Arrays of 1,000,000 random Ints and an ordered map, a row',
      ['Unboxed', 'Map'],
      [1e6],
      { workload: ['hash/arrays', 'int', 'ordered'], warmUp: [6e5], against, ...fullOnly },
    ),
    ...(['60k', '1m'] as const).flatMap((size) => [
      staticMaps(
        'int',
        size,
        full ? { contenders: { fastutil: REFERENCES.fastutil, boost: REFERENCES.boost } } : {},
      ),
      staticMaps('int', size, { ...on('bun'), against: undefined }),
      ...(Object.keys(BROWSERS) as BrowserName[]).map((browser) =>
        inBrowser(browser, size, undefined, 'static'),
      ),
    ]),
    ...(['long', 'double', 'string'] as const).map((keys) =>
      staticMaps(keys, '1m', { ...fullOnly, rounds: 1 }),
    ),
    suite('static-open', 'Opening and building 5 million Int-to-Int entries', ['Unboxed'], [5e6], {
      workload: ['static/open'],
      warmUp: [2e5],
      rounds: full ? 3 : 1,
    }),
    ...(['int', 'string'] as const).flatMap((keys) =>
      [4, 40].map((values) =>
        suite(
          `static-multimap-${keys}-${values}`,
          `A static multimap of ${pairsOf(keys, values)}`,
          ['Unboxed', 'Map'],
          [4e6],
          { workload: ['static/multimap', keys, `${values}`], warmUp: [1e5], ...fullOnly },
        ),
      ),
    ),
    suite(
      'vocabulary',
      'A million tokens of a vocabulary of 200,000; Map has strings, beside an array of Uint8Arrays',
      ['Unboxed', 'static map', 'Map'],
      [2e5],
      { workload: ['static/vocabulary'], warmUp: [2e4], rounds: full ? 5 : 1 },
    ),
    columns('int', inFull('fallback', 'arquero'), {
      contenders: {
        boost: cpp('columns'),
        ...(full && { polars: withPolars('columns/typed', 'polars', 'int') }),
      },
      rounds: full ? 3 : 1,
    }),
    ...(['offset', 'long', 'double', 'pairs'] as const).map((kind) =>
      columns(kind, [], { ...fullOnly, rounds: 2 }),
    ),
    suite(
      'columns-batches',
      '5 million Int rows that come in batches, a row',
      ['Unboxed', 'Map'],
      [5e6],
      { workload: ['columns/batches'], warmUp: [2e5], rounds: full ? 3 : 1 },
    ),
    tables('columns-join', 'A join of 4 and 2 million Int rows, with a million keys', 4e6),
    tables(
      'columns-arrow',
      'Arrow tables of 2 million rows in 32 chunks, by a Utf8 key, a row',
      2e6,
    ),
    tables(
      'columns-forms',
      'Columns of 2 million rows in other forms, with 100,000 keys, a row',
      2e6,
      [],
    ),
    suite('columns-tiny', 'Columns of 16 Int rows, a call', ['Unboxed', 'Map'], [16], {
      workload: ['columns/tiny'],
      ...fullOnly,
    }),
    suite(
      'storage',
      'Saving and handing over 5 million Int-to-Int entries',
      ['Unboxed', 'Map'],
      [5e6],
      { workload: ['hash/storage'], warmUp: [2e5], against, rounds: full ? 2 : 1 },
    ),
    suite('import', 'Importing in a new Node process', ['Unboxed'], [0], { against, rounds: 15 }),
    suite('huge-100m', '100 million Int keys', ['Unboxed'], [1e8], {
      workload: ['hash/huge'],
      warmUp: [1e5],
      rounds: 1,
      ...fullOnly,
    }),
  ];
}
