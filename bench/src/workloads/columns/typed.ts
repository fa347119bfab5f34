// Whole columns. Each reading is nanoseconds a row, with the making of the table and of the result.
// `references/columns.cpp` takes the same steps.
import type { Pass, Reading, Workload } from '../../results.js';
import { type Check, contenderNamed } from './contenders.js';
import { drawn, type RowKind, rowsOf } from './rows.js';
import { timed } from '../measure.js';

const DISTINCT = { '100': 100, '10k': 1e4, '100k': 1e5, '1.2m': 1.2e6 };
const MEMBERS = { '60k': 6e4, '1m': 1e6 };

/** One call. Its check is worked out after the clock has stopped. */
export function timedCall(rows: number, call: () => Check): Reading {
  let check: Check;
  const { value } = timed(rows, () => ((check = call()), 0));
  return { value, check: check!() };
}

/** The faster of a call and the same call again. */
export function repeated(rows: number, call: () => Check): Reading {
  gc!();
  const [first, second] = [timedCall(rows, call), timedCall(rows, call)];
  return { ...second, value: Math.min(first.value, second.value) };
}

export async function setUp(name: string, kind: string): Promise<Workload> {
  const contender = await contenderNamed(name);
  return (rows) => {
    const pass: Pass = {};
    for (const [label, distinct] of Object.entries(DISTINCT)) {
      const keys = contender.from(drawn(kind as RowKind, rows, distinct));
      pass[`countBy, ${label} keys`] = repeated(rows, () => contender.countBy(keys));
      if (contender.factorize)
        pass[`factorize, ${label} keys`] = repeated(rows, () => contender.factorize!(keys));
    }
    for (const [label, count] of Object.entries(MEMBERS)) {
      // Half the rows are members.
      const keys = contender.from(drawn(kind as RowKind, rows, 2 * count));
      const members = contender.from(rowsOf(kind as RowKind, count, (i) => 2 * i));
      pass[`isIn, ${label} members`] = repeated(rows, () => contender.isIn(keys, members));
      pass[`indexIn, ${label} members`] = repeated(rows, () => contender.indexIn(keys, members));
    }
    return pass;
  };
}
