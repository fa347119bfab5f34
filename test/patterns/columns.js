// Gives every pattern to every function and class of `@unboxed/columns`.
import * as columns from '@unboxed/columns';
import { Binary, makeData, Vector } from 'apache-arrow';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { meanCost, tableOf } from '../columns/tables.js';
import { random } from '../support/cost.js';
import { IS_FULL } from '../support/full.js';
import { once, POSITIONS, randomKeys } from './keys.js';

function binaryVector(keys) {
  const valueOffsets = new Int32Array(keys.length + 1);
  keys.forEach((key, i) => (valueOffsets[i + 1] = valueOffsets[i] + key.length));
  const data = Buffer.concat(keys);
  return new Vector([makeData({ type: new Binary(), length: keys.length, valueOffsets, data })]);
}

/** The first keys, as a list of columns. */
const asColumns = (keys, length) =>
  keys.columns.map((all) =>
    ArrayBuffer.isView(all[0]) ? binaryVector(all.slice(0, length)) : all.slice(0, length),
  );

function expectEach(array, length, elementAt) {
  expect(array.length).toBe(length);
  for (let i = 0; i < length; i++)
    if (array[i] !== elementAt(i)) expect.fail(`element ${i} is ${array[i]}`);
}

const itself = (i) => i;

/** Each is given the distinct keys, more keys that begin with those, and each key's position. */
const CHECKS = {
  unique({ keys, members, count }) {
    columns.unique(members).forEach((found, part) => {
      const given = keys.columns[part];
      const isBytes = ArrayBuffer.isView(given[0]);
      expectEach(found, count, (i) =>
        isBytes && Buffer.compare(found[i], given[i]) === 0 ? found[i] : given[i],
      );
    });
  },
  factorize: ({ members, count }) => expectEach(columns.factorize(members).codes, count, itself),
  groupRows: ({ members, count }) =>
    expectEach(columns.groupRows(members).offsets, count + 1, itself),
  countBy: ({ members, count }) => expectEach(columns.countBy(members).counts, count, () => 1),
  sumBy: ({ members, count, positions }) =>
    expectEach(columns.sumBy(members, positions).sums, count, itself),
  aggregateBy({ members, count, positions }) {
    expectEach(
      columns.aggregateBy(members, { max: ['max', positions] }).results.max,
      count,
      itself,
    );
  },
  isIn: ({ more, members, count, length }) =>
    expectEach(columns.isIn(more, members), length, (i) => +(i < count)),
  indexIn({ more, members, count, length }) {
    expectEach(columns.indexIn(more, members), length, (i) => (i < count ? i : -1));
  },
  join({ more, members, count }) {
    for (const rows of Object.values(columns.join(more, members))) expectEach(rows, count, itself);
  },
  KeyIndex: ({ more, members, length }) =>
    expectEach(new columns.KeyIndex(members).add(more), length, itself),
  Aggregator({ more, members, count, length }) {
    const { counts } = new columns.Aggregator({}).add(members).add(more).result();
    expectEach(counts, length, (i) => (i < count ? 2 : 1));
  },
};

/** Fixes the seeds of the tables, and checks the engine. */
export function setUpColumns(isAccelerated) {
  beforeEach(() => {
    let draws = 1000 * Number(process.env.SEED ?? 0);
    vi.spyOn(Math, 'random').mockImplementation(() => (random(++draws) >>> 0) / 2 ** 32);
  });
  afterEach(() => vi.restoreAllMocks());

  test('each function and class that takes keys is tried, in the engine that is meant', () => {
    expect([...Object.keys(CHECKS), 'isAccelerated'].sort()).toEqual(Object.keys(columns).sort());
    expect(columns.isAccelerated()).toBe(isAccelerated);
  });
}

let turn = 0;
const costOf = (keys) => meanCost(tableOf(...asColumns(keys, keys.count)));
const costOfRandom = once((types, count) => costOf(randomKeys(types, count)));

export function testColumns(each) {
  test('are all kept by the column functions, at about the cost of random ones', () => {
    const keys = each.keys();
    const { count, length } = keys;
    const [members, more] = [asColumns(keys, count), asColumns(keys, length)];
    const positions = POSITIONS.subarray(0, count);
    // They all reach a table in one way, so they take turns, except with SIMD in the full run.
    const all = Object.values(CHECKS);
    const takesAll = IS_FULL && columns.isAccelerated();
    for (const check of takesAll ? all : [CHECKS.indexIn, all[turn++ % all.length]])
      check({ keys, members, more, count, length, positions });
    expect(costOf(keys) / costOfRandom(each.types, count)).toBeLessThan(1.1);
  });
}
