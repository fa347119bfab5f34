import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { compareSides } from '../../examples/dist/heap-snapshot/compare.js';
import { fullTest, IS_FULL } from '../support/full.js';
import { inRepo, node, scratch } from '../support/scratch.js';

const index = (folder, file) => node([inRepo('examples/dist/heap-snapshot/main.js'), file], folder);

// Two Points and a string. The first Point refers to the string twice, the second once.
const TINY = JSON.stringify({
  snapshot: {
    meta: {
      node_fields: ['type', 'name', 'id', 'self_size', 'edge_count'],
      node_types: [['object', 'string']],
      edge_fields: ['type', 'to_node'],
    },
    node_count: 3,
    edge_count: 3,
  },
  nodes: [0, 0, 1, 24, 2, 0, 0, 3, 32, 1, 1, 1, 4294967295, 16, 0],
  edges: [0, 10, 0, 10, 0, 10],
  strings: ['Point', 'hello'],
});

test('it gives the right answers for a heap that can be counted by hand', () => {
  const { status, stdout } = index(scratch({ tiny: TINY }), 'tiny');
  expect(status).toBe(0);
  expect(stdout).toContain('3 objects and 3 references, between 2 distinct pairs.');
  expect(stdout).toMatch(/56 {2}Point\n +16 {2}\(string\)/);
  expect(stdout).toContain('3  @4294967295 (string) "hello"');
});

test('it gives the shortest chain that holds each large object, and no weak one', () => {
  const [PROPERTY, ELEMENT, WEAK] = [0, 1, 2];
  const strings = ['Root', 'Far', 'Near', 'Big', 'Lost', 'Cycle', 'far', 'near', 'next'];
  // The size of each object, and its references: a type, a name or an index, and an object.
  const objects = [
    [0, [WEAK, 8, 3], [PROPERTY, 6, 1], [PROPERTY, 7, 2], [WEAK, 8, 4]],
    [8, [PROPERTY, 8, 2]],
    [500, [WEAK, 8, 3], [ELEMENT, 7, 3]],
    [900, [PROPERTY, 8, 1]],
    [700, [PROPERTY, 8, 5]],
    [8, [PROPERTY, 8, 4]],
  ];
  const edges = objects.flatMap(([, ...own]) =>
    own.map(([type, name, to]) => [type, name, 5 * to]),
  );
  const heap = JSON.stringify({
    snapshot: {
      meta: {
        ...JSON.parse(TINY).snapshot.meta,
        edge_fields: ['type', 'name_or_index', 'to_node'],
        edge_types: [['property', 'element', 'weak']],
      },
      node_count: objects.length,
      edge_count: edges.length,
    },
    nodes: objects.flatMap(([size, ...own], i) => [0, i, 2 * i + 1, size, own.length]),
    edges: edges.flat(),
    strings,
  });
  const [, chains] = index(scratch({ heap }), 'heap').stdout.match(/keeps each alive\n([^]*?)\n\n/);
  expect(chains.split('\n').map((line) => line.trim())).toEqual([
    ...['900  @7 Big', '@1 Root .near', '@5 Near [7]'],
    ...['700  @9 Lost', 'no chain from the root holds it'],
    ...['500  @5 Near', '@1 Root .near'],
  ]);
});

const LEAK = `
  globalThis.cache = new WeakMap();
  (() => {
    const session = { owned: new ArrayBuffer(5e7) };
    cache.set(session, { owner: session });
    globalThis.leak = { a: { b: { c: { d: session } } } };

    // This key is nearer to the root than its map, so it is the map that holds the value.
    const inner = new WeakMap().set((globalThis.near = {}), { cached: new ArrayBuffer(4e7) });
    globalThis.far = { x: { y: { inner } } };
  })();
  require('node:v8').writeHeapSnapshot('heap');`;

const LEAK_ON_STACK = `
  const local = new ArrayBuffer(5e7);
  globalThis.app = { server: { sessions: { cache: { items: [local] } } } };
  require('node:v8').writeHeapSnapshot('heap');
  console.log(local.byteLength);`;

const NODE_24 = inRepo('.runtimes/node_modules/node/bin/node');

const NODES = [
  ['this Node', process.execPath],
  ['Node 24', NODE_24],
];

// `npm run runtimes` installs Node 24, as CI does.
describe.each(NODES)('in a snapshot from %s', (_, path) => {
  test.runIf(existsSync(path))(
    "a WeakMap's value is held by the further of its key and its map",
    () => {
      const folder = scratch({ 'leak.cjs': LEAK });
      spawnSync(path, ['leak.cjs'], { cwd: folder });
      const { stdout } = index(folder, 'heap');
      const [, first, second] = stdout.split('keeps each alive')[1].split(/^ +[\d,]+ {2}@.*/m);
      const propertiesIn = (chain) =>
        chain
          .match(/ \.[a-z]+$/gm)
          .join('')
          .replaceAll(' ', '');
      expect([first, second].map(propertiesIn)).toEqual([
        '.leak.a.b.c.d.owned',
        '.far.x.y.inner.table.cached',
      ]);
      expect(stdout).toMatch(/Bytes by constructor\n +9[\d,]{9} {2}system \/ JSArrayBufferData\n/);
    },
  );

  test.runIf(existsSync(path))('the chain from the global object comes before the stack', () => {
    const folder = scratch({ 'leak.cjs': LEAK_ON_STACK });
    spawnSync(path, ['leak.cjs'], { cwd: folder });
    const [, chain] = index(folder, 'heap')
      .stdout.split('keeps each alive')[1]
      .split(/^ +[\d,]+ {2}@.*/m);
    expect(chain).toMatch(/\.app\n.*\.server\n.*\.sessions\n.*\.cache\n.*\.items\n/);
    expect(chain).not.toContain('Stack roots');
  });
});

fullTest('npm start builds the four classes that it needs, and runs it', () => {
  const folder = scratch({ tiny: TINY });
  const { stdout, stderr } = spawnSync('npm', ['--prefix', inRepo('.'), 'start', '--', 'tiny'], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect(stderr.match(/\w+(HashMap|HashSet|Multimap)/g)).toHaveLength(4);
  expect(stdout).toContain('3 objects and 3 references, between 2 distinct pairs.');
});

test('it indexes a real snapshot, and refuses one that is cut anywhere', () => {
  const folder = scratch();
  node(['-e', 'v8.writeHeapSnapshot("real")'], folder);
  expect(index(folder, 'real').stdout).toContain('The answers are the same in all 5 steps');
  const bytes = readFileSync(join(folder, 'real'));
  const cuts = [
    bytes.length - 3,
    bytes.indexOf('"strings"'),
    bytes.indexOf('"edges"') + 99,
    5000,
    99,
  ];
  for (const length of IS_FULL ? cuts : [cuts[0], cuts[2]]) {
    truncateSync(join(folder, 'real'), length);
    expect(index(folder, 'real')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^Error: .*cut short.*\n$/),
    });
  }
});

test.each([
  ['missing', /does not exist/],
  ['.', /is not a file/],
  ['empty', /is empty/],
  ['huge', /is too large/],
  ['foreign', /is not a V8 heap snapshot/],
  ['miscounted', /not as many as its header says/],
  ['dangling', /an edge leads nowhere/],
])('the file %s gets one line that names the cause', (file, cause) => {
  const folder = scratch({
    empty: '',
    huge: '',
    foreign: '{"name":"something else"}',
    miscounted: TINY.replace('"node_count":3', '"node_count":1e15'),
    dangling: TINY.replace('[0,10,', '[0,15,'),
  });
  if (file === 'huge') truncateSync(join(folder, file), 2 ** 31);
  const { status, stderr } = index(folder, file);
  expect([status, stderr.trim().split('\n')]).toEqual([1, [expect.stringMatching(cause)]]);
});

test('it fails if the two sides disagree', () => {
  const side = (digest) => ({ objects: { milliseconds: 1, bytes: 1, digest } });
  expect(() => compareSides(side('a'), side('b'))).toThrow('disagree on size, type and referrers');
});
