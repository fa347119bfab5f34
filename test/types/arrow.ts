// Compiled, never run. It is apart from usage.ts, which must compile where Arrow is not installed.
import {
  aggregateBy,
  Aggregator,
  groupRows,
  join,
  KeyIndex,
  sumBy,
  unique,
} from '@unboxed/columns';
import type {
  DateDay,
  Decimal,
  Float64,
  Int64,
  TimestampMillisecond,
  TimestampNanosecond,
  Utf8,
  Vector,
} from 'apache-arrow';

declare const ints: Int32Array;
declare const towns: string[];
declare const city: Vector<Utf8>;
declare const price: Vector<Float64>;
declare const cents: Vector<Int64>;
declare const untyped: Vector;

export const cities: (string | null)[] = unique(city);
export const mixed: [(string | null)[], Int32Array, string[]] = groupRows([city, ints, towns]).keys;
export const rightRows: Int32Array = join([city, ints], [towns, untyped], { how: 'left' }).right;
export const results: {
  n: Uint32Array;
  low: Float64Array;
  total: BigInt64Array | BigUint64Array;
} = aggregateBy(untyped, {
  n: ['count', untyped],
  low: ['min', price],
  total: ['sum', cents],
}).results;
export const means: Float64Array = new Aggregator({ mean: 'mean' })
  .add(city, { mean: price })
  .result().results.mean;
export const codes: Uint32Array = new KeyIndex().add([city, ints]);
// @ts-expect-error Strings cannot be added up.
sumBy(ints, city);

declare const amount: Vector<Decimal>;
declare const day: Vector<DateDay>;
declare const millis: Vector<TimestampMillisecond>;
declare const nanos: Vector<TimestampNanosecond>;

export const exact: [(string | null)[], (number | null)[], (bigint | null)[]] = unique([
  amount,
  millis,
  nanos,
]);
export const wide: {
  total: string[];
  least: (bigint | null)[];
  last: (number | null)[];
  n: Uint32Array;
} = aggregateBy(city, {
  total: ['sum', amount],
  least: ['min', cents],
  last: ['max', day],
  n: ['countDistinct', city],
}).results;
