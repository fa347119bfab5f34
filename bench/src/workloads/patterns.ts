// Keys and loops that have made other hash maps slow. Each reading is a time over that of the same
// number of operations on random keys.
import { DoubleIntHashMap } from '@unboxed/double';
import { IntIntHashMap } from '@unboxed/int';
import { LongIntHashMap } from '@unboxed/long';
import type { Workload } from '../results.js';
import { type Keys, KINDS, scramble } from './keys.js';
import { timed, verify } from './measure.js';

const milliseconds = (work: () => unknown): number => timed(1e6, () => (work(), 0)).value;
const ints = (count: number, nth: (i: number) => number): Int32Array =>
  new Int32Array(count).map((_, i) => nth(i));

function build(keys: Int32Array, seed?: number): IntIntHashMap {
  const map = new IntIntHashMap(0, { seed });
  for (let i = 0; i < keys.length; i++) map.set(keys[i]!, 1);
  verify(map.size, keys.length, 'the size');
  return map;
}

function buildWide(map: LongIntHashMap | DoubleIntHashMap, keys: Keys): void {
  for (let i = 0; i < keys.length; i++) map.set(keys[i] as number, 1);
  verify(map.size, keys.length, 'the size');
}

function slide(size: number, steps: number, nth: (i: number) => number): void {
  const map = build(ints(size, nth));
  for (let i = size; i < steps; i++) map.set(nth(i), 1).delete(nth(i - size));
  verify(map.size, size, 'the window');
}

/** Deletes the first `batch` keys in iteration order, adds as many, and so on. */
function evict(map: IntIntHashMap, batch: number, steps: number): void {
  for (let i = map.size; i < steps;) {
    let left = batch;
    for (const key of map.keys()) if (map.delete(key) && --left === 0) break;
    for (const end = i + batch; i < end; i++) map.set(scramble(i), 1);
  }
}

export function setUp(): Workload {
  return (size) => {
    const ratios: Record<string, number> = {};
    const compare = (name: string, regular: () => unknown, random: () => unknown): void => {
      ratios[name] = milliseconds(regular) / milliseconds(random);
    };
    const repeat = (times: number, work: () => unknown) => () => {
      for (let i = 0; i < times; i++) work();
    };

    for (const [name, count, nth] of [
      ['sequential Ints', size, (i: number) => i],
      ['multiples of 4,096', size, (i: number) => i << 12],
      ['multiples of 65,536', 65536, (i: number) => i << 16],
      ['a grid of 16-bit pairs', size, (i: number) => ((i / 1000) << 16) | (i % 1000)],
    ] as const) {
      const [regular, random] = [ints(count, nth), ints(count, scramble)];
      const times = Math.ceil(size / count);
      compare(
        name,
        repeat(times, () => build(regular)),
        repeat(times, () => build(random)),
      );
    }

    const grid = new BigInt64Array(size).map(
      (_, i) => (BigInt(Math.floor(i / 1000)) << 32n) | BigInt(i % 1000),
    );
    const longs = KINDS.long.list(size, (i) => i);
    compare(
      'a grid of 32-bit pairs, as Longs',
      () => buildWide(new LongIntHashMap(), grid),
      () => buildWide(new LongIntHashMap(), longs),
    );
    const whole = new Float64Array(1.4 * size).map((_, i) => i + 1);
    const ids = KINDS.double.list(whole.length, (i) => i);
    compare(
      'sequential Doubles',
      () => buildWide(new DoubleIntHashMap(), whole),
      () => buildWide(new DoubleIntHashMap(), ids),
    );

    for (const [label, count] of [
      ['1,000 keys', 1000],
      ['a large map', size],
    ] as const) {
      const random = ints(count, scramble);
      const source = build(random, 1);
      const inOrder = source.keysArray();
      const times = size / count;
      const baseline = repeat(times, () => build(random));
      compare(
        `copying ${label} in order`,
        repeat(times, () => build(inOrder)),
        baseline,
      );
      compare(
        `copying ${label} in order, same seed`,
        repeat(times, () => build(inOrder, 1)),
        baseline,
      );
      compare(
        `setAll of ${label}, same seed`,
        repeat(times, () => new IntIntHashMap(0, { seed: 1 }).setAll(source)),
        baseline,
      );
    }

    const window = size / 10;
    compare(
      'a sliding window',
      () => slide(window, 20 * size, (i) => i),
      () => slide(window, 20 * size, scramble),
    );
    for (const batch of [1, 100, window / 10, window / 2]) {
      compare(
        `evicting the first ${batch} and adding as many`,
        () => evict(build(ints(window, scramble)), batch, size),
        () => slide(window, size, scramble),
      );
    }

    const keys = ints(size, scramble);
    const [drained, deleted] = [build(keys), build(keys)];
    compare(
      'deleting the first key until empty',
      repeat(size, () => drained.delete(drained.keys().next().value!)),
      () => deleted.deleteAll(keys),
    );
    verify(drained.size, 0, 'the size after draining');
    const [onceLarge, fresh] = [build(keys), build(keys.subarray(0, 1))];
    const reuse = (map: IntIntHashMap) =>
      repeat(size, () => (map.clear(), map.clear(), map.set(1, 1)));
    milliseconds(reuse(fresh));
    compare('clearing a map that was once large', reuse(onceLarge), reuse(fresh));

    return Object.fromEntries(Object.entries(ratios).map(([name, value]) => [name, { value }]));
  };
}
