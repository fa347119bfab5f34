// For programs. Each family package re-exports these. What generated code calls is in runtime.ts.
export {
  deserialize,
  type DeserializeOptions,
  deserializeStream,
} from './functions/deserialize.js';
export { serialize, type SerializeOptions, serializeStream } from './functions/serialize.js';
export { FormatError, type FormatErrorCode } from './storage/format-error.js';
export { attach, type Handle, share, transfer, type Transfer } from './functions/threads.js';
export { describeTable, type TableDescription } from './functions/describe-table.js';
export { equalityTester } from './functions/equality-tester.js';
export { fromJSON } from './functions/from-json.js';
export { topEntries } from './functions/top-entries.js';
export type { KeyRange } from './loops/range.js';
export type { MapCursor, SetCursor } from './loops/cursor.js';
export type { HashOptions } from './table/options.js';
export type { CollectionIterator } from './platform/iterator-base.js';
export type { SetLike } from './equality/set-like.js';
export { entrySet, keySet, type KeySet, type MapView, valueCollection } from './functions/views.js';
