import { ArrayMap, ArraySet, PropertyMap } from '@unboxed/compact';
import { describe, expect, test } from 'vitest';
import { countCells } from '../support/internals.js';
import { survivors } from '../support/memory.js';

const range = (count) => [...Array(count).keys()];
const SIZE = 2000;
const pairs = range(SIZE).map((n) => [n, n]);

/** How many cells `action` writes, for each entry. */
function writesOf(c, action) {
  c.ensureCapacity(2 * SIZE);
  const work = countCells(c);
  action(c);
  return work.writes / SIZE;
}

test.each([
  ['setAll', new ArrayMap(), (map) => map.setAll(pairs)],
  [
    'setAll, among old keys',
    new ArrayMap(pairs),
    (map) => map.setAll(pairs.map(([n]) => [n + 0.5, n])),
  ],
  ['addAll', new ArraySet(), (set) => set.addAll(range(SIZE))],
  ['addMany', new ArraySet(), (set) => set.addMany(range(SIZE))],
  ['deleteIf', new ArrayMap(pairs), (map) => map.deleteIf((value) => value % 2)],
  ['deleteAll', new ArrayMap(pairs), (map) => map.deleteAll(range(SIZE / 2))],
  ['retainAll', new ArraySet(range(SIZE)), (set) => set.retainAll(range(SIZE / 2))],
])('%s moves each entry once', (_, c, action) => {
  expect(writesOf(c, action)).toBeLessThanOrEqual(6);
});

test('a bulk insertion keeps the first of equal keys, with the last value', () => {
  const strategy = { hash: ({ n }) => n % 7, equals: (a, b) => a.n === b.n };
  const entries = range(90).map((i) => [{ n: i % 30, i }, i]);
  const map = new ArrayMap(entries, { strategy });
  expect([...map].map(([key, value]) => [key.i, value]).sort(([a], [b]) => a - b)).toEqual(
    range(30).map((i) => [i, i + 60]),
  );
});

describe("deleteIf's test sees the deletions so far", () => {
  test.each([
    ['has', (map) => range(50).filter((key) => map.has(key)).length],
    ['a loop', (map) => [...map.values()].length],
    ['clone', (map) => [...map.clone()].filter(([key, value]) => key === value).length],
    [
      'another deleteIf',
      (map) => {
        let count = 0;
        map.deleteIf((value, key) => void (count += +(value === key)));
        return count;
      },
    ],
    ['size', (map) => map.size],
  ])('through %s', (_, count) => {
    const map = new ArrayMap(pairs.slice(0, 50));
    const seen = [];
    map.deleteIf((value, key) => seen.push([value === key, count(map)]) <= 45);
    expect(seen).toEqual(range(50).map((n) => [true, Math.max(50 - n, 5)]));
    expect([map.size, map.every((value, key) => map.get(key) === value)]).toEqual([5, true]);
    expect(map._settings).toBe(new ArrayMap()._settings);
  });
});

describe('dropped PropertyMaps keep nothing large alive', () => {
  const heapUsed = async () => (await survivors([]), process.memoryUsage().heapUsed);
  const textOf = (n) =>
    Buffer.alloc(500_000, `${n} is the number of this text. `).toString('latin1');

  test.each([
    ['a key that is a slice', (text) => text.slice(0, 20)],
    ['a long key', (text) => text],
    ['a symbol that is described by a slice', (text) => Symbol(text.slice(0, 20))],
  ])('through %s', async (_, keyOf) => {
    const before = await heapUsed();
    for (let n = 0; n < 100; n++)
      new PropertyMap()
        .set('first', 1)
        .set(keyOf(textOf(n)), 2)
        .set('last', 3);
    expect((await heapUsed()) - before).toBeLessThan(3_000_000);
  });
});
