// Filling a map or a set from its JSON.
import { badArgument } from '../checks/errors.js';
import { byKey } from '../classes/keys.js';
import { isTuple } from '../checks/tuples.js';
import { asOwnClass, plainCopyOf } from '../classes/subclass.js';
import { type Fillable, keyDecoderFor, placed, repeated, valueDecoderFor } from './decoding.js';

/** The function that turns an item of the JSON into a key or an entry of the collection. */
function decoderFor(collection: Fillable): (item: unknown) => unknown {
  const name = collection[Symbol.toStringTag];
  const [decodeKey, decodeValue] = [keyDecoderFor(collection), valueDecoderFor(collection)];
  if (!collection.set) return decodeKey;
  return (item) => {
    if (!isTuple(item, 2)) throw badArgument(name, 'an entry', 'a [key, value] pair', item);
    return [decodeKey(item[0]), decodeValue(item[1])];
  };
}

function fill(collection: Fillable, items: unknown[]): void {
  const fillAll = collection.setAll ?? collection.addAll;
  if (fillAll) fillAll.call(collection, items);
  else for (const [key, value] of items as [unknown, unknown][]) collection.set!(key, value);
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

export function fillEntries(collection: Fillable, parsed: unknown[]): void {
  // Loading is fastest in bulk. Only a failure is traced back to its item.
  let items: unknown[];
  try {
    items = Array.from(parsed, decoderFor(collection));
    fill(collection, items);
  } catch (error) {
    findRefused(collection, parsed);
    throw error;
  }
  if (asOwnClass(collection).size < items.length) throw repeatIn(collection, items);
}
