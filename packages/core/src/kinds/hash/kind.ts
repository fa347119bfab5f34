import type { Schema } from '../../collection/schema.js';
import type { StoredKind } from '../../storage/format.js';
import { Writer } from '../../storage/writer.js';
import { COMMON_BLANKS, commonFieldsOf, hasMemory } from '../../table/handing.js';
import type { Handing, Load, Save } from '../kind.js';
import { GatheringParser } from './parser.js';
import type { AnyTable, HashTable } from './table.js';

export { fillEntries as fill } from '../../json/entries.js';
export { probesOf } from './probes.js';

const storedKindOf = ({ value }: Schema): StoredKind => (value ? 'hash-map' : 'hash-set');

export const save: Save = (collection, schema, encode) =>
  new Writer(collection, storedKindOf(schema), schema, encode);

export const load: Load = (Class, schema, settings, decode) =>
  new GatheringParser(new Class(null, settings), storedKindOf(schema), schema, decode);

const blankTable = (fresh: AnyTable): AnyTable =>
  new (fresh.constructor as typeof HashTable)(
    1,
    0.5,
    0,
    undefined,
    () => fresh.keys,
    () => fresh.values,
  );

export const handing: Handing = {
  fieldsOf: (collection) => [...commonFieldsOf(collection), '_deleted'],
  blanks: { _table: blankTable, ...COMMON_BLANKS },
  writers: [],
  hasMemory,
  release: 'release',
};
