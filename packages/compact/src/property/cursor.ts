import { changedInLoop, noCurrentEntry } from '@unboxed/core/runtime';
import { guard } from './guard.js';
import type { PropertyKey, Shape } from './shape.js';

/** What a loop uses of its `PropertyMap`. */
interface Source<K, V> {
  readonly _size: number;
  readonly [Symbol.toStringTag]: string;
  readonly _shape: Shape;
  readonly _hashed: Map<K, V> | undefined;
  readonly _version: number;
  _has(key: K): boolean;
  _get(key: K): V | undefined;
  set(key: K, value: V): unknown;
  delete(key: K): boolean;
}

/** A loop in progress over a `PropertyMap`, which deletions may turn from a hash map to a shape. */
export class Cursor<K extends PropertyKey, V> {
  /** How many of the visited entries are still there, and so the index of the next one. */
  private index = 0;
  /** The key of the last step, if that found one. */
  private last: K | undefined;
  private version: number;
  private isFinished = false;
  private readonly hashedKeys: Iterator<K> | undefined;

  constructor(private readonly map: Source<K, V>) {
    this.version = map._version;
    this.hashedKeys = map._hashed?.keys();
  }

  advance(): boolean {
    const { map } = this;
    if (this.isFinished) return false;
    if (map._version !== this.version) {
      this.checkOnlyDeleted();
      this.version++;
      this.index--;
    }
    this.isFinished = this.index === map._size;
    if (this.isFinished) this.last = undefined;
    else
      this.last = (map._hashed ? this.hashedKeys!.next().value : map._shape.keys[this.index]) as K;
    this.index++;
    return !this.isFinished;
  }

  get key(): K {
    const { map, last } = this;
    if (last !== undefined && map._version === this.version) return last;
    if (last !== undefined) this.checkOnlyDeleted();
    throw noCurrentEntry(guard.owner);
  }

  get value(): V {
    return this.map._get(this.key) as V;
  }

  set value(value: V) {
    this.map.set(this.key, value);
  }

  delete(): void {
    this.map.delete(this.key);
  }

  /** Throws unless all that has happened since the last step is the deletion of its entry. */
  private checkOnlyDeleted(): void {
    const { map, last } = this;
    if (map._version !== this.version + 1 || last === undefined || map._has(last)) {
      throw changedInLoop(guard.owner);
    }
  }
}
