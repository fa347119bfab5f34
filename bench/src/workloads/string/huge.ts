// More string keys than a heap could hold: each is inserted, looked up, and given back in order.
import type { StringIntHashMap } from '@unboxed/string';
import type { Workload } from '../../results.js';
import { loadMap } from '../library.js';
import { bytesInUse, peakMegabytes, timed, verify } from '../measure.js';
import { idOf } from './texts.js';

export async function setUp(): Promise<Workload> {
  const Class = (await loadMap('String')) as unknown as typeof StringIntHashMap;
  return (size) => {
    const map = new Class();
    const load = timed(size, () => {
      for (let n = 0; n < size; n++) map.set(idOf(n), n);
      return map.size;
    });
    const lookUp = timed(size, () => {
      let right = 0;
      for (let n = 0; n < size; n++) right += +(map.get(idOf(n)) === n);
      return right;
    });
    const loop = timed(size, () => {
      let [n, right] = [0, 0];
      for (const [key, value] of map) right += +(key === idOf(n) && value === n++);
      return right;
    });
    for (const { check } of [load, lookUp, loop])
      verify(check, size, 'the number of keys that are right');
    const [heap] = bytesInUse();
    return {
      'making a key and inserting it': load,
      'making a key and finding it': lookUp,
      'making a key and comparing it in a loop': loop,
      'bytes an entry': { value: map.byteLength / size },
      'heap MB': { value: heap / 1e6 },
      'peak MB': { value: peakMegabytes() },
    };
  };
}
