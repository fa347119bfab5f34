// What generated code calls. Programs do not import this.
//
// A generated file needs the runtime whose number it has. classes/slots.ts says what private members
// its class must have. Each kind's folder says what else it asks of its classes.

// Every class
export { checkRuntime } from './classes/runtime-number.js';
export { MapBase } from './bases/map-base.js';
export { ObjectMapBase } from './bases/object-map-base.js';
export { SetBase } from './bases/set-base.js';
export { checkOptions } from './checks/arguments.js';
export { ArgumentGuard } from './checks/guard.js';
export { asClassOf } from './classes/subclass.js';
export { listKeysToDelete } from './bases/bulk-deletion.js';
export type { Schema } from './classes/schema.js';
export type { SchemaOf } from './classes/slots.js';

// Some types of key or value
export { BinaryArena } from './bytes/binary-arena.js';
export { BinaryKeys, TextKeys } from './bytes/key-types.js';
export { TextArena } from './bytes/text-arena.js';
export { MAX_OBJECT_SLOTS, objectArray } from './checks/object-array.js';
export { Tuples } from './checks/tuples.js';
export { isSame } from './platform/values.js';

// Structs
export { StructMultimapBase } from './kinds/multimap/struct-base.js';
export { RowPool } from './kinds/multimap/row-pool.js';
export { StoredFields } from './storage/fields.js';
export { viewOf } from './storage/format.js';
export { StructArrays } from './struct/arrays.js';
export { StructMapBase } from './bases/struct-map-base.js';
export { copyBytes } from './platform/buffers.js';
export { Struct } from './struct/struct.js';

// Loops
export type { MapCursor, SetCursor } from './loops/cursor.js';
export { changedInLoop, noCurrentEntry, noEntryAt, staleIndex } from './loops/errors.js';
export type { KeyRange } from './loops/range.js';
export { stampOf } from './loops/stamp.js';
export { type CollectionIterator, IteratorBase } from './platform/iterator-base.js';

// Every table
export { survey } from './table/direct/survey.js';
export { type IdWindow, NO_WINDOW, type Plan } from './table/direct/window.js';
export type { HashOptions } from './table/options.js';
export { homeAmong, Seeds } from './table/seeds.js';
export { Sizing } from './table/sizing.js';
export { TableState } from './table/state.js';
export { Upkeep } from './table/table.js';

// Hash maps and sets
export { Bulk, type Queues } from './kinds/hash/partitioner.js';
export { Bitmap } from './table/bitmap.js';

// Ordered maps and sets
export { LoopState } from './kinds/ordered/loop-state.js';
export { OrderedTable } from './kinds/ordered/table.js';

// Sorted maps and sets, and sparse arrays
export type { Pages } from './kinds/sorted/nodes.js';
export { type Cut, Ranges, type Span } from './kinds/sorted/ranges.js';
export { sortedPositions } from './kinds/sorted/sort.js';
export { Sorted } from './kinds/sorted/sorted.js';
export { Tree } from './kinds/sorted/tree.js';

// Multimaps
export { type ListCursor, MultimapBase } from './kinds/multimap/base.js';
export { steadyColumn } from './platform/typed-arrays.js';
export { Pool } from './kinds/multimap/pool.js';

// Static collections
export { Batch } from './kinds/static/batch.js';
export { type BuildOptions, StaticBuilder } from './kinds/static/builder.js';
export { StaticListsBuilder } from './kinds/static/multimap/builder.js';
export { StaticOrderBuilder } from './kinds/static/ordered/builder.js';
export { StaticBinaries, StaticStrings } from './kinds/static/byte-keys.js';
export { ByteRows } from './kinds/static/byte-rows.js';
export type { StaticSchema } from './kinds/static/layout.js';
export { WordRows } from './kinds/static/rows.js';
export { StaticSetBase } from './kinds/static/set-base.js';
export { type OpenOptions, StaticTable } from './kinds/static/table.js';
