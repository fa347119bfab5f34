import { badArgument, quote } from './support/errors.js';
import type { HashOptions } from './support/hash-options.js';
import { isOurs } from './support/key-rules.js';
import { isTuple, schemaOf, type TypeInfo, withKey } from './support/schema.js';
import { plainCopyOf } from './support/subclass.js';

/** What `fromJSON` uses of a collection. A `PropertyMap` has neither bulk member. */
interface Fillable {
  readonly size: number;
  readonly [Symbol.toStringTag]: string;
  set?(key: unknown, value: unknown): unknown;
  setAll?(entries: unknown[]): unknown;
  addAll?(keys: unknown[]): unknown;
  clear(): void;
}

/** The options that a class's constructor takes. */
type OptionsOf<Class> = Class extends new (source: never, options?: infer Options) => unknown
  ? Options
  : HashOptions;

const FLOATING: readonly string[] = ['Float', 'Double'];
const UNWRITABLE_NUMBERS: readonly string[] = ['NaN', 'Infinity', '-Infinity', '-0'];

/** Undoes what `toJSON` did. Any other string is left for the collection to refuse. */
function decode(type: TypeInfo | undefined, item: unknown): unknown {
  if (typeof item !== 'string' || !type) return item;
  if (type.accepts.includes('bigint')) return /^-?\d+$/.test(item) ? BigInt(item) : item;
  return FLOATING.includes(type.name) && UNWRITABLE_NUMBERS.includes(item) ? Number(item) : item;
}

function decodeItem(collection: Fillable, item: unknown): unknown {
  const name = collection[Symbol.toStringTag];
  const { key: parts = [], value: valueType } = schemaOf(collection) ?? {};
  const decodeKey = (key: unknown): unknown => {
    if (parts.length < 2) return decode(parts[0], key);
    if (isTuple(key, parts.length)) return key.map((part, i) => decode(parts[i], part));
    throw badArgument(name, 'a key', `an array of ${parts.length} parts`, key);
  };
  if (!collection.set) return decodeKey(item);
  if (!isTuple(item, 2)) throw badArgument(name, 'an entry', 'a [key, value] pair', item);
  return [decodeKey(item[0]), decode(valueType, item[1])];
}

function fill(collection: Fillable, items: unknown[]): void {
  const fillAll = collection.setAll ?? collection.addAll;
  if (fillAll) fillAll.call(collection, items);
  else for (const [key, value] of items as [unknown, unknown][]) collection.set!(key, value);
}

/** Throws at the first item that the collection refuses, with its position. */
function findRefused(collection: Fillable, parsed: unknown[]): void {
  const scratch = plainCopyOf(collection);
  for (const [position, item] of parsed.entries()) {
    scratch.clear();
    try {
      fill(scratch, [decodeItem(scratch, item)]);
    } catch (error) {
      // A sparse array has given the position among the one item that it was offered.
      if (error instanceof Error) {
        error.message = `${error.message.replace(' at position 0 is', ' is')}, at position ${position} of the JSON`;
      }
      throw error;
    }
  }
}

/** The error for the first key that an earlier item has too. */
function repeatIn(collection: Fillable, items: unknown[]): Error {
  const unseen = plainCopyOf(collection);
  const keys = collection.set ? items.map((entry) => (entry as unknown[])[0]) : items;
  const position = keys.findIndex((key) => !withKey(unseen, 'delete', key));
  const key = [keys[position]].flat().map(quote).join(', ');
  return new RangeError(
    `${collection[Symbol.toStringTag]}: key ${key} is repeated, at position ${position} of the JSON`,
  );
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
  const collection = new (Class as unknown as new (...args: unknown[]) => Fillable)(null, options);
  if (!Array.isArray(parsed)) {
    const expected = 'an array, as JSON.parse gives';
    throw badArgument(collection[Symbol.toStringTag], 'the JSON', expected, parsed);
  }
  // Loading is quickest in bulk. Only a failure is traced back to its item.
  let items: unknown[];
  try {
    items = Array.from(parsed, (item) => decodeItem(collection, item));
    fill(collection, items);
  } catch (error) {
    findRefused(collection, parsed);
    throw error;
  }
  if (collection.size < items.length) throw repeatIn(collection, items);
  return collection as InstanceType<Class>;
}
