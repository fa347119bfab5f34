import { describeTable } from '@unboxed/core';
import { expect, test } from 'vitest';
import { countRebuilds } from '../support/internals.js';
import { GENERATED } from '../support/subjects.js';

const { CellSet, EdgeMap, PoorMap, VertexMap, VoxelSet } = GENERATED;

test('the parts of a tuple count in order, and each as a key of its type', () => {
  const edges = new EdgeMap([[[1, 2], 3]]);
  expect([edges.get(1, 2), edges.get(2, 1), edges.get(1), [...edges]]).toEqual([
    3,
    undefined,
    undefined,
    [[[1, 2], 3]],
  ]);
  expect(new VertexMap().set(-0, NaN, 0.1, 5).get(0, NaN, Math.fround(0.1))).toBe(5n);
  expect(() => edges.set(1, -2, 0)).toThrow('EdgeMap: key part b -2 is outside Uint');
});

test('a key with too few or too many parts is refused, or missed', () => {
  for (const key of [[1], [1, 2, 3], 1, '12']) {
    expect(() => new EdgeMap([[key, 1]])).toThrow(/an array of 2 parts/);
    expect(new EdgeMap().set(1, 2, 3).deleteAll([key])).toBe(0);
  }
  expect(new VoxelSet().add(1, 2, 3).hasAll([[1, 2, 3, 4]])).toBe(false);
});

test('a block of voxels spreads as random keys do', () => {
  const voxels = new VoxelSet(0, { seed: 1 });
  for (let n = 0; n < 64 ** 3; n++) voxels.add(n & 63, (n >> 6) & 63, n >> 12);
  const { meanProbe, load } = describeTable(voxels);
  expect(meanProbe).toBeLessThan((1.1 * (1 + 1 / (1 - load))) / 2);
});

test('an own hash is the one in use, and a poor one does not rebuild without end', () => {
  const poor = new PoorMap();
  const work = countRebuilds(poor);
  for (let key = 1; key <= 3000; key++) poor.set(key, -key);
  expect(describeTable(poor).longestProbe).toBe(3000);
  expect(poor.every((value, key) => poor.get(key) === value && value === -key)).toBe(true);
  expect(work.rebuilds).toBeLessThan(25);
  expect(describeTable(new CellSet(poor.keys())).meanProbe).toBeLessThan(3);
});
