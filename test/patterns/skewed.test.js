// A few keys that repeat very many times, before the distinct ones or after, through each member that takes arrays.
import * as columns from '@unboxed/columns';
import { describe, expect, test, vi } from 'vitest';
import { random } from '../support/cost.js';
import { EVERY_KIND } from '../support/every-kind.js';
import { IS_FULL } from '../support/full.js';
import { countRebuilds, seedOf } from '../support/internals.js';
import { watchPartitioners } from '../support/partitioners.js';
import { PACKAGES } from '../support/subjects.js';
import { once } from './keys.js';

const [REPEATS, FEW] = [IS_FULL ? 3e6 : 3e5, 10];
const IDS = new Int32Array(400_000).map((_, n) => random(n));

/** Which key each row has, among so many distinct ones. */
const ORDERS = [
  ['early', (row) => (row < REPEATS ? row % FEW : row - REPEATS)],
  ['late', (row, distinct) => (row < distinct ? row : row % FEW)],
];

const countOf = (n) => 1 + (n < FEW ? REPEATS / FEW : 0);

/** The first class of each kind that has Int keys, and Int values if any. A kind need not be named here. */
const SUBJECTS = EVERY_KIND.filter(({ types }) => /^Int keys(,Int values)?$/.test(types.join()))
  .filter(({ kind }, i, all) => all.findIndex((each) => each.kind === kind) === i)
  .map((each) => [each.name, each]);

function expectEach(count, actual, expected) {
  for (let n = 0; n < count; n++)
    if (actual(n) !== expected(n)) expect.fail(`number ${n} has ${actual(n)}, not ${expected(n)}`);
}

/** Each member that fills a collection. */
const LOADS = {
  fromArrays: (Class, keys, rows) => Class.fromArrays(keys, rows),
  setMany: (Class, keys, rows) => new Class().setMany(keys, rows),
  addMany: (Class, keys, rows) => new Class().addMany(keys, rows),
  addToMany: (Class, keys) => new Class().addToMany(keys, 1),
  from: (Class, keys) => Class.from(keys),
};

describe.each(ORDERS)('keys that repeat %s', (_, order) => {
  /** The rows, the key of each and its number, and the last row of each key. */
  const rowsFor = once((distinct) => {
    const rows = new Int32Array(distinct + REPEATS).map((_, row) => row);
    const numbers = rows.map((row) => order(row, distinct));
    const lasts = new Int32Array(distinct);
    for (const row of rows) lasts[numbers[row]] = row;
    return { rows, numbers, keys: numbers.map((n) => IDS[n]), lasts };
  });

  describe.each(SUBJECTS)('in an %s', (_, { Class, value, kind }) => {
    const distinct = IDS.length;
    const has = (name) => (Class[name] ?? Class.prototype[name]) && !(name === 'from' && value);

    test.each(Object.keys(LOADS).filter(has))('are each kept once by %s', (name) => {
      const { rows, numbers, keys, lasts } = rowsFor(distinct);
      const load = () => LOADS[name](Class, keys, rows);
      if (kind === 'static-ordered-set') return expect(load).toThrow(/can have only one number/);
      const c = load();
      expect(c.keyCount ?? c.size).toBe(distinct);
      if (kind.endsWith('multimap')) {
        expectEach(distinct, (n) => c.count(IDS[n]), countOf);
        const [list, own] = [c.get(IDS[3]), rows.filter((row) => numbers[row] === 3)];
        expectEach(
          own.length,
          (i) => list[i],
          (i) => own[i],
        );
      } else if (value) {
        const expected = name === 'addToMany' ? countOf : (n) => lasts[n];
        const found = c.getMany(keys, -1);
        expectEach(
          keys.length,
          (row) => found[row],
          (row) => expected(numbers[row]),
        );
      }
      if (c.hasMany) expect(c.hasMany(keys).includes(0)).toBe(false);
    });

    if (/^(hash|ordered)/.test(kind))
      test.each(['setMany', 'addMany', 'addToMany'].filter(has))(
        'are not taken by %s for keys that collide',
        (name) => {
          const { rows, keys } = rowsFor(distinct);
          const c = new Class(rows.length, { seed: 1 });
          const [seed, work] = [seedOf(c), countRebuilds(c)];
          c[name](keys, name === 'addToMany' ? 1 : rows);
          expect([c.size, work.rebuilds, seedOf(c)]).toEqual([distinct, 0, seed]);
        },
      );
  });

  test('are counted, joined and numbered by the columns', () => {
    const { rows, numbers, keys, lasts } = rowsFor(IDS.length);
    const { counts, results } = columns.aggregateBy(keys, { last: ['max', rows] });
    expectEach(IDS.length, (n) => counts[n], countOf);
    expectEach(
      IDS.length,
      (n) => results.last[n],
      (n) => lasts[n],
    );
    const { offsets } = columns.groupRows(keys);
    expectEach(IDS.length, (n) => offsets[n + 1] - offsets[n], countOf);
    const numbered = [
      columns.factorize(keys).codes,
      columns.indexIn(keys, IDS),
      columns.join(keys, IDS).right,
      new columns.KeyIndex().add(keys),
    ];
    for (const codes of numbered)
      expectEach(
        keys.length,
        (row) => codes[row],
        (row) => numbers[row],
      );
  });
});

describe.each([
  ['setMany', PACKAGES.int.IntIntHashMap],
  ['addToMany', PACKAGES.int.IntIntHashMap],
  ['addMany', PACKAGES.int.IntHashSet],
  ['setMany', PACKAGES.ordered.IntIntOrderedMap],
])('%s of keys that an %o has', (name, Class) => {
  const ids = IDS.map((_, n) => Math.imul(n, 0x9e3779b1));
  const repeats = new Int32Array(100_000).map((_, row) => ids[row % FEW]);

  test('breaks no loop and no index, under any of six seeds', () => {
    for (let seed = 1; seed <= 6; seed++) {
      const c = new Class(null, { seed });
      for (const id of ids) (c.set ?? c.add).call(c, id, 0);
      const [loop, index] = [c.keys(), c.indexOf(ids[7])];
      loop.next();
      c[name](
        repeats,
        repeats.map((_, row) => row & 1),
      );
      expect([loop.next().done, c.keyAt(index)]).toEqual([false, ids[7]]);
    }
  });
});

test('addToMany gives no partitioner to rows whose few keys are in the cache', () => {
  const keys = new Int32Array(4e6).map((_, i) => Math.imul(i < 5e5 ? i : i % 100, 0x9e3779b1));
  const { runs } = watchPartitioners();
  const map = new PACKAGES.int.IntIntHashMap(null, { seed: 1 }).addToMany(keys, 1);
  expect([map.size, map.get(0)]).toEqual([5e5, 35_001]);
  expect(runs.filter(({ start }) => start >= 5e5)).toEqual([]);
  vi.restoreAllMocks();
});
