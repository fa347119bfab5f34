// The view of a value that is one cell.
import type { Type } from '../../model/collection.js';
import { typeView, type TypeView } from './type.js';
import type { AsInt, Cells, Column, List, OwnHolder, Sums, ValueView } from './value.js';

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
    make: (length) => `new ${Class}(${length})`,
    bytes: view.bytes,
    unit: view.bytes,
    copy: (array, source, start, end) => `${array}.set(${source}.subarray(${start}, ${end}));\n`,
    copyTo: (...args) => `core.Sorted.copy(${args.join(', ')});\n`,
    touch: (array, at) =>
      view.baseType === 'bigint' ? `+(${array}[${at}] === 0n)` : `${array}[${at}]!`,
  };
}

function objectColumn(view: TypeView): Column {
  return {
    ...ownHolder(view),
    type: '(V | undefined)[]',
    make: (length) => `core.objectArray<V>(NAME, ${length})`,
    bytes: 0,
    unit: 1,
    copy: (array, source, start, end) =>
      `for (let i = ${start}; i < ${end}; i++) ${array}[i - ${start}] = ${source}[i];\n`,
    copyTo: (...args) => `core.Sorted.copyObjects(${args.join(', ')});\n`,
    touch: (array, at) => `+(${array}[${at}] === undefined)`,
  };
}

/** How any array with a cell for each value is written to. */
export const PLAIN_LIST: Pick<List, 'write' | 'fill'> = {
  write: assign,
  fill: (array, value, start, end) => `${array}.fill(${value}, ${start}, ${end});\n`,
};

function listOf({ list, listClass, listBytes, cast, allFit }: TypeView): List {
  return {
    bytes: listBytes,
    ...PLAIN_LIST,
    read: (array, at) => cast(`${array}[${at}]!`),
    make: (length) => `new ${listClass}(${length})`,
    given: (out, length) => `guard.out(${listClass}, ${length}, ${out})`,
    room: (out) =>
      `${out} instanceof ${listClass} && ${out}.length > 0 ? ${out}.length : guard.out<${list}>(${listClass}, 0, ${out} ?? null).length`,
    named: (name) => name,
    allFit,
    apart: (keys, out) => `guard.keys(${keys}, ${out})`,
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

function sumsOf({ type, baseInput }: TypeView): Sums {
  return {
    generics: '',
    before: [],
    delta: baseInput,
    params: `delta: ${baseInput}`,
    args: (delta) => delta,
    type,
    fitsAlone: 'isValue(delta)',
  };
}

export function plainValueView(row: Type): ValueView {
  const view = typeView(row);
  const isChecked = row.fits !== undefined;
  const inColumn = row.array ? typedColumn(view, row.array) : objectColumn(view);
  return {
    ...view,
    cells: [view],
    struct: undefined,
    isChecked,
    checked: (x, position) => (isChecked ? `checkValue(${position ? `${x}, ${position}` : x})` : x),
    checkedAs: (name) => (isChecked ? `checkValue(${name}, undefined, '${name}')` : name),
    pattern: 'checked',
    blank: view.cast(row.zero),
    sums: row.arithmetic && sumsOf(view),
    inCells: cellsOf(view),
    inColumn,
    inPool: {
      ...inColumn,
      type: `core.Pool<${inColumn.type}>`,
      empty: `new core.Pool(${inColumn.type}, 0)`,
      offset: (position) => position,
      shift: (array, to, start, end) => `${array}.copyWithin(${to}, ${start}, ${end});\n`,
      checkSize: (pairs) => `core.Pool.checkSize(NAME, ${pairs});\n`,
    },
    inBytes: { ...inColumn, stored: inColumn.type, from: (array) => array, inBuilder: 'values' },
    inList: listOf(view),
    isBlock: view.listClass === row.array,
    asInt: asIntOf(view),
  };
}
