import type { Schema } from '../../classes/schema.js';
import type { StoredKind } from '../../storage/format.js';
import { Writer } from '../../storage/writer.js';
import type { Load, Save } from '../kind.js';
import { GatheringParser } from './parser.js';

export { fillEntries as fill } from '../../json/entries.js';
export { probesOf } from './probes.js';

const storedKindOf = ({ value }: Schema): StoredKind => (value ? 'hash-map' : 'hash-set');

export const save: Save = (collection, schema, encode) =>
  new Writer(collection, storedKindOf(schema), schema, encode);

export const load: Load = (Class, schema, settings, decode) =>
  new GatheringParser(new Class(null, settings), storedKindOf(schema), schema, decode);
