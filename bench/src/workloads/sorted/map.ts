// A sorted map's work on single keys and on ranges. The reference in C++ does the same steps on the same keys.
import type { Pass, Workload } from '../../results.js';
import { choose, type KeyKind, KINDS, shuffled } from '../keys.js';
import { fastest, retained, timed } from '../measure.js';
import { ADAPTERS } from './adapters.js';

// Small maps are measured several at a time, so that a step is long enough to time.
const MIN_ENTRIES = 200_000;
const LOOKUPS = 300_000;
const RANGES = 2000;
const RANGE_LENGTH = 100;

function makeKeys(kind: KeyKind, size: number) {
  const list = KINDS[kind].list as unknown as (
    length: number,
    at: (i: number) => number,
  ) => Int32Array;
  const total = size * Math.ceil(MIN_ENTRIES / size);
  const present = list(total, (i) => i);
  const rising = present.slice();
  for (let start = 0; start < total; start += size) rising.subarray(start, start + size).sort();
  return {
    total,
    present,
    rising,
    hits: list(LOOKUPS, (i) => choose(i, size)),
    absent: list(LOOKUPS, (i) => total + i),
    leaving: list(total, (i) => i - (i % size) + shuffled(i % size, size)),
  };
}

export async function setUp(contender: string, kind: string): Promise<Workload> {
  const { type } = KINDS[kind as KeyKind];
  const {
    create,
    size: sizeOf,
    set,
    get,
    ceiling,
    remove,
    sum,
    loader,
    trim,
  } = await ADAPTERS[contender]!(type);
  // The iterators of js-sdsl are too slow for more.
  const ranges = contender === 'js-sdsl' ? RANGES : 10 * RANGES;
  const keysBySize = new Map<number, ReturnType<typeof makeKeys>>();

  function insert(map: unknown, keys: Int32Array, start: number, size: number): number {
    for (let i = 0; i < size; i++) set(map, keys[start + i]!, i + 1);
    return sizeOf(map);
  }
  function lookUp(map: unknown, keys: Int32Array): number {
    let all = 0;
    for (let i = 0; i < keys.length; i++) all = (all + get(map, keys[i]!)!) | 0;
    return all;
  }
  function roundUp(map: unknown, keys: Int32Array): number {
    let count = 0;
    for (let i = 0; i < keys.length; i++) if (ceiling(map, keys[i]!)! > keys[i]!) count++;
    return count;
  }
  function scan(map: unknown, rising: Int32Array, size: number): number {
    let all = 0;
    for (let i = 0; i < ranges; i++) {
      const start = choose(i, size - RANGE_LENGTH);
      const each = sum(map, rising[start]!, rising[start + RANGE_LENGTH]!);
      if (i < RANGES) all = (all + each) | 0;
    }
    return all;
  }
  function removeAll(map: unknown, keys: Int32Array, start: number, size: number): number {
    for (let i = 0; i < size; i++) remove(map, keys[start + i]!);
    return sizeOf(map);
  }

  return (size) => {
    if (!keysBySize.has(size)) keysBySize.set(size, makeKeys(kind as KeyKind, size));
    const { total, present, rising, hits, absent, leaving } = keysBySize.get(size)!;
    const pass: Pass = {};
    const each = (maps: unknown[], step: (map: unknown, start: number) => number): number =>
      maps.reduce<number>((all, map, m) => all + step(map, m * size), 0);

    function fill(metric: string, bytes: string, keys: Int32Array): unknown[] {
      const [maps, heap, buffers] = retained(() => {
        const made = Array.from({ length: total / size }, create);
        pass[metric] = timed(total, () =>
          each(made, (map, start) => insert(map, keys, start, size)),
        );
        return made;
      });
      pass[bytes] = { value: (heap + buffers) / total };
      return maps;
    }

    const maps = fill('insert', 'bytes an entry', present);
    pass.get = fastest(LOOKUPS, () => lookUp(maps[0], hits));
    pass.ceilingKey = fastest(LOOKUPS, () => roundUp(maps[0], absent));
    pass['a range of 100'] = fastest(ranges, () => scan(maps[0], rising, size));
    if (trim) {
      const [, heap, buffers] = retained(() => maps.map(trim));
      pass['bytes, trimmed'] = { value: (heap + buffers) / total };
    }
    pass.delete = timed(total, () =>
      each(maps, (map, start) => removeAll(map, leaving, start, size)),
    );
    fill('rising keys', 'bytes, rising', rising).fill(undefined);
    if (loader) {
      const load = loader(
        rising.subarray(0, size),
        new Int32Array(size).map((_, i) => i),
      );
      pass['bulk load'] = fastest(size, () => sizeOf(load()));
    }
    return pass;
  };
}
