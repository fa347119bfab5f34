import { changedInLoop, IteratorBase } from '@unboxed/core';
import { checkOnlyDeleted, keyIn, type Store } from './store.js';

const FINISHED = -2;

/** A loop in progress over an `ArrayMap` or `ArraySet`. */
export class Walk<T> extends IteratorBase<T> {
  private index = -1;
  private key: unknown;
  private version: number;

  constructor(
    private readonly store: Store,
    private readonly itemAt: (store: Store, index: number) => unknown,
  ) {
    super();
    this.version = store._version;
  }

  override next(): IteratorResult<T, undefined> {
    const { store } = this;
    if (this.index !== FINISHED && store._version !== this.version) {
      if (this.index < 0) throw changedInLoop(store._settings.name);
      checkOnlyDeleted(store, this.version, this.key);
      this.version++;
      this.index--;
    }
    if (this.index === FINISHED || ++this.index === store._size) {
      this.index = FINISHED;
      return { value: undefined, done: true };
    }
    this.key = keyIn(store, this.index);
    return { value: this.itemAt(store, this.index) as T, done: false };
  }
}
