// What generated code calls. Programs do not import this.
//
// A generated file needs the runtime of the release that wrote it. Its class promises to have:
//
// - `_schema`, a `Schema`;
// - `_version`, a number that changes whenever a key is inserted, deleted or moved;
// - `_copy()`, which gives a copy that is not of a user's subclass;
// - if it hashes its keys, `_indexLength` and `_probesAt(at)`, for `describeTable`;
// - if it is a multimap, `_lists()`, `_addList(...key, values, start, end)` and `_release()` in place of those two;
// - if it is static, none of those but `_schema`, and `_find(...key)` and `_table`.

// Every class
export { MapBase } from './collection/map-base.js';
export { ObjectMapBase } from './collection/object-map-base.js';
export { SetBase } from './collection/set-base.js';
export { checkOptions } from './collection/arguments.js';
export { Guard } from './collection/guard.js';
export { asClassOf } from './collection/subclass.js';
export { listKeysToDelete } from './collection/bulk-deletion.js';
export type { Schema } from './collection/schema.js';

// Some types of key or value
export { BinaryArena } from './bytes/binary-arena.js';
export { TextArena } from './bytes/text-arena.js';
export { objectArray } from './collection/object-array.js';
export { Tuples } from './collection/tuples.js';
export { isSame } from './collection/values.js';

// Loops
export type { MapCursor, SetCursor } from './loops/cursor.js';
export { type CollectionIterator, IteratorBase } from './loops/iterator-base.js';
export { LoopGuard } from './loops/loop-guard.js';
export { Place } from './loops/places.js';

// Hash and ordered collections
export { survey } from './table/direct/survey.js';
export type { IdWindow, Plan } from './table/direct/window.js';
export { HashTable } from './table/hash-table.js';
export type { HashOptions } from './table/options.js';
export { OrderedTable } from './table/ordered-table.js';
export { Seeds } from './table/seeds.js';
export { Sizing } from './table/sizing.js';

// Sparse arrays
export { Sorted } from './sorted/sorted.js';
export { Tombstones } from './sorted/tombstones.js';

// Multimaps
export { type ListCursor, MultimapBase } from './lists/multimap-base.js';
export { Pool } from './lists/pool.js';

// Static maps and sets
export { StaticBuilder } from './static/builder.js';
export { StaticBinaries, StaticStrings } from './static/byte-keys.js';
export { StaticSetBase } from './static/static-set-base.js';
export { type OpenOptions, StaticTable } from './static/table.js';
