import { Writer } from '../../storage/writer.js';
import type { Load, Save } from '../kind.js';
import { SortedParser } from './parser.js';

export { fillEntries as fill } from '../../json/entries.js';

export const save: Save = (array, schema, encode) =>
  new Writer(array, 'sparse-array', schema, encode);

/** The settings are those of a hash table, which it does without. */
export const load: Load = (Class, schema, _, decode) =>
  new SortedParser(new Class(null), 'sparse-array', schema, decode);
