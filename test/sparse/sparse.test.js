import { LongSparseLongArray, SparseArray, SparseIntArray } from '@unboxed/sparse';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';

const evens = (count) => {
  const keys = new Int32Array(count).map((_, i) => 2 * i);
  return SparseIntArray.fromArrays(keys, keys);
};

/** The number of elements that `action` shifts in typed arrays, keys and values both. */
function elementsMoved(action) {
  const spy = vi.spyOn(Object.getPrototypeOf(Int32Array.prototype), 'copyWithin');
  action();
  const moved = spy.mock.calls.reduce((sum, [, start, end]) => sum + end - start, 0);
  spy.mockRestore();
  return moved;
}

test.each([
  ['in a loop', (array) => array.forEach((_, key) => array.delete(key))],
  [
    'by index, with reads between',
    (array) => {
      while (array.size > 0) array.delete(array.keyAt(((array.size * 7919) % 101) % array.size));
    },
  ],
  ['as a range', (array) => array.deleteRange(0, array.size)],
])('deleting everything %s does not shift the tail each time', (_, deleteAll) => {
  const array = evens(20_000);
  expect(elementsMoved(() => deleteAll(array))).toBeLessThan(20_000);
  expect(array.size).toBe(0);
});

test('a window that appends and deletes its first key moves each entry a few times at most', () => {
  const array = evens(4096);
  const moved = elementsMoved(() => {
    for (let key = 10_000; key < 110_000; key++) {
      array.deleteAt(0);
      array.append(key, key);
    }
  });
  expect(moved).toBeLessThan(20 * 100_000);
  expect([array.size, array.keyAt(0), array.capacity]).toEqual([4096, 110_000 - 4096, 6144]);
});

test('setMany and setAll move each entry once', () => {
  const odds = new Int32Array(10_000).map((_, i) => 2 * ((i * 7919) % 10_000) + 1);
  for (const merge of [
    (array) => array.setMany(odds, odds),
    (array) => array.setAll([...odds].map((key) => [key, key])),
  ]) {
    const array = evens(10_000);
    expect(elementsMoved(() => merge(array))).toBeLessThanOrEqual(2 * 10_000);
    expect([...array.valuesArray()]).toEqual([...Array(20_000).keys()]);
  }
});

test('indexes are right among many tombstones, and no read changes another', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 33, max: 1100 }),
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
