import { readdirSync, readFileSync } from 'node:fs';
import {
  deserialize,
  deserializeStream,
  FormatError,
  serialize,
  serializeStream,
} from '@unboxed/core';
import { IntIntHashMap } from '@unboxed/int';
import { IntIntMultimap, StringIntMultimap } from '@unboxed/multimap';
import { expect, test } from 'vitest';
import { seeded } from '../contract/beside-builtin.js';
import { checkMultimap } from '../contract/multimaps.js';
import { block, header, seal, uint32s, unseal } from '../storage/reference-format.js';
import { listsFor } from '../storage/samples.js';
import { inRepo } from '../support/scratch.js';
import { eachOf, GENERATED, MULTIMAPS } from '../support/subjects.js';
import { filledWithLists } from './filled.js';

const stored = (count, ...blocks) => seal(header({ version: 3, kind: 4, count }), ...blocks.flat());
const runs = (keys, lengths, values) => block(keys.length, uint32s(...keys, ...lengths, ...values));

function codeOf(bytes, Class = IntIntMultimap) {
  try {
    checkMultimap(deserialize(Class, bytes));
    return 'loaded';
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    return error.code;
  }
}

eachOf(test, MULTIMAPS)('%s comes back whole', async (_, subject) => {
  const full = filledWithLists(subject, 200);
  for (const key of subject.extremeKeys)
    for (const value of subject.value.extremes) full.add(...key, value);
  for (const original of [full, subject.create()]) {
    const bytes = serialize(original);
    const pieces = Array.from({ length: Math.ceil(bytes.length / 97) }, (_, i) =>
      bytes.subarray(97 * i, 97 * (i + 1)),
    );
    const streamed = [pieces, serializeStream(original)].map((chunks) =>
      deserializeStream(subject.Class, chunks),
    );
    for (const copy of [deserialize(subject.Class, bytes), ...(await Promise.all(streamed))]) {
      expect(copy.toJSON()).toEqual(original.toJSON());
      expect(copy._pool.end - copy._pool.waste).toBe(copy._pool.words.length / copy._pool.span);
      checkMultimap(copy);
    }
  }
});

const SAMPLES = inRepo('test/storage/v3-multimaps');

test.each(readdirSync(SAMPLES))('the stored sample %s opens', (file) => {
  const { Class } = MULTIMAPS.find(({ name }) => file === `${name}.unbx`);
  const loaded = deserialize(Class, readFileSync(`${SAMPLES}/${file}`));
  expect(loaded.toJSON()).toEqual(new Class(listsFor(Class)).toJSON());
});

test('the bytes are those of the specification', () => {
  const multimap = new StringIntMultimap([
    ['é', 5],
    ['', 6],
    ['é', -1],
  ]);
  const payload = Buffer.concat([uint32s(2, 0, 2, 1), Buffer.from('é'), uint32s(5, -1, 6)]);
  const expected = seal(
    header({ version: 3, kind: 4, count: 3, types: 'String:Int' }),
    ...block(2, payload),
  );
  expect(Buffer.from(serialize(multimap))).toEqual(expected);
});

test('a list may be longer than a block, and has its key once in each', () => {
  const key = 'k'.repeat(2e6);
  const values = new Int32Array(140_000).map((_, i) => -i);
  const multimap = new StringIntMultimap([['first', 1]]);
  multimap._addLists([key], Uint32Array.of(values.length), values, -1);
  const bytes = serialize(multimap.add('last', 2));
  expect(bytes.length).toBeLessThan(3 * key.length + 4 * values.length + 1000);
  const loaded = deserialize(StringIntMultimap, bytes);
  expect([
    loaded.keyCount,
    loaded.count('last'),
    Buffer.from(loaded.get(key).buffer).equals(Buffer.from(values.buffer)),
  ]).toEqual([3, 1, true]);
});

test('a stream fails if the multimap changes, even in the middle of a list', async () => {
  const multimap = IntIntMultimap.fromArrays(new Int32Array(70_000), new Int32Array(70_000));
  const chunks = serializeStream(multimap)[Symbol.asyncIterator]();
  await chunks.next();
  await chunks.next();
  multimap.deleteEntry(0, 0);
  await expect(chunks.next()).rejects.toThrow('IntIntMultimap: changed during iteration');
});

test.each([
  [
    'loaded',
    'a list that goes on in the next block',
    stored(4, runs([1, 2], [1, 1], [7, 8]), runs([2, 3], [1, 1], [9, 9])),
  ],
  ['duplicate-key', 'a key twice in a block', stored(2, runs([1, 1], [1, 1], [7, 8]))],
  [
    'duplicate-key',
    'a list that goes on after another',
    stored(3, runs([1, 2], [1, 1], [7, 8]), runs([1], [1], [9])),
  ],
  ['damaged', 'a key with no values', stored(2, runs([1, 2], [0, 2], [7, 8]))],
  ['damaged', 'lengths that do not add up', stored(2 ** 32, runs([1], [2 ** 32 - 1], [7]))],
  ['damaged', "more values than the header's count", stored(1, runs([1], [2], [7, 8]))],
  [
    'damaged',
    'too many values for a block',
    stored(65_537, block(1, Buffer.concat([uint32s(1, 65_537), Buffer.alloc(4 * 65_537)]))),
  ],
  ['cut-short', 'a count that is far too high', stored(2 ** 60, runs([1], [1], [7]))],
  ['trailing-bytes', 'a block too many', stored(1, runs([1], [1], [7]), runs([2], [1], [7]))],
  ['damaged', 'a multimap in version 2', seal(header({ version: 2, kind: 4, count: 0 }))],
  ['wrong-type', 'a map', serialize(new IntIntHashMap())],
])('the result is %s for %s', (code, _, bytes) => {
  expect(codeOf(bytes)).toBe(code);
});

test('a map refuses the bytes of a multimap, by name', () => {
  expect(() => deserialize(IntIntHashMap, stored(0))).toThrow(
    'holds a multimap of Int:Int, not a hash-map of Int:Int',
  );
});

test.each([
  IntIntMultimap,
  StringIntMultimap,
  GENERATED.BinaryBooleanMultimap,
  GENERATED.EdgeLists,
])(
  'damage is refused, and under right checksums gives a FormatError or a sound multimap: %#',
  (Class) => {
    const bytes = serialize(
      filledWithLists(
        MULTIMAPS.find((each) => each.Class === Class),
        12,
      ),
    );
    const below = seeded(bytes.length);
    const codes = new Set();
    for (let at = 0; at < bytes.length; at++) {
      expect(codeOf(bytes.subarray(0, at), Class)).toBe('cut-short');
      expect(codeOf(bytes.with(at, bytes[at] ^ (1 << below(8))), Class)).not.toBe('loaded');
      const sections = unseal(bytes);
      const section = sections[below(4) ? 2 : below(2)];
      section[below(section.length)] = below(2) ? below(4) : below(256);
      codes.add(codeOf(seal(...sections), Class));
    }
    expect([...codes]).toEqual(expect.arrayContaining(['loaded', 'damaged']));
  },
);
