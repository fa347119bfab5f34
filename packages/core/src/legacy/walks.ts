// `nextIndex` in the sparse arrays of the second release, whose indexes run from 0 to size - 1.
// After a deletion the next entry has the same
// index as the last, so the collection must remember where its loops are, and what has happened
// since. It has one small integer for that, which holds two walks: the latest, and the one that was
// under way when the latest began. Each is the low bits of an index, above a state.
import { checkIndex } from '../sorted/dense.js';
import type { Guard } from '../collection/guard.js';

/** The states of a walk. */
const AT_ENTRY = 1;
const DELETED = 2;
const BROKEN = 3;

const WALK_BITS = 15;
const WALK_MASK = (1 << WALK_BITS) - 1;

/** No loop is under way. */
export const NO_WALKS = 0;

const walkAt = (index: number): number => ((index << 2) & WALK_MASK) | AT_ENTRY;

const isIndex = (index: unknown): boolean => typeof index === 'number' && index >>> 0 === index;

/** The state of a walk if it is at `index`, which a caller gave, or else 0. */
function stateAt(walk: number, index: number): number {
  return isIndex(index) && (walk ^ walkAt(index)) < 4 ? walk & 3 : 0;
}

/** The walks after a step from `index` to the one after it, or -1 if the step is not so plain. */
export const walksAfterPlainStep = (walks: number, index: number, size: number): number => {
  const inner = walks & WALK_MASK;
  let outer = walks ^ inner;
  if (index === -1) outer = inner << WALK_BITS || outer;
  else if (!isIndex(index) || index >= size || inner !== walkAt(index)) return -1;
  return index + 1 < size ? outer | walkAt(index + 1) : outer;
};

/** `nextIndex` after a change, after an inner loop, in a frozen collection, or from a bad index. */
export function takeOtherStep(guard: Guard, collection: object, index: number): number {
  const fields = collection as { _walks: number; readonly _size: number };
  // A frozen collection cannot record its loops, and has no need to.
  const isFrozen = Object.isFrozen(collection);
  const walks = isFrozen ? NO_WALKS : fields._walks;
  const outer = walks >> WALK_BITS;
  const innerState = stateAt(walks & WALK_MASK, index);
  const outerState = innerState ? 0 : stateAt(outer, index);
  const state = innerState || outerState;
  if (state === BROKEN) throw guard.changedInLoop();

  const next = state === DELETED ? index : checkIndex(guard, index, fields._size) + 1;
  const isOver = next >= fields._size;
  if (!isFrozen) {
    fields._walks =
      (outerState ? NO_WALKS : outer << WALK_BITS) | (isOver ? NO_WALKS : walkAt(next));
  }
  return isOver ? -1 : next;
}

function walkAfterChange(walk: number, deleted: number): number {
  if (walk === NO_WALKS) return walk;
  return (walk & ~3) | (stateAt(walk, deleted) === AT_ENTRY ? DELETED : BROKEN);
}

/** The walks after the deletion of index `deleted`, or, for -1, after any other change. */
export function walksAfterChange(walks: number, deleted: number): number {
  const outer = walkAfterChange(walks >> WALK_BITS, deleted);
  return (outer << WALK_BITS) | walkAfterChange(walks & WALK_MASK, deleted);
}
