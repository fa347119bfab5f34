// Many values for a key. Each pair's key is drawn at random, so some keys have more and some none.
import { createRequire } from 'node:module';
import { IntIntMultimap, StringIntMultimap } from '@unboxed/multimap';
import type { Pass, Workload } from '../results.js';
import { choose, scramble } from './keys.js';
import { quickest, retained, timed } from './measure.js';
import { idOf } from './texts.js';

const READS = 500_000;

/** Strings pass for these too. */
type Key = number;

/** A process has one contender and one type of keys, so V8 inlines these. */
interface Contender<T> {
  make(): T;
  add(lists: T, key: Key, value: number): void;
  /** Reads every value of a key. */
  sum(lists: T, key: Key): number;
}

function sumOf(values: readonly number[]): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum = (sum + values[i]!) | 0;
  return sum;
}

function unboxed(Class: new () => IntIntMultimap): Contender<IntIntMultimap> {
  const out = new Int32Array(1024);
  return {
    make: () => new Class(),
    add: (lists, key, value) => lists.add(key, value),
    sum(lists, key) {
      let sum = 0;
      for (let i = 0, count = lists.getInto(key, out); i < count; i++) sum = (sum + out[i]!) | 0;
      return sum;
    },
  };
}

const builtIn: Contender<Map<Key, number[]>> = {
  make: () => new Map(),
  add(lists, key, value) {
    const list = lists.get(key);
    if (list) list.push(value);
    else lists.set(key, [value]);
  },
  sum: (lists, key) => sumOf(lists.get(key)!),
};

function mnemonist(): Contender<{ set(key: Key, value: number): void; get(key: Key): number[] }> {
  const MultiMap = createRequire(import.meta.url)('mnemonist/multi-map');
  return {
    make: () => new MultiMap(),
    add: (lists, key, value) => lists.set(key, value),
    sum: (lists, key) => sumOf(lists.get(key)),
  };
}

export function setUp(name: string, kind: string, valuesForEachKey: string): Workload {
  const Class = (kind === 'int' ? IntIntMultimap : StringIntMultimap) as typeof IntIntMultimap;
  const contender: Contender<unknown> =
    { Unboxed: unboxed(Class), Map: builtIn }[name] ?? mnemonist();

  return (pairs) => {
    const range = pairs / Number(valuesForEachKey);
    // The strings are flat, and are held by the caller, so `Map` is not charged for them.
    const strings = Array.from({ length: kind === 'int' ? 0 : range }, (_, i) =>
      Buffer.from(idOf(i)).toString(),
    );
    const numbers = new Int32Array(pairs).map((_, i) => choose(i, range));
    const keys = (
      kind === 'int' ? numbers.map(scramble) : Array.from(numbers, (i) => strings[i])
    ) as ArrayLike<Key>;
    const values = numbers.map((_, i) => scramble(pairs + i));

    const some = Array.from({ length: READS }, (_, i) => keys[choose(2 * pairs + i, pairs)]!);
    const wanted = kind === 'int' ? Int32Array.from(some) : some;

    const pass: Pass = {};
    const [lists, heap, buffers] = retained(() => {
      const lists = contender.make();
      pass['add'] = timed(pairs, () => {
        for (let i = 0; i < pairs; i++) contender.add(lists, keys[i]!, values[i]!);
        return 0;
      });
      return lists;
    });
    pass['reading a key'] = quickest(READS, () => {
      let sum = 0;
      for (let i = 0; i < READS; i++) sum = (sum + contender.sum(lists, wanted[i]!)) | 0;
      return sum;
    });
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
