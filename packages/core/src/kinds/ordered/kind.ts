import type { Arena } from '../../bytes/arena.js';
import { COMMON_BLANKS, commonFieldsOf, hasMemory } from '../../table/handing.js';
import type { Handing } from '../kind.js';
import type { AnyTable, OrderedTable } from './table.js';

// The format does not tell an ordered collection from a hash one, so each loads the other's data.
export { fill, load, save } from '../hash/kind.js';
export { probesOf } from './probes.js';

const blankTable = (fresh: AnyTable): AnyTable =>
  new (fresh.constructor as typeof OrderedTable)(
    1,
    0.5,
    0,
    undefined,
    undefined,
    () => fresh.keys,
    () => fresh.values,
  );

export const handing: Handing = {
  // Its loops stay behind.
  fieldsOf: (collection) => [
    ...commonFieldsOf(collection),
    '_head',
    '_end',
    '_hasGaps',
    ...('_arena' in collection ? ['_arena'] : []),
  ],
  blanks: {
    _table: blankTable,
    ...COMMON_BLANKS,
    _arena: (fresh: Arena<unknown>) => fresh.emptied(),
  },
  writers: [
    'deleteFirst',
    'deleteLast',
    'takeFirst',
    'takeLast',
    'moveToEnd',
    'getAndMoveToEnd',
    'intern',
    'addBytes',
    'addToBytes',
    'deleteBytes',
    'internBytes',
    'setBytes',
  ],
  hasMemory,
  release: 'release',
};
