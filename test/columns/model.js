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
import { DataType } from 'apache-arrow';
import { deepStrictEqual } from 'node:assert';
import { digitsOf, elementsOf, sliceOf, vectorOf } from './forms.js';

/** `deepStrictEqual` compares floats in typed arrays by their bits, in which NaNs may differ. */
function comparable(x) {
  if (ArrayBuffer.isView(x))
    return x.constructor.name.startsWith('Float') ? [x.constructor, ...x] : x;
  if (Array.isArray(x)) return x.map(comparable);
  return x?.constructor === Object ? { entries: comparable(Object.entries(x)) } : x;
}

const same = (actual, expected) => deepStrictEqual(comparable(actual), comparable(expected));

/** The double nearest to a bigint over a count, by way of more decimal digits than could matter. */
export const nearestQuotient = (sum, count, scale = 0) =>
  count === 0 ? NaN : Number(`${(sum * 10n ** 80n) / BigInt(count)}e${-80 - scale}`);

const nameOf = (x) => (x === null ? null : ArrayBuffer.isView(x) ? x.join() : String(x));
const least = (a, b) => (typeof a === 'number' ? Math.min(a, b) : a < b ? a : b);
const greatest = (a, b) => (typeof a === 'number' ? Math.max(a, b) : a > b ? a : b);

/** The aggregates that are no counts, of those that a column takes, for its lists of values. */
function totalsOf(column, lists) {
  const type = vectorOf(column) && (vectorOf(column).type.dictionary ?? vectorOf(column).type);
  const first = lists.flat()[0];
  const extremes = (of, Class, none, shown = (x) => x) =>
    Object.fromEntries(
      Object.entries({ min: least, max: greatest }).map(([name, pick]) => [
        name,
        Class.from(of, (list) => (list.length > 0 ? shown(list.reduce(pick)) : none)),
      ]),
    );
  const sum = (list, zero) => list.reduce((a, b) => a + b, zero);
  if (type && DataType.isDecimal(type)) {
    const { scale } = type;
    const unitsOf = (text) => BigInt(text.replace('.', '')) / 10n ** BigInt(Math.max(-scale, 0));
    const units = lists.map((list) => list.map(unitsOf));
    return {
      sum: units.map((list) => digitsOf(sum(list, 0n), scale)),
      mean: Float64Array.from(units, (list) => nearestQuotient(sum(list, 0n), list.length, scale)),
      ...extremes(units, Array, null, (each) => digitsOf(each, scale)),
    };
  }
  if (type && 'unit' in type) return extremes(lists, Array, null);
  const Class =
    type?.ArrayType ??
    (typeof first === 'bigint' && Array.isArray(column) ? BigInt64Array : column.constructor);
  if (Class.name.startsWith('Big'))
    return {
      sum: Class.from(lists, (list) => sum(list, 0n)),
      mean: Float64Array.from(lists, (list) => nearestQuotient(sum(list, 0n), list.length)),
      ...extremes(lists, ArrayBuffer.isView(column) ? Class : Array, null),
    };
  return {
    sum: Float64Array.from(lists, (list) => sum(list, 0)),
    mean: Float64Array.from(lists, (list) => sum(list, 0) / list.length),
    ...(typeof first === 'boolean' || (type && DataType.isBool(type))
      ? {}
      : extremes(lists, Float64Array, NaN)),
  };
}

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
    this.names = this.rows.map((row) => JSON.stringify(row.map(nameOf)));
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
      if (vectorOf(column) || Array.isArray(column)) return keys;
      return column.width
        ? { data: column.data.constructor.from(keys.flat()), width: column.width }
        : column.constructor.from(keys);
    });
    return this.isList ? columns : columns[0];
  }

  /** For each group, those of its values in a column that are not null. */
  valuesIn(column) {
    const all = elementsOf(column);
    return this.lists.map((rows) => rows.map((row) => all[row]).filter((x) => x !== null));
  }

  results(values, counted) {
    const lists = this.valuesIn(counted);
    return {
      count: Uint32Array.from(lists, (list) => list.length),
      countDistinct: Uint32Array.from(lists, (list) => new Set(list.map(nameOf)).size),
      ...totalsOf(values, this.valuesIn(values)),
    };
  }
}

/** Throws unless every way of grouping agrees with `Map`, with a stream cut where `below` says. It counts in `counted`. */
export function compareGrouping(keys, isList, values, below, counted = values) {
  const model = new Model(keys, isList);
  const distinct = model.keys;
  const codes = Uint32Array.from(model.names, (name) => model.codeOf.get(name));
  const counts = Uint32Array.from(model.lists, (rows) => rows.length);
  const results = model.results(values, counted);
  const byName = (valueOf) =>
    Object.fromEntries(
      Object.keys(results).map((name) => [
        name,
        valueOf(name, /^count/.test(name) ? counted : values),
      ]),
    );
  let end = 0;
  const offsets = Uint32Array.from([0, ...counts], (count) => (end += count));

  same(unique(keys), distinct);
  same(factorize(keys), { keys: distinct, codes });
  same(countBy(keys), { keys: distinct, counts });
  same(groupRows(keys), { keys: distinct, offsets, rows: Uint32Array.from(model.lists.flat()) });
  if (results.sum) same(sumBy(keys, values), { keys: distinct, sums: results.sum });
  same(
    aggregateBy(
      keys,
      byName((name, column) => [name, column]),
    ),
    { keys: distinct, counts, results },
  );

  const [index, aggregator] = [new KeyIndex(), new Aggregator(byName((name) => name))];
  let start = 0;
  do {
    const end = Math.min(start + (below(2) ? below(5) : below(codes.length + 2)), codes.length);
    const chunk = sliceOf(keys, start, end);
    same(index.add(chunk), codes.slice(start, end));
    const slices = new Map(
      [values, counted].map((column) => [column, sliceOf(column, start, end)]),
    );
    aggregator.add(
      chunk,
      byName((_, column) => slices.get(column)),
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
