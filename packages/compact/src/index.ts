export {
  type CollectionIterator,
  entrySet,
  equalityTester,
  fromJSON,
  keySet,
  type KeySet,
  type MapCursor,
  type MapView,
  type SetCursor,
  type SetLike,
  topEntries,
  valueCollection,
} from '@unboxed/core';
export type { ArrayOptions, Strategy } from './array/settings.js';
export { ArrayMap } from './ArrayMap.js';
export { ArraySet } from './ArraySet.js';
export { PropertyMap } from './PropertyMap.js';
export type { ArrayMembers } from './array/members.js';
