// An error names its true cause.
import { entrySet, keySet, share, transfer, valueCollection } from '@unboxed/core';
import { FloatHashSet } from '@unboxed/float';
import { IntIntHashMap } from '@unboxed/int';
import { LongIntHashMap } from '@unboxed/long';
import { IntIntStaticMap } from '@unboxed/static';
import { expect, test } from 'vitest';
import { GENERATED } from '../support/subjects.js';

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
      'must be a hash map, an ordered map, a sparse array or an ArrayMap',
    );
  for (const handOver of [share, transfer]) expect(() => handOver(map)).toThrow('post its bytes');
});
