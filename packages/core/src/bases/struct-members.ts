// What maps and multimaps of structs have alike.
import { hashAnything } from '../equality/hash-anything.js';
import { absorb, type Entries, hashCodeOf, hashPrimitive } from '../equality/hash-code.js';
import { isOurs } from '../equality/key-rules.js';
import { schemaOf } from '../classes/schema.js';
import { encode } from '../json/encoding.js';
import type { Fields, Struct } from '../struct/struct.js';

export const structOf = (collection: object): Struct => schemaOf(collection)!.struct!;

/**
 * The test of a value of one collection against one of another. No struct is one that has other fields.
 * Nor is it an Object value of one of ours, which compares and hashes those by identity.
 */
export function samenessFor(
  collection: object,
  other: unknown,
): (ours: unknown, theirs: unknown) => boolean {
  const [struct, theirs] = [structOf(collection), schemaOf(other)?.struct];
  const areAlike = theirs ? struct.hasNamesOf(theirs) : !isOurs(other);
  return (a, b) => areAlike && struct.areSame(a, b);
}

/** The `hashCode` of a collection, whatever the order of its fields. */
export function hashCodeOfStructs(collection: Entries): number {
  const names = structOf(collection)
    .fields.map(({ name }) => name)
    .sort();
  return hashCodeOf(collection, hashAnything, (seed, value) =>
    names.reduce((hash, name) => absorb(hash, hashPrimitive(seed, (value as Fields)[name])), 0),
  );
}

/** A value of a collection, as JSON can hold it. */
export const encodeStruct = (collection: object, value: unknown): unknown =>
  structOf(collection).map(({ name }) => encode((value as Fields)[name]));
