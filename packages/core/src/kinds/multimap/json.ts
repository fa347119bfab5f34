import { badArgument } from '../../checks/errors.js';
import { byKey } from '../../classes/keys.js';
import { isTuple } from '../../checks/tuples.js';
import { schemaOf } from '../../classes/schema.js';
import { asOwnClass } from '../../classes/subclass.js';
import {
  type Fillable,
  keyDecoderFor,
  placed,
  repeated,
  valueDecoderFor,
} from '../../json/decoding.js';

/** Fills a multimap, whose items are keys with their values. */
export function fillLists(multimap: Fillable, parsed: unknown[]): void {
  const { key: parts } = schemaOf(multimap)!;
  const decodeValue = valueDecoderFor(multimap);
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
      for (const value of item[1]) multimap.add!(...args, decodeValue(value));
    } catch (error) {
      throw placed(error, position);
    }
  }
}
