// Joins two Apache Arrow tables, and groups the result by a string column, with their chunks and nulls.
//   node examples/dist/arrow-join.js
import { aggregateBy, isAccelerated, join } from '@unboxed/columns';
import { readTables } from './arrow-tables.js';

const { orders, customers } = readTables();

// Each customer has one row, so a left join gives each order once: with its customer's row, or -1.
const { right } = join(orders.getChild('customer')!, customers.getChild('id')!, { how: 'left' });
const bonuses = customers.getChild('bonus')!.toArray();

const { keys, counts, results } = aggregateBy(orders.getChild('city')!, {
  cents: ['sum', orders.getChild('cents')!],
  bonus: ['sum', right.map((row) => bonuses[row] ?? 0)],
});

const engine = isAccelerated() ? 'WebAssembly SIMD' : 'JavaScript';
console.log(`${orders.numRows} orders in ${orders.batches.length} chunks, joined in ${engine}`);
keys.forEach((city, i) =>
  console.log(
    `${city}: ${counts[i]} orders, ${results.cents[i]} cents, ${results.bonus[i]} points`,
  ),
);
