/** A config with an own type, a tuple key and an own hash. */
export const CONFIG = {
  out: 'src/maps',
  types: { UserId: { base: 'Uint', type: 'UserId', from: './src/ids.js' } },
  collections: [
    { key: 'UserId', value: 'Float' },
    { name: 'EdgeMap', key: ['Uint', 'Uint'], value: 'Uint' },
    {
      name: 'CellSet',
      kind: 'hash-set',
      key: 'Int',
      hash: { name: 'hashCell', from: './src/cell.js' },
    },
  ],
};

/** A project that uses it. Its `src/main.ts` prints `0.5 3 true`. */
export const USER_FILES = {
  'unboxed.config.json': JSON.stringify(CONFIG),
  'src/ids.ts': `
    export type UserId = number & { readonly brand: 'UserId' };
    export type OrderId = number & { readonly brand: 'OrderId' };`,
  'src/cell.ts': 'export const hashCell = (cell: number): number => cell >> 4;',
  'src/main.ts': `
    import type { OrderId, UserId } from './ids.js';
    import { CellSet } from './maps/CellSet.js';
    import { EdgeMap } from './maps/EdgeMap.js';
    import { UserIdFloatHashMap } from './maps/UserIdFloatHashMap.js';
    declare const console: { log(...values: unknown[]): void };

    const scores = new UserIdFloatHashMap().set(7 as UserId, 0.5);
    export const asMap: Map<UserId, number> = scores;
    // @ts-expect-error An OrderId is no UserId.
    scores.has(7 as OrderId);
    // @ts-expect-error Nor is a plain number.
    scores.has(7);

    const edges = new EdgeMap().set(1, 2, 2);
    edges.addTo(1, 2, 1);
    for (const [[a, b], count] of edges) {
      console.log(scores.get(7 as UserId), count, new CellSet([a, b]).has(2));
    }`,
};
