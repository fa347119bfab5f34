// A priority queue of steady size: take the least entry, and put in one that is further on.
import type { DoubleIntSortedMap } from '@unboxed/sorted';
import type { Workload } from '../../results.js';
import { scramble } from '../keys.js';
import { loadClass } from '../library.js';
import { timed } from '../measure.js';

const TURNS = 1_000_000;

interface Queue {
  set(key: number, value: number): unknown;
  takeFirst(): [number, number] | undefined;
}

/** A binary heap in typed arrays. */
class Heap implements Queue {
  private readonly keys: Float64Array;
  private readonly values: Int32Array;
  private size = 0;

  constructor(capacity: number) {
    this.keys = new Float64Array(capacity);
    this.values = new Int32Array(capacity);
  }

  set(key: number, value: number): void {
    const { keys, values } = this;
    let at = this.size++;
    for (let parent; at > 0 && keys[(parent = (at - 1) >> 1)]! > key; at = parent) {
      keys[at] = keys[parent]!;
      values[at] = values[parent]!;
    }
    keys[at] = key;
    values[at] = value;
  }

  takeFirst(): [number, number] {
    const { keys, values } = this;
    const first: [number, number] = [keys[0]!, values[0]!];
    const size = --this.size;
    const key = keys[size]!;
    let at = 0;
    for (let child = 1; child < size; at = child, child = 2 * at + 1) {
      if (child + 1 < size && keys[child + 1]! < keys[child]!) child++;
      if (keys[child]! >= key) break;
      keys[at] = keys[child]!;
      values[at] = values[child]!;
    }
    keys[at] = key;
    values[at] = values[size]!;
    return first;
  }
}

/** No two keys are the same, since each has a fraction of its own. */
const keyAfter = (time: number, i: number): number =>
  Math.floor(time) + 1 + (scramble(i) >>> 12) + i / 2 ** 22;

export async function setUp(contender: string): Promise<Workload> {
  const Sorted = await loadClass<typeof DoubleIntSortedMap>(
    'packages/sorted/dist/DoubleIntSortedMap',
  );
  function run(queue: Queue, size: number): number {
    let check = 0;
    for (let i = size; i < size + TURNS; i++) {
      const first = queue.takeFirst()!;
      check = (Math.imul(check, 31) + first[1]) | 0;
      queue.set(keyAfter(first[0], i), i);
    }
    return check;
  }
  return (size) => {
    const queue = contender === 'Unboxed' ? new Sorted() : new Heap(size);
    for (let i = 0; i < size; i++) queue.set(keyAfter(0, i), i);
    return { 'takeFirst and set': timed(TURNS, () => run(queue, size)) };
  };
}
