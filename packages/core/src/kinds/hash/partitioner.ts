// Putting many rows into a hash table: the one driver of every bulk load.
//
// In a large table, each row would cost a cache miss. So rows first go to a partitioner, which has a queue
// for each stretch of the table. When a queue is full, its stretch is read into the cache, and its rows are put in.
//
// - Equal keys share a queue, so they keep their order.
// - A queue's rows go in by the loop that takes any other rows. So the collection may rebuild its table at
//   any point, and nothing has to be undone or tried again.
import { classNameOf, type TypedArray } from '../../platform/typed-arrays.js';
import type { Table } from '../../table/table.js';
import {
  CACHED_BYTES,
  FEW_KEYS,
  MAX_QUEUES,
  QUEUED_BYTES,
  SLOTS_FOR_EACH_QUEUED_ROW,
  SLOTS_FOR_EACH_WARMING_ROW,
  STRETCH_BYTES,
  SURVEY_DENSITY,
  UNQUEUED,
} from '../../table/tuning.js';

const CACHE_LINE = 64;
/** So many rows tell whether their keys are few. */
const SAMPLE = 512;
/** A depth has this bit set, since queues that are a power of two apart would evict each other from the cache. */
const UNEVEN = 16;

interface HashTable extends Table {
  readonly seed: number;
  /** It begins with the keys, and has the values beside them unless those are a view from further on. */
  readonly words: Int32Array;
  readonly filterAt: number;
  readonly values?: ArrayBufferView | unknown[];
  readonly byteLength: number;
}

/** The private members of a collection that are read here. */
interface Loaded {
  readonly _size: number;
  readonly _table: HashTable;
}

/**
 * It is a plain object. V8 forgets the shape of a class's objects whenever none is left, and with it the
 * code that it has compiled for them.
 */
export interface Partitioner {
  /** The queue of a key is its hash under `seed`, shifted right by `shift`. */
  readonly seed: number;
  readonly shift: number;
  /** Queue `q` begins at row `q * depth`. */
  readonly depth: number;
  readonly lengths: Int32Array;
}

/** How a class queues one form of `Rows`, which is a list of columns. */
export interface Queues<Rows> {
  /** The bytes of a row that waits. */
  readonly rowBytes: number;
  /** Columns for so many rows to wait in. */
  create(length: number, rows: Rows): Rows;
  /** Checks rows and puts them in their queues, until one is full. Returns the row that comes next. */
  enqueue(partitioner: Partitioner, rows: Rows, queued: Rows, start: number, end: number): number;
}

/** One bulk load. */
interface Load<Rows> {
  readonly rows: Rows;
  readonly length: number;
  readonly queues: Queues<Rows>;
  /** Puts some rows in, one by one. */
  put(rows: Rows, start: number, end: number): void;
  /** The slot of a row's key, or a negative number. With this, rows that have few keys are not queued. */
  slotOf?(row: number): number;
  /** If every key is present, the bytes of whatever else the rows go to, in the order of the slots. */
  readonly besideBytes?: number | undefined;
}

/** Reads one of so many equal stretches of an array in order, which is many times as fast as at random. */
function warm(view: DataView, stretch: number, stretches: number): number {
  const length = Math.floor(view.byteLength / stretches);
  let bits = 0;
  for (let at = stretch * length, end = at + length; at < end; at += CACHE_LINE)
    bits |= view.getInt8(at);
  return bits;
}

/** Whether some rows go to so few present keys that those stay in the cache. */
function haveFewKeys(start: number, count: number, slotOf: (row: number) => number): boolean {
  // One from each stretch, at places that no period of the keys can match.
  const slots = Array.from({ length: SAMPLE }, (_, n) =>
    slotOf(start + Math.floor(((n + ((n * n * Math.SQRT2) % 1)) / SAMPLE) * count)),
  ).filter((slot) => slot >= 0);
  // Among so many keys, chance makes about this many repeats.
  return slots.length - new Set(slots).size > SAMPLE ** 2 / 2 / FEW_KEYS;
}

/**
 * The bytes that some rows go to, or 0 if one by one is faster. That is so for ids in a window, and so
 * the first keys go in one by one, until they have been surveyed.
 */
function bytesToPartition(
  { _table: table, _size: size }: Loaded,
  count: number,
  beside: number,
): number {
  if (size <= Math.max(FEW_KEYS, table.capacity >> SURVEY_DENSITY) || table.span > 0) return 0;
  const bytes = table.byteLength + beside;
  return count * SLOTS_FOR_EACH_QUEUED_ROW >= table.slots && bytes >= CACHED_BYTES ? bytes : 0;
}

/** Takes some rows through a partitioner. It stops early if the table is rebuilt, and returns the row that comes next. */
function partition<Rows>(
  target: Loaded,
  load: Load<Rows>,
  bytes: number,
  start: number,
  end: number,
): number {
  const { _table: table, _size: size } = target;
  const { words, values, seed, upkeep } = table;
  const valuesStart = (ArrayBuffer.isView(values) && values.byteOffset) || 4 * table.filterAt;
  const arrays = [
    new DataView(words.buffer, 0, valuesStart),
    new DataView(words.buffer, valuesStart, 4 * table.filterAt - valuesStart),
  ];
  const shift = Math.clz32(Math.min(bytes / STRETCH_BYTES, MAX_QUEUES)) + 1;
  const count = 1 << (32 - shift);
  const depth = (Math.min(end - start, QUEUED_BYTES / load.queues.rowBytes) / count) | UNEVEN;
  const lengths = new Int32Array(count);
  const queued = load.queues.create(count * depth, load.rows);

  function drain(queue: number): void {
    const length = lengths[queue]!;
    if (length * count * SLOTS_FOR_EACH_WARMING_ROW > table.slots && table === target._table) {
      // What is read is stored only so that the compiler keeps the reads.
      for (const array of arrays) lengths[queue] = warm(array, queue, count);
    }
    lengths[queue] = 0;
    load.put(queued, queue * depth, queue * depth + length);
  }

  const partitioner: Partitioner = { seed, shift, depth, lengths };
  upkeep.planned = Math.min(size + end - start, table.capacity);
  try {
    while (start < end && table === target._table) {
      start = load.queues.enqueue(partitioner, load.rows, queued, start, end);
      if (start < end) drain(lengths.indexOf(depth));
    }
    lengths.forEach((_, queue) => drain(queue));
    return start;
  } finally {
    upkeep.planned = 0;
  }
}

/** Whether some deltas can wait in a `Float64Array`, and have no getter. */
function areNumbers(deltas: unknown): deltas is ArrayLike<number> | number {
  return typeof (classNameOf(deltas) ? (deltas as TypedArray)[0] : deltas) === 'number';
}

export const Bulk: {
  /** Puts each row in. Rows with different keys may go in any order. */
  load<Rows extends unknown[] | []>(collection: object, load: Load<Rows>): void;
  readonly areNumbers: typeof areNumbers;
  readonly bytesToPartition: typeof bytesToPartition;
  readonly partition: typeof partition;
} = {
  load(collection, load) {
    const target = collection as Loaded;
    const { rows, length, besideBytes } = load;
    for (let start = 0, end: number; start < length; start = end) {
      // A table must not grow while only some of its stretches have been filled.
      const room = besideBytes === undefined ? target._table.capacity - target._size : Infinity;
      const count = Math.min(length - start, room);
      const bytes = Bulk.bytesToPartition(target, count, besideBytes ?? 0);
      end = Math.min(start + (bytes ? count : UNQUEUED), length);
      if (!bytes || (load.slotOf && haveFewKeys(start, count, load.slotOf)))
        load.put(rows, start, end);
      else end = Bulk.partition(target, load, bytes, start, end);
    }
  },
  areNumbers,
  bytesToPartition,
  partition,
};
