import { checkNumber } from '../checks/arguments.js';
import { badArgument } from '../checks/errors.js';
import { schemaOf } from '../classes/schema.js';
import { asOwnClass } from '../classes/subclass.js';
import { refuseMinimal } from './signature.js';

type Score = number | bigint;

/** What `topEntries` takes: any of our maps, or a `Map`. */
interface Rankable<K, V> extends Iterable<[K, V]> {
  get(...key: never[]): unknown;
}

/** What a generated map has, as slots.ts describes it. */
interface Slots<K, V> {
  _begin(): unknown;
  _step(loop: unknown): number;
  _key(slot: number): K;
  _value(slot: number): V;
}

interface Candidate<Item> {
  score: Score;
  /** Its place in the map's order. */
  place: number;
  item: Item;
}

/** NaN is the lowest score. */
const isAbove = (a: Score, b: Score): boolean => a > b || (b !== b && a === a);

const isBetter = <Item>(a: Candidate<Item>, b: Candidate<Item>): boolean =>
  isAbove(a.score, b.score) || (a.place < b.place && !isAbove(b.score, a.score));

/** The best items so far. Once there are enough, they are a binary heap with the worst at its root. */
class Leaders<Item> {
  private readonly heap: Candidate<Item>[] = [];
  private readonly count: number;
  private places = 0;

  constructor(count: number) {
    this.count = count;
  }

  /** Whether a later item with this score would be kept. */
  wants(score: Score): boolean {
    const { heap } = this;
    return heap.length < this.count || (heap.length > 0 && isAbove(score, heap[0]!.score));
  }

  add(score: Score, item: Item): void {
    const { heap, count } = this;
    const candidate = { score, place: this.places++, item };
    if (heap.length === count) return this.sink(candidate, 0);
    if (heap.push(candidate) === count)
      for (let at = (count >> 1) - 1; at >= 0; at--) this.sink(heap[at]!, at);
  }

  private sink(candidate: Candidate<Item>, at: number): void {
    const { heap } = this;
    for (let child = 2 * at + 1; child < heap.length; at = child, child = 2 * at + 1) {
      if (child + 1 < heap.length && isBetter(heap[child]!, heap[child + 1]!)) child++;
      if (!isBetter(candidate, heap[child]!)) break;
      heap[at] = heap[child]!;
    }
    heap[at] = candidate;
  }

  /** Best first. */
  items(): Item[] {
    return this.heap.sort((a, b) => (isBetter(a, b) ? -1 : 1)).map(({ item }) => item);
  }
}

function checkScore(score: unknown, role: string): Score {
  if (typeof score === 'number' || typeof score === 'bigint') return score;
  throw badArgument('topEntries', role, 'a number or a bigint', score);
}

const VALUE = 'with no score function, a value';

/** No code of the caller's runs here, so slots stay as they are, and only the keys that are kept need be made. */
function topValues<K, V>(map: Slots<K, V>, count: number): [K, V][] {
  const leaders = new Leaders<number>(count);
  for (let loop = map._begin(), slot: number; (slot = map._step(loop)) >= 0;) {
    const score = checkScore(map._value(slot), VALUE);
    if (leaders.wants(score)) leaders.add(score, slot);
  }
  return leaders.items().map((slot) => [map._key(slot), map._value(slot)]);
}

/**
 * The `count` entries of a map with the highest scores, highest first. The score is the value, or else
 * `score(value, key)`. Equal scores keep the map's order, and NaN is lowest. It makes one pass, and holds
 * only `count` entries.
 *
 * @example
 * const map = new IntIntHashMap([[1, 10], [2, 30], [3, 20]]);
 * console.log(topEntries(map, 2)); // [ [ 2, 30 ], [ 3, 20 ] ]
 */
export function topEntries<K, V extends Score>(map: Rankable<K, V>, count: number): [K, V][];
export function topEntries<K, V>(
  map: Rankable<K, V>,
  count: number,
  score: ((value: V, key: K) => Score) | undefined,
): [K, V][];
export function topEntries<K, V>(
  map: Rankable<K, V>,
  count: number,
  score?: (value: V, key: K) => Score,
): [K, V][] {
  refuseMinimal('topEntries', map);
  const own = asOwnClass(map) as Partial<Map<K, V>>;
  // A multimap has `get` too, and several values for a key.
  if (typeof own?.get !== 'function' || typeof own.forEach !== 'function' || 'keyCount' in own)
    throw badArgument('topEntries', 'map', 'a map with one value for each key', map);
  if (count !== Infinity) checkNumber('topEntries', 'count', count, 0, Infinity);
  if (score === undefined && schemaOf(map)) return topValues(map as unknown as Slots<K, V>, count);
  if (score !== undefined && typeof score !== 'function')
    throw badArgument('topEntries', 'score', 'a function', score);

  const leaders = new Leaders<[K, V]>(count);
  own.forEach((value, key) => {
    const points = score ? checkScore(score(value, key), 'a score') : checkScore(value, VALUE);
    if (leaders.wants(points)) leaders.add(points, [key, value]);
  });
  return leaders.items();
}
