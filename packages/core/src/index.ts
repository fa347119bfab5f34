// For programs. Each family package re-exports these.
export { deserialize, type DeserializeOptions, deserializeStream } from './deserialize.js';
export { serialize, type SerializeOptions, serializeStream } from './serialize.js';
export { FormatError, type FormatErrorCode } from './storage/format-error.js';
export { attach, type Handle, share, transfer, type Transfer } from './threads.js';
export { describeTable, type TableDescription } from './describe-table.js';
export { equalityTester } from './equality-tester.js';
export { fromJSON } from './from-json.js';
export type { MapCursor, SetCursor } from './support/cursor.js';
export type { HashOptions } from './support/hash-options.js';
export type { CollectionIterator } from './support/iterator-base.js';
export type { SetLike } from './support/set-like.js';
export { entrySet, keySet, type KeySet, type MapView, valueCollection } from './views.js';

// For generated code. Users keep such files in their projects, so these are promised too.
export {
  apartFrom,
  checkApart,
  checkCallback,
  checkIterable,
  checkNumber,
  commonLength,
  resultArray,
} from './support/arguments.js';
export { countBits } from './support/bits.js';
export { isListed, keysToDelete } from './support/bulk-deletion.js';
export {
  badArgument,
  changedInLoop,
  misfit,
  noCurrentEntry,
  noEntryAt,
  staleIndex,
} from './support/errors.js';
export { seedOf, type Sizing, sizingOf, withReserved } from './support/hash-options.js';
export {
  isLongRun,
  MAX_SLOTS,
  maxCapacity,
  nextCapacity,
  slotsFor,
  smallCapacity,
} from './support/hash-sizing.js';
export {
  divisorOf,
  fitWindow,
  guessWindow,
  SAMPLE_SIZE,
  type Window,
} from './support/id-window.js';
export {
  NO_WALKS,
  takeOtherStep,
  walksAfterChange,
  walksAfterPlainStep,
} from './support/index-walks.js';
export { IteratorBase } from './support/iterator-base.js';
export { MapBase } from './support/map-base.js';
export { ObjectMapBase } from './support/object-map-base.js';
export { MAX_OBJECT_SLOTS, objectArray } from './support/object-array.js';
export {
  FINISHED_PLACE,
  locatePlace,
  Place,
  placeAtIndex,
  type Places,
  placesAfterCompaction,
  UNLISTED,
  withPlace,
} from './support/places.js';
export { capacityToReserve } from './support/reserving.js';
export { isTuple, type Schema, type TypeInfo } from './support/schema.js';
export { SetBase } from './support/set-base.js';
export { asClassOf } from './support/subclass.js';
export { isSame } from './support/values.js';
export {
  checkIndex,
  denseCapacity,
  insertionPoint,
  MAX_DENSE_CAPACITY,
  moveWithin,
} from './support/dense.js';
export { Tombstones } from './support/tombstones.js';
export { hashCodeOfAnything } from './support/hash-anything.js';
export { Arena } from './text/arena.js';
export { checkUtf8, hashKey, stageBytes, STAGED } from './text/stage.js';

// For files that the first release generated.
export { loadFactorOf } from './support/hash-options.js';
export {
  cursorAfterChange,
  cursorAt,
  grownCapacity,
  indexAfter,
  isCrowded,
} from './first-release.js';

// For @unboxed/compact.
export { createReadOnly } from './support/read-only.js';
export { retainKeys } from './support/bulk-deletion.js';
export { hashAnything, hashEntry, isWeakSymbol } from './support/hash-anything.js';
