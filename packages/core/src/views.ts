import { checkIterable } from './support/arguments.js';
import { badArgument } from './support/errors.js';
import type { CollectionIterator } from './support/iterator-base.js';
import { schemaOf, withKey } from './support/schema.js';
import { isSame } from './support/values.js';

/** A live view of a map's keys or values. Deleting from it deletes the map's entries. */
export interface MapView<T, Input = T> extends Iterable<T> {
  /** The number of entries in the map. */
  readonly size: number;
  /** Whether some entry has this key or value. */
  has(item: Input): boolean;
  /** Deletes one entry that has this key or value, and returns whether there was one. */
  delete(item: Input): boolean;
  /** Deletes every entry whose key or value is among `items`, and returns how many. */
  deleteAll(items: Iterable<Input>): number;
  /** Deletes every entry whose key or value is not among `items`, and returns how many. */
  retainAll(items: Iterable<Input>): number;
  /** Deletes every entry. */
  clear(): void;
  [Symbol.iterator](): CollectionIterator<T>;
}

/** A view of keys. It can be the argument of a set method. */
export interface KeySet<K> extends MapView<K, Accepted<K>> {
  keys(): CollectionIterator<K>;
}

/** Where a bigint is stored, a safe-integer number is accepted. */
type Accepted<T> = bigint extends T ? T | number : T;

/** What a view needs of its map: any hash map, sparse array or `ArrayMap`. */
interface Viewable<K, V> {
  readonly size: number;
  readonly [Symbol.toStringTag]: string;
  keys(): CollectionIterator<K>;
  values(): CollectionIterator<V>;
  hasValue(value: never): boolean;
  deleteAll(keys: Iterable<never>): number;
  deleteIf(test: (value: unknown) => boolean): number;
  clear(): void;
  clone(): Viewable<K, V>;
}

function checkViewable(owner: string, map: Viewable<unknown, unknown>): void {
  if (typeof map?.hasValue !== 'function') throw badArgument(owner, 'map', 'an Unboxed map', map);
}

/** A live view of the keys of `map`. A tuple key is passed to it as an array. */
export function keySet<K>(map: Viewable<K, unknown>): KeySet<K> {
  checkViewable('keySet', map);
  return {
    get size() {
      return map.size;
    },
    has: (key) => withKey(map, 'has', key) as boolean,
    delete: (key) => withKey(map, 'delete', key) as boolean,
    deleteAll: (keys) => map.deleteAll(keys as Iterable<never>),
    retainAll(keys) {
      const unwanted = map.clone();
      unwanted.deleteAll(keys as Iterable<never>);
      return map.deleteAll(unwanted.keys() as Iterable<never>);
    },
    clear: () => map.clear(),
    keys: () => map.keys(),
    [Symbol.iterator]: () => map.keys(),
  };
}

/** A live view of the values of `map`. Each search looks at every entry. */
export function valueCollection<V>(map: Viewable<unknown, V>): MapView<V, Accepted<V>> {
  checkViewable('valueCollection', map);
  const checkValue = schemaOf(map)?.checkValue;

  /** The values as the map would store them, less those that it cannot hold. */
  const stored = (values: Iterable<unknown>): Set<unknown> => {
    const result = new Set<unknown>();
    for (const value of checkIterable(map[Symbol.toStringTag], values)) {
      try {
        result.add(checkValue ? checkValue(value as never) : value);
      } catch {
        // No entry has such a value.
      }
    }
    return result;
  };

  return {
    get size() {
      return map.size;
    },
    has: (value) => map.hasValue(value as never),
    delete(value) {
      const wanted = [...stored([value])];
      let found = wanted.length === 0;
      return map.deleteIf((each) => !found && (found = isSame(each, wanted[0]))) > 0;
    },
    deleteAll(values) {
      const unwanted = stored(values);
      return map.deleteIf((value) => unwanted.has(value));
    },
    retainAll(values) {
      const wanted = stored(values);
      return map.deleteIf((value) => !wanted.has(value));
    },
    clear: () => map.clear(),
    [Symbol.iterator]: () => map.values(),
  };
}
