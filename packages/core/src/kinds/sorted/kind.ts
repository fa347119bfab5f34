import type { Schema } from '../../classes/schema.js';
import type { StoredKind } from '../../storage/format.js';
import { Writer } from '../../storage/writer.js';
import type { Load, Save } from '../kind.js';
import { SortedParser } from './parser.js';

export { fillEntries as fill } from '../../json/entries.js';

/** A sparse array has a kind of its own in the format. The others are stored as any map or set is. */
function storedKindOf({ kind, value }: Schema): StoredKind {
  if (kind === 'sparse-array') return kind;
  return value ? 'hash-map' : 'hash-set';
}

export const save: Save = (collection, schema, encode) =>
  new Writer(collection, storedKindOf(schema), schema, encode);

/** The settings are those of a hash table, which it does without. */
export const load: Load = (Class, schema, _, decode) => {
  const parser = new SortedParser(new Class(null), storedKindOf(schema), schema, decode);
  if (schema.value) parser.inspector.alsoReads = 'sparse-array';
  return parser;
};
