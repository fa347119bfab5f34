// Many values for a key. Each pair's key is drawn at random, so some keys have more and some none.
import type { Reading } from '../../results.js';
import { choose, scramble } from '../keys.js';
import { fastest } from '../measure.js';
import { idOf } from '../string/texts.js';

const READS = 500_000;

/** Strings pass for these too. */
export type Key = number;

/** Reads every value of a key. */
export type Sum<T> = (lists: T, key: Key) => number;

export interface Pairs {
  readonly keys: ArrayLike<Key>;
  readonly values: Int32Array;
  /** The time to read one key's list. */
  reading<T>(lists: T, sum: Sum<T>): Reading;
}

export function drawPairs(kind: string, pairs: number, valuesForEachKey: number): Pairs {
  const range = pairs / valuesForEachKey;
  // The strings are flat, and are held by the caller, so `Map` is not charged for them.
  const strings = Array.from({ length: kind === 'int' ? 0 : range }, (_, i) =>
    Buffer.from(idOf(i)).toString(),
  );
  const numbers = new Int32Array(pairs).map((_, i) => choose(i, range));
  const keys = (
    kind === 'int' ? numbers.map(scramble) : Array.from(numbers, (i) => strings[i])
  ) as ArrayLike<Key>;
  const some = Array.from({ length: READS }, (_, i) => keys[choose(2 * pairs + i, pairs)]!);
  const wanted = kind === 'int' ? Int32Array.from(some) : some;
  return {
    keys,
    values: numbers.map((_, i) => scramble(pairs + i)),
    reading: (lists, sumOfKey) =>
      fastest(READS, () => {
        let sum = 0;
        for (let i = 0; i < READS; i++) sum = (sum + sumOfKey(lists, wanted[i]!)) | 0;
        return sum;
      }),
  };
}

const out = new Int32Array(1024);

export const sumByGetInto: Sum<{ getInto(key: Key, out: Int32Array): number }> = (lists, key) => {
  let sum = 0;
  for (let i = 0, count = lists.getInto(key, out); i < count; i++) sum = (sum + out[i]!) | 0;
  return sum;
};

export const sumOfArray: Sum<{ get(key: Key): number[] | undefined }> = (lists, key) => {
  const values = lists.get(key)!;
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum = (sum + values[i]!) | 0;
  return sum;
};

export function addToArray<K>(lists: Map<K, number[]>, key: K, value: number): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
