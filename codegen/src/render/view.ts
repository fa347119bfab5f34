import type { Collection, Import, Type } from '../model/collection.js';
import type { Expression, KeyTraits } from '../model/primitive.js';

// A view is what a template sees: rows of the type table, with the differences between one key
// and a tuple, and between our types and a user's, already settled.

/** A key part or a value, as a template sees it. */
export interface TypeView extends Omit<Type, 'type'> {
  /** The TypeScript type of a stored value: the user's own, if there is one. */
  readonly type: string;
  /** The row's TypeScript type, and what it accepts. */
  readonly baseType: string;
  readonly baseInput: string;
  /** What documentation calls the type. */
  readonly label: string;
  /** The name of the constant that describes the type at run time, and its value. */
  readonly constant: string;
  readonly info: string;
  /** The type of an array that methods take; the type and class of one that they return. */
  readonly listInput: string;
  readonly list: string;
  readonly listClass: string;
  /** Gives an expression of the row's type the user's type. */
  readonly cast: Expression;
}

/** One part of a key. */
export interface PartView extends TypeView {
  readonly key: KeyTraits;
  /** The parameter that holds the part, and the one that holds an array of them. */
  readonly variable: string;
  readonly column: string;
  /** The variables that hold its words. */
  readonly words: readonly string[];
}

function typeView(row: Type): TypeView {
  const type = row.own?.name ?? row.type;
  const input = row.own?.name ?? row.input;
  const numericArray = row.arithmetic && row.array;
  return {
    ...row,
    type,
    input,
    baseType: row.type,
    baseInput: row.input,
    label: row.own?.label ?? row.name,
    constant: row.name.toUpperCase(),
    info: `{ name: '${row.name}', accepts: '${row.array ? row.input : 'any'}', range: '${row.range}' }`,
    listInput: `ArrayLike<${input}>${row.own && numericArray ? ` | ${numericArray}` : ''}`,
    list: numericArray ?? `${type}[]`,
    listClass: numericArray ?? 'Array',
    cast: (x) => (row.own ? `(${x}) as ${type}` : x),
  };
}

function unique<T>(items: readonly T[], identify: (item: T) => unknown = (item) => item): T[] {
  return [...new Map(items.map((item) => [identify(item), item])).values()];
}

function partViews(rows: readonly Type[]): PartView[] {
  const total = rows.flatMap((row) => row.key!.words.split('')).length;
  let next = 0;
  return rows.map((row, index) => ({
    ...typeView(row),
    key: row.key!,
    variable: rows.length === 1 ? 'key' : 'abcd'[index]!,
    column: rows.length === 1 ? 'keys' : `keys${'ABCD'[index]}`,
    words: row.key!.words.split('').map(() => (total === 1 ? 'word' : `word${next++}`)),
  }));
}

function keyView(parts: readonly PartView[]) {
  const isTuple = parts.length > 1;
  const each = (text: (part: PartView, index: number) => string, separator = ', '): string =>
    parts.map(text).join(separator);
  /** One thing for a plain key, an array of them for a tuple. */
  const pack = (text: (part: PartView, index: number) => string): string =>
    isTuple ? `[${each(text)}]` : each(text);
  return {
    parts,
    isTuple,
    each,
    pack,
    label: pack((part) => part.label),
    isExact: !isTuple && parts[0]!.key.exact,
    /** The type of a key that comes out, and of one that goes in as a single value. */
    type: pack((part) => part.type),
    input: `${isTuple ? 'readonly ' : ''}${pack((part) => part.input)}`,
    params: each((part) => `${part.variable}: ${part.input}`),
    args: each((part) => part.variable),
    /** The arguments for a key that is held as a single value. */
    spread: (x: string) => (isTuple ? each((_, index) => `${x}[${index}]`) : x),
    /** The key in the parameters, as the collection would give it back. */
    normal: pack((part) => part.cast(part.key.normal(part.variable))),
    columnParams: each((part) => `${part.column}: ${part.listInput}`),
    columns: each((part) => part.column),
    /** The arguments for the key at a position of the array parameters. */
    at: (position: string) => each((part) => part.cast(`${part.column}[${position}]!`)),
  };
}

function wordsView(parts: readonly PartView[]) {
  const names = parts.flatMap((part) => part.words);
  const arrays = unique(parts.map((part) => part.key.words.array));
  const width = names.length;
  const held = names.map((name) => name.replace('word', 'held'));
  const cell = (array: string, slot: string, index: number): string =>
    `${array}[${width === 1 ? slot : `${width} * ${slot}`}${index ? ` + ${index}` : ''}]`;
  const cells = (array: string, slot: string): string[] =>
    names.map((_, index) => `${cell(array, slot, index)}!`);
  const isZero = (words: readonly string[]): string =>
    width === 1 ? `${words[0]} === 0` : `(${words.join(' | ')}) === 0`;
  /** The parts of a key, from its words. */
  const join = (words: readonly string[]): string[] =>
    parts.map((part) =>
      part.cast(part.key.words.join(part.words.map((name) => words[names.indexOf(name)]!))),
    );
  return {
    names,
    width,
    array: arrays.length === 1 ? arrays[0]! : 'Int32Array',
    helpers: unique(parts.flatMap((part) => part.key.words.helpers ?? [])).join('\n\n'),
    params: names.map((name) => `${name}: number`).join(', '),
    args: names.join(', '),
    /** The length of an array for so many slots. */
    length: (slots: string) => (width === 1 ? slots : `${width} * (${slots})`),
    /** Statements that declare the words of the key in the parameters. */
    split: parts
      .flatMap(({ key: { words }, variable, words: own }) => [
        ...(words.prepare ? [words.prepare(variable)] : []),
        ...words.split(variable).map((word, index) => `const ${own[index]} = ${word};`),
      ])
      .join('\n'),
    /** Statements that declare the words in a slot, and that write them to one. */
    read: (array: string, slot: string, into: readonly string[] = names) =>
      into.map((name, index) => `const ${name} = ${cell(array, slot, index)}!;`).join('\n'),
    write: (array: string, slot: string, words: readonly string[] = names) =>
      words.map((word, index) => `${cell(array, slot, index)} = ${word};`).join('\n'),
    zeros: names.map(() => '0'),
    cells,
    join,
    isZero,
    areZero: isZero(names),
    isFull: (array: string, slot: string) => isZero(cells(array, slot)).replace('===', '!=='),
    /** Names for the words of a second key, and whether it is the same as the first. */
    held,
    match: names.map((name, index) => `${held[index]} === ${name}`).join(' && '),
  };
}

/** The array that holds values: a typed one, or a plain one for Object values. */
function valueStoreView({ array }: TypeView) {
  return {
    type: array ?? '(V | undefined)[]',
    empty: array ? `new ${array}(0)` : '[]',
    create: (length: string) =>
      array ? `new ${array}(${length})` : `objectArray<V>(NAME, ${length})`,
    bytes: (values: string) => (array ? `${values}.byteLength` : `8 * ${values}.length`),
  };
}

/** The variables of a collection's template. */
export function viewOf(collection: Collection): Record<string, unknown> {
  const parts = partViews(collection.key);
  const value = collection.value && typeView(collection.value);
  const types = value ? [...parts, value] : parts;
  const generics = value && !value.array ? '<V>' : '';
  const owned = types.flatMap((type): Import[] => (type.own ? [type.own] : []));
  const words = wordsView(parts);
  return {
    name: collection.name,
    kind: collection.kind,
    /** What the documentation calls the collection. */
    noun: { 'hash-map': 'map', 'hash-set': 'set', 'sparse-array': 'array' }[collection.kind],
    /** Whether the array methods read ahead. With wider keys the bundle budget has no room for it. */
    prefetches: collection.kind !== 'sparse-array' && words.width === 1,
    generics,
    self: collection.name + generics,
    key: keyView(parts),
    words,
    value,
    valueStore: value && valueStoreView(value),
    /** An expression for a value that has been checked, in the form in which it is stored. */
    checked: (x: string) => (value?.fits ? `checkValue(${x})` : x),
    hash: collection.hash,
    types: unique(types, (type) => type.constant),
    typeImports: unique(owned, (own) => own.name),
  };
}
