// The functions that work out something for each group of one table's rows.
import { type Visit, withCodebook } from './codecs/codebook.js';
import { type KeyArgument, readKeys, readValues } from './read/arguments.js';
import { Call } from './read/call.js';
import type { Source } from './read/source.js';
import { type Aggregate, checkAggregate, checkValues } from './totals/aggregates.js';
import { Distincts } from './totals/distinct.js';
import type { Wanted } from './totals/total.js';
import { byName, type Results, Totals } from './totals/totals.js';
import type {
  Aggregated,
  Distinct,
  KeyColumn,
  KeyColumns,
  Own,
  Sums,
  ValueColumn,
} from './types.js';

/** Records that are not yet in use take no memory, so they grow in large steps. */
const GROWTH = 8;

/** Adds every row to some new totals, and gives the distinct keys and the results. */
function fold<K>(
  keys: KeyArgument,
  wanted: readonly Wanted[],
  values: readonly Source[],
  countsRows: boolean,
): [Distinct<K>, Results] {
  const totals = new Totals(wanted, countsRows, false);
  const distincts = new Distincts(
    wanted.map(({ aggregate }) => aggregate),
    false,
  );
  try {
    return withCodebook(keys, (codebook) => {
      const visit: Visit = (codes, start, batches) => {
        const { size } = codebook;
        totals.reserve(size, Math.min(GROWTH * size, size + keys.rows - start - codes.length));
        totals.add(keys.owner, distincts.take(keys, start, codes, batches));
      };
      distincts.reading(keys.owner, values, () => codebook.search(keys, 'add', visit, values));
      const results = totals.results(codebook.size);
      distincts.writeResults(results.columns, codebook.size);
      return [codebook.keys() as Distinct<K>, results];
    });
  } finally {
    totals.release();
    distincts.release();
  }
}

/**
 * The distinct keys, in order of first appearance, and how many rows have each.
 *
 * @example
 * const { keys, counts } = countBy(Int32Array.of(7, 3, 7));
 * console.log([...keys], [...counts]); // [ 7, 3 ] [ 2, 1 ]
 */
export function countBy<K extends KeyColumns>(
  keys: K,
): { keys: Distinct<K>; counts: Own<Uint32Array> } {
  const argument = readKeys(new Call('countBy'), 'keys', keys);
  const [distinct, { counts }] = fold<K>(argument, [], [], true);
  return { keys: distinct, counts: counts! };
}

/**
 * The distinct keys, in order of first appearance, and the sum of the values of each, added in row
 * order. Null values are skipped. Sums are doubles, but those of 64-bit integers have the class of the
 * values, and those of decimals are strings of their digits. A sum of integers is exact: a `RangeError` is thrown at the first row where it cannot be.
 *
 * @example
 * const { keys, sums } = sumBy(Int32Array.of(7, 3, 7), Float32Array.of(1, 2, 0.5));
 * console.log([...keys], [...sums]); // [ 7, 3 ] [ 1.5, 2 ]
 */
export function sumBy<K extends KeyColumns, V extends ValueColumn>(
  keys: K,
  values: V,
): { keys: Distinct<K>; sums: Sums<V> } {
  const call = new Call('sumBy');
  const argument = readKeys(call, 'keys', keys);
  const source = checkValues(call.owner, 'sum', readValues(call, 'values', values, argument.rows));
  const [distinct, { columns }] = fold<K>(
    argument,
    [{ aggregate: 'sum', type: source.type }],
    [source],
    false,
  );
  return { keys: distinct, sums: columns[0] as Sums<V> };
}

/**
 * The distinct keys, in order of first appearance, how many rows have each, and some aggregates of
 * their values: `sum`, `count`, `countDistinct`, `min`, `max` or `mean`. Null values are skipped.
 *
 * @example
 * const price = Float64Array.of(5, 7, 1);
 * const { keys, results } = aggregateBy(['b', 'a', 'b'], { total: ['sum', price], low: ['min', price] });
 * console.log(keys, [...results.total], [...results.low]); // [ 'b', 'a' ] [ 6, 7 ] [ 1, 7 ]
 */
export function aggregateBy<
  K extends KeyColumns,
  A extends {
    readonly [Name in keyof A]:
      readonly [Aggregate, ValueColumn] | readonly ['count' | 'countDistinct', KeyColumn];
  },
>(
  keys: K,
  aggregates: A,
): {
  keys: Distinct<K>;
  counts: Own<Uint32Array>;
  results: { -readonly [Name in keyof A]: Aggregated<A[Name][0], A[Name][1]> };
} {
  const call = new Call('aggregateBy');
  const argument = readKeys(call, 'keys', keys);
  const names = call.namesOf(
    'aggregates',
    aggregates,
    "an object such as { total: ['sum', prices] }",
  );
  const wanted: Wanted[] = [];
  const values = names.map((name) => {
    const pair: unknown = aggregates[name as keyof A];
    if (!Array.isArray(pair) || pair.length !== 2)
      throw call.refusal(`aggregates.${name}`, "a pair such as ['sum', prices]", pair);
    const aggregate = checkAggregate(call.owner, `aggregates.${name}[0]`, pair[0]);
    const source = readValues(call, `aggregates.${name}[1]`, pair[1], argument.rows);
    wanted.push({ aggregate, type: source.type, name });
    return checkValues(call.owner, aggregate, source);
  });
  const [distinct, { counts, columns }] = fold<K>(argument, wanted, values, true);
  return { keys: distinct, counts: counts!, results: byName(names, columns) as never };
}
