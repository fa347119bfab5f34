import { inspect } from 'node:util';
import { equalityTester } from '@unboxed/core';
import { IntIntMultimap } from '@unboxed/multimap';
import { IntIntStaticMap, IntIntStaticMultimap, StringIntStaticMultimap } from '@unboxed/static';
import { expect, test } from 'vitest';
import { random } from '../support/cost.js';
import { fullTest } from '../support/full.js';
import { GENERATED } from '../support/subjects.js';

const { BinaryBooleanStaticMultimap, Postings, StaticEdgeEvents, StaticPostings } = GENERATED;
const ints = (length, at) => new Int32Array(length).map((_, i) => at(i));
const live = () => IntIntMultimap.fromArrays([5, 1, 5, 5], [7, -2, 3, 7]);

test('it is made from a multimap, equals that both ways, and makes one again', () => {
  const fixed = IntIntStaticMultimap.from(live());
  const answers = (other) => [
    fixed.equals(other),
    equalityTester(fixed, other),
    equalityTester(other, fixed),
  ];
  const lists = (last) =>
    new Map([
      [1, [-2]],
      [5, last],
    ]);
  for (const other of [live(), lists([7, 3, 7])])
    expect(answers(other)).toEqual([true, true, true]);
  for (const other of [live().add(1, 0), lists([7, 7, 3])])
    expect(answers(other)).toEqual([false, false, false]);
  expect([live().equals(fixed), new IntIntMultimap(fixed).equals(live()), fixed.toJSON()]).toEqual([
    true,
    true,
    live().toJSON(),
  ]);
});

test('postings of structs keep their fields, and print as those of a multimap do', () => {
  const postings = new Postings().add('a', { doc: 1, count: 2 }).add('a', { doc: 3, count: 4 });
  const fixed = StaticPostings.from(postings);
  expect([fixed.get('a'), fixed.equals(postings), postings.equals(fixed)]).toEqual([
    { doc: Uint32Array.of(1, 3), count: Uint16Array.of(2, 4) },
    true,
    true,
  ]);
  expect([`${fixed}`, inspect(fixed, { breakLength: Infinity })]).toEqual(
    [`${postings}`, inspect(postings, { breakLength: Infinity })].map((text) => `Static${text}`),
  );
});

test('keys that are arrays compare by content, each once', () => {
  const [a, b] = [Uint8Array.of(1), Uint8Array.of(2)];
  const fixed = BinaryBooleanStaticMultimap.fromArrays([a, b], [true, true]);
  const withKeys = (...keys) => fixed.equals(new Map(keys.map((key) => [key, [true]])));
  expect([withKeys(b, a.slice()), withKeys(a, a.slice())]).toEqual([true, false]);
  const events = StaticEdgeEvents.from([[[1, 2], { flag: true, id: 3, weight: 4 }]]);
  const [key] = events.keys();
  expect([events.count(key), events.has(key), events.get(key).id, events.has(2, 1)]).toEqual([
    1,
    true,
    BigInt64Array.of(3n),
    false,
  ]);
});

test('a static map refuses a multimap, and names this kind', () => {
  for (const multimap of [live(), IntIntStaticMultimap.from(live())])
    expect(() => IntIntStaticMap.from(multimap)).toThrow(
      new TypeError(
        'IntIntStaticMap: a map would keep only one of the values that a multimap has for a key; use a StaticMultimap, which the generator calls static-multimap',
      ),
    );
  expect(IntIntStaticMap.from(live().entries()).get(5)).toBe(7);
});

test('it has no member that writes', () => {
  const fixed = StringIntStaticMultimap.from([]);
  expect(
    ['add', 'addBytes', 'addMany', 'delete', 'clear', 'trim'].filter((name) => name in fixed),
  ).toEqual([]);
});

test('a loop throws if the bytes are transferred within a list', () => {
  for (const loop of [
    (fixed, visit) => fixed.forEachOf(5, visit),
    (fixed, visit) => fixed.forEach(visit),
  ]) {
    const fixed = IntIntStaticMultimap.fromArrays([5, 5], [1, 2]);
    const { buffer } = fixed.bytes;
    expect(() => loop(fixed, () => structuredClone(buffer, { transfer: [buffer] }))).toThrow(
      'is detached, or has shrunk',
    );
  }
});

test('two keys that take turns a million times keep their order', () => {
  const fixed = IntIntStaticMultimap.fromArrays(
    ints(1e6, (i) => i % 2),
    ints(1e6, (i) => i),
  );
  expect([
    fixed.keyCount,
    fixed.count(1),
    fixed.get(1).every((value, i) => value === 2 * i + 1),
  ]).toEqual([2, 5e5, true]);
});

test.each([1, 4, 40])(
  'with %i Ints for each Int, it takes 4 bytes a pair and under 9.5 a key',
  (values) => {
    const keys = ints(10_000 * values, (i) => random(i % 10_000));
    expect(
      (IntIntStaticMultimap.fromArrays(keys, keys).byteLength - 4 * keys.length) / 10_000,
    ).toBeLessThan(9.5);
  },
);

fullTest(
  'a key counts once for a whole list, though its repeats would pass the limit on bytes',
  () => {
    const [key, length] = [new Uint8Array(2 ** 16), 2 ** 16 + 1];
    const fixed = BinaryBooleanStaticMultimap.fromArrays(
      Array(length).fill(key),
      Array(length).fill(true),
    );
    expect([fixed.count(key), fixed.byteLength < 3 * length]).toEqual([length, true]);
  },
);

test('too many pairs are refused before any is read', () => {
  const many = { size: 250_000_001, [Symbol.iterator]: () => expect.unreachable() };
  expect(() => IntIntStaticMultimap.from(many)).toThrow(
    new RangeError('IntIntStaticMultimap: cannot be built from more than 250000000 entries'),
  );
});
