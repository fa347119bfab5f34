import { readdirSync, readFileSync } from 'node:fs';
import {
  deserialize,
  deserializeStream,
  FormatError,
  serialize,
  serializeStream,
} from '@unboxed/core';
import { IntIntHashMap } from '@unboxed/int';
import { expect, test } from 'vitest';
import { same } from '../contract/assert.js';
import { seeded } from '../contract/beside-builtin.js';
import { block, header, seal, uint32s } from '../storage/reference-format.js';
import { listsFor, sampleFor, tableFor } from '../storage/samples.js';
import { inRepo } from '../support/scratch.js';
import { GENERATED } from '../support/subjects.js';

const { FlagsMap, Postings, StaticNodes, StatsMap, WordStats } = GENERATED;

/** The two sections that name the fields, as docs/format.md has them. */
function fields(text) {
  const bytes = Buffer.from(text);
  return [uint32s(bytes.length), Buffer.concat([bytes], 8 * Math.ceil((bytes.length + 4) / 8) - 4)];
}

const STATS = 'sum=Double,count=Uint,last=Uint';
const headerOf = (more) => header({ version: 4, count: 1, types: 'Int:Struct', ...more });
const doubles = (...numbers) => Buffer.from(Float64Array.from(numbers).buffer);
const ENTRY = block(1, Buffer.concat([uint32s(7), doubles(0.5), uint32s(2, 3)]));

function faultOf(load) {
  try {
    load();
  } catch (error) {
    if (error instanceof FormatError) return `${error.code}: ${error.message}`;
    throw error;
  }
  return 'none';
}

test('the bytes are those of the specification', () => {
  const map = new StatsMap([[7, { sum: 0.5, count: 2, last: 3 }]]);
  expect(Buffer.from(serialize(map))).toEqual(seal(headerOf(), ...fields(STATS), ...ENTRY));
  const postings = new Postings().add('é', { doc: 1, count: 2 }).add('é', { doc: 3, count: 4 });
  const payload = [uint32s(2, 2), Buffer.from('é'), uint32s(1, 3), Buffer.of(2, 0, 4, 0)];
  expect(Buffer.from(serialize(postings))).toEqual(
    seal(
      headerOf({ kind: 4, count: 2, types: 'String:Struct' }),
      ...fields('doc=Uint,count=Char'),
      ...block(1, Buffer.concat(payload)),
    ),
  );
});

test.each([
  ['sum=Double,count=Uint', 'it has no field last'],
  ['sum=Double,count=Int,last=Uint', 'its field count is Int, not Uint'],
  [`${STATS},größe=Byte`, 'the class has no field größe'],
  ['sum=Double,last=Uint,count=Uint', 'its fields are in another order'],
])('data with the fields %s is of the wrong type, since %s', (text, difference) => {
  expect(faultOf(() => deserialize(StatsMap, seal(headerOf(), ...fields(text), ...ENTRY)))).toBe(
    `wrong-type: StatsMap: the data holds the struct ${text}, not ${STATS}: ${difference}`,
  );
});

test.each([
  [
    'a plain value',
    StatsMap,
    serialize(new IntIntHashMap()),
    /^wrong-type: .*Int:Int, not .*Int:Struct/,
  ],
  [
    'a struct',
    IntIntHashMap,
    serialize(new StatsMap()),
    /^wrong-type: .*Int:Struct, not .*Int:Int/,
  ],
  ['version 3', StatsMap, seal(headerOf({ version: 3 }), ...fields(STATS), ...ENTRY), /^damaged/],
  ['4 GiB of fields', StatsMap, seal(headerOf(), uint32s(2 ** 32 - 1)), /^damaged: .*fields claim/],
  ['no fields', StatsMap, seal(headerOf(), ...fields('')), /^damaged: .*make no sense/],
  ['fields that are no text', StatsMap, seal(headerOf(), ...fields([0xff, 61, 65])), /^damaged/],
  [
    'a billion entries',
    StatsMap,
    seal(headerOf({ count: 1e9 }), ...fields(STATS), ...ENTRY),
    /^cut-short/,
  ],
  [
    'a Boolean of 2',
    FlagsMap,
    seal(
      headerOf({ types: 'Double:Struct' }),
      ...fields('seen=Boolean,done=Boolean'),
      ...block(1, Buffer.concat([doubles(1), Buffer.of(1, 2)])),
    ),
    /^damaged: .*neither 0 nor 1/,
  ],
])('data with %s is refused', (_, Class, bytes, fault) => {
  expect(faultOf(() => deserialize(Class, bytes))).toMatch(fault);
});

test.each([
  ['a map', serialize(new StatsMap(sampleFor(StatsMap))), (bytes) => deserialize(StatsMap, bytes)],
  [
    'a multimap',
    serialize(new Postings(listsFor(Postings))),
    (bytes) => deserialize(Postings, bytes),
  ],
  [
    'a static map',
    StaticNodes.from(sampleFor(StaticNodes)).bytes,
    (bytes) => StaticNodes.open(bytes),
  ],
])('every cut and every changed bit of %s is reported as what it is', (_, good, load) => {
  expect(faultOf(() => load(good))).toBe('none');
  for (let at = 0; at < good.length; at++) {
    expect(faultOf(() => load(good.subarray(0, at)))).toMatch(/^cut-short/);
    for (let bit = 0; bit < 8; bit++)
      expect(faultOf(() => load(good.with(at, good[at] ^ (1 << bit))))).toMatch(
        at < 4 ? /^not-unboxed/ : /^damaged/,
      );
  }
});

test('a static map has one pattern for NaN, and names the difference in another struct', () => {
  const [odd] = new Float32Array(Uint32Array.of(0xffc00123).buffer);
  const [a, b] = [odd, NaN].map((lon) => StaticNodes.from([[1, { lat: 0, lon }]]).bytes);
  expect([Buffer.from(a).includes(uint32s(0, 0x7fc00000)), a]).toEqual([true, b]);
  const other = seal(
    headerOf({ kind: 5, types: 'Long:Struct' }),
    ...fields('lat=Float,lon=Double'),
  );
  expect(faultOf(() => StaticNodes.open(other, { verify: false }))).toMatch(
    /^wrong-type: .*lon is Double, not Float$/,
  );
});

test('a stream of many uneven blocks comes back whole, and sees a change to its last field', async () => {
  const below = seeded(1);
  const [[, first]] = sampleFor(WordStats);
  const map = new WordStats();
  for (let n = 0; n < 70_000; n++)
    map.set(`${n}`.padEnd(below(60)), { ...first, int: n, long: -n });
  expect((await deserializeStream(WordStats, serializeStream(map))).equals(map)).toBe(true);
  const stream = serializeStream(map);
  map.update(map.lastKey(), (old) => ({ ...old, boolean: !old.boolean }));
  await expect(deserializeStream(WordStats, stream)).rejects.toThrow('changed during iteration');
});

const SAMPLES = inRepo('test/storage/v4');

test.each(readdirSync(SAMPLES))('%s, stored in version 4, opens', (file) => {
  const [Class, bytes] = [GENERATED[file.replace('.unbx', '')], readFileSync(`${SAMPLES}/${file}`)];
  if (Class.open) {
    const built = Class.from(tableFor(Class));
    same([...Class.open(bytes)], [...built], 'the entries');
    expect(bytes.equals(built.bytes)).toBe(true);
  } else {
    const items = Class.prototype.toArrays ? listsFor(Class) : sampleFor(Class);
    same(deserialize(Class, bytes).toJSON(), new Class(items).toJSON(), 'the entries');
  }
});
