import { badArgument, quote } from '../collection/errors.js';
import type { HashOptions } from '../table/options.js';
import { isOurs } from '../collection/key-rules.js';
import {
  isMultimap,
  isTuple,
  plainKeyOf,
  byKey,
  schemaOf,
  type TypedArrayClass,
} from '../collection/schema.js';
import { asOwnClass, plainCopyOf } from '../collection/subclass.js';
import { unlessStatic } from './signature.js';

/** What `fromJSON` uses of a collection. A `PropertyMap` has neither bulk member. */
interface Fillable {
  readonly size: number;
  readonly [Symbol.toStringTag]: string;
  set?(key: unknown, value: unknown): unknown;
  setAll?(entries: unknown[]): unknown;
  add?(...args: unknown[]): unknown;
  addAll?(keys: unknown[]): unknown;
  clear(): void;
}

/** The options that a class's constructor takes. */
type OptionsOf<Class> = Class extends new (source: never, options?: infer Options) => unknown
  ? Options
  : HashOptions;

const UNWRITABLE_NUMBERS: readonly string[] = ['NaN', 'Infinity', '-Infinity', '-0'];

function bytesOfHex(text: string): Uint8Array | undefined {
  if (text.length % 2 === 1 || /[^\da-f]/i.test(text)) return undefined;
  return new Uint8Array(text.length / 2).map((_, i) => parseInt(text.slice(2 * i, 2 * i + 2), 16));
}

/**
 * Undoes what `toJSON` did to an item of a column: a part of the key, or after those the value. Any
 * other string is left for the collection to refuse.
 */
function decode(Column: TypedArrayClass | undefined, item: unknown): unknown {
  if (typeof item !== 'string' || !Column) return item;
  // By name, since the class may come from another realm.
  const { name } = Column;
  if (name.startsWith('Big')) return /^-?\d+$/.test(item) ? BigInt(item) : item;
  return name.startsWith('Float') && UNWRITABLE_NUMBERS.includes(item) ? Number(item) : item;
}

/** The function that turns a key of the JSON into one of the collection. */
function keyDecoderFor(collection: Fillable): (key: unknown) => unknown {
  const name = collection[Symbol.toStringTag];
  const schema = schemaOf(collection);
  const parts = schema?.key.length ?? 1;
  return (key) => {
    if (schema?.arena === 'binary') {
      const bytes = typeof key === 'string' ? bytesOfHex(key) : undefined;
      if (bytes) return bytes;
      throw badArgument(name, 'a key', 'a string of two hex digits for each byte', key);
    }
    if (parts === 1) return decode(schema?.columns[0], key);
    if (isTuple(key, parts)) return key.map((part, i) => decode(schema!.columns[i], part));
    throw badArgument(name, 'a key', `an array of ${parts} parts`, key);
  };
}

/** The function that turns an item of the JSON into a key or an entry of the collection. */
function decoderFor(collection: Fillable): (item: unknown) => unknown {
  const name = collection[Symbol.toStringTag];
  const [decodeKey, Values] = [keyDecoderFor(collection), schemaOf(collection)?.columns.at(-1)];
  if (!collection.set) return decodeKey;
  return (item) => {
    if (!isTuple(item, 2)) throw badArgument(name, 'an entry', 'a [key, value] pair', item);
    return [decodeKey(item[0]), decode(Values, item[1])];
  };
}

function fill(collection: Fillable, items: unknown[]): void {
  const fillAll = collection.setAll ?? collection.addAll;
  if (fillAll) fillAll.call(collection, items);
  else for (const [key, value] of items as [unknown, unknown][]) collection.set!(key, value);
}

/** An error about an item, with the position of that. */
function placed(error: unknown, position: number): unknown {
  // A sparse array has given the position among the one item that it was offered.
  if (error instanceof Error)
    error.message = `${error.message.replace(' at position 0 is', ' is')}, at position ${position} of the JSON`;
  return error;
}

function repeated(collection: Fillable, key: unknown): Error {
  const text = [plainKeyOf(collection)(key)].flat().map(quote).join(', ');
  return new RangeError(`${collection[Symbol.toStringTag]}: key ${text} is repeated`);
}

/** Fills a multimap, whose items are keys with their values. */
function fillLists(multimap: Fillable, parsed: unknown[]): void {
  const { key: parts, listed } = schemaOf(multimap)!;
  const [decodeKey, has] = [keyDecoderFor(multimap), byKey(asOwnClass(multimap), 'has')];
  for (const [position, item] of parsed.entries()) {
    try {
      if (!isTuple(item, 2) || !Array.isArray(item[1]) || item[1].length === 0)
        throw badArgument(
          multimap[Symbol.toStringTag],
          'an item',
          'a key and an array of one or more values',
          item,
        );
      const key = decodeKey(item[0]);
      if (has(key)) throw repeated(multimap, key);
      const args = parts.length > 1 ? (key as unknown[]) : [key];
      for (const value of item[1]) multimap.add!(...args, decode(listed, value));
    } catch (error) {
      throw placed(error, position);
    }
  }
}

/** Throws at the first item that the collection refuses, with its position. */
function findRefused(collection: Fillable, parsed: unknown[]): void {
  const scratch = plainCopyOf(collection);
  const decodeItem = decoderFor(scratch);
  for (const [position, item] of parsed.entries()) {
    scratch.clear();
    try {
      fill(scratch, [decodeItem(item)]);
    } catch (error) {
      throw placed(error, position);
    }
  }
}

/** The error for the first key that an earlier item has too. */
function repeatIn(collection: Fillable, items: unknown[]): unknown {
  const unseen = plainCopyOf(collection);
  const keys = collection.set ? items.map((entry) => (entry as unknown[])[0]) : items;
  const position = keys.findIndex((key) => !byKey(unseen, 'delete')(key));
  return placed(repeated(collection, keys[position]), position);
}

/**
 * The collection whose `toJSON` gave `parsed`. An item that does not fit, or that repeats a key,
 * throws an error with its position. `options` go to the constructor.
 *
 * @example
 * const text = JSON.stringify(new LongIntHashMap([[1n, 10]]));
 * console.log(text); // [["1",10]]
 * console.log(fromJSON(LongIntHashMap, JSON.parse(text)).get(1n)); // 10
 */
export function fromJSON<Class extends new () => { toJSON(): unknown }>(
  Class: Class,
  parsed: unknown,
  options?: OptionsOf<Class>,
): InstanceType<Class> {
  if (typeof Class !== 'function' || !isOurs(Class.prototype)) {
    throw badArgument('fromJSON', 'the first argument', 'the class of a collection', Class);
  }
  const schema = schemaOf(Class.prototype);
  if (schema) unlessStatic('fromJSON', schema);
  const collection = new (Class as unknown as new (...args: unknown[]) => Fillable)(null, options);
  if (!Array.isArray(parsed)) {
    const expected = 'an array, as JSON.parse gives';
    throw badArgument(collection[Symbol.toStringTag], 'the JSON', expected, parsed);
  }
  if (isMultimap(collection)) {
    fillLists(collection, parsed);
    return collection as InstanceType<Class>;
  }
  // Loading is quickest in bulk. Only a failure is traced back to its item.
  let items: unknown[];
  try {
    items = Array.from(parsed, decoderFor(collection));
    fill(collection, items);
  } catch (error) {
    findRefused(collection, parsed);
    throw error;
  }
  if (asOwnClass(collection).size < items.length) throw repeatIn(collection, items);
  return collection as InstanceType<Class>;
}
