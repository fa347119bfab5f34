// The made-up tables of arrow-join.ts.
import {
  Float64,
  Int32,
  type Int64,
  makeVector,
  Table,
  tableFromIPC,
  tableToIPC,
  type Uint8,
  Utf8,
  vectorFromArray,
} from 'apache-arrow';

const CITIES = ['Oslo', 'São Paulo', '東京', null];

/** Some of the orders. One in a hundred has no customer, and one in four no city. */
function ordersFrom(first: number, length: number) {
  const column = <T>(of: (order: number) => T): T[] =>
    Array.from({ length }, (_, i) => of(first + i));
  const customerOf = (order: number) =>
    order % 100 === 0 ? null : ((order * order) % 50_021) * 40_009;
  return new Table({
    customer: vectorFromArray(column(customerOf), new Int32()),
    city: vectorFromArray(
      column((order) => CITIES[order % 4]),
      new Utf8(),
    ),
    cents: vectorFromArray(
      column((order) => 100 + (order % 900)),
      new Float64(),
    ),
  });
}

/** 400,000 orders, in the four chunks of a file, and 50,000 customers. */
export function readTables(): {
  orders: Table<{ customer: Int32; city: Utf8; cents: Float64 }>;
  customers: Table<{ id: Int64; bonus: Uint8 }>;
} {
  const [first, ...others] = [0, 1, 2, 3].map((chunk) => ordersFrom(chunk * 100_000, 100_000));
  return {
    orders: tableFromIPC(tableToIPC(first!.concat(...others))),
    customers: new Table({
      id: makeVector(new BigInt64Array(50_000).map((_, i) => BigInt(i * 40_009))),
      bonus: makeVector(new Uint8Array(50_000).map((_, i) => i % 3)),
    }),
  };
}
