// Each function does the work that is timed, and returns another that sums up its result as a check.
import type { Column } from '@unboxed/columns';
import { columnsOf, type Frame, loadPolars } from './polars.js';
import type { Rows } from './rows.js';

export type Check = () => number;

/** `T` is the contender's own form of a column, which is made before the clock starts. */
export interface Contender<T = Rows> {
  from(rows: Rows): T;
  countBy(keys: T): Check;
  factorize?(keys: T): Check;
  isIn(keys: T, members: T): Check;
  indexIn(keys: T, members: T): Check;
}

export function sum(
  items: Iterable<unknown>,
  term: (item: number) => number = (item) => item,
): number {
  let total = 0;
  for (const item of items) total = (total + term(Number(item ?? -1))) | 0;
  return total;
}

const square = (count: number): number => Math.imul(count, count);

async function unboxed(): Promise<Contender> {
  const { countBy, factorize, indexIn, isIn } = await import('@unboxed/columns');
  return {
    from: (rows) => rows,
    countBy(keys) {
      const { counts } = countBy(keys);
      return () => sum(counts, square);
    },
    factorize(keys) {
      const { codes } = factorize(keys);
      return () => sum(codes);
    },
    isIn(keys, members) {
      const flags = isIn(keys, members);
      return () => sum(flags);
    },
    indexIn(keys, members) {
      const positions = indexIn(keys, members);
      return () => sum(positions);
    },
  };
}

/** The plain loops. A process sees one kind of rows, so V8 inlines `keyAt` and folds its test. */
function builtIn(): Contender {
  const lengthOf = (rows: Rows): number => (Array.isArray(rows) ? rows[0] : rows).length;
  const keyAt = (rows: Rows, i: number): unknown =>
    Array.isArray(rows) ? `${rows[0][i]},${rows[1][i]}` : rows[i];
  return {
    from: (rows) => rows,
    countBy(keys) {
      const counts = new Map<unknown, number>();
      for (let i = 0, length = lengthOf(keys); i < length; i++) {
        const key = keyAt(keys, i);
        counts.set(key, (counts.get(key) ?? 0) + 1);
      }
      return () => sum(counts.values(), square);
    },
    factorize(keys) {
      const [known, codes] = [new Map<unknown, number>(), new Uint32Array(lengthOf(keys))];
      for (let i = 0; i < codes.length; i++) {
        const key = keyAt(keys, i);
        let code = known.get(key);
        if (code === undefined) known.set(key, (code = known.size));
        codes[i] = code;
      }
      return () => sum(codes);
    },
    isIn(keys, members) {
      const [known, flags] = [new Set<unknown>(), new Uint8Array(lengthOf(keys))];
      for (let i = 0, length = lengthOf(members); i < length; i++) known.add(keyAt(members, i));
      for (let i = 0; i < flags.length; i++) flags[i] = known.has(keyAt(keys, i)) ? 1 : 0;
      return () => sum(flags);
    },
    indexIn(keys, members) {
      const [known, positions] = [new Map<unknown, number>(), new Int32Array(lengthOf(keys))];
      for (let i = lengthOf(members) - 1; i >= 0; i--) known.set(keyAt(members, i), i);
      for (let i = 0; i < positions.length; i++) positions[i] = known.get(keyAt(keys, i)) ?? -1;
      return () => sum(positions);
    },
  };
}

export const rowNumbers = (rows: Rows): Int32Array => new Int32Array(rows.length).map((_, i) => i);

async function arquero(): Promise<Contender<import('arquero').ColumnTable>> {
  const { table } = await import('arquero');
  return {
    from: (rows) => table({ key: rows as Column, row: rowNumbers(rows) }),
    countBy(keys) {
      const counts = keys.groupby('key').count();
      return () => sum(counts.array('count'), square);
    },
    factorize(keys) {
      const codes = keys.groupby('key').groups().keys;
      return () => sum(codes);
    },
    isIn(keys, members) {
      const found = keys.semijoin(members, 'key').numRows();
      return () => found;
    },
    indexIn(keys, members) {
      const joined = keys.select('key').lookup(members, 'key', 'row');
      return () => sum(joined.array('row'));
    },
  };
}

/** It has no `factorize`, and uses every core. */
function polars(): Contender<Frame> {
  const { DataFrame } = loadPolars('polars');
  const lastColumn = (frame: Frame): unknown[] => columnsOf(frame).at(-1)!;
  return {
    from: (rows) => DataFrame({ key: rows, row: rowNumbers(rows) }),
    countBy(keys) {
      const counts = keys.select('key').groupBy('key').len();
      return () => sum(lastColumn(counts), square);
    },
    isIn(keys, members) {
      const { height } = keys.select('key').join(members, { on: 'key', how: 'semi' });
      return () => height;
    },
    indexIn(keys, members) {
      const joined = keys.select('key').join(members, { on: 'key', how: 'left' });
      return () => sum(lastColumn(joined));
    },
  };
}

function withoutWebAssembly(): Promise<Contender> {
  Reflect.deleteProperty(globalThis, 'WebAssembly');
  return unboxed();
}

export async function contenderNamed(name: string): Promise<Contender<unknown>> {
  const all = { Unboxed: unboxed, fallback: withoutWebAssembly, Map: builtIn, arquero, polars };
  return all[name as keyof typeof all]();
}
