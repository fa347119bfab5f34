// What hash and ordered tables share, with no collection around it.
import { HashTable, HashUpkeep, OrderedTable, Seeds, Sizing } from '@unboxed/core/runtime';
import { describe, expect, test, vi } from 'vitest';

const { needsRebuild, tend } = HashUpkeep;
const ints = (length) => new Int32Array(length);
const TABLES = {
  HashTable: (capacity) => new HashTable(capacity, 0.75, 1, undefined, ints, ints),
  OrderedTable: (capacity) => new OrderedTable(capacity, 0.75, 1, undefined, undefined, ints, ints),
};

describe('Sizing', () => {
  const usual = Sizing.of('Mine', undefined);

  test('doubles while small, then grows fourfold, and then doubles again', () => {
    const steps = [0];
    while (steps.at(-1) < 20_000) steps.push(usual.toGrow('Mine', steps.at(-1)));
    expect(steps).toEqual([0, 4, 8, 16, 32, 64, 128, 512, 1536, 6144, 12_288, 24_576]);
  });

  test('ends at what 2^30 slots hold, and then names the class', () => {
    expect(usual.toGrow('Mine', 5e8)).toBe(0.75 * 2 ** 30);
    expect(() => usual.toGrow('Mine', usual.max)).toThrow(/^Mine: size must be/);
  });

  test('shrinks under an eighth full, unless that saves little or the room is reserved', () => {
    expect([64, 128, 8000].map((capacity) => usual.fewest(capacity))).toEqual([0, 16, 1000]);
    expect([999, 1000].map((count) => usual.reserving(count).fewest(8000))).toEqual([1000, 0]);
    expect(usual.reserving(999).toGrow('Mine', 5)).toBe(999);
  });

  test('reserves at least a quarter more than the size', () => {
    expect([1001, 2000].map((count) => usual.toReserve('Mine', count, 1000))).toEqual([1250, 2000]);
    expect(() => usual.toReserve('Mine', 1.5, 0)).toThrow(RangeError);
  });

  test('is one object for every collection with the defaults', () => {
    expect(Sizing.of('Mine', { seed: 1 })).toBe(usual);
    expect(usual.reserving(5).reserving(0)).toBe(usual);
  });
});

test('a seed is never 0, has 31 bits, and follows from its option', () => {
  const seeds = Array.from({ length: 1000 }, (_, n) => Seeds.of('Mine', n - 500));
  expect(seeds.filter((seed) => seed === 0 || (seed << 1) >> 1 !== seed)).toEqual([]);
  expect([new Set(seeds).size, Seeds.of('Mine', 0)]).toEqual([1000, seeds[500]]);
});

/** Makes the first empty slot from a home down full, and returns it. */
const take = (table, home) => table.fill?.(table.emptyFrom(home)) ?? table.point(home, 0, 0);

describe.each(Object.entries(TABLES))('%s', (_, create) => {
  test.each([384, 200])(
    'with room for %i, takes the slots from a home down, and wraps round',
    (capacity) => {
      const table = create(capacity);
      const taken = Array.from({ length: capacity }, () => take(table, 70));
      expect(taken).toEqual(taken.map((_, n) => (70 - n + table.slots) % table.slots));
    },
  );

  /** A table in which so many keys have one home, and whether it then asks to be rebuilt. */
  function piled(count, version = 0) {
    const table = create(6144);
    table.begin(0, 0, version === 0 ? 0 : table.capacity);
    const hash = 2 ** 30;
    for (let n = 0; n < count; n++) {
      if (table.insert) table.insert(table.home(hash), hash, n);
      else take(table, table.home(hash));
    }
    return table.needsRebuild?.(count, version) ?? needsRebuild(table, count, version, hash);
  }

  test('wants a new seed for a run that is too long to be luck, but not soon after the last', () => {
    expect([piled(20), piled(200)]).toEqual([false, true]);
    expect([piled(200, 200), piled(200, 201)]).toEqual([false, true]);
  });

  test('has a copy that shares nothing with it', () => {
    const table = create(384);
    take(table, 5);
    const copy = table.copyTo(create(1));
    expect(copy).toStrictEqual(table);
    const shared = Object.keys(table).filter(
      (name) => typeof table[name] === 'object' && table[name] === copy[name],
    );
    expect(shared).toEqual([]);
  });
});

test("a hash table's checkpoint comes before it can be full, or too empty", () => {
  const checkpointAt = (size, fewest) => {
    const table = TABLES.HashTable(384);
    tend(table, size, 1000, fewest, () => {});
    return table.upkeep.checkpoint - 1000;
  };
  expect([checkpointAt(200, 0), checkpointAt(381, 0), checkpointAt(50, 48)]).toEqual([64, 6, 3]);
});

test('its filter is made again once a third of its slots have been deleted from', () => {
  const table = TABLES.HashTable(384);
  const markAll = vi.fn();
  for (const stale of [170, 171]) {
    table.mark(12345);
    table.stale = stale;
    tend(table, 100, 0, 0, markAll);
  }
  expect([markAll.mock.calls.length, table.stale, table.filter.some(Boolean)]).toEqual([
    1,
    0,
    false,
  ]);
});
