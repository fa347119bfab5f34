import { deserialize, deserializeStream, FormatError, serialize } from '@unboxed/core';
import { FloatHashSet } from '@unboxed/float';
import { IntBooleanHashMap, IntIntHashMap, IntObjectHashMap } from '@unboxed/int';
import { SparseIntArray } from '@unboxed/sparse';
import { StringHashSet } from '@unboxed/string';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { checkInvariants } from '../contract/invariants.js';
import { filled } from '../contract/subject.js';
import { rowsOf, SUBJECTS } from '../support/subjects.js';
import { block, header, seal, uint32s, unseal } from './reference-format.js';
import { CODEC } from './samples.js';

const decode = (bytes) => bytes.length;

/** The code of the error that loading gives. */
function faultOf(Class, bytes) {
  try {
    deserialize(Class, bytes, { decode });
  } catch (error) {
    expect(error).toBeInstanceOf(FormatError);
    return error.code;
  }
  return 'none';
}

const [first, second] = [block(2, uint32s(1, 2, 10, 20)), block(2, uint32s(3, 4, 30, 40))];
const GOOD = seal(header({ count: 4 }), ...first, ...second);

test('every cut, every changed bit and any extra byte is reported as what it is', async () => {
  expect(deserialize(IntIntHashMap, GOOD).get(4)).toBe(40);
  for (let at = 0; at < GOOD.length; at++) {
    expect(faultOf(IntIntHashMap, GOOD.subarray(0, at))).toBe('cut-short');
    for (let bit = 0; bit < 8; bit++) {
      const changed = GOOD.map((byte, i) => (i === at ? byte ^ (1 << bit) : byte));
      expect(faultOf(IntIntHashMap, changed)).toBe(at < 4 ? 'not-unboxed' : 'damaged');
    }
  }
  await expect(deserializeStream(IntIntHashMap, [GOOD, Uint8Array.of(0)])).rejects.toThrow(
    'followed by more bytes',
  );
  await expect(deserializeStream(IntIntHashMap, [GOOD.subarray(0, 70)])).rejects.toThrow(
    'cut short, after 70 bytes',
  );
});

const [HIGH, LOW] = [
  [0xed, 0xa0, 0x80],
  [0xed, 0xb0, 0x80],
];

/** A stored set of String keys with these bytes. */
function strings(keys, { version = 2, lengths = keys.map(({ length }) => length) } = {}) {
  const payload = Buffer.concat([uint32s(...lengths), Buffer.from(keys.flat())]);
  return seal(
    header({ version, kind: 2, count: keys.length, types: 'String' }),
    ...block(keys.length, payload),
  );
}

test.each([
  [
    'blocks that have changed places',
    IntIntHashMap,
    Buffer.concat([GOOD.subarray(0, 64), GOOD.subarray(96), GOOD.subarray(64, 96)]),
    'damaged',
  ],
  [
    'a newer version',
    IntIntHashMap,
    seal(header({ version: 5, kind: 9, count: 0 })),
    'newer-version',
  ],
  ['another type', IntIntHashMap, seal(header({ count: 0, types: 'Int:Uint' })), 'wrong-type'],
  ['another kind', SparseIntArray, GOOD, 'wrong-type'],
  [
    'a key in two blocks',
    IntIntHashMap,
    seal(header({ count: 4 }), ...first, ...first),
    'duplicate-key',
  ],
  [
    'a key twice in a sparse array',
    SparseIntArray,
    seal(header({ kind: 3, count: 2 }), ...block(2, uint32s(1, 1, 0, 0))),
    'duplicate-key',
  ],
  [
    'both zeros',
    FloatHashSet,
    seal(header({ kind: 2, count: 2, types: 'Float' }), ...block(2, uint32s(0, 2 ** 31))),
    'duplicate-key',
  ],
  [
    'two NaNs',
    FloatHashSet,
    seal(header({ kind: 2, count: 2, types: 'Float' }), ...block(2, uint32s(-1, -2))),
    'duplicate-key',
  ],
  [
    'sparse keys out of order',
    SparseIntArray,
    seal(header({ kind: 3, count: 4 }), ...second, ...first),
    'damaged',
  ],
  [
    'a Boolean of 2',
    IntBooleanHashMap,
    seal(header({ count: 1, types: 'Int:Boolean' }), ...block(1, Buffer.of(1, 0, 0, 0, 2))),
    'damaged',
  ],
  ['String keys in version 1', StringHashSet, strings([[0x61]], { version: 1 }), 'damaged'],
  ['a String twice', StringHashSet, strings([[0x61], [0x61]]), 'duplicate-key'],
  [
    'a character that is split between two keys',
    StringHashSet,
    strings([[0xc3], [0xa9]]),
    'damaged',
  ],
  ['NUL in two bytes', StringHashSet, strings([[0xc0, 0x80]]), 'damaged'],
  ['a surrogate pair in six bytes', StringHashSet, strings([[...HIGH, ...LOW]]), 'damaged'],
  ['the same two the other way round', StringHashSet, strings([[...LOW, ...HIGH]]), 'none'],
  ['the same two in two keys', StringHashSet, strings([HIGH, LOW]), 'none'],
  [
    'a key that claims 4 GB',
    StringHashSet,
    strings([[0x61]], { lengths: [2 ** 32 - 1] }),
    'damaged',
  ],
  [
    'lengths whose sum wraps round',
    StringHashSet,
    strings([[0x61], []], { lengths: [2 ** 32 - 1, 2] }),
    'damaged',
  ],
  ['bytes that belong to no key', StringHashSet, strings([[0x61]], { lengths: [0] }), 'damaged'],
  ['an empty block', IntIntHashMap, seal(header({ count: 1 }), ...block(0, uint32s())), 'damaged'],
  [
    'more entries than the header says',
    IntIntHashMap,
    seal(header({ count: 1 }), ...first),
    'damaged',
  ],
])('%s', (_, Class, bytes, code) => expect(faultOf(Class, bytes)).toBe(code));

test.each([2 ** 29, 2n ** 64n - 1n])(
  'a header that claims %s entries gets memory for those that came',
  (count) => {
    const ensureCapacity = vi.spyOn(IntIntHashMap.prototype, 'ensureCapacity');
    const bytes = seal(header({ count }), ...first);
    expect(faultOf(IntIntHashMap, bytes)).toBe('cut-short');
    expect(Math.max(...ensureCapacity.mock.calls.flat())).toBeLessThanOrEqual(bytes.length);
    ensureCapacity.mockRestore();
  },
);

test('a block that claims 4 GB gets memory for the bytes that came', async () => {
  const bytes = seal(
    header({ count: 1, types: 'Int:Object' }),
    uint32s(1, 2 ** 32 - 1),
    uint32s(1, 2, 3),
  );
  const before = process.memoryUsage().arrayBuffers;
  let growth;
  function* chunks() {
    yield bytes;
    growth = process.memoryUsage().arrayBuffers - before;
  }
  await expect(deserializeStream(IntObjectHashMap, chunks(), { decode })).rejects.toThrow(
    'cut short',
  );
  expect(growth).toBeLessThan(1e6);
});

const FUZZED =
  /^(ByteBooleanHashMap|IntIntHashMap|DoubleObjectHashMap|LongHashSet|FloatSparseUbyteArray|SparseArray|MixedMap|LongObjectOrderedMap|StringObjectHashMap|StringHashSet)$/;

test.each(rowsOf(SUBJECTS.filter(({ name }) => FUZZED.test(name))))(
  'mutated bytes of %s load whole or throw a FormatError',
  (_, subject) => {
    const original = serialize(filled(subject, 20, { seed: 1 }), CODEC);
    const edit = fc.record({
      section: fc.nat(2),
      at: fc.oneof(fc.nat(15), fc.nat()),
      byte: fc.oneof(fc.nat(21), fc.nat(255)),
      cut: fc.nat(9),
    });
    const outcomes = new Set();
    fc.assert(
      fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), fc.nat(3), (edits, mode) => {
        const sections = unseal(original);
        for (const { section, at, byte, cut } of edits) {
          const length = sections[section].length;
          if (cut === 0) sections[section] = sections[section].subarray(0, 1 + (at % length));
          else sections[section][at % length] = byte;
        }
        // Mostly with valid checksums, so that the checks behind them are reached.
        const bytes = seal(...sections);
        if (mode === 0) bytes[edits[0].at % bytes.length] ^= 0x40;
        const outcome = faultOf(subject.Class, bytes);
        outcomes.add(outcome);
        if (outcome !== 'none') return;
        const loaded = deserialize(subject.Class, bytes, { decode });
        expect([loaded.size, [...loaded].length]).toEqual([20, 20]);
        checkInvariants(subject, loaded);
      }),
      { seed: 6, numRuns: 3000 },
    );
    expect([...outcomes]).toEqual(
      expect.arrayContaining(['none', 'damaged', 'cut-short', 'newer-version']),
    );
  },
);
