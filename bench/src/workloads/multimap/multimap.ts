// A multimap that is filled pair by pair, and then read.
import { createRequire } from 'node:module';
import { IntIntMultimap, StringIntMultimap } from '@unboxed/multimap';
import type { Pass, Workload } from '../../results.js';
import { retained, timed } from '../measure.js';
import { addToArray, drawPairs, type Key, sumByGetInto, sumOfArray } from './pairs.js';

/** A process has one contender and one type of keys, so V8 inlines these. */
interface Contender<T> {
  make(): T;
  add(lists: T, key: Key, value: number): void;
  sum(lists: T, key: Key): number;
}

const unboxed = (Class: new () => IntIntMultimap): Contender<IntIntMultimap> => ({
  make: () => new Class(),
  add: (lists, key, value) => lists.add(key, value),
  sum: sumByGetInto,
});

const builtIn: Contender<Map<Key, number[]>> = {
  make: () => new Map(),
  add: addToArray,
  sum: sumOfArray,
};

function mnemonist(): Contender<{ set(key: Key, value: number): void; get(key: Key): number[] }> {
  const MultiMap = createRequire(import.meta.url)('mnemonist/multi-map');
  return {
    make: () => new MultiMap(),
    add: (lists, key, value) => lists.set(key, value),
    sum: sumOfArray,
  };
}

export function setUp(name: string, kind: string, valuesForEachKey: string): Workload {
  const Class = (kind === 'int' ? IntIntMultimap : StringIntMultimap) as typeof IntIntMultimap;
  const contender: Contender<unknown> =
    { Unboxed: unboxed(Class), Map: builtIn }[name] ?? mnemonist();

  return (pairs) => {
    const { keys, values, reading } = drawPairs(kind, pairs, Number(valuesForEachKey));
    const pass: Pass = {};
    const [lists, heap, buffers] = retained(() => {
      const lists = contender.make();
      pass['add'] = timed(pairs, () => {
        for (let i = 0; i < pairs; i++) contender.add(lists, keys[i]!, values[i]!);
        return 0;
      });
      return lists;
    });
    pass['reading a key'] = reading(lists, contender.sum);
    pass['bytes a pair'] = { value: (heap + buffers) / pairs };
    if (!(lists instanceof Class)) return pass;

    lists.trim();
    pass['trimmed, bytes a pair'] = { value: lists.byteLength / pairs };
    pass['trimmed, bytes a key beyond 4 a pair'] = {
      value: (lists.byteLength - 4 * pairs) / lists.keyCount,
    };
    gc!();
    pass['fromArrays'] = timed(pairs, () => Class.fromArrays(keys, values).size);
    return pass;
  };
}
