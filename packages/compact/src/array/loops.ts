// The iterators and cursors of ArrayMap and ArraySet.
import { changedInLoop, type CollectionIterator, noCurrentEntry } from '@unboxed/core/runtime';
import { Walk } from '../walk.js';
import { checkOnlyDeleted, keyIn, type Store, valueIn } from './store.js';

// Where a loop is, when not at an index.
const NOT_STARTED = -1;
const FINISHED = -2;

/** A loop in progress over an `ArrayMap` or `ArraySet`. */
class Position<S extends Store> {
  index = NOT_STARTED;
  /** The key at the index, which tells the deletion of the loop's own entry from any other. */
  private key: unknown;
  private version: number;

  constructor(readonly store: S) {
    this.version = store._version;
  }

  advance(): boolean {
    const { store } = this;
    if (this.index === FINISHED) return false;
    if (store._version !== this.version) {
      if (this.index === NOT_STARTED) throw changedInLoop(store._settings.guard.owner);
      checkOnlyDeleted(store, this.version, this.key);
      this.version++;
      this.index--;
    }
    if (++this.index === store._size) this.index = FINISHED;
    else this.key = keyIn(store, this.index);
    return this.index !== FINISHED;
  }

  /** The index, if its entry is still there. */
  current(): number {
    const { store, index, version } = this;
    if (index >= 0 && store._version === version) return index;
    if (index >= 0) checkOnlyDeleted(store, version, this.key);
    throw noCurrentEntry(store._settings.guard.owner);
  }
}

type At = Position<Store>;

/** What an iterator may yield. */
export const KEY = ({ store, index }: At): unknown => keyIn(store, index);
export const VALUE = ({ store, index }: At): unknown => valueIn(store, index);
export const KEY_AND_VALUE = ({ store, index }: At): unknown => [
  keyIn(store, index),
  valueIn(store, index),
];
export const KEY_TWICE = ({ store, index }: At): unknown => [
  keyIn(store, index),
  keyIn(store, index),
];

export function walk<T>(store: Store, itemAt: (at: At) => unknown): CollectionIterator<T> {
  return new Walk(new Position(store), itemAt as (at: At) => T);
}

/** A cursor writes through public members, which `EMPTY` or a subclass may have replaced. */
interface Writable extends Store {
  deleteAt(index: number): void;
  setValueAt?(index: number, value: unknown): void;
}

class KeyCursor<K> {
  protected readonly position: Position<Writable>;

  constructor(store: Writable) {
    this.position = new Position(store);
  }

  advance(): boolean {
    return this.position.advance();
  }

  get key(): K {
    return keyIn(this.position.store, this.position.current()) as K;
  }

  delete(): void {
    this.position.store.deleteAt(this.position.current());
  }
}

export class ArraySetCursor<K> extends KeyCursor<K> {
  get value(): K {
    return this.key;
  }
}

export class ArrayMapCursor<K, V> extends KeyCursor<K> {
  get value(): V {
    return valueIn(this.position.store, this.position.current()) as V;
  }

  set value(value: V) {
    this.position.store.setValueAt!(this.position.current(), value);
  }
}
