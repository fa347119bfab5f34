import { changedInLoop, IteratorBase } from '@unboxed/core';
import type { PropertyMap } from '../PropertyMap.js';
import type { PropertyKey } from './shape.js';

/** A loop in progress over a `PropertyMap`, which deletions may turn from a hash map to a shape. */
export class Walk<T, K extends PropertyKey, V> extends IteratorBase<T> {
  /** How many of the visited entries are still there, and so the index of the next one. */
  private index = 0;
  private key: K | undefined;
  private version: number;
  private isFinished = false;
  private readonly hashedKeys: Iterator<K> | undefined;

  constructor(
    private readonly map: PropertyMap<K, V>,
    private readonly itemOf: (key: K) => T,
  ) {
    super();
    this.version = map._version;
    this.hashedKeys = map._hashed?.keys();
  }

  override next(): IteratorResult<T, undefined> {
    const { map } = this;
    if (!this.isFinished && map._version !== this.version) {
      if (map._version !== this.version + 1 || this.key === undefined || map.has(this.key)) {
        throw changedInLoop(map[Symbol.toStringTag]);
      }
      this.version++;
      this.index--;
    }
    this.isFinished ||= this.index === map.size;
    if (this.isFinished) return { value: undefined, done: true };
    this.key = (map._hashed ? this.hashedKeys!.next().value : map._shape.keys[this.index]) as K;
    this.index++;
    return { value: this.itemOf(this.key), done: false };
  }
}
