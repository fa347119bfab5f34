// The main workload. The references in Java and C++ do the same steps on the same keys.
//
// Every contender starts each step in the same state. A read is the fastest of three runs. A write
// to a full map follows a lookup of each of its keys, and one to a new map follows a collection.
import type { LongIntHashMap } from '@unboxed/long';
import type { Pass, Workload } from '../../results.js';
import { ADAPTERS } from './adapters.js';
import { choose, type KeyKind, type Keys, KINDS, scramble, shuffled } from '../keys.js';
import { collectionPause, pageFaults, fastest, retained, timed, verify } from '../measure.js';

// Small maps are measured many at a time, each with other keys, and lookups come in a long random
// order. Otherwise the processor learns the branches of any map whose hash is fixed.
const MIN_ENTRIES = 200_000;
const LOOKUPS = 400_000;
const DRAWS_FOR_EACH_KEY = 3;
// A larger Map throws under churn: it counts deleted entries toward its limit of 2^24.
const MAX_CHURNED = 2 ** 23;

function makeKeys(kind: KeyKind, size: number) {
  const { list } = KINDS[kind];
  const total = size * Math.ceil(MIN_ENTRIES / size);
  const draws = DRAWS_FOR_EACH_KEY * size;
  const reordered = (i: number): number => i - (i % size) + shuffled(i % size, size);
  const absent = (i: number): number => total + i;
  const mixed = (i: number): number => (scramble(i) < 0 ? choose(i, size) : absent(i));
  return {
    total,
    present: list(total, (i) => i),
    values: new Int32Array(size).map((_, i) => i + 1),
    lookups: {
      hit: list(LOOKUPS, (i) => choose(i, size)),
      miss: list(LOOKUPS, absent),
      'half hits': list(LOOKUPS, mixed),
    },
    drawn: list(DRAWS_FOR_EACH_KEY * total, (i) => size * Math.floor(i / draws) + choose(i, size)),
    leaving: list(total, reordered),
    arriving: list(total, absent),
    last: list(total, (i) => absent(reordered(i))),
  };
}

export async function setUp(contender: string, kind: string): Promise<Workload> {
  const adapter = await ADAPTERS[contender]!(kind as KeyKind);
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
      remove!(map, leaving[i]!);
      set(map, arriving[i]!, 1);
    }
  }
  function removeAll(map: unknown, keys: Keys, start: number, end: number): void {
    for (let i = start; i < end; i++) remove!(map, keys[i]!);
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
    for (const [name, wanted] of Object.entries(keys.lookups)) {
      pass[name] = fastest(LOOKUPS, () => lookUp(maps[0], wanted));
    }
    for (const [name, loop] of Object.entries(loops)) {
      pass[name] = fastest(total, () =>
        maps.reduce((sum: number, map) => (sum + loop(map)) | 0, 0),
      );
    }
    const first = maps[0];
    if (contender === 'Unboxed') {
      let values: Int32Array = new Int32Array(LOOKUPS).fill(1);
      const { value } = fastest(
        LOOKUPS,
        () => (values = (first as LongIntHashMap).getMany(keys.lookups.hit, 0, values)).length,
      );
      verify(
        values.reduce((sum, each) => (sum + each) | 0),
        pass['hit']!.check,
        'the sum of getMany',
      );
      pass['getMany'] = { value };
    }
    const churns = remove && size <= MAX_CHURNED;
    const warm = (held: Keys): void =>
      maps.forEach((map, m) => lookUp(map, held.subarray(m * size, (m + 1) * size)));
    if (churns) {
      warm(keys.leaving);
      measure(
        'churn',
        2 * total,
        (m) => (churn(maps[m], keys.leaving, keys.arriving, m * size, (m + 1) * size), maps[m]),
      );
    }
    const left = churns ? keys.last : keys.leaving;
    if (remove) {
      warm(left);
      measure(
        'delete',
        total,
        (m) => (removeAll(maps[m], left, m * size, (m + 1) * size), maps[m]),
      );
    }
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
      ...(remove && { 'page faults in 1,000 deletes': { value: faults['delete']! } }),
    };
  };
}
