import { retainKeys } from '../bases/bulk-deletion.js';
import { badArgument } from '../checks/errors.js';
import { ArgumentGuard } from '../checks/guard.js';
import { keyRuleOf } from '../equality/key-rules.js';
import { byKey } from '../classes/keys.js';
import { isTuple } from '../checks/tuples.js';
import { schemaOf } from '../classes/schema.js';
import { asOwnClass } from '../classes/subclass.js';
import { isSame } from '../platform/values.js';
import type { CollectionIterator } from '../platform/iterator-base.js';
import { refuseMinimal } from './signature.js';

/** A live view of a map's keys, values or pairs. Deleting from it deletes the map's entries. */
export interface MapView<T, Input = T> extends Iterable<T> {
  /** The number of entries in the map. */
  readonly size: number;
  /** Whether some entry has this key or value, or is this pair. */
  has(item: Input): boolean;
  /** Deletes one entry that `has` would find, and returns whether there was one. */
  delete(item: Input): boolean;
  /** Deletes every entry whose key, value or pair is among `items`, and returns how many. */
  deleteAll(items: Iterable<Input>): number;
  /** Deletes every entry whose key, value or pair is not among `items`, and returns how many. */
  retainAll(items: Iterable<Input>): number;
  /** Deletes every entry. */
  clear(): void;
  /** The keys, values or pairs, in the map's order. */
  [Symbol.iterator](): CollectionIterator<T>;
}

/** A view of keys. It can be the argument of a set method. */
export interface KeySet<K> extends MapView<K, Accepted<K>> {
  /** The keys, in the map's order. */
  keys(): CollectionIterator<K>;
}

/** Where a bigint is stored, a safe-integer number is accepted. */
type Accepted<T> = bigint extends T ? T | number : T;

/** What a view needs of its map: any hash, ordered or sorted map, sparse array or `ArrayMap`. */
interface Viewable<K, V> {
  readonly size: number;
  readonly [Symbol.toStringTag]: string;
  keys(): CollectionIterator<K>;
  values(): CollectionIterator<V>;
  entries(): CollectionIterator<[K, V]>;
  hasValue(value: never): boolean;
  deleteAll(keys: Iterable<never>): number;
  deleteIf(test: (value: unknown) => boolean): number;
  clear(): void;
}

/** It stands for a value or a key that no entry has. */
const INVALID = Symbol();

/** Throws unless it is such a map, and returns the guard of its class. */
function checkViewable(owner: string, map: Viewable<unknown, unknown>): ArgumentGuard {
  refuseMinimal(owner, map);
  if (typeof map?.hasValue !== 'function')
    throw badArgument(
      owner,
      'map',
      'a hash map, an ordered or sorted map, a sparse array or an ArrayMap',
      map,
    );
  return new ArgumentGuard(map[Symbol.toStringTag]);
}

/** A value of the map, as something that `isSame` and a `Set` can compare. */
function comparable(map: object, value: unknown): unknown {
  return schemaOf(map)?.struct?.show(value) ?? value;
}

/** The same, for a value of the caller's. */
function asStored(map: object, value: unknown): unknown {
  const checkValue = schemaOf(map)?.checkValue;
  try {
    return checkValue ? comparable(map, checkValue(value as never)) : value;
  } catch {
    return INVALID;
  }
}

/**
 * A live view of the keys of `map`. A tuple key is passed to it as an array.
 *
 * @example
 * const map = new IntIntHashMap([[1, 10], [2, 20]]);
 * keySet(map).retainAll([2, 3]);
 * console.log([...map.values()]); // [ 20 ]
 */
export function keySet<K>(map: Viewable<K, unknown>): KeySet<K> {
  checkViewable('keySet', map);
  const own = asOwnClass(map);
  const view: KeySet<K> = {
    get size() {
      return own.size;
    },
    has: byKey(own, 'has') as () => boolean,
    delete: (key) => byKey(map, 'delete')(key) as boolean,
    deleteAll: (keys) => map.deleteAll(keys as Iterable<never>),
    retainAll: (keys) => retainKeys(map, keys),
    clear: () => map.clear(),
    keys: () => own.keys(),
    [Symbol.iterator]: () => own.keys(),
  };
  // This lets a set method ask the view, in place of looping over it.
  return Object.setPrototypeOf(view, { _keyRule: keyRuleOf(map) }) as KeySet<K>;
}

/**
 * A live view of the values of `map`. Each search looks at every entry.
 *
 * @example
 * const map = new IntIntHashMap([[1, 10], [2, 20]]);
 * valueCollection(map).delete(10);
 * console.log([...map.keys()]); // [ 2 ]
 */
export function valueCollection<V>(map: Viewable<unknown, V>): MapView<V, Accepted<V>> {
  const guard = checkViewable('valueCollection', map);
  const own = asOwnClass(map);
  const stored = (values: Iterable<unknown>): Set<unknown> =>
    new Set(Array.from(guard.iterable('values', values), (each) => asStored(map, each)));

  return {
    get size() {
      return own.size;
    },
    has: (value) => own.hasValue(value as never),
    delete(value) {
      const wanted = asStored(map, value);
      let found = false;
      map.deleteIf((each) => {
        if (found) return false;
        found = isSame(comparable(map, each), wanted);
        return found;
      });
      return found;
    },
    deleteAll(values) {
      const unwanted = stored(values);
      return map.deleteIf((value) => unwanted.has(comparable(map, value)));
    },
    retainAll(values) {
      const wanted = stored(values);
      return map.deleteIf((value) => !wanted.has(comparable(map, value)));
    },
    clear: () => map.clear(),
    [Symbol.iterator]: () => own.values(),
  };
}

/**
 * A live view of the `[key, value]` pairs of `map`. A pair is in it if its key has that value.
 *
 * @example
 * const map = new IntIntHashMap([[1, 10], [2, 20]]);
 * console.log(entrySet(map).delete([1, 99]), entrySet(map).delete([1, 10])); // false true
 */
export function entrySet<K, V>(
  map: Viewable<K, V>,
): MapView<[K, V], readonly [Accepted<K>, Accepted<V>]> {
  const guard = checkViewable('entrySet', map);
  const own = asOwnClass(map);
  const [has, get] = [byKey(own, 'has'), byKey(own, 'get')];
  /** The key of a pair that is in the map, or else `INVALID`. It reads the pair once. */
  function keyOf(pair: unknown): unknown {
    if (!isTuple(pair, 2)) return INVALID;
    const [key, value] = pair;
    return has(key) && isSame(comparable(map, get(key)), asStored(map, value)) ? key : INVALID;
  }
  function* keysOf(pairs: Iterable<unknown>): Generator<never, void> {
    for (const pair of guard.iterable('pairs', pairs)) {
      const key = keyOf(pair);
      if (key !== INVALID) yield key as never;
    }
  }

  return {
    get size() {
      return own.size;
    },
    has: (pair) => keyOf(pair) !== INVALID,
    delete(pair) {
      const key = keyOf(pair);
      return key !== INVALID && (byKey(map, 'delete')(key) as boolean);
    },
    deleteAll: (pairs) => map.deleteAll(keysOf(pairs)),
    retainAll: (pairs) => retainKeys(map, keysOf(pairs)),
    clear: () => map.clear(),
    [Symbol.iterator]: () => own.entries(),
  };
}
