// How the time for each entry of a sparse array grows from a tenth of the size to all of it.
import type * as Sparse from '@unboxed/sparse';
import type { Pass, Workload } from '../results.js';
import { scramble } from './keys.js';
import { loadPackage } from './library.js';
import { timed, verify } from './measure.js';

const { SparseIntArray } = await loadPackage<typeof Sparse>('sparse');

function append(count: number): number {
  const array = new SparseIntArray();
  for (let i = 0; i < count; i++) array.append(3 * i, i);
  return array.size;
}

export function setUp(): Workload {
  return (size) => {
    const pass: Pass = {};
    for (const [label, count] of [
      ['a tenth', size / 10],
      ['all', size],
    ] as const) {
      const keys = new Int32Array(count).map((_, i) => scramble(i));
      pass[`append, ${label}`] = timed(count, () => append(count));
      pass[`fromArrays, ${label}`] = timed(count, () => SparseIntArray.fromArrays(keys, keys).size);
      for (const metric of ['append', 'fromArrays'])
        verify(pass[`${metric}, ${label}`]!.check, count, 'the size');
    }
    return pass;
  };
}
