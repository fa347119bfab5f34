import { boost, java, type Runtime, worker } from './commands.js';
import type { Suite } from './runner.js';

/** Three sizes across one doubling, so that nobody gains from a lucky load. */
const doubling = (size: number): number[] => [0, 1, 2].map((i) => Math.round(size * 2 ** (i / 3)));

const SIZES = { '10': 10, '1k': 1e3, '60k': 6e4, '1m': 1e6, '10m': 1e7 } as const;
const KEY_TITLES = {
  int: 'random Int keys',
  dense: 'sequential Int keys',
  high: 'Int keys that differ in their high bits only',
  double: '53-bit ids, as Double keys',
  long: 'random Long keys',
} as const;
const REFERENCES = { fastutil: java('fastutil'), HPPC: java('hppc'), Trove: java('trove'), boost };
const NPM_PEERS = ['@ronomon/hash-table', 'ml-hash-table'];

/** The work of `workloads/table`, for Unboxed, `Map` and the named peers. */
function table(
  keys: keyof typeof KEY_TITLES,
  sizeName: keyof typeof SIZES,
  peers: string[],
  more: Partial<Suite> = {},
  runtime: Runtime = 'this',
): Suite {
  const size = SIZES[sizeName];
  const where = { this: '', node: ', on Node 24', bun: ', on Bun' }[runtime];
  const ours = ['Unboxed', 'Map', ...peers].map((name) => [
    name,
    worker(runtime, 'table', name, keys),
  ]);
  return {
    name: `${runtime === 'this' ? '' : `${runtime}-`}${keys}-${sizeName}`,
    title: `From ${size.toLocaleString('en-US')} ${KEY_TITLES[keys]}${where}`,
    sizes: doubling(size),
    warmUp: [Math.min(size, 2e4), Math.min(size, 3e4)],
    rounds: 3,
    ...more,
    contenders: { ...(Object.fromEntries(ours) as Suite['contenders']), ...more.contenders },
  };
}

/** One of the other workloads, with a process for each contender. */
function suite(
  name: string,
  title: string,
  names: string[],
  sizes: number[],
  more: Partial<Suite> = {},
): Suite {
  const contenders = Object.fromEntries(names.map((each) => [each, worker('this', name, each)]));
  return { name, title, sizes, warmUp: sizes.slice(0, 1), rounds: 3, contenders, ...more };
}

function small(keys: string, names: string[], more: Partial<Suite> = {}): Suite {
  const contenders = Object.fromEntries(
    names.map((each) => [each, worker('this', 'small', each, keys)]),
  );
  const title = `Many small maps with ${keys} as keys: the bytes of one map, and the time of a hit`;
  return suite(`small-${keys}`, title, [], [0], { warmUp: [], contenders, ...more });
}

const fullOnly = { fullOnly: true };

/** In a full run every contender takes part. The default run leaves out the slow ones. */
export function suites(full: boolean): Suite[] {
  const inFull = (...names: string[]): string[] => (full ? names : []);
  const references = { contenders: full ? REFERENCES : { fastutil: REFERENCES.fastutil } };
  return [
    suite('pages', 'What this machine takes to supply fresh memory', ['Node'], [2 ** 26]),
    table('int', '10', ['object']),
    table('int', '1k', inFull('object', ...NPM_PEERS), { ...references, rounds: 5 }),
    table('int', '60k', ['among 20 classes', ...NPM_PEERS, ...inFull('object')], references),
    table('int', '1m', inFull('among 20 classes', 'object', ...NPM_PEERS), references),
    table('int', '10m', [], {
      contenders: { fastutil: REFERENCES.fastutil },
      ...fullOnly,
      rounds: 1,
    }),
    table('dense', '1m', ['object', 'SparseMap'], { ...fullOnly, rounds: 2 }),
    table('high', '60k', [], fullOnly),
    table('double', '1m', [], { rounds: full ? 2 : 1 }),
    table('long', '1m', [], { rounds: full ? 2 : 1 }),
    ...(['node', 'bun'] as const).flatMap((runtime) =>
      (['1k', '1m'] as const).map((size) =>
        table('int', size, [], { ...fullOnly, rounds: 2 }, runtime),
      ),
    ),
    suite(
      'patterns',
      'Regular keys and loops, as a multiple of the time for random ones',
      ['Unboxed'],
      [1e6],
      { warmUp: [5e4] },
    ),
    suite('density', 'Int-to-Int bytes an entry', ['Unboxed'], [1e4, 1e5, 1e6]),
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
      { rounds: full ? 2 : 1 },
    ),
    small('strings', ['Map', 'ArrayMap', 'PropertyMap', ...inFull('object')], {
      rounds: full ? 2 : 1,
    }),
    suite(
      'sorted',
      'Building a SparseIntArray of a million entries, and of a tenth of that',
      ['Unboxed'],
      [1e6],
    ),
    suite(
      'tuples',
      'From 1,000,000 pairs of Uints; Map has a string for each',
      ['Unboxed', 'Map'],
      doubling(1e6),
      { warmUp: [5e4, 5e4], rounds: full ? 2 : 1 },
    ),
    suite(
      'storage',
      'Saving and handing over 5 million Int-to-Int entries',
      ['Unboxed', 'Map'],
      [5e6],
      { warmUp: [2e5], rounds: full ? 2 : 1 },
    ),
    suite('import', 'Importing in a new Node process', ['Unboxed'], [0], { rounds: 15 }),
    suite('huge', 'Past the limit of Map: 20 million Int keys', ['Unboxed', 'large-map'], [2e7], {
      warmUp: [1e5],
      rounds: 1,
      ...fullOnly,
    }),
    suite('huge', '100 million Int keys', ['Unboxed'], [1e8], {
      name: 'huge-100m',
      warmUp: [1e5],
      rounds: 1,
      ...fullOnly,
    }),
  ];
}
