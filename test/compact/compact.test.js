import { ArrayMap, ArraySet, PropertyMap } from '@unboxed/compact';
import { describe, expect, test } from 'vitest';
import { survivors } from '../support/memory.js';

const points = { hash: ({ x, y }) => 31 * x + y, equals: (a, b) => a.x === b.x && a.y === b.y };
const range = (count) => [...Array(count).keys()];

describe.each([3, 8, 9, 200])('with %i keys', (size) => {
  test('a strategy makes keys compare by value', () => {
    const create = () =>
      new ArrayMap(
        range(size).map((x) => [{ x, y: -x }, x]),
        { strategy: points },
      );
    const map = create().set({ x: 1, y: -1 }, 1);
    expect(range(size).map((x) => map.get({ x, y: -x }))).toEqual(range(size));
    expect([map.size, map.has({ x: 1, y: 1 })]).toEqual([size, false]);
    expect([map.equals(create()), map.hashCode()]).toEqual([true, create().hashCode()]);
  });

  test('sets that a strategy makes equal have one hashCode, and work with built-in sets', () => {
    const strategy = {
      hash: (text) => text.length,
      equals: (a, b) => a.toLowerCase() === b.toLowerCase(),
    };
    const [lower, upper] = ['k', 'K'].map(
      (letter) =>
        new ArraySet(
          range(size).map((n) => letter + n),
          { strategy },
        ),
    );
    expect([lower.equals(upper), lower.hashCode()]).toEqual([true, upper.hashCode()]);
    expect(lower.difference(new Set([...upper, 'more'])).size).toBe(0);
  });

  test('a strategy that throws, or changes the map, leaves it consistent', () => {
    let trouble;
    const disturbed = (result) => ([trouble, (trouble = undefined)][0]?.(), result);
    const strategy = { hash: (n) => disturbed(n), equals: (a, b) => disturbed(a === b) };
    const map = new ArrayMap(
      range(size).map((n) => [n, n]),
      { strategy },
    );
    trouble = () => JSON.parse('{');
    expect(() => map.set(-1, 0)).toThrow(SyntaxError);
    trouble = () => map.delete(0);
    expect(() => map.set(-1, 0)).toThrow('changed by its own strategy');
    expect(range(size).map((n) => map.get(n))).toEqual([undefined, ...range(size).slice(1)]);
    expect(map.size).toBe(size - 1);
  });
});

test('storage shrinks on deletion, to nothing when empty', () => {
  const set = new ArraySet(range(1000));
  set.deleteIf((n) => n >= 10);
  expect(set.capacity).toBeLessThanOrEqual(40);
  set.deleteAll(set);
  expect(set.byteLength).toBe(0);
});

test('a seed decides the order of a large ArraySet', () => {
  const order = (seed) => new ArraySet(range(50), { seed }).toArray();
  expect(order(1)).toEqual(order(1));
  expect(order(1)).not.toEqual(order(2));
});

test('EMPTY is frozen, and reads as any empty collection', () => {
  expect(() => ArrayMap.EMPTY.set(1, 1)).toThrow(/EMPTY is frozen/);
  expect(() => ArraySet.EMPTY.add(1)).toThrow(TypeError);
  for (const { EMPTY } of [ArrayMap, ArraySet]) {
    expect([Object.isFrozen(EMPTY), EMPTY.size, [...EMPTY]]).toEqual([true, 0, []]);
  }
  expect(ArrayMap.EMPTY.clone().set(1, 1).size).toBe(1);
  expect([...ArraySet.EMPTY.union(new Set([1])).intersection(new Set([1]))]).toEqual([1]);
});

test('a strategy without both functions is refused', () => {
  expect(() => new ArrayMap(0, { strategy: { hash: () => 1 } })).toThrow(/hash and equals/);
});

describe('PropertyMap', () => {
  const record = (keys) => new PropertyMap(keys.map((key) => [key, key]));

  test('maps with the same keys share one list of them', () => {
    const shortened = record(['a', 'x', 'b']);
    shortened.delete('x');
    expect(shortened._shape).toBe(record(['a', 'b'])._shape);
  });

  test('it is a hash map past eight entries, and not below five, in one order throughout', () => {
    const keys = range(9).map((n) => `${9 - n}`);
    const map = record(keys.slice(0, 8));
    const steps = [map._hashed, map.set('1', '1')._hashed];
    for (const key of keys.splice(2, 5)) steps.push(map.delete(key) && map._hashed);
    expect(steps.map(Boolean)).toEqual([false, true, true, true, true, true, false]);
    expect([...map.values()]).toEqual(keys);
  });

  test('endless distinct keys leave a bounded number of lists, and live maps whole', async () => {
    const kept = record(['a', 'b']);
    const shapes = range(100_000).map((n) => new WeakRef(record(['a', `once ${n}`])._shape));
    expect(await survivors(shapes)).toBeLessThan(20_000);
    expect([...kept.set('c', 'c').values()]).toEqual(['a', 'b', 'c']);
  });
});
