import { Writer } from '../../storage/writer.js';
import type { Handing, Load, Save } from '../kind.js';
import { SortedParser } from './parser.js';
import { Tombstones } from './tombstones.js';

export { fillEntries as fill } from '../../json/entries.js';

export const save: Save = (array, schema, encode) =>
  new Writer(array, 'sparse-array', schema, encode);

/** The settings are those of a hash table, which it does without. */
export const load: Load = (Class, schema, _, decode) =>
  new SortedParser(new Class(null), 'sparse-array', schema, decode);

export const handing: Handing = {
  fieldsOf: () => ['_store', '_size', '_version'],
  blanks: { _store: () => ({}), tombstones: () => new Tombstones(0) },
  writers: ['append', 'replace', 'compareAndSet', 'compareAndDelete', 'deleteRange'],
  hasMemory: ({ capacity }: { capacity: number }) => capacity > 0,
  release: 'release',
};
