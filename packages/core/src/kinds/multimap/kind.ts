import type { Handing, Load, Save } from '../kind.js';
import { ListParser } from './parser.js';
import type { Pool } from './pool.js';
import { ListWriter } from './writer.js';

export { fillLists as fill } from './json.js';

export const save: Save = (multimap, schema) => new ListWriter(multimap, schema);

export const load: Load = (Class, schema, settings) =>
  new ListParser(new Class(null, settings), schema);

type AnyPool = Pool<ArrayBufferView>;

export const handing: Handing = {
  fieldsOf: ({ _pool: pool }: { _pool: AnyPool }) => [
    '_size',
    '_version',
    '_index',
    ...(pool.words.length > 0 ? ['_pool'] : []),
  ],
  blanks: { _pool: (fresh: AnyPool) => fresh.clone() },
  writers: ['deleteEntry'],
  hasMemory: ({ byteLength }: { byteLength: number }) => byteLength > 0,
  release: '_release',
};
