import type { Column } from '@unboxed/columns';
import { choose, KINDS, scramble } from '../keys.js';

/** One column of keys, or the two of pairs. */
export type Rows = Column | [Int32Array, Int32Array];

export const ROW_KINDS = {
  int: 'random Int keys',
  offset: 'Int ids that count up',
  long: 'random Long keys',
  double: '53-bit ids, as Double keys',
  pairs: 'pairs of Ints; Map has a string for each',
} as const;
export type RowKind = keyof typeof ROW_KINDS;

/** Rows that have the keys with the given indexes. */
export function rowsOf(kind: RowKind, length: number, indexAt: (i: number) => number): Rows {
  if (kind !== 'pairs') return KINDS[kind].list(length, indexAt) as unknown as Column;
  // As in a mesh, each vertex starts three edges.
  const edges = new Int32Array(length).map((_, i) => indexAt(i));
  return [
    edges.map((edge) => edge / 3),
    edges.map((edge) => 3 * (scramble(edge) >>> 14) + (edge % 3)),
  ];
}

/** Rows that are drawn at random from so many keys. */
export function drawn(kind: RowKind, length: number, keys: number): Rows {
  return rowsOf(kind, length, (i) => choose(i, keys));
}
