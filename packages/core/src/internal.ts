// What `@unboxed/compact` and `@unboxed/columns` need beyond the runtime. Nothing here is promised:
// a change to it is released together with those two.
export { decode, encode, findFault, MAX_BYTES_PER_UNIT } from './bytes/utf8.js';
export { checkNumber, checkOptions, mayOverlap } from './checks/arguments.js';
export { keysToDelete, retainKeys } from './bases/bulk-deletion.js';
export { badArgument } from './checks/errors.js';
export { hashAnything, hashEntry, isWeakSymbol } from './equality/hash-anything.js';
export { EXACT } from './equality/key-rules.js';
export { createReadOnly } from './classes/read-only.js';
export { capacityToReserve } from './capacity/reserving.js';
export { checkIndex, denseCapacity, moveWithin } from './capacity/dense.js';
export { UNCLONEABLE } from './platform/uncloneable.js';
export { seedOf } from './table/seeds.js';
export { viewOf } from './storage/format.js';
export { host } from './platform/host.js';
export {
  bufferOf,
  byteOffsetOf,
  checkAttached,
  classNameOf,
  lengthOf,
  longer,
} from './platform/typed-arrays.js';
