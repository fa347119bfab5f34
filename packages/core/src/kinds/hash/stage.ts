// Putting many keys into a large hash table.
//
// One by one, each would wait for memory. So rows first go on a stage, which has a queue for each
// stretch of the table. When a queue is full, its stretch is read into the cache, and its rows are put
// in. Equal keys share a queue, so they keep their order.
import { classNameOf, type TypedArray } from '../../collection/typed-arrays.js';
import { bytesEach, longestRun, type Values } from '../../table/table.js';
import {
  CACHED_BYTES,
  CACHED_KEYS,
  MAX_QUEUES,
  SLOTS_FOR_EACH_STAGED_ROW,
  SLOTS_FOR_EACH_WARMING_ROW,
  STAGE_BYTES,
  STRETCH_BYTES,
  SURVEY_DENSITY,
} from '../../table/tuning.js';
import type { AnyTable } from './table.js';

const CACHE_LINE = 64;
/** So many rows tell whether their keys are few. */
const SAMPLE = 512;
/** A depth has this bit set, since queues that are a power of two apart would evict each other from the cache. */
const UNEVEN = 16;

/**
 * It is a plain object. V8 forgets the shape of a class's objects whenever none is left, and with it the
 * code that it has compiled for them.
 */
export interface Stage<T extends AnyTable, V extends Values = T['values']> {
  readonly table: T;
  /** The load that the table may reach. */
  readonly load: number;
  /** The rows that wait, in arrays like a table's. Queue `q` begins at `q * depth`. */
  readonly keys: T['keys'];
  readonly values: V;
  readonly depth: number;
  /** The length of each queue. */
  readonly lengths: Int32Array;
  /** The queue of a hash is `hash >>> shift`. */
  readonly shift: number;
  /** What each new key adds to the allowance: twice the distance from home that Knuth gives for random keys. */
  readonly credit: number;
  /** How much further from their homes the new keys of a queue may land, before they are taken to pile up. A repeat is free. */
  allowance: number;
}

/** Reads one of so many equal stretches of an array in order, which is many times as fast as at random. */
function warm(array: Values, stretch: number, stretches: number): number {
  if (!array || Array.isArray(array)) return 0;
  const view = 'view' in array ? array.view : new DataView(array.buffer);
  const length = Math.floor(view.byteLength / stretches);
  let bits = 0;
  for (let at = stretch * length, end = at + length; at < end; at += CACHE_LINE)
    bits |= view.getInt8(at);
  return bits;
}

/** Empties a queue that is about to be put in, and returns its length. */
function take(stage: Stage<AnyTable>, queue: number): number {
  const { lengths, load, table } = stage;
  const [length, queues] = [lengths[queue]!, lengths.length];
  // What is read is stored only so that the compiler keeps the reads.
  if (length * queues * SLOTS_FOR_EACH_WARMING_ROW > table.slots)
    lengths[queue] = warm(table.keys, queue, queues) | warm(table.values, queue, queues);
  lengths[queue] = 0;
  stage.allowance = longestRun(load, table.slots) | 0;
  return length;
}

export const Staging = {
  /** Whether these deltas can wait in a `Float64Array`, and have no getter. */
  canCarry(deltas: unknown): deltas is ArrayLike<number> | number {
    return typeof (classNameOf(deltas) ? (deltas as TypedArray)[0] : deltas) === 'number';
  },

  /**
   * A stage for some rows, unless one by one is quicker. It is for ids in a window, so the first keys go
   * in that way, until they have been surveyed. A table has no upkeep while a stage is put in.
   *
   * @param beside The bytes of anything else that the rows go to, and that lies in the order of the slots.
   */
  begin<T extends AnyTable, V extends Values = undefined>(
    table: T,
    size: number,
    rows: number,
    newKeys: (slots: number) => T['keys'],
    newValues?: (slots: number) => V,
    beside: number = 0,
  ): Stage<T, V> | undefined {
    const { capacity, slots } = table;
    if (size <= Math.max(CACHED_KEYS, capacity >> SURVEY_DENSITY) || table.span > 0) return;
    const bytes = table.byteLength + beside;
    if (rows * SLOTS_FOR_EACH_STAGED_ROW < slots || bytes < CACHED_BYTES) return;

    const shift = Math.clz32(Math.min(bytes / STRETCH_BYTES, MAX_QUEUES)) + 1;
    const queues = 1 << (32 - shift);
    const most = STAGE_BYTES / (table.keys.byteLength / slots + bytesEach(newValues?.(0)));
    const depth = (Math.min(rows, most) / queues) | UNEVEN;
    const load = Math.min(size + rows, capacity) / slots;
    return {
      table,
      load,
      credit: Math.ceil((1 - load) ** -2) | 0,
      keys: newKeys(queues * depth),
      values: newValues?.(queues * depth) as V,
      depth,
      lengths: new Int32Array(queues),
      shift,
      allowance: 0,
    };
  },

  /**
   * Whether some rows go to so few present keys that those stay in the cache, where a stage would only add work.
   *
   * @param slotAt The slot of a row's key, or a negative number.
   */
  haveFewKeys(start: number, end: number, slotAt: (row: number) => number): boolean {
    const seen = new Set<number>();
    let present = 0;
    for (let n = 0; n < SAMPLE; n++) {
      // One from each stretch, at places that no period of the keys can match.
      const slot = slotAt(
        start + Math.floor(((n + ((n * n * Math.SQRT2) % 1)) / SAMPLE) * (end - start)),
      );
      if (slot < 0) continue;
      present++;
      seen.add(slot);
    }
    // Among so many keys, chance makes about this many repeats.
    return present - seen.size > SAMPLE ** 2 / 2 / CACHED_KEYS;
  },

  /**
   * Takes a range of rows through a stage. It stops, and returns false, if keys pile up or `put` refuses.
   *
   * @param enqueue Puts rows in their queues, from this one on, until one is full. Returns the next row.
   * @param put Puts a range of the stage's own rows in the table, and spends the allowance.
   */
  run(
    stage: Stage<AnyTable>,
    start: number,
    end: number,
    enqueue: (row: number) => number,
    put: (start: number, end: number) => boolean,
  ): boolean {
    const { lengths, depth } = stage;
    const drain = (queue: number): boolean =>
      put(queue * depth, queue * depth + take(stage, queue)) && stage.allowance >= 0;
    for (let row = start; (row = enqueue(row)) < end;)
      if (!drain(lengths.indexOf(depth))) return false;
    return lengths.every((_, queue) => drain(queue));
  },
};
