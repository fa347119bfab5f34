// The main workload. The references in Java and C++ do the same steps on the same keys.
import type { LongIntHashMap } from '@unboxed/long';
import type { Pass, Workload } from '../results.js';
import { ADAPTERS } from './adapters.js';
import { choose, KEY_LISTS, type KeyKind, type Keys, shuffled } from './keys.js';
import { collectionPause, pageFaults, quickest, retained, timed, verify } from './measure.js';

// Small maps are measured many at a time, each with other keys, and lookups come in a long random
// order. Otherwise the processor learns the branches of any map whose hash is fixed.
const MIN_ENTRIES = 200_000;
const LOOKUPS = 400_000;
const DRAWS_FOR_EACH_KEY = 3;
// A larger Map throws under churn: it counts deleted entries toward its limit of 2^24.
const MAX_CHURNED = 2 ** 23;

function makeKeys(kind: KeyKind, size: number) {
  const list = KEY_LISTS[kind];
  const total = size * Math.ceil(MIN_ENTRIES / size);
  const draws = DRAWS_FOR_EACH_KEY * size;
  const reordered = (i: number): number => i - (i % size) + shuffled(i % size, size);
  return {
    total,
    present: list(total, (i) => i),
    values: new Int32Array(size).map((_, i) => i + 1),
    hits: list(LOOKUPS, (i) => choose(i, size)),
    misses: list(LOOKUPS, (i) => total + i),
    drawn: list(DRAWS_FOR_EACH_KEY * total, (i) => size * Math.floor(i / draws) + choose(i, size)),
    leaving: list(total, reordered),
    arriving: list(total, (i) => total + i),
    last: list(total, (i) => total + reordered(i)),
  };
}

export function setUp(contender: string, kind: string): Workload {
  const adapter = ADAPTERS[contender]!(kind as KeyKind);
  const { create, size: sizeOf, get, set, remove, loops } = adapter;
  const increment = adapter.increment ?? ((map, key) => set(map, key, get(map, key) + 1));
  const keysBySize = new Map<number, ReturnType<typeof makeKeys>>();

  function insert(map: unknown, keys: Keys, start: number, size: number): void {
    for (let i = 0; i < size; i++) set(map, keys[start + i]!, i + 1);
  }
  function lookUp(map: unknown, keys: Keys): number {
    let sum = 0;
    for (let i = 0; i < keys.length; i++) sum = (sum + get(map, keys[i]!)) | 0;
    return sum;
  }
  function count(map: unknown, keys: Keys, start: number, end: number): void {
    for (let i = start; i < end; i++) increment(map, keys[i]!);
  }
  function churn(map: unknown, leaving: Keys, arriving: Keys, start: number, end: number): void {
    for (let i = start; i < end; i++) {
      remove(map, leaving[i]!);
      set(map, arriving[i]!, 1);
    }
  }
  function removeAll(map: unknown, keys: Keys, start: number, end: number): void {
    for (let i = start; i < end; i++) remove(map, keys[i]!);
  }

  return (size) => {
    if (!keysBySize.has(size)) keysBySize.set(size, makeKeys(kind as KeyKind, size));
    const keys = keysBySize.get(size)!;
    const { total } = keys;
    const draws = DRAWS_FOR_EACH_KEY * size;
    const range = 2 * total + LOOKUPS + 1;
    const pass: Pass = {};
    const faults: Record<string, number> = {};

    /** Times `step` on each of the maps, which it makes if it is given none. */
    function measure<M>(metric: string, operations: number, step: (m: number) => M): M[] {
      const maps = new Array<M>(total / size);
      const faultsBefore = pageFaults();
      const { value } = timed(operations, () => {
        for (let m = 0; m < maps.length; m++) maps[m] = step(m);
        return 0;
      });
      faults[metric] = (1000 * (pageFaults() - faultsBefore)) / operations;
      pass[metric] = { value, check: maps.reduce((sum, map) => sum + sizeOf(map), 0) };
      return maps;
    }
    const fill = (expected: number | undefined) => (m: number) => {
      const map = create(expected, range);
      insert(map, keys.present, m * size, size);
      return map;
    };

    const [maps, heap, buffers] = retained(() => measure('insert', total, fill(undefined)));
    const pause = collectionPause();
    pass['hit'] = timed(LOOKUPS, () => lookUp(maps[0], keys.hits));
    pass['miss'] = timed(LOOKUPS, () => lookUp(maps[0], keys.misses));
    // The first loop that allocates may pay to get back a young generation that V8 has released.
    for (const [name, loop] of Object.entries(loops)) {
      pass[name] = quickest(total, () =>
        maps.reduce((sum: number, map) => (sum + loop(map)) | 0, 0),
      );
    }
    const first = maps[0];
    if (contender === 'Unboxed') {
      let values: Int32Array = new Int32Array(LOOKUPS).fill(1);
      const { value } = timed(
        LOOKUPS,
        () => (values = (first as LongIntHashMap).getMany(keys.hits, 0, values)).length,
      );
      verify(
        values.reduce((sum, each) => (sum + each) | 0),
        pass['hit'].check,
        'the sum of getMany',
      );
      pass['getMany'] = { value };
    }
    const churns = size <= MAX_CHURNED;
    if (churns)
      measure(
        'churn',
        2 * total,
        (m) => (churn(maps[m], keys.leaving, keys.arriving, m * size, (m + 1) * size), maps[m]),
      );
    const left = churns ? keys.last : keys.leaving;
    measure('delete', total, (m) => (removeAll(maps[m], left, m * size, (m + 1) * size), maps[m]));
    gc!();
    measure('insert presized', total, fill(size));
    gc!();
    measure('count', DRAWS_FOR_EACH_KEY * total, (m) => {
      const map = create(undefined, range);
      count(map, keys.drawn, m * draws, (m + 1) * draws);
      return map;
    });
    if (contender === 'Unboxed') {
      const empty = (): LongIntHashMap => create(undefined, range) as LongIntHashMap;
      gc!();
      measure('setMany', total, (m) =>
        empty().setMany(keys.present.subarray(m * size, (m + 1) * size), keys.values),
      );
      gc!();
      measure('addToMany', DRAWS_FOR_EACH_KEY * total, (m) =>
        empty().addToMany(keys.drawn.subarray(m * draws, (m + 1) * draws), 1),
      );
      verify(pass['setMany']!.check, total, 'the size after setMany');
      verify(pass['addToMany']!.check, pass['count']!.check, 'the size after addToMany');
    }
    return {
      ...pass,
      'bytes an entry': { value: (heap + buffers) / total },
      'of them on the heap': { value: heap / total },
      'collection ms': { value: pause },
      'page faults in 1,000 inserts': { value: faults['insert']! },
      'page faults in 1,000 deletes': { value: faults['delete']! },
    };
  };
}
