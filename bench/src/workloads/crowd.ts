import * as double from '@unboxed/double';
import * as int from '@unboxed/int';
import * as long from '@unboxed/long';
import * as uint from '@unboxed/uint';
import { verify } from './measure.js';

/** Makes 19 other classes hot, so that whatever they share with `IntIntHashMap` has seen 20. */
export function exerciseOtherClasses(): void {
  const exports: Record<string, unknown> = { ...int, ...uint, ...long, ...double };
  const names = ['Int', 'Uint', 'Long', 'Double']
    .flatMap((key) =>
      ['Int', 'Short', 'Long', 'Float', 'Double'].map((value) => `${key}${value}HashMap`),
    )
    .filter((name) => name !== 'IntIntHashMap');
  for (const name of names) {
    const Class = exports[name] as typeof int.IntIntHashMap;
    for (let round = 0; round < 20; round++) {
      const map = new Class();
      for (let key = 0; key < 2000; key++) map.set(key, 1).addTo(key, map.get(key)!);
      map.setMany(map.keysArray(), map.getMany(map.keysArray(), 0)).addToMany(map.keysArray(), 1);
      map.forEach((value) => verify(Number(value), 3, name));
      for (const [key] of map) map.delete(key);
    }
  }
}
