// Rows that come in batches, for a table that lasts. Each reading is nanoseconds a row.
import { Aggregator, KeyIndex, sumBy } from '@unboxed/columns';
import type { Pass, Reading, Workload } from '../../results.js';
import { repeated } from './typed.js';
import { sum } from './contenders.js';
import { drawn, rowsOf } from './rows.js';

const MEMBERS = 1e6;
const BATCH = 2048;
const CHUNK = 65_536;
const DISTINCT = { '100': 100, '100k': 1e5, '1.2m': 1.2e6 };

/** Makes a table of some members, and gives a function that writes the code of each key of a batch. */
function finderOf(name: string, members: Int32Array): (keys: Int32Array, out: Int32Array) => void {
  if (name === 'Unboxed') {
    const index = new KeyIndex(members);
    return (keys, out) => index.find(keys, out);
  }
  const codes = new Map<number, number>();
  members.forEach((key, code) => codes.set(key, code));
  return (keys, out) => {
    for (let i = 0; i < keys.length; i++) out[i] = codes.get(keys[i]!) ?? -1;
  };
}

/** Half the rows are members. */
function finding(name: string, rows: number): Reading {
  const find = finderOf(name, rowsOf('int', MEMBERS, (i) => 2 * i) as Int32Array);
  const keys = drawn('int', rows, 2 * MEMBERS) as Int32Array;
  const codes = new Int32Array(rows);
  return repeated(rows, () => {
    for (let at = 0; at < rows; at += BATCH)
      find(keys.subarray(at, at + BATCH), codes.subarray(at, at + BATCH));
    return () => sum(codes);
  });
}

function sumInChunks(keys: Int32Array, values: Float64Array): Iterable<unknown> {
  const aggregator = new Aggregator({ total: 'sum' });
  for (let at = 0; at < keys.length; at += CHUNK)
    aggregator.add(keys.subarray(at, at + CHUNK), { total: values.subarray(at, at + CHUNK) });
  return aggregator.result().results.total;
}

function sumInMap(keys: Int32Array, values: Float64Array): Iterable<unknown> {
  const sums = new Map<number, number>();
  for (let i = 0; i < keys.length; i++) sums.set(keys[i]!, (sums.get(keys[i]!) ?? 0) + values[i]!);
  return sums.values();
}

export function setUp(name: string): Workload {
  return (rows) => {
    const pass: Pass = { 'find, in batches of 2,048': finding(name, rows) };
    const values = new Float64Array(rows).map((_, i) => i % 1000);
    for (const [label, distinct] of Object.entries(DISTINCT)) {
      const keys = drawn('int', rows, distinct) as Int32Array;
      const summing = (work: typeof sumInMap): Reading =>
        repeated(rows, () => {
          const sums = work(keys, values);
          return () => sum(sums, (each) => Math.imul(each, each));
        });
      pass[`sum in chunks, ${label} keys`] = summing(name === 'Unboxed' ? sumInChunks : sumInMap);
      if (name === 'Unboxed')
        pass[`one sumBy, ${label} keys`] = summing(() => sumBy(keys, values).sums);
    }
    return pass;
  };
}
