import { createRequire } from 'node:module';
import { POLARS } from '../../commands.js';

/** The little that is used of polars, which is not installed with the workspace. */
export interface Frame {
  select(column: string): Frame;
  groupBy(column: string): { len(): Frame; agg(...aggregates: Expression[]): Frame };
  join(other: Frame, options: { on: string; how: string }): Frame;
  getColumns(): { toArray(): unknown[] }[];
  readonly height: number;
}

type Expression = Record<'min' | 'max' | 'mean' | 'sum' | 'nUnique', () => Expression> & {
  alias(name: string): Expression;
};

interface Polars {
  DataFrame(columns: object): Frame;
  readIPC(file: Buffer): Frame;
  col(name: string): Expression;
}

/** The names of its contenders. The first uses every core. */
export const POLARS_NAMES = ['polars', 'polars, 1 thread'] as const;

export function loadPolars(contender: string): Polars {
  if (contender === POLARS_NAMES[1]) process.env['POLARS_MAX_THREADS'] = '1';
  return createRequire(`${POLARS}/`)('nodejs-polars') as Polars;
}

export const columnsOf = (frame: Frame): unknown[][] =>
  frame.getColumns().map((column) => column.toArray());
