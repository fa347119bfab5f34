// Columns of a few rows, where the cost of a call is all. Each reading is nanoseconds a call.
import type { Workload } from '../../results.js';
import { type Check, contenderNamed } from './contenders.js';
import { rowsOf } from './rows.js';
import { choose } from '../keys.js';
import { fastest } from '../measure.js';

const COLUMNS = 1000;
const CALLS = 200_000;

export async function setUp(name: string): Promise<Workload> {
  const contender = await contenderNamed(name);
  return (rows) => {
    // Each column is drawn from as many keys as it has rows, and shares half with the next.
    const columns = Array.from({ length: COLUMNS + 1 }, (_, column) =>
      rowsOf('int', rows, (i) => (column * rows) / 2 + choose(column * rows + i, rows)),
    );
    const measure = (call: (keys: unknown, members: unknown) => Check) =>
      fastest(CALLS, () => {
        let check: Check;
        for (let i = 0; i < CALLS; i++)
          check = call(columns[i % COLUMNS], columns[(i % COLUMNS) + 1]);
        return check!();
      });
    return {
      countBy: measure(contender.countBy),
      factorize: measure(contender.factorize!),
      isIn: measure(contender.isIn),
      indexIn: measure(contender.indexIn),
    };
  };
}
