// The errors of a collection that can be changed, whose loops and indexes may therefore go stale.
// `owner` is its class.
import { badArgument, quote } from '../collection/errors.js';

/** An index that holds no entry. */
export function noEntryAt(owner: string, index: unknown): Error {
  const expected = 'that of an entry since the last insertion, deletion, trim or ensureCapacity';
  return badArgument(owner, 'index', expected, index, RangeError);
}

/** A cursor that is asked about its entry, and is at none. */
export const noCurrentEntry = (owner: string): Error =>
  new Error(`${owner}: the cursor is at no entry; use it only after advance() gives true`);

/** A loop whose collection changed under it. */
export const changedInLoop = (owner: string): Error =>
  new Error(`${owner}: changed during iteration`);

/** An index that `nextIndex` cannot go on from. */
export const staleIndex = (owner: string, index: unknown): Error =>
  new RangeError(`${owner}: changed during iteration, or ${quote(index)} is not an index`);
