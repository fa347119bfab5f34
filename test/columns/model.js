// What every function and class should give for columns of any form, worked out with `Map`.
import {
  aggregateBy,
  Aggregator,
  countBy,
  factorize,
  groupRows,
  indexIn,
  isIn,
  join,
  KeyIndex,
  sumBy,
  unique,
} from '@unboxed/columns';
import { Vector } from 'apache-arrow';
import { deepStrictEqual } from 'node:assert';
import { elementsOf, sliceOf } from './forms.js';

/** `deepStrictEqual` compares floats in typed arrays by their bits, in which NaNs may differ. */
function comparable(x) {
  if (ArrayBuffer.isView(x))
    return x.constructor.name.startsWith('Float') ? [x.constructor, ...x] : x;
  if (Array.isArray(x)) return x.map(comparable);
  return x?.constructor === Object ? { entries: comparable(Object.entries(x)) } : x;
}

const same = (actual, expected) => deepStrictEqual(comparable(actual), comparable(expected));

/** The double nearest to a bigint over a count, by way of more decimal digits than could matter. */
export const nearestQuotient = (sum, count) =>
  count === 0 ? NaN : Number(`${(sum * 10n ** 60n) / BigInt(count)}e-60`);

const AGGREGATES = ['sum', 'count', 'min', 'max', 'mean'];
const byName = (valueOf) => Object.fromEntries(AGGREGATES.map((name) => [name, valueOf(name)]));

const withoutMinusZero = (x) =>
  Array.isArray(x)
    ? x.map(withoutMinusZero)
    : x instanceof Uint8Array
      ? Uint8Array.from(x)
      : x === 0
        ? 0
        : x;

/** The rows of some keys, grouped. */
class Model {
  constructor(keys, isList) {
    this.isList = isList;
    this.columns = isList ? keys : [keys];
    this.parts = this.columns.map(elementsOf);
    this.rows = this.parts[0].map((_, row) => this.parts.map((part) => part[row]));
    this.names = this.rows.map((row) =>
      JSON.stringify(
        row.map((x) => (x === null ? null : ArrayBuffer.isView(x) ? x.join() : String(x))),
      ),
    );
    this.groups = new Map();
    this.names.forEach(
      (name, row) => this.groups.get(name)?.push(row) ?? this.groups.set(name, [row]),
    );
    this.codeOf = new Map([...this.groups.keys()].map((name, code) => [name, code]));
    this.lists = [...this.groups.values()];
  }

  get keys() {
    const columns = this.columns.map((column, i) => {
      const keys = this.lists.map(([row]) => withoutMinusZero(this.parts[i][row]));
      if (column instanceof Vector || Array.isArray(column)) return keys;
      return column.width
        ? { data: column.data.constructor.from(keys.flat()), width: column.width }
        : column.constructor.from(keys);
    });
    return this.isList ? columns : columns[0];
  }

  results(values) {
    const all = elementsOf(values);
    const Class =
      values instanceof Vector
        ? (values.type.dictionary ?? values.type).ArrayType
        : values.constructor;
    const isBig = Class.name.startsWith('Big');
    const [Own, zero, none] = isBig ? [Class, 0n, 0n] : [Float64Array, 0, NaN];
    const lists = this.lists.map((rows) => rows.map((row) => all[row]).filter((x) => x !== null));
    const sum = (list) => list.reduce((a, b) => a + b, zero);
    const best = (pick) => (list) => (list.length > 0 ? list.reduce(pick) : none);
    return {
      sum: Own.from(lists, sum),
      count: Uint32Array.from(lists, (list) => list.length),
      min: Own.from(
        lists,
        best((a, b) => (isBig ? (a < b ? a : b) : Math.min(a, b))),
      ),
      max: Own.from(
        lists,
        best((a, b) => (isBig ? (a > b ? a : b) : Math.max(a, b))),
      ),
      mean: Float64Array.from(lists, (list) =>
        isBig ? nearestQuotient(sum(list), list.length) : sum(list) / list.length,
      ),
    };
  }
}

/** Throws unless every way of grouping agrees with `Map`, with a stream cut where `below` says. */
export function compareGrouping(keys, isList, values, below) {
  const model = new Model(keys, isList);
  const distinct = model.keys;
  const codes = Uint32Array.from(model.names, (name) => model.codeOf.get(name));
  const counts = Uint32Array.from(model.lists, (rows) => rows.length);
  const results = model.results(values);
  let end = 0;
  const offsets = Uint32Array.from([0, ...counts], (count) => (end += count));

  same(unique(keys), distinct);
  same(factorize(keys), { keys: distinct, codes });
  same(countBy(keys), { keys: distinct, counts });
  same(groupRows(keys), { keys: distinct, offsets, rows: Uint32Array.from(model.lists.flat()) });
  same(sumBy(keys, values), { keys: distinct, sums: results.sum });
  same(
    aggregateBy(
      keys,
      byName((name) => [name, values]),
    ),
    { keys: distinct, counts, results },
  );

  const [index, aggregator] = [new KeyIndex(), new Aggregator(byName((name) => name))];
  let start = 0;
  do {
    const end = Math.min(start + (below(2) ? below(5) : below(codes.length + 2)), codes.length);
    const chunk = sliceOf(keys, start, end);
    same(index.add(chunk), codes.slice(start, end));
    aggregator.add(
      chunk,
      byName(() => sliceOf(values, start, end)),
    );
    if (below(4) === 0) same(aggregator.result().keys, index.keys());
    start = end;
  } while (start < codes.length);
  same([index.size, index.keys()], [counts.length, distinct]);
  same(aggregator.result(), { keys: distinct, counts, results });
}

/** Throws unless every way of searching agrees with `Map`. */
export function compareSearching(left, right, isList) {
  const [probe, known] = [new Model(left, isList), new Model(right, isList)];
  const matches = probe.names.map((name, row) =>
    probe.rows[row].includes(null) ? [] : (known.groups.get(name) ?? []),
  );
  const pairsOf = (lists) => ({
    left: Int32Array.from(lists.flatMap((rows, row) => rows.map(() => row))),
    right: Int32Array.from(lists.flat()),
  });

  same(
    isIn(left, right),
    Uint8Array.from(matches, (rows) => Number(rows.length > 0)),
  );
  same(
    indexIn(left, right),
    Int32Array.from(matches, (rows) => rows[0] ?? -1),
  );
  same(
    new KeyIndex(right).find(left),
    Int32Array.from(probe.names, (name) => known.codeOf.get(name) ?? -1),
  );
  if (matches.reduce((sum, rows) => sum + rows.length, 0) > 100_000) return;
  same(join(left, right), pairsOf(matches));
  same(
    join(left, right, { how: 'left' }),
    pairsOf(matches.map((rows) => (rows.length > 0 ? rows : [-1]))),
  );
}
