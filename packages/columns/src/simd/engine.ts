// The engine that runs the kernels, a batch of rows at a time. Any function may throw `Unavailable`.
import { type Parts, sumOverflow } from '../arguments.js';
import { typeOf } from '../column.js';
import type { Engine } from '../engine.js';
import { BATCH } from './layout.js';
import { Table } from './table.js';

function eachBatch(parts: Parts, visit: (start: number, rows: number) => void): void {
  const { length } = parts[0]!;
  for (let start = 0; start < length; start += BATCH) visit(start, Math.min(BATCH, length - start));
}

export const SIMD: Engine = {
  unique(keys) {
    const table = new Table(keys, 0);
    eachBatch(keys, (start, rows) => table.add(start, rows));
    return table.keys();
  },

  factorize(keys) {
    const table = new Table(keys, 0);
    const codes = new Uint32Array(keys[0]!.length);
    eachBatch(keys, (start, rows) => {
      table.add(start, rows);
      table.workspace.kernels.codes(4 * rows);
      table.workspace.take(codes, start, rows);
    });
    return [table.keys(), codes];
  },

  countBy(keys) {
    const table = new Table(keys, 4);
    eachBatch(keys, (start, rows) => {
      table.add(start, rows);
      table.workspace.kernels.count(4 * rows, table.totals, table.stride);
    });
    return [table.keys(), table.totalsAs(Uint32Array)];
  },

  sumBy(keys, values) {
    const { sum, Sum } = typeOf(values);
    const table = new Table(keys, 8);
    eachBatch(keys, (start, rows) => {
      table.add(start, rows);
      table.workspace.put(values, start, rows, Sum);
      const added = table.workspace.kernels[sum](4 * rows, table.totals, table.stride);
      if (added < rows) throw sumOverflow(values, start + added);
    });
    return [table.keys(), table.totalsAs(Sum)];
  },

  isIn(keys, members) {
    const flags = new Uint8Array(keys[0]!.length);
    const table = new Table(members, 0, flags.length);
    eachBatch(members, (start, rows) => table.add(start, rows));
    eachBatch(keys, (start, rows) => {
      table.find(keys, start, rows);
      table.workspace.kernels.flags(4 * rows);
      table.workspace.take(flags, start, rows);
    });
    return flags;
  },

  indexIn(keys, members) {
    const positions = new Int32Array(keys[0]!.length);
    const table = new Table(members, 4, positions.length);
    const { totals, stride } = table;
    eachBatch(members, (start, rows) => {
      const { size } = table;
      table.add(start, rows);
      table.workspace.kernels.notePositions(4 * rows, totals, stride, start, size);
    });
    // If no member repeats, a key's code is its position, and its record need not be read.
    const repeats = table.size < members[0]!.length;
    eachBatch(keys, (start, rows) => {
      table.find(keys, start, rows);
      if (repeats) table.workspace.kernels.positions(4 * rows, totals, stride);
      else table.workspace.kernels.codes(4 * rows);
      table.workspace.take(positions, start, rows);
    });
    return positions;
  },
};
