import { IteratorBase } from '@unboxed/core/runtime';

interface Advancing {
  advance(): boolean;
}

/** The iterator of every compact collection: a place that advances, and what to yield there. */
export class Walk<T, Place extends Advancing> extends IteratorBase<T> {
  constructor(
    private readonly place: Place,
    private readonly itemAt: (place: Place) => T,
  ) {
    super();
  }

  override next(): IteratorResult<T, undefined> {
    const done = !this.place.advance();
    const value = done ? undefined : this.itemAt(this.place);
    return { value, done } as IteratorResult<T, undefined>;
  }
}
