// All that a template knows of a value: how it is checked and compared, and how it is read, written
// and moved in each place where it lies. No template indexes an array of values itself.
//
// Whatever gives a statement ends it with a line break. Where there is nothing to do, it gives no text.
import type { Type } from '../../model/collection.js';
import type { Expression } from '../../model/primitive.js';
import { typeView, type TypeView } from './type.js';

/** An array that holds values. The examples are for Int. */
interface Holder {
  /** The value at a position: `values[at]!`. */
  read(array: string, at: string): string;
  /** `values[at] = value;` */
  write(array: string, at: string, value: string): string;
}

/** One that belongs to a collection. */
interface OwnHolder extends Holder {
  /** `values[to] = source[from]!;` */
  move(array: string, to: string, source: string, from: string): string;
  /** What a deletion must do so that an object can be collected: for Object, `values[at] = undefined;`. */
  letGo(array: string, at: string): string;
}

/** The plain array of a small collection, which also holds its keys. */
interface Cells extends OwnHolder {
  /** How many cells a value takes. */
  readonly width: number;
  /** The type that takes both a word of a key and a value's cell: `number`. */
  readonly element: string;
}

/** The array of a table, which has a value for each slot. */
interface Column extends OwnHolder {
  /** `Int32Array` */
  readonly type: string;
  /** What core makes one with: `Int32Array`. */
  readonly Class: string;
  /** `new Int32Array(length)` */
  readonly make: Expression;
  /** `values.slice()` */
  readonly clone: Expression;
  /** `values.byteLength` */
  readonly bytes: Expression;
  /** Copies a range of another column to the start of this one, which may be the same. */
  copy(array: string, source: string, start: string, end: string): string;
  /** Moves a range within it, so that it begins at `to`. */
  shift(array: string, to: string, start: string, end: string): string;
  /** Any number that takes a read of a slot's value, and no allocation. */
  touch(array: string, at: string): string;
}

/** An array that a caller gives or gets. */
interface List extends Holder {
  /** `new Int32Array(length)` */
  readonly make: Expression;
  /** The caller's `out` if so many values fit in it, or a new one if there is none. */
  given(out: string, length: string): string;
  /** How many values fit in a caller's `out`, which must be there. */
  readonly room: Expression;
  /** The properties for `guard.length`, by which an error names its arrays: `values`. */
  readonly named: Expression;
  /** The same list, as one that runs no code when it is read. */
  steady(list: string, length: string): string;
}

/** A value as a number from 0 to 2^31 - 1, which is how a multimap holds a list of only that value. */
interface AsInt {
  readonly fits: Expression;
  readonly write: Expression;
  readonly read: Expression;
}

/** The value of a map. The examples are for Int. */
export interface ValueView extends TypeView {
  /** Whether some values do not fit. Then the file has `isValue` and `checkValue`. */
  readonly isChecked: boolean;
  /** `x` as it will be read back, if it fits: `checkValue(x, position)`. */
  checked(x: string, position?: string): string;
  /** The same for a parameter, which an error is to name. */
  readonly checkedAs: Expression;
  /** An `x` that is known to fit, as it will be read back: `x | 0`. */
  readonly asStored: Expression;
  /** A value to hold where none matters: `0`. */
  readonly blank: string;
  readonly inCells: Cells;
  readonly inColumn: Column;
  readonly inList: List;
  readonly asInt: AsInt;
}

const assign = (array: string, at: string, cell: string): string => `${array}[${at}] = ${cell};\n`;

function ownHolder({ array: typed, load, store, cast }: TypeView): OwnHolder {
  return {
    read: (array, at) => cast(load(`${array}[${at}]!`)),
    write: (array, at, value) => assign(array, at, store(value)),
    move: (array, to, source, from) => assign(array, to, `${source}[${from}]!`),
    letGo: (array, at) => (typed ? '' : assign(array, at, 'undefined')),
  };
}

function cellsOf(view: TypeView): Cells {
  const { array: typed, baseType, load, cast } = view;
  const cellType = baseType === 'bigint' ? 'bigint' : 'number';
  return {
    ...ownHolder(view),
    read: (array, at) => cast(load(typed ? `(${array}[${at}] as ${cellType})` : `${array}[${at}]`)),
    width: 1,
    element: typed && cellType === 'number' ? 'number' : 'unknown',
  };
}

function typedColumn(view: TypeView, Class: string): Column {
  return {
    ...ownHolder(view),
    type: Class,
    Class,
    make: (length) => `new ${Class}(${length})`,
    clone: (array) => `${array}.slice()`,
    bytes: (array) => `${array}.byteLength`,
    copy: (array, source, start, end) => `${array}.set(${source}.subarray(${start}, ${end}));\n`,
    shift: (array, to, start, end) => `${array}.copyWithin(${to}, ${start}, ${end});\n`,
    touch: (array, at) =>
      view.baseType === 'bigint' ? `+(${array}[${at}] === 0n)` : `${array}[${at}]!`,
  };
}

function objectColumn(view: TypeView): Column {
  return {
    ...ownHolder(view),
    type: '(V | undefined)[]',
    Class: 'Array',
    make: (length) => `core.objectArray<V>(NAME, ${length})`,
    clone: (array) => `${array}.slice()`,
    bytes: (array) => `${view.bytes} * ${array}.length`,
    copy: (array, source, start, end) =>
      `for (let i = ${start}; i < ${end}; i++) ${array}[i - ${start}] = ${source}[i];\n`,
    shift: (array, to, start, end) => `core.moveWithin(${array}, ${to}, ${start}, ${end});\n`,
    touch: (array, at) => `+(${array}[${at}] === undefined)`,
  };
}

function listOf({ list, listClass, cast }: TypeView): List {
  return {
    read: (array, at) => cast(`${array}[${at}]!`),
    write: assign,
    make: (length) => `new ${listClass}(${length})`,
    given: (out, length) => `guard.out(${listClass}, ${length}, ${out})`,
    room: (out) =>
      `${out} instanceof ${listClass} && ${out}.length > 0 ? ${out}.length : guard.out<${list}>(${listClass}, 0, ${out} ?? null).length`,
    named: (name) => name,
    steady: (name, length) => `core.steadyColumn(${name}, ${length})`,
  };
}

function asIntOf({ baseType, load, store, cast }: TypeView): AsInt {
  if (baseType === 'bigint') {
    return {
      fits: (x) => `${x} >= 0n && ${x} <= 0x7fffffffn`,
      write: (x) => `Number(${x})`,
      read: (int) => cast(`BigInt(${int})`),
    };
  }
  return {
    fits: (x) => `Object.is((${store(x)}) & 0x7fffffff, ${store(x)})`,
    write: store,
    read: (int) => cast(load(int)),
  };
}

export function valueView(row: Type): ValueView {
  const view = typeView(row);
  const isChecked = row.fits !== undefined;
  return {
    ...view,
    isChecked,
    checked: (x, position) => (isChecked ? `checkValue(${position ? `${x}, ${position}` : x})` : x),
    checkedAs: (name) => (isChecked ? `checkValue(${name}, undefined, '${name}')` : name),
    asStored: (x) => view.cast(row.normal(x)),
    blank: view.cast(row.zero),
    inCells: cellsOf(view),
    inColumn: row.array ? typedColumn(view, row.array) : objectColumn(view),
    inList: listOf(view),
    asInt: asIntOf(view),
  };
}
