// What files of the first two releases import from the main entry. The list is closed, and each name
// must keep its behaviour: before one of today's modules changes that, copy the old code to this folder.
export { /** @deprecated */ checkUtf8 } from '../bytes/text-arena.js';
export { /** @deprecated */ checkNumber } from '../collection/arguments.js';
export { /** @deprecated */ countBits } from '../collection/bits.js';
export {
  /** @deprecated */ isListed,
  /** @deprecated */ keysToDelete,
  /** @deprecated */ retainKeys,
} from '../collection/bulk-deletion.js';
export { /** @deprecated */ badArgument } from '../collection/errors.js';
export {
  /** @deprecated */ hashAnything,
  /** @deprecated */ hashCodeOfAnything,
  /** @deprecated */ hashEntry,
  /** @deprecated */ isWeakSymbol,
} from '../collection/hash-anything.js';
export {
  /** @deprecated */ MAX_OBJECT_SLOTS,
  /** @deprecated */ objectArray,
} from '../collection/object-array.js';
export { /** @deprecated */ createReadOnly } from '../collection/read-only.js';
export { /** @deprecated */ capacityToReserve } from '../collection/reserving.js';
export {
  /** @deprecated */ isTuple,
  /** @deprecated */ type TypeInfo,
} from '../collection/schema.js';
export { /** @deprecated */ asClassOf } from '../collection/subclass.js';
export { /** @deprecated */ isSame } from '../collection/values.js';
export {
  /** @deprecated */ NO_WALKS,
  /** @deprecated */ walksAfterChange,
  /** @deprecated */ walksAfterPlainStep,
} from './walks.js';
export { /** @deprecated */ IteratorBase } from '../loops/iterator-base.js';
export {
  /** @deprecated */ FINISHED_PLACE,
  /** @deprecated */ Place,
  /** @deprecated */ type Places,
  /** @deprecated */ UNLISTED,
} from './places.js';
export {
  /** @deprecated */ denseCapacity,
  /** @deprecated */ MAX_DENSE_CAPACITY,
  /** @deprecated */ moveWithin,
} from '../sorted/dense.js';
export { /** @deprecated */ Tombstones } from '../sorted/tombstones.js';
export {
  /** @deprecated */ fitWindow,
  /** @deprecated */ guessWindow,
  /** @deprecated */ SAMPLE_SIZE,
  /** @deprecated */ type Window,
} from '../table/direct/planning.js';
export { /** @deprecated */ divisorOf } from '../table/direct/window.js';
export { /** @deprecated */ seedOf } from '../table/seeds.js';
export { /** @deprecated */ slotsFor } from '../table/sizing.js';
export { /** @deprecated */ isLongRun } from '../table/table.js';
export { /** @deprecated */ MAX_SLOTS } from '../table/tuning.js';
export {
  /** @deprecated */ MapBase,
  /** @deprecated */ ObjectMapBase,
  /** @deprecated */ SetBase,
} from './bases.js';
export {
  /** @deprecated */ cursorAfterChange,
  /** @deprecated */ cursorAt,
  /** @deprecated */ grownCapacity,
  /** @deprecated */ indexAfter,
  /** @deprecated */ isCrowded,
} from './first-release.js';
export {
  /** @deprecated */ apartFrom,
  /** @deprecated */ changedInLoop,
  /** @deprecated */ checkApart,
  /** @deprecated */ checkCallback,
  /** @deprecated */ checkIndex,
  /** @deprecated */ checkIterable,
  /** @deprecated */ commonLength,
  /** @deprecated */ insertionPoint,
  /** @deprecated */ loadFactorOf,
  /** @deprecated */ locatePlace,
  /** @deprecated */ maxCapacity,
  /** @deprecated */ misfit,
  /** @deprecated */ nextCapacity,
  /** @deprecated */ noCurrentEntry,
  /** @deprecated */ noEntryAt,
  /** @deprecated */ placeAtIndex,
  /** @deprecated */ placesAfterCompaction,
  /** @deprecated */ resultArray,
  /** @deprecated */ type Sizing,
  /** @deprecated */ sizingOf,
  /** @deprecated */ smallCapacity,
  /** @deprecated */ staleIndex,
  /** @deprecated */ takeOtherStep,
  /** @deprecated */ withPlace,
  /** @deprecated */ withReserved,
} from './helpers.js';
export { /** @deprecated */ type OlderSchema as Schema } from './schemas.js';
export {
  /** @deprecated */ Arena,
  /** @deprecated */ hashKey,
  /** @deprecated */ stageBytes,
  /** @deprecated */ STAGED,
} from './text.js';
