// What `@unboxed/compact` and `@unboxed/columns` need beyond the runtime. Nothing here is promised:
// a change to it is released together with those two.
export { decode, encode, findFault, MAX_BYTES_PER_UNIT } from './bytes/utf8.js';
export { checkNumber, checkOptions, mayOverlap } from './collection/arguments.js';
export { keysToDelete, retainKeys } from './collection/bulk-deletion.js';
export { badArgument } from './collection/errors.js';
export { hashAnything, hashEntry, isWeakSymbol } from './collection/hash-anything.js';
export { EXACT } from './collection/key-rules.js';
export { createReadOnly } from './collection/read-only.js';
export { capacityToReserve } from './collection/reserving.js';
export { checkIndex, denseCapacity, moveWithin } from './collection/dense.js';
export { UNCLONEABLE } from './collection/uncloneable.js';
export { seedOf } from './table/seeds.js';
export { viewOf } from './storage/format.js';
export { host } from './collection/host.js';
export {
  bufferOf,
  byteOffsetOf,
  checkAttached,
  classNameOf,
  lengthOf,
  longer,
} from './collection/typed-arrays.js';
