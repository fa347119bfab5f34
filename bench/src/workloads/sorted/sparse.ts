// Many sparse arrays of one small size, through the members that Android's users call.
import type { SparseIntArray } from '@unboxed/sparse';
import type { Pass, Workload } from '../../results.js';
import { choose, scramble, shuffled } from '../keys.js';
import { loadClass } from '../library.js';
import { fastest, retained, timed } from '../measure.js';

const ENTRIES = 400_000;

const keyOf = (i: number): number => scramble(i + 1) >> 2;

type Step = (array: SparseIntArray, start: number, size: number) => number;

function set(array: SparseIntArray, start: number, size: number): number {
  for (let i = 0; i < size; i++) array.set(keyOf(start + i), i);
  return array.size;
}

function append(array: SparseIntArray, _: number, size: number): number {
  for (let i = 0; i < size; i++) array.append(3 * i, i);
  return array.size;
}

function remove(array: SparseIntArray, start: number, size: number): number {
  for (let i = 0; i < size; i++) array.delete(keyOf(start + shuffled(i, size)));
  return array.size;
}

const READS: Record<string, Step> = {
  get(array, start, size) {
    let sum = 0;
    for (let i = 0; i < size; i++) sum += array.get(keyOf(start + choose(start + i, size)))!;
    return sum;
  },
  floorIndex(array, start, size) {
    let sum = 0;
    for (let i = 0; i < size; i++) sum += array.floorIndex(keyOf(~(start + i)));
    return sum;
  },
  'keyAt and valueAt'(array) {
    let sum = 0;
    for (let i = 0; i < array.size; i++) sum = (sum + (array.keyAt(i) ^ array.valueAt(i))) | 0;
    return sum;
  },
  forEach(array) {
    let sum = 0;
    array.forEach((value, key) => (sum = (sum + (key ^ value)) | 0));
    return sum;
  },
  'for…of'(array) {
    let sum = 0;
    for (const [key, value] of array) sum = (sum + (key ^ value)) | 0;
    return sum;
  },
};

export async function setUp(): Promise<Workload> {
  const Class = await loadClass<typeof SparseIntArray>('packages/sparse/dist/SparseIntArray');
  return (size) => {
    const count = Math.ceil(ENTRIES / size);
    const pass: Pass = {};
    const make = (): SparseIntArray[] => Array.from({ length: count }, () => new Class());
    const each = (arrays: SparseIntArray[], step: Step) => (): number =>
      arrays.reduce((all, array, m) => (all + step(array, m * size, size)) | 0, 0);

    const [arrays, heap, buffers] = retained(() => {
      const made = make();
      pass.set = timed(count * size, each(made, set));
      return made;
    });
    for (const [name, read] of Object.entries(READS))
      pass[name] = fastest(count * size, each(arrays, read));
    const [, heapSaved, buffersSaved] = retained(() => arrays.forEach((array) => array.trim()));
    pass.delete = timed(count * size, each(arrays, remove));
    pass.append = timed(count * size, each(make(), append));
    pass['bytes of one'] = { value: (heap + buffers) / count };
    pass.trimmed = { value: (heap + buffers + heapSaved + buffersSaved) / count };
    return pass;
  };
}
