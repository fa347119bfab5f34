// What maps and multimaps of structs have alike.
import { schemaOf } from '../collection/schema.js';
import { encode } from '../json/encoding.js';
import type { Fields, Struct } from './struct.js';

export const structOf = (collection: object): Struct => schemaOf(collection)!.struct!;

/** The test of a value of one collection against one of another. No struct is one that has other fields. */
export function samenessFor(
  collection: object,
  other: unknown,
): (ours: unknown, theirs: unknown) => boolean {
  const [struct, theirs] = [structOf(collection), schemaOf(other)?.struct];
  const areAlike = !theirs || struct.hasNamesOf(theirs);
  return (a, b) => areAlike && struct.areSame(a, b);
}

/** A value of a collection, as JSON can hold it. */
export const encodeStruct = (collection: object, value: unknown): unknown =>
  structOf(collection).map(({ name }) => encode((value as Fields)[name]));
