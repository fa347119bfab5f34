import { badArgument, quote } from '../collection/errors.js';
import { Guard } from '../collection/guard.js';

/** The guard of a class that can be changed, whose loops and indexes may therefore go stale. */
export class LoopGuard extends Guard {
  /** An index that holds no entry. */
  noEntryAt(index: unknown): Error {
    const expected = 'that of an entry since the last insertion, deletion, trim or ensureCapacity';
    return badArgument(this.owner, 'index', expected, index, RangeError);
  }

  /** An index that `nextIndex` cannot go on from. */
  staleIndex(index: unknown): Error {
    return new RangeError(
      `${this.owner}: changed during iteration, or ${quote(index)} is not an index`,
    );
  }

  /** A cursor that is asked about its entry, and is at none. */
  noCurrentEntry(): Error {
    return new Error(
      `${this.owner}: the cursor is at no entry; use it only after advance() gives true`,
    );
  }

  /** A loop whose collection changed under it. */
  changedInLoop(): Error {
    return new Error(`${this.owner}: changed during iteration`);
  }
}
