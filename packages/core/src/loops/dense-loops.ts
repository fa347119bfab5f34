import type { Guard } from '../collection/guard.js';
import { checkIndex } from '../sorted/dense.js';
import { type IndexLoop, IndexLoops, type Owner } from './index-loops.js';

interface DenseLoop extends IndexLoop {
  /** The version of the collection at its last step. */
  version: number;
}

/**
 * `nextIndex`, where indexes always run from 0 to `size - 1` and a loop may delete only its own entry.
 * The collection keeps this in its field `_loops`. Its version rises by 1 for a deletion, and by more
 * for any other change to the keys.
 */
export class DenseLoops extends IndexLoops<DenseLoop> {
  /** The index of the last entry that was deleted. The collection sets it. */
  declare deleted: number;

  constructor() {
    super();
    this.deleted = -1;
  }

  /** Takes the commonest step, to `index + 1` in the latest loop with no change between, if this is one. */
  stepsOn(index: number, size: number, version: number): boolean {
    const loop = this.latest;
    if (loop?.index !== index || loop?.version !== version || index + 1 >= size) return false;
    try {
      loop.index++;
      return true;
    } catch {
      return false;
    }
  }

  /** Takes any step. */
  static step(
    guard: Guard,
    collection: object,
    index: number,
    size: number,
    version: number,
  ): number {
    const owner = collection as Owner<DenseLoops>;
    const loops = owner._loops?.isWritable() ? owner._loops : new DenseLoops();
    const holder = loops.holderOf(index);
    if (!holder && index !== -1) checkIndex(guard, index, size);
    const loop = holder ?? { index: -1, isFromStart: index === -1, version };

    let next = index + 1;
    if (loop.version !== version) {
      if (loop.version + 1 !== version || loops.deleted !== index) throw guard.changedInLoop();
      // The entries after its own have moved down.
      next = index;
    }
    loops.select(loop);
    loop.version = version;
    return loops.give(owner, next < size ? next : -1);
  }
}
