import type { IntIntHashMap } from '@unboxed/int';
import { scramble } from './keys.js';
import { loadClass } from './library.js';
import { verify } from './measure.js';

const KEYS = ['Int', 'Uint', 'Long', 'Double'];
const PATHS = KEYS.flatMap((key) => [
  ...['Short', 'Long', 'Double'].map((value) => `${key.toLowerCase()}/dist/${key}${value}HashMap`),
  ...['Uint', 'Double'].map((value) => `ordered/dist/${key}${value}OrderedMap`),
]);

/** Makes twenty other classes hot, in every layout, so that the code which all share has seen many shapes. */
export async function exerciseOtherClasses(): Promise<void> {
  for (const path of PATHS) {
    const Class = await loadClass<typeof IntIntHashMap>(`packages/${path}`);
    for (let round = 0; round < 20; round++) {
      const map = new Class();
      for (let n = 0; n < 2000; n++) {
        const key = round % 2 === 0 ? n : scramble(n) >>> 0;
        const fitting = path.includes('/Int') ? key | 0 : key;
        map.set(fitting, 1).addTo(fitting, map.get(fitting)!);
      }
      map.setMany(map.keysArray(), map.getMany(map.keysArray(), 0)).addToMany(map.keysArray(), 1);
      map.forEach((value) => verify(Number(value), 3, path));
      for (const [key] of map) map.delete(key);
    }
  }
}
