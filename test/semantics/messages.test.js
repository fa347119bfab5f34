// An error names its true cause.
import { entrySet, keySet, share, transfer, valueCollection } from '@unboxed/core';
import { FloatHashSet } from '@unboxed/float';
import { IntIntHashMap } from '@unboxed/int';
import { LongIntHashMap } from '@unboxed/long';
import { IntIntStaticMap } from '@unboxed/static';
import { expect, test } from 'vitest';
import { EVERY_KIND } from '../support/every-kind.js';
import { eachOf, GENERATED } from '../support/subjects.js';

test.each([
  [() => new GENERATED.EdgeMap().set(0.5, 0, 1), 'key part a 0.5 is not an integer'],
  [() => new IntIntHashMap().set(NaN, 1), 'key NaN is not an integer'],
  [() => new LongIntHashMap().set(1.5, 1), 'key 1.5 is not an integer'],
  [() => new IntIntHashMap().addTo(1, 0.5), 'delta 0.5 is not an integer'],
  [() => IntIntStaticMap.fromArrays([1], [0.5]), 'value 0.5 at position 0 is not an integer'],
  [() => new IntIntHashMap().set(2 ** 31, 1), 'key 2147483648 is outside Int'],
  [() => new FloatHashSet().add(1e39), 'key 1e+39 is outside Float'],
])('a number that does not fit is told from one that is not whole: %#', (write, message) => {
  expect(write).toThrow(RangeError);
  expect(write).toThrow(message);
});

test.each(['trim', 'ensureCapacity'])('an index from before %s is refused for that', (move) => {
  const map = new IntIntHashMap([[1, 2]]);
  const index = map.indexOf(1);
  map[move](1000);
  expect(() => map.valueAt(index)).toThrow(move);
});

test('what refuses a static map says what it takes, or what to do', () => {
  const map = IntIntStaticMap.from([]);
  for (const view of [keySet, valueCollection, entrySet])
    expect(() => view(map)).toThrow(
      'must be a hash map, an ordered or sorted map, a sparse array or an ArrayMap',
    );
  for (const handOver of [share, transfer]) expect(() => handOver(map)).toThrow('post its bytes');
});

test.each([
  [() => new LongIntHashMap().set(2n ** 63n, 1), /outside Long.*use Ulong$/],
  [() => new IntIntHashMap().set(2 ** 31, 1), /outside Int.*use Uint or Double$/],
  [() => new IntIntHashMap().set(1, 2 ** 31), /outside Int.*use Uint or Double$/],
  [() => new FloatHashSet().add(1e39), /outside Float.*use Double$/],
])('a number that is out of range is told which types have another: %#', (write, message) =>
  expect(write).toThrow(message),
);

eachOf(
  test,
  EVERY_KIND.filter(({ value }) => value),
)('%s takes any object for an entry, as Map does, and nothing else', (_, subject) => {
  const make = (entries) =>
    subject.Class.open ? subject.Class.from(entries) : subject.create(entries);
  const key = subject.nth(1);
  expect(make([{ 0: subject.pack(key), 1: subject.value.nth(1) }]).has(...key)).toBe(true);
  for (const entry of [1, 'ab', null])
    expect(() => make([entry])).toThrow(/an entry must be a \[key, value\] pair/);
});
