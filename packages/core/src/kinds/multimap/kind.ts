import type { Load, Save } from '../kind.js';
import { ListParser } from './parser.js';
import { ListWriter } from './writer.js';

export { fillLists as fill } from './json.js';

export const save: Save = (multimap, schema) => new ListWriter(multimap, schema);

export const load: Load = (Class, schema, settings) =>
  new ListParser(new Class(null, settings), schema);
