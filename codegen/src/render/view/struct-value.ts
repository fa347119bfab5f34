// The view of a value of several fields. What it gives are calls of the functions in members/struct.ejs.
//
// Outside the small layout a struct is a row: its fields in order, little-endian, with no padding.
import type { Struct } from '../../model/collection.js';
import { allOf, typeView, type TypeView } from './type.js';
import type { Column, FieldView, List, StructView, Sums, ValueView } from './value.js';

const plus = (at: string, offset: number): string => (offset === 0 ? at : `${at} + ${offset}`);

/** The place of a row, in bytes. */
const rowAt = (slot: string): string => (/^\w+$/.test(slot) ? `ROW * ${slot}` : `ROW * (${slot})`);

function fieldView(view: TypeView, property: string, index: number, offset: number): FieldView {
  const { array, bytes, baseType, name, normal, load, store, cast } = view;
  const element = array!.replace('Array', '');
  const order = bytes > 1 ? ', true' : '';
  const isLong = baseType === 'bigint';
  return {
    ...view,
    property,
    variable: `field${index}`,
    cellAt: (at) => plus(at, index),
    // An array of doubles gives even a whole number as a double. V8 would then box that field in every
    // object of this shape, the caller's too, unless it is made an integer again.
    inCells: (cells, at) =>
      cast(
        isLong
          ? `(${cells}[${plus(at, index)}] as bigint)`
          : load(normal(`(${cells}[${plus(at, index)}] as number)`)),
      ),
    read: (rows, at) =>
      cast(
        isLong
          ? `read${name}(${rows}, ${plus(at, offset)})`
          : load(`${rows}.get${element}(${plus(at, offset)}${order})`),
      ),
    write: (rows, at, value) =>
      isLong
        ? `write${name}(${rows}, ${plus(at, offset)}, ${value});`
        : `${rows}.set${element}(${plus(at, offset)}, ${store(value)}${order});`,
  };
}

function piecesOf(size: number): [number, string][] {
  const pieces: [number, string][] = [];
  let offset = 0;
  for (const bytes of [4, 2, 1])
    for (; offset + bytes <= size; offset += bytes) pieces.push([offset, `Int${8 * bytes}`]);
  return pieces;
}

function structView(struct: Struct): StructView {
  let size = 0;
  const fields = struct.fields.map(({ name, type }, index) => {
    const field = fieldView(typeView(type), name, index, size);
    size += type.bytes;
    return field;
  });
  const longs = fields.filter(({ baseType }) => baseType === 'bigint');
  return {
    fields,
    size,
    pattern: `{ ${fields.map(({ property, variable }) => `${property}: ${variable}`).join(', ')} }`,
    pieces: piecesOf(size),
    longs: [...new Map(longs.map((field) => [field.name, field])).values()],
  };
}

/** Positions are counted in bytes. */
const columnOf = ({ size }: StructView): Column => ({
  type: 'DataView',
  bytes: size,
  unit: 1,
  make: (length) => `new DataView(new ArrayBuffer(${rowAt(length)}))`,
  read: (view, at) => `readRow(${view}, ${at})`,
  write: (view, at, value) => `writeRow(${view}, ${at}, ${value});\n`,
  move: (view, to, source, from) => `moveRow(${view}, ${to}, ${source}, ${from});\n`,
  letGo: () => '',
  copy: (view, source, start, end) => `core.copyBytes(${view}, 0, ${source}, ${start}, ${end});\n`,
  copyTo: (...args) => `core.Sorted.copyRows(${args.join(', ')});\n`,
  touch: (view, at) => `${view}.getInt8(${at})`,
});

function listOf({ fields }: StructView): List {
  return {
    bytes: fields.reduce((sum, { listBytes }) => sum + listBytes, 0),
    read: (arrays, at) => `readArrays(${arrays}, ${at})`,
    write: (arrays, at, value) => `writeArrays(${arrays}, ${at}, ${value});\n`,
    make: (length) =>
      `{ ${fields.map(({ property, listClass }) => `${property}: new ${listClass}(${length})`).join(', ')} }`,
    fill: (arrays, value, start, end) =>
      fields
        .map(
          ({ property }) => `${arrays}.${property}.fill(${value}.${property}, ${start}, ${end});\n`,
        )
        .join(''),
    given: (out, length) => `ARRAYS.out<FieldArrays>(${length}, ${out})`,
    room: (out) => `ARRAYS.roomIn(${out})`,
    named: (name) => `...ARRAYS.named('${name}', ${name})`,
    allFit: (name, length) =>
      allOf(fields.map(({ allFit, property }) => allFit(`${name}.${property}`, length))),
    apart: (keys, out) => `ARRAYS.apart(${keys}, ${out})`,
    steady: (name, length) => `ARRAYS.steady(${name}, ${length})`,
  };
}

const sumsOf = (type: string): Sums => ({
  generics: '<F extends keyof Deltas>',
  before: [['field', 'F']],
  delta: 'Deltas[F]',
  params: 'field: F, delta: Deltas[F]',
  args: (delta) => `field, ${delta}`,
  type: `${type}[F]`,
  fitsAlone: 'fitsField(field, delta)',
});

/** @param type What the file calls the type of the struct. */
export function structValueView(value: Struct, type: string): ValueView {
  const struct = structView(value);
  const { fields } = struct;
  return {
    type,
    input: fields.every((field) => field.input === field.type) ? type : 'StructInput',
    label: `\`{ ${fields.map(({ property, label }) => `${property}: ${label}`).join(', ')} }\``,
    constant: 'STRUCT',
    list: 'FieldArrays',
    listInput: 'FieldArraysInput',
    same: (a, b) => `areSame(${a}, ${b})`,
    cells: fields,
    struct,
    isChecked: true,
    checked: (x, position) => `checkValue(${position ? `${x}, ${position}` : x})`,
    checkedAs: (name) => `checkValue(${name}, undefined, '${name}')`,
    pattern: struct.pattern,
    blank: 'zeros()',
    sums: fields.some((field) => field.arithmetic) ? sumsOf(type) : undefined,
    inCells: {
      width: fields.length,
      element: struct.longs.length > 0 ? 'unknown' : 'number',
      read: (cells, at) =>
        `{ ${fields.map((field) => `${field.property}: ${field.inCells(cells, at)}`).join(', ')} }`,
      write: (cells, at, x) => `writeCells(${cells}, ${at}, ${x});\n`,
      move: (cells, to, source, from) => `moveCells(${cells}, ${to}, ${source}, ${from});\n`,
      letGo: () => '',
    },
    inColumn: columnOf(struct),
    inPool: {
      type: 'core.RowPool',
      empty: 'new core.RowPool(ROW, 0)',
      offset: rowAt,
      read: (view, at) => `readRow(${view}, ${at})`,
      write: (view, at, x) => `writeRow(${view}, ${at}, ${x});\n`,
      shift: (view, to, start, end) =>
        `core.copyBytes(${view}, ${to}, ${view}, ${start}, ${end});\n`,
      checkSize: (pairs) => `NO_POOL.checkSize(NAME, ${pairs});\n`,
    },
    inBytes: {
      stored: 'Uint8Array',
      type: 'DataView',
      from: (bytes) => `core.viewOf(${bytes})`,
      inBuilder: 'view',
      read: (view, at) => `readRow(${view}, ${rowAt(at)})`,
      write: (view, at, x) => `writeRow(${view}, ${rowAt(at)}, ${x});\n`,
    },
    inList: listOf(struct),
    isBlock: false,
    asInt: undefined,
  };
}
