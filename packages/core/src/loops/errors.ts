// The errors of a collection that can be changed, whose loops and indexes may therefore go stale.
// `owner` is its class.
import { quote } from '../checks/errors.js';

/** An index that holds no entry. If indexes are positions, there are `size` of them. Any others may be stale. */
export function noEntryAt(owner: string, index: unknown, size?: number): Error {
  const isOpaque = size === undefined && typeof index === 'number' && index >= 0;
  const fault = isOpaque
    ? 'not that of an entry since the last insertion, deletion, trim or ensureCapacity'
    : `out of range${size === undefined ? '' : ` for a size of ${size}`}`;
  return new RangeError(`${owner}: index ${quote(index)} is ${fault}`);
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
