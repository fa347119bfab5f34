import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { build } from 'esbuild';
import { rollup } from 'rollup';
import { describe, expect, test } from 'vitest';
import { FAMILIES } from '../../../scripts/generate/families.js';
import { folderWith, PROJECT } from '../project.js';
import { run } from '../run.js';

// The ceilings, in bytes, minified and gzipped.
const BUDGET = 15_300;
const ORDERED_BUDGET = 15_200;
const STRING_BUDGET = 17_400;
const MULTIMAP_BUDGET = 16_900;
const STRING_MULTIMAP_BUDGET = 18_600;
const STATIC_BUDGET = 11_600;
const STRING_STATIC_BUDGET = 14_100;
const SORTED_BUDGET = 14_700;
const FIVE_BUDGET = 26_500;
const COLUMNS_BUDGET = 30_050;

const OF_COLUMNS = `unique, factorize, groupRows, countBy, sumBy, aggregateBy, isIn, indexIn, join,
  KeyIndex, Aggregator, isAccelerated`;

function budgetFor(name) {
  if (name.includes('Static'))
    return /^(String|Binary)/.test(name) ? STRING_STATIC_BUDGET : STATIC_BUDGET;
  if (name.endsWith('Multimap'))
    return name.startsWith('String') ? STRING_MULTIMAP_BUDGET : MULTIMAP_BUDGET;
  if (/^(String|Binary)/.test(name)) return STRING_BUDGET;
  if (name.includes('Ordered')) return ORDERED_BUDGET;
  return /Sparse|Sorted/.test(name) ? SORTED_BUDGET : BUDGET;
}

const BUNDLERS = {
  async esbuild(input, conditions) {
    const { outputFiles } = await build({
      entryPoints: [input],
      conditions,
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
    });
    return outputFiles[0].text;
  },
  async Rollup(input) {
    const bundle = await rollup({ input, plugins: [nodeResolve()] });
    return (await bundle.generate({ plugins: [terser()] })).output[0].code;
  },
};

// Text that only one of the free functions has.
const MARKS = {
  serialize: 'the result of encode',
  share: 'no SharedArrayBuffer here',
  describeTable: 'longestProbe',
  keySet: 'a sparse array or an ArrayMap',
  fromJSON: 'of the JSON',
  topEntries: 'with no score function',
};
// Its name, or the start of a module in hex.
const WEB_ASSEMBLY = /WebAssembly|0061736d/;
const namesIn = (code) => [
  ...new Set(
    code.match(
      /\w+(Hash|Ordered|Sorted|Static)(Map|Set)\b|\b(?!Static)\w+Multimap\b|\w*Sparse\w*Array\b|\b(Array|Property)(Map|Set)\b/g,
    ),
  ),
];
const marksIn = (code) => Object.keys(MARKS).filter((name) => code.includes(MARKS[name]));

const ALL = FAMILIES.flatMap(({ folder, collections }) =>
  collections.map(({ name }) => [name, `@unboxed/${folder}`]),
);
const SOME = [
  ...ALL.filter(([name]) =>
    /^(IntIntHashMap|UlongFloatHashMap|DoubleObjectHashMap|LongHashSet|LongIntOrderedMap|StringIntHashMap|BinaryIntHashMap|LongIntMultimap|StringIntStaticMap|IntIntStaticMultimap|BinaryStaticOrderedSet|SparseLongArray|DoubleSortedSet)$/.test(
      name,
    ),
  ),
  ['IntIntHashMap', 'unboxed'],
  ['UlongFloatHashMap', 'unboxed'],
  ['IntOrderedSet', 'unboxed'],
  ['DoubleObjectHashMap', 'unboxed/double'],
  ['PropertyMap', 'unboxed'],
  ['ArrayMap', '@unboxed/compact'],
];

describe.each(Object.entries(BUNDLERS))('%s', (bundler, bundleFile) => {
  const bundle = (names, from) =>
    bundleFile(join(folderWith({ 'in.js': `export { ${names} } from '${from}';` }), 'in.js'));

  // esbuild is quick enough to try every class, and its bundles are the larger.
  test.each(bundler === 'esbuild' ? [...ALL, ...SOME.slice(-6)] : SOME)(
    'bundles %s from %s alone, within the budget',
    async (name, from) => {
      const code = await bundle(name, from);
      expect([namesIn(code), marksIn(code)]).toEqual([[name], []]);
      expect(code).not.toMatch(WEB_ASSEMBLY);
      expect(gzipSync(code, { level: 9 }).length).toBeLessThanOrEqual(budgetFor(name));
    },
  );

  test.each(Object.keys(MARKS))(
    'bundles %s, and no other free function, when it is imported',
    async (name) => {
      expect(marksIn(await bundle(`IntIntHashMap, ${name}`, '@unboxed/int'))).toEqual([name]);
    },
  );

  test.each(['@unboxed/columns', 'unboxed'])(
    'bundles the kernels of %s, with no collection and nothing to fetch',
    async (from) => {
      const code = await bundle(OF_COLUMNS, from);
      expect(code).toMatch(WEB_ASSEMBLY);
      expect(namesIn(code)).toEqual([]);
      expect(gzipSync(code, { level: 9 }).length).toBeLessThanOrEqual(COLUMNS_BUDGET);
      const folder = folderWith({ 'out.js': code });
      const script = `import * as m from '${folder}/out.js'; console.log(m.isAccelerated(), ...m.unique(Int8Array.of(2, 1, 2)))`;
      expect(await run(PROJECT, process.execPath, ['--input-type=module', '-e', script])).toBe(
        'true 2 1',
      );
    },
  );

  test('makes a bundle that runs', async () => {
    const folder = folderWith({
      'out.js': await bundle('LongIntHashMap as M, serialize, deserialize', 'unboxed'),
    });
    const script = `import { M, serialize, deserialize } from '${folder}/out.js'; console.log(deserialize(M, serialize(new M([[7, 1]]))))`;
    expect(await run(PROJECT, process.execPath, ['--input-type=module', '-e', script])).toBe(
      'LongIntHashMap(1) { 7n => 1 }',
    );
  });
});

test('five hash maps share what does not depend on their types', async () => {
  const five =
    'IntIntHashMap, IntObjectHashMap, LongIntHashMap, DoubleDoubleHashMap, UintFloatHashMap';
  const code = await BUNDLERS.esbuild(
    join(folderWith({ 'in.js': `export { ${five} } from 'unboxed';` }), 'in.js'),
  );
  expect(namesIn(code)).toHaveLength(5);
  expect(gzipSync(code, { level: 9 }).length).toBeLessThanOrEqual(FIVE_BUDGET);
});

describe.each([
  ["esbuild's own conditions", undefined],
  ["Cloudflare's conditions", ['workerd', 'worker', 'browser']],
])('under %s', (_, conditions) => {
  test.each([
    ['@unboxed/int', '@unboxed/int/IntHashSet', 'IntHashSet'],
    ['@unboxed/compact', '@unboxed/compact/ArraySet', 'ArraySet'],
    ['@unboxed/columns', '@unboxed/columns', 'KeyIndex'],
    ['@unboxed/core', '@unboxed/core', 'FormatError'],
    ['unboxed', 'unboxed/IntHashSet', 'IntHashSet'],
  ])(
    'a bundle that imports %s and requires %s has one copy of a class',
    async (imported, required, name) => {
      const source = `import { ${name} } from '${imported}'; console.log(${name} === require('${required}').${name});`;
      const code = await BUNDLERS.esbuild(
        join(folderWith({ 'in.js': source }), 'in.js'),
        conditions,
      );
      expect(await run(folderWith({ 'out.mjs': code }), process.execPath, ['out.mjs'])).toBe(
        'true',
      );
      expect(code).not.toContain('IntIntHashMap');
    },
  );
});
