import { IteratorBase } from '@unboxed/core/runtime';

interface Advancing {
  advance(): boolean;
}

/** The iterator of every compact collection: a loop's state, which advances, and what to yield there. */
export class Walk<T, LoopState extends Advancing> extends IteratorBase<T> {
  constructor(
    private readonly loop: LoopState,
    private readonly itemAt: (loop: LoopState) => T,
  ) {
    super();
  }

  override next(): IteratorResult<T, undefined> {
    const done = !this.loop.advance();
    const value = done ? undefined : this.itemAt(this.loop);
    return { value, done } as IteratorResult<T, undefined>;
  }
}
