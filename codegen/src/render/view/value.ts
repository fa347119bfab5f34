// All that a template knows of a value: how it is checked and compared, and how it is read, written
// and moved in each place where it lies. No template indexes an array of values itself.
//
// Whatever gives a statement ends it with a line break. Where there is nothing to do, it gives no text.
//
// plain-value.ts gives this for a value of one cell, and struct-value.ts for one of several.
import type { Expression } from '../../model/primitive.js';
import type { TypeView } from './type.js';

/** An array that holds values. The examples are for Int. */
interface Holder {
  /** The value at a position: `values[at]!`. */
  read(array: string, at: string): string;
  /** `values[at] = value;` */
  write(array: string, at: string, value: string): string;
}

/** One that belongs to a collection. */
export interface OwnHolder extends Holder {
  /** `values[to] = source[from]!;` */
  move(array: string, to: string, source: string, from: string): string;
  /** What a deletion must do so that an object can be collected: for Object, `values[at] = undefined;`. */
  letGo(array: string, at: string): string;
}

/** The plain array of a small collection, which also holds its keys. */
export interface Cells extends OwnHolder {
  /** How many cells a value takes. */
  readonly width: number;
  /** The type that takes both a word of a key and a value's cell: `number`. */
  readonly element: string;
}

/** The array of a table, which has a value for each slot. The view's `layout` says where. */
export interface Column extends OwnHolder {
  /** The bytes of a value, or 0 in a plain array, and those of the unit that positions are counted in. */
  readonly bytes: number;
  readonly unit: number;
  /** `Int32Array` */
  readonly type: string;
  /** `new Int32Array(length)` */
  readonly make: Expression;
  /** Copies a range of another column to the start of this one, which may be the same. */
  copy(array: string, source: string, start: string, end: string): string;
  /** Copies a range to any place in a column, which may be the same one. */
  copyTo(array: string, to: string, source: string, start: string, end: string): string;
  /** Any number that takes a read of a slot's value, and no allocation. */
  touch(array: string, at: string): string;
}

/** The pool of a multimap, in which each list's values lie together. */
interface InPool extends Holder {
  /** `core.Pool<Int32Array>` */
  readonly type: string;
  /** One with no room: `new core.Pool(Int32Array, 0)`. */
  readonly empty: string;
  /** How far a position of a list is from its start: `position`. */
  readonly offset: Expression;
  /** Moves a range down, so that it begins at `to`. */
  shift(array: string, to: string, start: string, end: string): string;
  /** Throws unless a multimap can have so many pairs. */
  readonly checkSize: Expression;
}

/** The bytes of a static map, and of its builder. */
interface InBytes extends Holder {
  /** The array that core has them in: `Int32Array`. */
  readonly stored: string;
  /** What they are read through: `Int32Array`. */
  readonly type: string;
  /** That, for an array of core's. */
  readonly from: Expression;
  /** The property of a builder that is that: `values`. */
  readonly inBuilder: string;
}

/** An array that a caller gives or gets. */
export interface List extends Holder {
  /** `new Int32Array(length)` */
  readonly make: Expression;
  /** The bytes of one value in that. */
  readonly bytes: number;
  /** Writes one value to a range of it. */
  fill(array: string, value: string, start: string, end: string): string;
  /** The caller's `out` if so many values fit in it, or a new one if there is none. */
  given(out: string, length: string): string;
  /** How many values fit in a caller's `out`, which must be there. */
  readonly room: Expression;
  /** The properties for `guard.length`, by which an error names its arrays: `values`. */
  readonly named: Expression;
  readonly allFit: TypeView['allFit'];
  /** A column of keys that writing to `out` cannot change. */
  apart(keys: string, out: string): string;
  /** The same list, as one that runs no code when it is read. */
  steady(list: string, length: string): string;
}

/** A value as a number from 0 to 2^31 - 1, which is how a multimap holds a list of only that value. */
export interface AsInt {
  readonly fits: Expression;
  readonly write: Expression;
  readonly read: Expression;
}

/** How `addTo` and its like take a delta. The examples are for Int, and then for a struct. */
export interface Sums {
  /** Their type parameters: nothing; `<F extends keyof Deltas>`. */
  readonly generics: string;
  /** The parameters between the key and the delta, with their types: none; `field`. */
  readonly before: readonly (readonly [name: string, type: string])[];
  /** The type of a delta: `number`; `Deltas[F]`. */
  readonly delta: string;
  /** All the parameters after the key: `delta: number`; `field: F, delta: Deltas[F]`. */
  readonly params: string;
  /** The arguments that `checkDelta` takes for a delta: `x`; `field, x`. */
  readonly args: Expression;
  /** The type of a sum: `number`; `NodeMapValue[F]`. */
  readonly type: string;
  /** Whether `delta` itself fits, and so can be added to an absent key: `isValue(delta)`; `fitsField(field, delta)`. */
  readonly fitsAlone: string;
}

/** One field of a struct. The examples are for a second one, `lon`, after a Float. */
export interface FieldView extends TypeView {
  /** Its name: `lon`. */
  readonly property: string;
  /** The variable that holds it, which no name of a user's is: `field1`. */
  readonly variable: string;
  /** Its place among the cells that begin at `at`: `at + 1`. */
  readonly cellAt: Expression;
  /** Its value in some cells: `cells[at + 1] as number`. */
  inCells(cells: string, at: string): string;
  /** Its value in the row that begins at a byte: `view.getFloat32(at + 4, true)`. */
  read(view: string, at: string): string;
  /** The statement that writes it there. */
  write(view: string, at: string, value: string): string;
}

/** What only the templates of structs need. */
export interface StructView {
  readonly fields: readonly FieldView[];
  /** The bytes of a row. */
  readonly size: number;
  /** The pattern that reads each field into its variable: `{ lat: field0, lon: field1 }`. */
  readonly pattern: string;
  /** The pieces that a row is copied in, as the offset of each and its integer type: `[0, 'Int32']`. */
  readonly pieces: readonly (readonly [number, string])[];
  /** The types of its fields that have 64 bits and are no Doubles, each once. */
  readonly longs: readonly TypeView[];
}

/** The value of a map. The examples are for Int. */
export interface ValueView extends Pick<
  TypeView,
  'type' | 'input' | 'label' | 'constant' | 'list' | 'listInput' | 'same'
> {
  /** The type of each of its cells. */
  readonly cells: readonly TypeView[];
  readonly struct: StructView | undefined;
  /** Whether some values do not fit. Then the file has `checkValue`. */
  readonly isChecked: boolean;
  /** `x` as it will be read back, if it fits: `checkValue(x, position)`. */
  checked(x: string, position?: string): string;
  /** The same for a parameter, which an error is to name. */
  readonly checkedAs: Expression;
  /** The variables for one that has been checked, and the same as an expression: `checked`. A struct has one for each field, so that V8 need not make the object. */
  readonly pattern: string;
  /** A value to hold where none matters: `0`. */
  readonly blank: string;
  /** Absent if nothing can be added to it. */
  readonly sums: Sums | undefined;
  readonly inCells: Cells;
  readonly inColumn: Column;
  readonly inPool: InPool;
  readonly inBytes: InBytes;
  readonly inList: List;
  /** Whether a list is the same typed array as the one that stores it, so that a range can be copied or searched whole. */
  readonly isBlock: boolean;
  /** Absent from structs. */
  readonly asInt: AsInt | undefined;
}
