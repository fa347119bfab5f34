import { badArgument } from '../checks/errors.js';
import { isOurs } from '../equality/key-rules.js';
import { schemaOf } from '../classes/schema.js';
import { asOwnClass, emptied } from '../classes/subclass.js';
import type { Fillable } from '../json/decoding.js';
import { fillEntries } from '../json/entries.js';
import { fillerOf } from '../kinds/index.js';
import type { HashOptions } from '../table/options.js';
import { refuseMinimal } from './signature.js';

/** The options that a class's constructor takes. */
type OptionsOf<Class> = Class extends new (source: never, options?: infer Options) => unknown
  ? Options
  : HashOptions;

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
  refuseMinimal('fromJSON', Class);
  if (typeof Class !== 'function' || !isOurs(Class.prototype)) {
    throw badArgument('fromJSON', 'the first argument', 'the class of a collection', Class);
  }
  const schema = schemaOf(Class.prototype);
  // The compact collections have no schema.
  const fill = schema ? fillerOf('fromJSON', schema) : fillEntries;
  const collection = new (Class as unknown as new (...args: unknown[]) => Fillable)(null, options);
  if (!Array.isArray(parsed)) {
    const expected = 'an array, as JSON.parse gives';
    throw badArgument(collection[Symbol.toStringTag], 'the JSON', expected, parsed);
  }
  if (asOwnClass(collection).size > 0) emptied(collection);
  fill(collection, parsed);
  return collection as InstanceType<Class>;
}
