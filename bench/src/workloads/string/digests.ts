// Finding the distinct ones among digests of 32 bytes, which lie one after another in a buffer.
import { randomFillSync } from 'node:crypto';
import type { BinaryHashSet } from '@unboxed/binary';
import type { Workload } from '../../results.js';
import { choose } from '../keys.js';
import { loadClass } from '../library.js';
import { retained, timed } from '../measure.js';

const WIDTH = 32;

/** So many random digests. One in ten repeats an earlier one. */
function digestsOf(count: number): Buffer {
  const bytes = randomFillSync(Buffer.alloc(WIDTH * count));
  for (let i = 10; i < count; i += 10) {
    const from = WIDTH * choose(i, i);
    bytes.copy(bytes, WIDTH * i, from, from + WIDTH);
  }
  return bytes;
}

function inSet(bytes: Buffer): Set<string> {
  const set = new Set<string>();
  for (let at = 0; at < bytes.length; at += WIDTH) set.add(bytes.toString('hex', at, at + WIDTH));
  return set;
}

export async function setUp(contender: string): Promise<Workload> {
  const Class = await loadClass<typeof BinaryHashSet>('packages/binary/dist/BinaryHashSet');
  function inOurs(bytes: Buffer): BinaryHashSet {
    const set = new Class();
    for (let at = 0; at < bytes.length; at += WIDTH) set.addBytes(bytes, at, at + WIDTH);
    return set;
  }
  const distinct = contender === 'Unboxed' ? inOurs : inSet;
  return (size) => {
    const bytes = digestsOf(size);
    const [set, heap, buffers] = retained(() => distinct(bytes));
    return {
      'de-duplicating': timed(size, () => distinct(bytes).size),
      'bytes an entry': { value: (heap + buffers) / set.size },
    };
  };
}
