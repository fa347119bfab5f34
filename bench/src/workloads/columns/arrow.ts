// Arrow tables with string keys, read back from IPC. Each reading is nanoseconds a row.
import { aggregateBy, factorize } from '@unboxed/columns';
import {
  Float64,
  Table,
  tableFromIPC,
  tableToIPC,
  Utf8,
  type Vector,
  vectorFromArray,
} from 'apache-arrow';
import type { Pass, Workload } from '../../results.js';
import { repeated } from './typed.js';
import { type Check, sum } from './contenders.js';
import { columnsOf, loadPolars } from './polars.js';
import { choose, scramble } from '../keys.js';
import { idOf, TEXTS } from '../string/texts.js';

const WORDS = 30_000;
const IDS = 1e6;
const CHUNKS = 32;

/** Each function is given a file with the columns `key` and `price`, and gives the work that is timed. */
interface Contender {
  factorize?(file: Uint8Array): () => Check;
  aggregate(file: Uint8Array): () => Check;
}

/** A file of rows in chunks. If it `hasNulls`, so are one key in 20 and one price in 10. */
function fileOf(rows: number, keyAt: (row: number) => string, hasNulls: boolean): Uint8Array {
  const length = rows / CHUNKS;
  const chunks = Array.from({ length: CHUNKS }, (_, chunk) => {
    const column = <T>(oneIn: number, at: (row: number) => T): (T | null)[] =>
      Array.from({ length }, (_, i) => {
        const row = chunk * length + i;
        return hasNulls && choose(oneIn * rows + row, oneIn) === 0 ? null : at(row);
      });
    return new Table({
      key: vectorFromArray(column(20, keyAt), new Utf8()),
      // Quarters add up exactly, in any order.
      price: vectorFromArray(
        column(10, (row) => choose(rows + row, 40_000) / 4),
        new Float64(),
      ),
    });
  });
  return tableToIPC(chunks[0]!.concat(...chunks.slice(1)), 'file');
}

/** Libraries differ in a mean's last bits. Multiplied by this, none lies halfway between two integers. */
const SCALE = 30 * Math.PI;

/** Of the keys, and their lowest, highest and mean prices, in any order. */
function checkOf([keys, ...results]: readonly ArrayLike<unknown>[]): number {
  return sum(
    Array.from(keys!, (key, group) => {
      const numbers = results.map((column) => Math.round(SCALE * Number(column[group] ?? 0)) || 0);
      const letters = key === null ? [-1] : [...Buffer.from(key as string)];
      return [...letters, ...numbers].reduce((hash, number) => scramble(hash + number), 0);
    }),
  );
}

function vectorsOf(file: Uint8Array): [key: Vector<Utf8>, price: Vector<Float64>] {
  const table = tableFromIPC(file);
  return [table.getChild('key')!, table.getChild('price')!];
}

const unboxed: Contender = {
  factorize(file) {
    const [key] = vectorsOf(file);
    return () => {
      const { codes } = factorize(key);
      return () => sum(codes);
    };
  },
  aggregate(file) {
    const [key, price] = vectorsOf(file);
    return () => {
      const { keys, results } = aggregateBy(key, {
        low: ['min', price],
        high: ['max', price],
        mean: ['mean', price],
      });
      return () => checkOf([keys, ...Object.values(results)]);
    };
  },
};

/** The loops that a user would write. They must make a string for each row. */
const builtIn: Contender = {
  factorize(file) {
    const [keys] = vectorsOf(file);
    return () => {
      const [known, codes] = [new Map<unknown, number>(), new Uint32Array(keys.length)];
      let row = 0;
      for (const key of keys) {
        let code = known.get(key);
        if (code === undefined) known.set(key, (code = known.size));
        codes[row++] = code;
      }
      return () => sum(codes);
    };
  },
  aggregate(file) {
    const [keys, prices] = vectorsOf(file);
    return () => {
      const groups = new Map<unknown, { low: number; high: number; sum: number; count: number }>();
      const nextPrice = prices[Symbol.iterator]();
      for (const key of keys) {
        let group = groups.get(key);
        if (!group) groups.set(key, (group = { low: Infinity, high: -Infinity, sum: 0, count: 0 }));
        const price = nextPrice.next().value as number | null;
        if (price === null) continue;
        group.low = Math.min(group.low, price);
        group.high = Math.max(group.high, price);
        group.sum += price;
        group.count++;
      }
      return () => {
        const all = [...groups.values()].map(({ low, high, sum, count }) =>
          count > 0 ? [low, high, sum / count] : [],
        );
        return checkOf([[...groups.keys()], ...[0, 1, 2].map((i) => all.map((each) => each[i]))]);
      };
    };
  },
};

async function arquero(): Promise<Contender> {
  const { fromArrow, op } = await import('arquero');
  return {
    factorize(file) {
      const table = fromArrow(file);
      return () => {
        const codes = table.groupby('key').groups().keys;
        return () => sum(codes);
      };
    },
    aggregate(file) {
      const table = fromArrow(file);
      return () => {
        const groups = table
          .groupby('key')
          .rollup({ low: op.min('price'), high: op.max('price'), mean: op.mean('price') });
        return () => checkOf(groups.columnNames().map((name) => groups.array(name)));
      };
    },
  };
}

function polars(name: string): Contender {
  const { readIPC, col } = loadPolars(name);
  return {
    aggregate(file) {
      const frame = readIPC(Buffer.from(file));
      const aggregates = (['min', 'max', 'mean'] as const).map((each) =>
        col('price')[each]().alias(each),
      );
      return () => {
        const groups = frame.groupBy('key').agg(...aggregates);
        return () => checkOf(columnsOf(groups));
      };
    },
  };
}

export async function setUp(name: string): Promise<Workload> {
  const contender =
    { Unboxed: unboxed, Map: builtIn }[name] ??
    (name === 'arquero' ? await arquero() : polars(name));
  const words = [...new Set(TEXTS.words.words())].slice(0, WORDS);
  const wordAt = (row: number): string => words[choose(row, words.length)]!;
  // Making a file takes far longer than reading one.
  const files = new Map<string, Uint8Array>();
  const file = (label: string, ...args: Parameters<typeof fileOf>): Uint8Array =>
    files.get(label + args[0]) ?? files.set(label + args[0], fileOf(...args)).get(label + args[0])!;

  return (rows) => {
    const pass: Pass = {};
    if (contender.factorize) {
      const ids = file('ids', rows, (row) => idOf(row < IDS ? row : choose(row, IDS)), false);
      pass['factorize, 30k words'] = repeated(
        rows,
        contender.factorize(file('words', rows, wordAt, false)),
      );
      pass['factorize, 1m ids'] = repeated(rows, contender.factorize(ids));
    }
    pass['min, max and mean'] = repeated(
      rows,
      contender.aggregate(file('nulls', rows, wordAt, true)),
    );
    return pass;
  };
}
