// What `npm run docs` describes: one class of each kind, the free functions, and their types.
export {
  attach,
  type DeserializeOptions,
  describeTable,
  deserialize,
  deserializeStream,
  entrySet,
  equalityTester,
  FormatError,
  type FormatErrorCode,
  fromJSON,
  type Handle,
  type HashOptions,
  IntHashSet,
  IntIntHashMap,
  type KeyRange,
  keySet,
  type KeySet,
  type MapCursor,
  type MapView,
  serialize,
  type SerializeOptions,
  serializeStream,
  type SetCursor,
  type SetLike,
  share,
  type TableDescription,
  topEntries,
  transfer,
  type Transfer,
  valueCollection,
} from '@unboxed/int';
export { IntIntOrderedMap, IntOrderedSet } from '@unboxed/ordered';
export { StringHashSet, StringIntHashMap } from '@unboxed/string';
export { BinaryHashSet, BinaryIntHashMap } from '@unboxed/binary';
export { IntPairIntHashMap } from '@unboxed/tuple';
export { IntIntMultimap } from '@unboxed/multimap';
export {
  BinaryStaticOrderedSet,
  IntIntStaticMap,
  IntIntStaticMultimap,
  IntStaticSet,
} from '@unboxed/static';
export { IntIntSortedMap, IntSortedSet } from '@unboxed/sorted';
export { SparseIntArray } from '@unboxed/sparse';
export {
  ArrayMap,
  type ArrayOptions,
  ArraySet,
  PropertyMap,
  type Strategy,
} from '@unboxed/compact';
export * from '@unboxed/columns';
export { CodegenError, generate } from '@unboxed/codegen';
