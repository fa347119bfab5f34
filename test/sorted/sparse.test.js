import { LongSparseLongArray, SparseArray, SparseIntArray } from '@unboxed/sparse';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const evens = (count) => {
  const keys = new Int32Array(count).map((_, i) => 2 * i);
  return SparseIntArray.fromArrays(keys, keys);
};

test('indexes are right after ranges are deleted, and no read changes another', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 33, max: 2100 }),
      fc.array(fc.tuple(fc.nat(), fc.nat(90)), { maxLength: 12 }),
      (size, ranges) => {
        const array = evens(size);
        const model = [...array.keys()];
        for (const [start, count] of ranges) {
          const index = start % (model.length + 1);
          array.deleteRange(index, model.splice(index, count).length);
        }
        for (const each of [array, array.clone()]) {
          expect(model.map((_, index) => each.valueAt(index))).toEqual(model);
          expect(model.map((key) => ~each.indexOf(key + 1) - 1)).toEqual([...model.keys()]);
          expect([...each.set(-1, -1).keys()]).toEqual([-1, ...model]);
          array.delete(-1);
        }
      },
    ),
    { seed: 1, numRuns: 60 },
  );
});

test('a number that the type cannot hold still has a place in the order', () => {
  const array = evens(3);
  const place = (key) => [array.indexOf(key), array.floorIndex(key), array.ceilingIndex(key)];
  expect([2.5, 2 ** 32, -Infinity, NaN, '2'].map(place)).toEqual([
    [~2, 1, 2],
    [~3, 2, -1],
    [~0, -1, 0],
    [-1, -1, -1],
    [-1, -1, -1],
  ]);
});

test('Long keys sort by value, with no loss of bits', () => {
  const keys = [-(2n ** 63n), -1n, 2n ** 53n, 2n ** 53n + 1n, 2n ** 63n - 1n];
  expect([...LongSparseLongArray.fromArrays(keys.toReversed(), keys).keys()]).toEqual(keys);
});

test('deleteRange refuses a range that runs past the end', () => {
  const array = evens(3);
  for (const range of [
    [2, 2],
    [-1, 1],
    [0, -1],
    [4, 0],
  ])
    expect(() => array.deleteRange(...range)).toThrow(RangeError);
  expect(array.size).toBe(3);
});

test("Android's plus is a clone and a setAll", () => {
  const left = new SparseArray([
    [2, 'a'],
    [1, 'b'],
  ]);
  expect([...left.clone().setAll(new SparseArray([[2, 'c']]))]).toEqual([
    [1, 'b'],
    [2, 'c'],
  ]);
  expect(left.get(2)).toBe('a');
});
