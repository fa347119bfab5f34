import {
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { CodegenError, generate } from '@unboxed/codegen';
import Ajv from 'ajv';
import { describe, expect, test } from 'vitest';
import { codegen } from '../support/codegen.js';
import { compile } from '../support/compile.js';
import { fullTest, oneIn, sampled } from '../support/full.js';
import { inRepo, node, scratch } from '../support/scratch.js';
import { CONFIG, USER_FILES } from './user-project.js';

const inProcessOfItsOwn = (folder, ...args) => node([inRepo('codegen/bin.js'), ...args], folder);

function project(files = {}) {
  const folder = scratch({ 'package.json': '{ "type": "module" }', ...files });
  symlinkSync(inRepo('test/node_modules'), join(folder, 'node_modules'), 'junction');
  return folder;
}

function contents(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  return Object.fromEntries(
    files.map(({ parentPath, name }) => [
      join(parentPath, name).slice(folder.length + 1),
      readFileSync(join(parentPath, name), 'utf8'),
    ]),
  );
}

/** Compiles `src` strictly, and returns what its `main.ts` prints. */
function compileAndRun(folder) {
  const sources = readdirSync(join(folder, 'src'))
    .filter((file) => file.endsWith('.ts'))
    .map((file) => join(folder, 'src', file));
  expect(compile(sources, { noEmit: false, noUncheckedSideEffectImports: true })).toBe('');
  const { stdout, stderr } = node(['src/main.js'], folder);
  expect(stderr).toBe('');
  return stdout.trim();
}

describe('generated code compiles strictly and runs', () => {
  sampled(
    test,
    [[[]], [['--js']], [['--standalone']], [['--js', '--standalone']]],
    oneIn(4),
  )('from a config, with %j', async (flags) => {
    const files = { 'package.json': '{ "type": "module" }', ...USER_FILES };
    const folder = flags.includes('--standalone') ? scratch(files) : project(files);
    expect((await codegen(folder, '--config', 'unboxed.config.json', ...flags)).status).toBe(0);
    expect(compileAndRun(folder)).toBe('0.5 3 true');
  });

  fullTest('from runs that each add to one folder', async () => {
    const folder = scratch({
      'package.json': '{ "type": "module" }',
      'src/main.ts': `
        import { DoubleSparseIntArray } from './maps/DoubleSparseIntArray.js';
        import { LongBooleanHashMap } from './maps/LongBooleanHashMap.js';
        import { UintFloatHashMap } from './maps/UintFloatHashMap.js';
        declare const console: { log(...values: unknown[]): void };
        const sorted = new DoubleSparseIntArray([[NaN, 1], [Infinity, 2], [-0, 3]]);
        console.log(new UintFloatHashMap().addTo(1, 2), new LongBooleanHashMap().has(1), sorted.keysArray().join());`,
    });
    await codegen(folder, 'u32:FLOAT32', 'BigInt64Array:bool', '--out', 'src/maps', '--standalone');
    await codegen(
      folder,
      'f64:int32',
      '--kind',
      'sparse-array',
      '--out',
      'src/maps',
      '--standalone',
    );
    expect(compileAndRun(folder)).toBe('2 false 0,Infinity,NaN');
  });

  test('for the ordered kinds, from the command line', async () => {
    const folder = scratch({
      'package.json': '{ "type": "module" }',
      'src/main.ts': `
        import { CharFloatOrderedMap } from './maps/CharFloatOrderedMap.js';
        import { StringByteHashMap } from './maps/StringByteHashMap.js';
        import { Place } from './maps/Place.js';
        declare const console: { log(...values: unknown[]): void };
        const map: Map<number, number> = new CharFloatOrderedMap([[9, 0.5], [2, 1]]);
        const places = new Place([[3, 4n], [1, 2n]]);
        console.log([...map.keys()].join(), places.intern(1, 2), places.deleteFirst()?.join());
        console.log(new StringByteHashMap([['z', 1], ['a', 2]]).firstKey());`,
    });
    const run = async (...args) =>
      (await codegen(folder, ...args, '--out', 'src/maps', '--standalone')).status;
    expect(await run('Char:Float', '--kind', 'ordered-map')).toBe(0);
    expect(await run('Byte,Long', '--kind', 'ordered-set', '--name', 'Place')).toBe(0);
    expect(await run('string:Byte')).toBe(0);
    expect(compileAndRun(folder)).toBe('9,2 1 3,4\nz');
  });

  fullTest(
    'for multimaps and static maps, standalone, with own types and names that they have a use for',
    async () => {
      const folder = project({
        'src/types.ts': `
        export type Index = number & { readonly brand: 'Index' };
        export type Name = string & { readonly brand: 'Name' };
        export enum Table { Red = 1, Green = 2 }`,
        'src/main.ts': `
        import { Lists } from './Lists.js';
        import { Pool } from './Pool.js';
        import { Builder } from './Builder.js';
        import { Place } from './Place.js';
        import { type Index, type Name, Table } from './types.js';
        declare const console: { log(...values: unknown[]): void };
        const [seven, name] = [7 as Index, 'a' as Name];
        const lists = new Lists().add(seven, Table.Red, Table.Green);
        const names = Pool.fromArrays([name], [seven]);
        const fixed: ReadonlyMap<Name, Table> = Builder.open(Builder.fromArrays([name], [Table.Green]).bytes);
        // @ts-expect-error A plain number is no Index.
        names.hasEntry(name, 7);
        console.log(...lists.get(seven, Table.Red), names.count(name), fixed.get(name), Place.from([[seven, seven]]).size);`,
      });
      const own = (base) => ({ base, from: join(folder, 'src/types.ts') });
      await generate({
        out: join(folder, 'src'),
        standalone: true,
        types: { Index: own('Uint'), Name: own('String'), Table: own('Ubyte') },
        collections: [
          { name: 'Lists', kind: 'multimap', key: ['Index', 'Table'], value: 'Table' },
          { name: 'Pool', kind: 'multimap', key: 'Name', value: 'Index' },
          { name: 'Builder', kind: 'static-map', key: 'Name', value: 'Table' },
          { name: 'Place', kind: 'static-set', key: ['Index', 'Index'] },
        ],
      });
      expect(compileAndRun(folder)).toBe('2 1 2 1');
    },
  );

  fullTest('with enums and brands as keys, parts and values of every kind', async () => {
    const folder = project({
      'ids.ts': `export enum Colour { Red, Green }
        export type Big = bigint & { readonly brand: 'Big' };
        export type Metres = number & { readonly brand: 'Metres' };
        export type Flag = boolean & { readonly brand: 'Flag' };
        export type Url = string & { readonly brand: 'Url' };`,
    });
    const bases = { Colour: 'Ubyte', Big: 'Long', Metres: 'Float', Flag: 'Boolean', Url: 'String' };
    const types = Object.fromEntries(
      Object.entries(bases).map(([name, base]) => [name, { base, from: './ids.ts' }]),
    );
    const pairs = [
      ['Colour', 'Big'],
      ['Big', 'Metres'],
      ['Metres', 'Colour'],
      ['Colour', 'Flag'],
    ];
    const collections = [
      ...['hash-map', 'ordered-map', 'sparse-array'].flatMap((kind) =>
        pairs.map(([key, value]) => ({ kind, key, value })),
      ),
      { name: 'Größe', kind: 'hash-set', key: ['Colour', 'Big', 'Metres'] },
      { name: 'Mixed', key: ['Double', 'Big', 'Byte'], value: 'Object' },
      { kind: 'ordered-map', key: 'Url', value: 'Big' },
      { kind: 'hash-set', key: 'Url' },
      { name: 'InOrder', kind: 'ordered-set', key: ['Colour', 'Big', 'Metres'] },
    ];
    const { missing } = await generate({ out: '.', types, collections }, { baseDir: folder });
    expect(missing).toHaveLength(collections.length);
    expect(compile(missing.map((file) => join(folder, file)))).toBe('');
  });

  test('with names that the generated code has its own use for', async () => {
    const folder = project({
      'src/ids.ts': `export type Words = number & { readonly brand: 'Words' };`,
      'src/main.ts': `
        import type { Words } from './ids.js';
        import { Cursor } from './maps/Cursor.js';
        import { Table } from './maps/Table.js';
        declare const console: { log(...values: unknown[]): void };
        console.log(new Table([[1 as Words, 2]]).toString(), Table.name, [...new Cursor([3])][0]);`,
    });
    const types = { Words: { base: 'Int', from: './src/ids.js' } };
    const collections = [
      { name: 'Table', key: 'Words', value: 'Int' },
      { name: 'Cursor', kind: 'hash-set', key: 'Int' },
      { name: 'Plain', kind: 'hash-set', key: 'Int' },
    ];
    await generate({ out: 'src/maps', types, collections }, { baseDir: folder });
    expect(compileAndRun(folder)).toBe('Table(1) { 1 => 2 } Table 3');
    expect(readFileSync(join(folder, 'src/maps/Plain.ts'), 'utf8')).toContain(
      'export class Plain ',
    );
  });
});

test("a user's type may be called String, and is then the one that is meant", async () => {
  const baseDir = project({ 'ids.ts': 'export type StringId = number;' });
  const types = { String: { base: 'Uint', type: 'StringId', from: './ids.ts' } };
  await generate(
    { out: '.', types, collections: [{ key: 'String', value: 'String' }] },
    { baseDir },
  );
  expect(readFileSync(join(baseDir, 'StringStringHashMap.ts'), 'utf8')).toContain(
    'MapBase<StringId, StringId>',
  );
});

test('String keys take no hash of the user', async () => {
  const collections = [{ key: 'String', value: 'Int', hash: { name: 'hash', from: './hash.ts' } }];
  await expect(
    generate({ out: '.', collections }, { baseDir: project({ 'hash.ts': '' }) }),
  ).rejects.toThrow(/take no custom hash/);
});

describe('the folder', () => {
  fullTest('--check writes nothing, and names what is missing, stale or obsolete', async () => {
    const folder = scratch(USER_FILES);
    expect(await codegen(folder, '--check')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/missing src.maps.EdgeMap.ts/),
    });
    expect(existsSync(join(folder, 'src/maps'))).toBe(false);
    await codegen(folder);
    const edgeMap = join(folder, 'src/maps/EdgeMap.ts');
    writeFileSync(edgeMap, readFileSync(edgeMap, 'utf8').replaceAll('\n', '\r\n'));
    expect((await codegen(folder, '--check')).status).toBe(0);

    const collections = [{ ...CONFIG.collections[1], value: 'Int' }, CONFIG.collections[0]];
    writeFileSync(join(folder, 'unboxed.config.json'), JSON.stringify({ ...CONFIG, collections }));
    expect((await codegen(folder, '--check')).stderr).toMatch(
      /^stale .*EdgeMap.ts\nobsolete .*CellSet.ts\n$/,
    );
  });

  test("a config removes its own old files, and nobody else's", async () => {
    const baseDir = scratch({ 'maps/mine.ts': '// mine' });
    await codegen(baseDir, 'Int:Int', '--out', 'maps');
    await generate(
      { out: 'maps', standalone: true, collections: [{ key: 'Byte', value: 'Byte' }] },
      { baseDir },
    );
    await generate({ out: 'maps', collections: [{ key: 'Char', value: 'Byte' }] }, { baseDir });
    expect(Object.keys(contents(join(baseDir, 'maps'))).sort()).toEqual([
      'CharByteHashMap.ts',
      'IntIntHashMap.ts',
      'mine.ts',
    ]);
  });

  describe('with two configs that have one `out`,', () => {
    const configOf = (...keys) =>
      JSON.stringify({
        out: 'maps',
        collections: keys.map((key) => ({ key, kind: 'static-set' })),
      });
    const filesIn = (folder) => readdirSync(join(folder, 'maps')).sort();

    test('each removes only what it wrote', async () => {
      const folder = scratch({ 'a.json': configOf('Byte', 'Char'), 'b.json': configOf('Int') });
      for (const file of ['a.json', 'b.json']) await codegen(folder, '--config', file);
      expect(filesIn(folder)).toEqual(['ByteStaticSet.ts', 'CharStaticSet.ts', 'IntStaticSet.ts']);
      expect((await codegen(folder, '--config', 'a.json', '--check')).status).toBe(0);

      writeFileSync(join(folder, 'a.json'), configOf('Byte'));
      await codegen(join(folder, 'maps'), '--config', '../a.json');
      expect(filesIn(folder)).toEqual(['ByteStaticSet.ts', 'IntStaticSet.ts']);
    });

    test("neither writes over the other's file", async () => {
      const folder = scratch({ 'a.json': configOf('Byte'), 'b.json': configOf('Byte') });
      await codegen(folder, '--config', 'a.json');
      expect(await codegen(folder, '--config', 'b.json')).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(/written by another config, .*a\.json/),
      });
    });

    test('one that has been renamed takes its files over', async () => {
      const folder = scratch({ 'a.json': configOf('Byte') });
      await codegen(folder, '--config', 'a.json');
      renameSync(join(folder, 'a.json'), join(folder, 'b.json'));
      expect((await codegen(folder, '--config', 'b.json')).status).toBe(0);
    });
  });

  test('a file that it did not write stops the whole run', async () => {
    const folder = scratch({ 'IntIntHashMap.ts': '// mine' });
    const result = await codegen(folder, 'Byte:Byte', 'Int:Int');
    expect(result).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/IntIntHashMap.ts was not written by/),
    });
    expect(contents(folder)).toEqual({ 'IntIntHashMap.ts': '// mine' });
  });

  test('a failure half-way through writing is undone', async () => {
    const folder = scratch();
    await codegen(folder, 'Int:Int');
    // A link to nowhere passes for a missing folder, until it has to be made.
    symlinkSync(join(folder, 'nowhere/at/all'), join(folder, 'unboxed-core'));
    const before = [contents(folder), readdirSync(folder)];
    expect((await codegen(folder, 'Int:Int', 'Byte:Byte', '--standalone')).status).toBe(2);
    expect([contents(folder), readdirSync(folder)]).toEqual(before);
  });
});

describe('input as people write it', async () => {
  const clean = JSON.stringify({ ...CONFIG, collections: CONFIG.collections.slice(2) }, null, 2);
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const output = async (config, name = 'unboxed.config.json') => {
    const folder = scratch({ [name]: config });
    expect((await codegen(folder, '--config', name)).stderr).toBe('');
    return contents(join(folder, name, '../src/maps'));
  };
  const expected = await output(clean);

  test.each([
    ['a byte-order mark', `\uFEFF${clean}`],
    ['UTF-16', utf16(`\uFEFF${clean}`)],
    ['UTF-16, big-endian', utf16(`\uFEFF${clean}`).swap16()],
    [
      'CRLF, comments and trailing commas',
      `// ours\n${clean.replace(/\n}$/, ', /* end */\n}')}`.replaceAll('\n', '\r\n'),
    ],
    [
      'backslashes and other spellings',
      clean.replace('src/maps', 'src\\\\maps').replace('"Int"', '"INT32"'),
    ],
  ])('%s gives the same output', async (_, config) =>
    expect(await output(config)).toEqual(expected),
  );

  test('so does a path with spaces and accents', async () => {
    const { 'CellSet.ts': text } = await output(clean, 'mes données/réglages 1.json');
    expect(text.replaceAll('réglages 1', 'unboxed.config')).toBe(expected['CellSet.ts']);
  });

  test('a path is only ever a string', async () => {
    const baseDir = scratch();
    const from = './a\'; throw 1; //\n"`.js';
    await generate(
      {
        out: '.',
        js: true,
        standalone: true,
        collections: [{ key: 'Int', value: 'Int', hash: { name: 'h', from } }],
      },
      { baseDir },
    );
    const [line] = readFileSync(join(baseDir, 'IntIntHashMap.js'), 'utf8').match(
      /(?<=ownHash } from ).*(?=;$)/m,
    );
    expect(node(['-p', line]).stdout).toBe('./a\'; throw 1; /\n"`.js\n');
  });
});

describe('it refuses, with exit code 2, one line and nothing written,', () => {
  async function expectRefusal(folder, args, message) {
    const before = contents(folder);
    const { status, stderr } = await codegen(folder, ...args);
    expect([status, stderr.trim().split('\n')]).toEqual([2, [expect.stringMatching(message)]]);
    expect(contents(folder)).toEqual(before);
  }

  test.each([
    ['Long:lat:Float,lon:Float', /Long:lat=Float,lon=Float/],
    ['Long:{lat:Float}', /Long:lat=Float,lon=Float/],
    ['Long:lat=Float, lon=Float --name N', /Long:lat=Float,lon=Float/],
    ['Unit:Float', /unknown type "Unit"; did you mean "Uint"/],
    ['number:number', /unknown type "number"; use "Double" .* or "Int"/],
    ['bigint:boolean', /unknown type "bigint"; use "Long"/],
    ['Int:string', /String cannot be a value, only a key; use "Object"/],
    ['Int:symbol', /unknown type "symbol"; use "Object"/],
    ['String,Int:Int --name Pairs', /String cannot be a part of a tuple/],
    ['String:Int --kind sparse-array', /cannot have String keys/],
    ['Int:Colour', /unknown type "Colour"; choose from Byte, .*Object, String, Binary$/],
    ['Int:Int --kind tree', /choose from hash-map, hash-set/],
    ['Int:Int --out --js', /--out .*the value is missing/],
    ['Int:Int --name --standalone', /--name .*the value is missing/],
    ['--config --check', /--config .*the value is missing/],
    ['Int:Float,Float', /needs a name for each, as in Int:x=Float,y=Float/],
    ['Int:x=Float', /a struct needs a name for the class/],
    ['Int:x=Float,Float --name M', /the field "Float" is not of the form name=Type/],
    ['Int:x=Float,,y=Int --name M', /the field "" is not of the form name=Type/],
    ['Int:x=Float,x=Int --name M', /the field "x" is given twice/],
    ['Int:a-b=Int --name M', /the field "a-b" is not an identifier/],
    ["Int:x');alert('=Int --name M", /the field "x'\);alert\('" is not an identifier/],
    ['Int:__proto__=Int --name M', /a field cannot be named "__proto__"/],
    ['Int:x=Flaot --name M', /the field "x": unknown type "Flaot"; did you mean "Float"/],
    ['Int:x=Int,name=String --name M', /the field "name": String cannot be a field/],
    ['Int:more=Object --name M', /the field "more": Object cannot be a field/],
    ['Int:x=Int --name M --kind sparse-array', /a sparse-array cannot have a struct, .* "x"/],
    ['Int:x=Int --name M --kind hash-set', /no value type/],
    [
      `Int:${Array.from({ length: 33 }, (_, i) => `f${i}=Int`)} --name M`,
      /at most 32 fields, not 33; the first too many is "f32"/,
    ],
    ['Uint8Array:Int', /"Uint8Array" is ambiguous; use "Ubyte" .* "Binary" as a key/],
    ['Int:Uint8Array', /"Uint8Array" is ambiguous; use "Ubyte"/],
    ['Int,uint8array:Int --name Pairs', /"uint8array" is ambiguous/],
    ['Int:buffer', /Binary cannot be a value/],
    [
      'Binary,Int:Int --name Pairs',
      /Binary cannot be a part of a tuple; intern it in a BinaryHashSet/,
    ],
    ['Int:Int Boolean:Int', /Boolean cannot be a key/],
    ['Int:Int int32:i32', /two collections are named "IntIntHashMap"/],
    ['Int', /needs a value type/],
    ['Int:Int:Int', /not of the form/],
    ['Int:Int --kind hash-set', /no value type/],
    ['Int:Int --kind hashmap', /did you mean "hash-map"/],
    ['Int,Int:Int', /need a name/],
    ['Int,Int,Int,Int,Int:Int --name Five', /one to four parts/],
    ['Int,Int:Int --name Pairs --kind sparse-array', /cannot have tuple keys/],
    ['Int:Int --name ../Out', /not an identifier/],
    ['Int:Int --name class', /reserved word/],
    ['Int:Int --name Int32Array', /already has a meaning/],
    ['--config none.json', /does not exist/],
    ['--check', /name some types/],
  ])('%s', (args, message) => expectRefusal(scratch(), args.split(' '), message));

  const config = (more) =>
    JSON.stringify({ out: '.', collections: [{ key: 'Id', value: 'Int' }], ...more });
  const struct = (value) =>
    `{ "out": ".", "collections": [{ "name": "M", "key": "Int", "value": ${value} }] }`;
  const id = (more) => config({ types: { Id: { base: 'Int', from: './id.js', ...more } } });
  test.each([
    [
      'a syntax error',
      '{\n  "out": "."\n  "collections": []\n}',
      /line 3, column 3: comma expected/,
    ],
    ['a setting given twice', '{ "out": "a",\n"out": "b" }', /line 2.*"out" is given twice/],
    ['an unknown setting', '{ "out": ".", "colections": [] }', /did you mean "collections"/],
    [
      'one in a collection',
      config({ collections: [{ key: 'Int', valeu: 'Int' }] }),
      /collections\[0\].*did you mean "value"/,
    ],
    [
      'a list for a value',
      config({ collections: [{ key: 'Int', value: ['Float', 'Float'] }] }),
      /value: a value of several types needs a name for each/,
    ],
    ['no fields', struct('{}'), /a struct needs at least one field/],
    ['a field given twice', struct('{ "x": "Int", "x": "Int" }'), /"x" is given twice/],
    ['a field named __proto__', struct('{ "x": "Int", "__proto__": "Int" }'), /"__proto__"/],
    [
      'a struct in a struct',
      struct('{ "at": { "x": "Int" } }'),
      /the field "at" needs the name of a type/,
    ],
    [
      'a type named as the struct',
      config({
        types: { MValue: { base: 'Int', from: './id.js' } },
        collections: [{ name: 'M', key: 'Int', value: { x: 'MValue' } }],
      }),
      /the name MValue already has a meaning/,
    ],
    [
      'one that is near none',
      config({ collections: [{ key: 'Int', remarks: '' }] }),
      /"remarks"; choose from name, /,
    ],
    ['a missing setting', '{ "collections": [] }', /out: this setting is missing/],
    ['code as a type', id({ type: 'X } from "y"; //' }), /not an identifier/],
    ['a type named as an array', id({ type: 'Int32Array' }), /already has a meaning/],
    ['Object as a base', id({ base: 'Object' }), /not a primitive/],
    ['a legacy code page', Buffer.from('{ "out": "é" }', 'latin1'), /save it as UTF-8/],
    [
      'UTF-16 with no mark',
      Buffer.from('{ "out": "." }', 'utf16le'),
      /no byte order mark; save it as UTF-8/,
    ],
    ['an empty file', '', /line 1/],
    ['too many bytes', ' '.repeat(2 ** 20 + 1), /limit is 1 MiB/],
    ['too many collections', config({ collections: Array(501).fill({}) }), /limit is 500/],
    ['endless nesting', '['.repeat(500_000), /nested too deeply/],
  ])('%s', (_, text, message) =>
    expectRefusal(scratch({ 'unboxed.config.json': text }), [], message),
  );
});

test('the function refuses with its own error', async () => {
  await expect(generate({ out: scratch(), collections: [{ key: 'Int' }] })).rejects.toThrow(
    CodegenError,
  );
});

test('--list, --help and --version answer, and an unknown flag gets a suggestion', () => {
  const folder = scratch();
  expect(inProcessOfItsOwn(folder, '--list').stdout).toMatch(
    /Uint +key, value +uint32, u32 +0 to 4294967295/,
  );
  expect(inProcessOfItsOwn(folder, '--help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Examples:'),
  });
  expect(inProcessOfItsOwn(folder, '--version').stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  expect(inProcessOfItsOwn(folder, '--standalon')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--standalone'),
  });
});

test('the JSON Schema accepts a config, and not a misspelt one', () => {
  const isValid = new Ajv({ strict: false }).compile(
    JSON.parse(readFileSync(inRepo('codegen/dist/schema.json'), 'utf8')),
  );
  expect([isValid(CONFIG), isValid({ ...CONFIG, outt: '.' })]).toEqual([true, false]);
});

test.each([
  [{ kind: 'multimap', key: 'Int', value: 'Object' }, 'a multimap cannot have Object values'],
  [{ kind: 'multimap', key: 'Int' }, 'a multimap needs a value type'],
  [{ kind: 'static-map', key: 'Int', value: 'Object' }, 'a static-map cannot have Object values'],
  [{ kind: 'static-map', key: 'Int' }, 'for keys alone, use the kind static-set'],
  [{ kind: 'static-set', key: 'Int', hash: { name: 'f', from: 'g' } }, 'takes no custom one'],
])('%j is refused', async (collection, message) => {
  await expect(generate({ out: scratch(), collections: [collection] })).rejects.toThrow(message);
});
