// Groups and joins columns of Apache Arrow tables where they lie.
//   node examples/dist/arrow-join.js
import { indexIn, isAccelerated, sumBy } from '@unboxed/columns';
import {
  type Data,
  Int32,
  makeTable,
  Table,
  tableFromIPC,
  tableToIPC,
  vectorFromArray,
} from 'apache-arrow';

/** A million orders from 50,000 customers, in four chunks. In the last, some have no customer. */
function readOrders(): Table {
  const chunks = [0, 1, 2, 3].map((chunk) => {
    const ids = Array.from({ length: 250_000 }, (_, i) => ((i * i + chunk) % 50_021) * 40_009);
    const customer = ids.map((id, i) => (chunk === 3 && i % 100 === 0 ? null : id));
    return new Table({ customer: vectorFromArray(customer, new Int32()) }).assign(
      makeTable({ cents: Float64Array.from(ids, (_, i) => 100 + (i % 900)) }),
    );
  });
  return tableFromIPC(tableToIPC(chunks[0]!.concat(...chunks.slice(1))));
}

const orders = readOrders();
const customers = makeTable({
  id: new Int32Array(50_000).map((_, i) => i * 40_009),
  region: new Uint8Array(50_000).map((_, i) => i % 3),
});

/** The values of one chunk of a column, as a view of Arrow's own memory, less its padding. */
function valuesOf<T extends Int32Array | Float64Array>(chunk: Data): T {
  return (chunk.values as T).subarray(0, chunk.length) as T;
}

// Chunks: `toArray` is a view if a column has one chunk, as these have, and a copy if it has more.
const ids = customers.getChild('id')!.toArray();
const regions = customers.getChild('region')!.toArray();

// So the orders are taken a chunk at a time, and what comes of each is put together afterwards.
const centsByRegion = new Map<number | 'unknown', number>();
for (const batch of orders.batches) {
  const customer = batch.getChild('customer')!.data[0]!;
  const cents = valuesOf<Float64Array>(batch.getChild('cents')!.data[0]!);

  // The join: for each order, its customer's row, or -1.
  const rows = indexIn(valuesOf<Int32Array>(customer), ids);

  // Nulls: under a null lies some number, often 0, which would pass for a key.
  if (customer.nullCount > 0)
    for (let i = 0; i < rows.length; i++) if (!customer.getValid(i)) rows[i] = -1;

  // The grouping.
  const { keys, sums } = sumBy(
    rows.map((row) => regions[row] ?? -1),
    cents,
  );
  keys.forEach((key, i) => {
    const region = key < 0 ? 'unknown' : key;
    centsByRegion.set(region, (centsByRegion.get(region) ?? 0) + sums[i]!);
  });
}

const engine = isAccelerated() ? 'WebAssembly SIMD' : 'JavaScript';
console.log(`${orders.numRows} orders in ${orders.batches.length} chunks, joined in ${engine}`);
for (const [region, cents] of [...centsByRegion].sort())
  console.log(`region ${region}: ${cents} cents`);
