// Milliseconds from bytes in memory to the answer of one lookup.
import { IntIntStaticMap } from '@unboxed/static';
import type { Workload } from '../../results.js';
import { scramble } from '../keys.js';
import { fastest, timed } from '../measure.js';

export function setUp(): Workload {
  return (size) => {
    const values = new Int32Array(size).map((_, i) => i + 1);
    const keys = values.map(scramble);
    const buildingOf = (count: number) => {
      gc!();
      return timed(
        1e6,
        () => IntIntStaticMap.fromArrays(keys.subarray(0, count), values.subarray(0, count)).size,
      );
    };
    const { bytes } = IntIntStaticMap.fromArrays(keys, values);
    const opening = (open: () => ReadonlyMap<number, number>) =>
      fastest(1e6, () => open().get(keys[0]!)!);
    return {
      'open ms': opening(() => IntIntStaticMap.open(bytes)),
      'open ms, unchecked': opening(() => IntIntStaticMap.open(bytes, { verify: false })),
      'building a tenth, ms': buildingOf(size / 10),
      'building ms': buildingOf(size),
    };
  };
}
