import { createReadStream, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ArrayMap } from '@unboxed/compact';
import { deserialize, deserializeStream, serialize, serializeStream } from '@unboxed/core';
import { IntDoubleHashMap, IntIntHashMap, IntObjectHashMap } from '@unboxed/int';
import { SparseIntArray } from '@unboxed/sparse';
import { StringHashSet, StringObjectHashMap } from '@unboxed/string';
import { describe, expect, test } from 'vitest';
import { checkInvariants } from '../contract/invariants.js';
import { filled, put } from '../contract/subject.js';
import { IS_FULL } from '../support/full.js';
import { inRepo, node, scratch } from '../support/scratch.js';
import { eachClass, SUBJECTS } from '../support/subjects.js';
import { block, header, seal, uint32s, unseal } from './reference-format.js';
import { CODEC, sampleFor } from './samples.js';

const sequence = (Class, count) => new Class(Array.from({ length: count }, (_, n) => [3 * n, n]));

async function collect(stream) {
  const chunks = [];
  for await (const chunk of stream) chunks.push(chunk);
  return Buffer.concat(chunks);
}

/** Chunks of one size, all in the same buffer, as a careless source would give them. */
function* chunksOf(bytes, size) {
  const buffer = new Uint8Array(size);
  for (let at = 0; at < bytes.length; at += size) {
    const part = bytes.subarray(at, at + size);
    buffer.set(part);
    yield buffer.subarray(0, part.length);
  }
}

eachClass(test, (subject) => subject.kind !== 'compact')(
  '%s comes back whole',
  async (_, subject) => {
    const c = filled(subject, 60);
    for (let n = 1; n < 9; n++) c.delete(...subject.nth(n));
    subject.extremeKeys.forEach((key, n) => put(subject, c, key, n));
    if (subject.value?.wrongType.length)
      subject.value.extremes.forEach((value, n) => c.set(...subject.nth(20 + n), value));
    for (const original of [c, subject.create()]) {
      const bytes = serialize(original, CODEC);
      expect((await collect(serializeStream(original, CODEC))).equals(bytes)).toBe(true);
      for (const copy of [
        deserialize(subject.Class, bytes, CODEC),
        await deserializeStream(subject.Class, chunksOf(bytes, 7), CODEC),
      ]) {
        expect([copy.equals(original), copy.capacity]).toEqual([true, original.size]);
        if (subject.isOrdered) expect([...copy]).toEqual([...original]);
        checkInvariants(subject, copy);
      }
    }
  },
);

describe('files stored in version 1', () => {
  const folder = inRepo('test/storage/v1');
  const files = readdirSync(folder);
  const classOf = (file) => SUBJECTS.find(({ name }) => file === `${name}.unbx`).Class;

  test.each(files)('%s opens', (file) => {
    const Class = classOf(file);
    const loaded = deserialize(Class, readFileSync(join(folder, file)), CODEC);
    expect(new Set(loaded)).toEqual(new Set(sampleFor(Class)));
  });

  test('cover every kind with every key type and value type', () => {
    const facts = (classes) =>
      new Set(
        classes.flatMap(
          ({
            prototype: {
              _schema: { kind, key, value },
            },
          }) => [`${kind} ${key.map(({ name }) => name)}`, `${kind} :${value?.name}`],
        ),
      );
    expect(facts(files.map(classOf))).toEqual(
      facts(
        SUBJECTS.filter(
          ({ name, kind, value }) =>
            /^(hash|sparse)/.test(kind) && !value?.fields && !/^Int(Pair|Triple)/.test(name),
        ).map(({ Class }) => Class),
      ),
    );
  });
});

test.each(
  [2, 3].flatMap((version) =>
    readdirSync(inRepo(`test/storage/v${version}`)).map((file) => [file, version]),
  ),
)('%s, stored in version %i, opens in order', (file, version) => {
  const { Class } = SUBJECTS.find(({ name }) => file === `${name}.unbx`);
  const loaded = deserialize(
    Class,
    readFileSync(inRepo(`test/storage/v${version}/${file}`)),
    CODEC,
  );
  expect([...loaded]).toEqual(sampleFor(Class));
});

test('String keys are stored as the specification says, as UTF-8 where they have one', () => {
  const map = new StringObjectHashMap([
    ['é😀', 7],
    ['\ud800', 89],
  ]);
  const payload = [
    uint32s(6, 3, 1, 2),
    Buffer.from('é😀'),
    Buffer.of(0xed, 0xa0, 0x80),
    Buffer.from('789'),
  ];
  expect(Buffer.from(serialize(map, CODEC))).toEqual(
    seal(
      header({ version: 2, count: 2, types: 'String:Object' }),
      ...block(2, Buffer.concat(payload)),
    ),
  );
});

test('long String keys stream in blocks of about a mebibyte', async () => {
  const set = new StringHashSet(Array.from({ length: 40 }, (_, n) => `${n}é`.repeat(30_000)));
  const bytes = await collect(serializeStream(set));
  expect(Math.max(...unseal(bytes).map(({ length }) => length))).toBeLessThan(1.2 * 2 ** 20);
  const loaded = await deserializeStream(StringHashSet, chunksOf(bytes, 50_000));
  expect([...loaded].join() === [...set].join()).toBe(true);
});

test('the bytes are those that the specification gives', () => {
  const expected = seal(header({ kind: 3, count: 2 }), ...block(2, uint32s(0, 3, 0, 1)));
  expect(Buffer.from(serialize(sequence(SparseIntArray, 2)))).toEqual(expected);
  const large = serialize(sequence(IntIntHashMap, 150_000));
  expect(seal(...unseal(large)).equals(large)).toBe(true);
  expect(large.length).toBe(64 + 3 * 16 + 8 * 150_000);
});

test('-0 and NaN values keep their identity', () => {
  const copy = deserialize(
    IntDoubleHashMap,
    serialize(
      new IntDoubleHashMap([
        [1, -0],
        [2, NaN],
      ]),
    ),
  );
  expect([copy.get(1), copy.get(2)]).toEqual([-0, NaN]);
  const oddNaN = new Float64Array(Uint32Array.of(0x123, 0xfff80000).buffer);
  expect(unseal(serialize(IntDoubleHashMap.fromArrays([1], oddNaN)))[2]).toEqual(
    uint32s(1, 0, 0x7ff80000),
  );
});

test('input may be a Buffer at any offset, or an ArrayBuffer', () => {
  const map = sequence(IntIntHashMap, 9);
  const bytes = serialize(map);
  const shifted = [1, 2, 3].map((offset) =>
    Buffer.concat([Buffer.alloc(offset), bytes, Buffer.alloc(1)]).subarray(offset, -1),
  );
  for (const input of [bytes.buffer, ...shifted])
    expect(deserialize(IntIntHashMap, input).equals(map)).toBe(true);
});

test.each([IntIntHashMap, SparseIntArray])(
  '%o streams over many blocks, from any kind of source',
  async (Class) => {
    const map = sequence(Class, IS_FULL ? 700_000 : 200_000);
    const stream = serializeStream(map);
    const sources = [
      chunksOf(serialize(map), 1001),
      serializeStream(map),
      { getReader: () => stream.getReader() },
    ];
    for (const source of sources) {
      const copy = await deserializeStream(Class, source);
      expect([copy.equals(map), copy.capacity]).toEqual([true, map.size]);
    }
  },
);

test('a map that one process saves opens in another', async () => {
  const file = join(scratch(), 'map.unbx');
  const script = `
    import { writeFile } from 'node:fs/promises';
    import { IntIntHashMap, serializeStream } from '@unboxed/int';
    const map = new IntIntHashMap();
    for (let n = 0; n < 200000; n++) map.set(3 * n, n);
    await writeFile(process.argv[1], serializeStream(map));`;
  expect(node(['--input-type=module', '-e', script, file], inRepo('test')).stderr).toBe('');
  const loaded = await deserializeStream(IntIntHashMap, createReadStream(file));
  expect(loaded.equals(sequence(IntIntHashMap, 200_000))).toBe(true);
});

test('a loaded map misses an absent key at load 0.95, and has reserved nothing', () => {
  for (let size = 0; size <= 70; size++) {
    expect(
      deserialize(IntIntHashMap, serialize(sequence(IntIntHashMap, size)), {
        loadFactor: 0.95,
      }).has(1),
    ).toBe(false);
  }
  const loaded = deserialize(IntIntHashMap, serialize(sequence(IntIntHashMap, 10_000)));
  loaded.clear();
  expect(loaded.set(1, 1).capacity).toBeLessThan(100);
});

test('Object values need a codec, which may reuse its buffer and keep its bytes', async () => {
  const map = sequence(IntObjectHashMap, 100);
  expect(() => serialize(map)).toThrow(/need the option { encode }/);
  expect(() => serializeStream(map)).toThrow(/need the option { encode }/);
  expect(() => serialize(map, { encode: String })).toThrow(/result of encode must be a Uint8Array/);
  const buffer = Buffer.alloc(30_000);
  const bytes = serialize(map, { encode: (value) => buffer.fill(value) });
  expect(unseal(bytes).length).toBeGreaterThan(3);
  expect(() => deserialize(IntObjectHashMap, bytes)).toThrow(/need the option { decode }/);
  const copy = await deserializeStream(IntObjectHashMap, chunksOf(bytes, 4096), {
    decode: (kept) => kept,
  });
  expect(copy.every((kept, key) => kept.length === 30_000 && kept[0] === key / 3)).toBe(true);
});

test('a stream fails if its map changes before the end', async () => {
  const lastWritten = (map) => [...map.keys()][65_535];
  for (const change of [(map) => map.set(1, 1), (map) => map.delete(lastWritten(map))]) {
    const map = sequence(IntIntHashMap, 70_000);
    const reader = serializeStream(map).getReader();
    await reader.read();
    await reader.read();
    change(map);
    await expect(reader.read()).rejects.toThrow(/changed during iteration/);
  }
});

test('what is no collection, class or data is refused', async () => {
  for (const other of [new Map(), new ArrayMap(), null])
    expect(() => serialize(other)).toThrow(/must be a hash map/);
  expect(() => deserialize(new IntIntHashMap(), new Uint8Array())).toThrow(/must be the class/);
  expect(() => deserialize(IntIntHashMap, 'UNBX')).toThrow(/must be a Uint8Array/);
  await expect(deserializeStream(IntIntHashMap, ['UNBX'])).rejects.toThrow(/must be a Uint8Array/);
  await expect(deserializeStream(IntIntHashMap, 5)).rejects.toThrow(/must be a stream/);
});
