export {
  type CollectionIterator,
  keySet,
  type KeySet,
  type MapView,
  type SetLike,
  valueCollection,
} from '@unboxed/core';
export type { ArrayOptions, Strategy } from './array/settings.js';
export { ArrayMap } from './ArrayMap.js';
export { ArraySet } from './ArraySet.js';
export { PropertyMap } from './PropertyMap.js';
