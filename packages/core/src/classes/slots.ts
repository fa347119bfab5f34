// What the members that kinds share need of a class. They do not know how entries are stored. They ask the
// class, which gives each entry a slot.
//
// `Parts` are the arguments for one key that fits, `K` is a key as it comes out, and `Loop` is the class's
// own record of where a loop is.
import type { Schema } from './schema.js';

/** What every map and set has. */
interface Slots<Parts extends unknown[], K, Loop> {
  readonly _size: number;
  /** The slot of a key, or a negative number. */
  _find(...key: Parts): number;
  _key(slot: number): K;
  /** The state of a new loop. */
  _begin(): Loop;
  /** Moves a loop to its next entry. Returns the slot of that, or -1. */
  _step(loop: Loop): number;
}

/** What every map has too. */
interface MapSlots<Parts extends unknown[], V> {
  _get<D>(...args: [...key: Parts, fallback: D]): V | D;
  _value(slot: number): V;
}

/**
 * What a map or set that can be changed has too. Each write assigns to a field of the collection, or calls
 * `_checkWritable`, before it touches an array. So on a frozen collection it throws before anything has changed.
 */
interface WritableSlots<Parts extends unknown[], Loop> extends Transferable {
  /** It rises whenever a key is inserted, deleted or moved. */
  readonly _version: number;
  _checkWritable(): void;
  /** The slot of a key, which is inserted if it is absent. */
  _claim(...key: Parts): number;
  _remove(slot: number): void;
  /** The slot of the entry that a loop visited last, or -1 if that is gone. */
  _slotOf(loop: Loop): number;
  /** The first slot, in the order of a loop, for which `visit` gives true, or -1. */
  _scan(visit: (slot: number, loop: Loop) => unknown): number;
  /** Between a slot and the index that a caller sees. A bad index throws. */
  _slotAt(index: number): number;
  _indexAt(slot: number): number;
  /** Those of some keys that are present, in a list that deleting them does not change. */
  _listPresent(keys: Iterable<never>): Iterable<unknown>;
  /** Frees memory, if it is nearly empty. */
  _shrink(): void;
}

/** What a map that can be changed has too. */
interface WritableMapSlots<V> {
  _put(slot: number, value: V): void;
}

/** What a collection has that can be copied, or go to another thread. */
export interface Transferable {
  readonly byteLength: number;
  /** All that it holds, as an object that may be posted. It shares the collection's memory. */
  _state(): object;
  /** Takes a state on, in place of its own. The objects in that may have lost their classes. */
  _restore(state: object): void;
  /** Lets go of its memory without writing to it, and ends any loop that is under way. */
  _release(): void;
  /** A copy in the class that we wrote, which shares nothing. */
  _copy(): object;
}

/** What a class declares of itself. A multimap, which shares no member that uses slots, has only `writes`. */
interface Row {
  readonly parts?: unknown[];
  readonly key?: unknown;
  readonly loop?: unknown;
  readonly value?: unknown;
  readonly writes: boolean;
}

type NeedsOf<R extends Row> = R extends { parts: infer Parts extends unknown[] }
  ? Slots<Parts, R['key'], R['loop']> &
      (R extends { value: infer V } ? MapSlots<Parts, V> : unknown) &
      (R extends { writes: true } ? WritableSlots<Parts, R['loop']> : unknown) &
      (R extends { writes: true; value: infer V } ? WritableMapSlots<V> : unknown)
  : Transferable;

/** The names of the members that a class lacks, or has with another type. The record lets a name be that of a private one. */
type Lacking<Class, Needs> = {
  [Name in keyof Needs]: (Class & Record<PropertyKey, unknown>)[Name] extends Needs[Name]
    ? never
    : Name;
}[keyof Needs];

/** The type of a class's schema, if the class has all that it needs. `implements` cannot ask for private members. */
export type SchemaOf<Class, R extends Row> = [Lacking<Class, NeedsOf<R>>] extends [never]
  ? Schema
  : { readonly lacks: Lacking<Class, NeedsOf<R>> };
