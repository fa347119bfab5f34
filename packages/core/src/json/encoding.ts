import { plainKeyOf } from '../classes/keys.js';
import { holdsObjects, schemaOf } from '../classes/schema.js';
import { asOwnClass } from '../classes/subclass.js';

/** Ascending, with NaN last. Tuples go by their first part that differs. */
export function compareKeys(a: unknown, b: unknown): number {
  if (Array.isArray(a)) {
    return a.reduce<number>((order, part, i) => order || compareKeys(part, (b as unknown[])[i]), 0);
  }
  const [x, y] = [a as number, b as number];
  return +(x > y || x !== x) - +(y > x || y !== y);
}

/** A key or value that is not of the type Object, as JSON can hold it. */
export function encode(item: unknown): unknown {
  if (Array.isArray(item)) return item.map(encode);
  if (Object.is(item, -0)) return '-0';
  return typeof item === 'boolean' || Number.isFinite(item) ? item : String(item);
}

/** The result of `toJSON`. A map's values, unless they are Objects, go through `encodeValue`. */
export function itemsAsJSON(
  collection: Iterable<unknown>,
  encodeValue: (value: unknown) => unknown = encode,
): unknown[] {
  const items = [...asOwnClass(collection)];
  const schema = schemaOf(collection);
  if (!schema) return items;
  const { value } = schema;
  const keyOf = (item: unknown): unknown => (value ? (item as unknown[])[0] : item);
  if (schema.order === 'none') items.sort((a, b) => compareKeys(keyOf(a), keyOf(b)));
  const plain = plainKeyOf(collection);
  if (!value) return items.map((key) => encode(plain(key)));
  return (items as [unknown, unknown][]).map(([key, each]) => [
    encode(plain(key)),
    holdsObjects(schema) ? each : encodeValue(each),
  ]);
}
