// The forms of column that other tools hand over. Each reading is nanoseconds a row.
import {
  aggregateBy,
  Aggregator,
  countBy,
  factorize,
  type KeyColumn,
  sumBy,
} from '@unboxed/columns';
import * as flechette from '@uwdata/flechette';
import * as arrow from 'apache-arrow';
import type { Pass, Workload } from '../../results.js';
import { repeated } from './typed.js';
import { type Check, sum } from './contenders.js';
import { columnsOf, loadPolars } from './polars.js';
import { choose, scramble } from '../keys.js';
import { idOf, TEXTS } from '../string/texts.js';

const KEYS = 1e5;
const WORDS = 30_000;
const SLICE = 1024;

type Job = () => Check;

interface Data {
  readonly keys: Int32Array;
  /** The same keys, with a null in one row of 20. */
  readonly plain: readonly (number | null)[];
  /** Of 1,000 kinds. */
  readonly kinds: Int32Array;
  /** Cents of either sign, as the two halves of 128 bits. */
  readonly cents: BigInt64Array;
}

function dataOf(rows: number): Data {
  const keys = new Int32Array(rows).map((_, i) => scramble(choose(i, KEYS)));
  const centsAt = (row: number): bigint => BigInt(choose(3 * rows + row, 1e7) - 1e6);
  return {
    keys,
    plain: Array.from(keys, (key, i) => (choose(rows + i, 20) === 0 ? null : key)),
    kinds: keys.map((_, i) => scramble(choose(2 * rows + i, 1000))),
    cents: new BigInt64Array(2 * rows).map((_, i) => centsAt(i >> 1) >> BigInt(64 * (i & 1))),
  };
}

const squares = (counts: Iterable<unknown>): number =>
  sum(counts, (count) => Math.imul(count, count));

function unboxed({ keys, plain, kinds, cents }: Data): Record<string, Job> {
  const type = new arrow.Decimal(2, 38);
  const prices = arrow.makeVector({
    type,
    data: new Uint32Array(cents.buffer),
    length: keys.length,
  });
  return {
    'countBy, a plain array'() {
      const { counts } = countBy(plain);
      return () => squares(counts);
    },
    'a Decimal sum'() {
      const { sums } = sumBy(keys, prices);
      return () => sum(sums.map((digits) => digits.replace('.', '')));
    },
    countDistinct() {
      const { results } = aggregateBy(keys, { kinds: ['countDistinct', kinds] });
      return () => squares(results.kinds);
    },
  };
}

const builtIn = ({ keys, plain, kinds, cents }: Data): Record<string, Job> => ({
  'countBy, a plain array'() {
    const counts = new Map<number | null, number>();
    for (let i = 0; i < plain.length; i++) counts.set(plain[i]!, (counts.get(plain[i]!) ?? 0) + 1);
    return () => squares(counts.values());
  },
  'a Decimal sum'() {
    const [sums, lows] = [new Map<number, bigint>(), new BigUint64Array(cents.buffer)];
    for (let i = 0; i < keys.length; i++)
      sums.set(keys[i]!, (sums.get(keys[i]!) ?? 0n) + (cents[2 * i + 1]! << 64n) + lows[2 * i]!);
    return () => sum(sums.values());
  },
  countDistinct() {
    const sets = new Map<number, Set<number>>();
    for (let i = 0; i < keys.length; i++) {
      const set = sets.get(keys[i]!);
      if (set) set.add(kinds[i]!);
      else sets.set(keys[i]!, new Set([kinds[i]!]));
    }
    return () => squares(Array.from(sets.values(), ({ size }) => size));
  },
});

function polars(name: string, { keys, kinds }: Data): Record<string, Job> {
  const { DataFrame, col } = loadPolars(name);
  const frame = DataFrame({ keys, kinds });
  return {
    countDistinct() {
      const groups = frame.groupBy('keys').agg(col('kinds').nUnique());
      return () => squares(columnsOf(groups)[1]!);
    },
  };
}

/** Pairs of our own forms that hold the same rows, and so should take about as long. */
function twins({ keys }: Data): Record<string, Job> {
  const words = [...new Set(TEXTS.words.words())].slice(0, WORDS);
  const texts = Array.from(keys, (_, row) => words[choose(row, words.length)]!);
  const file = arrow.tableToIPC(
    new arrow.Table({
      Int32: arrow.makeVector(keys),
      Utf8: arrow.vectorFromArray(texts, new arrow.Utf8()),
      Utf8View: arrow.vectorFromArray(texts, new arrow.Utf8View()),
    }),
  );
  const jobs: Record<string, Job> = {};
  const tables: Record<string, { getChild(name: string): KeyColumn | null }> = {
    Vector: arrow.tableFromIPC(file),
    Flechette: flechette.tableFromIPC(file),
  };
  for (const name of ['Int32', 'Utf8', 'Utf8View'])
    for (const [library, table] of Object.entries(tables))
      jobs[`factorize, ${library} of ${name}`] = () => {
        const { codes } = factorize(table.getChild(name)!);
        return () => sum(codes);
      };

  // The rows draw on so many values of each dictionary, evenly spread, so the groups are as many.
  for (const step of [1, 10]) {
    const ids = Array.from({ length: (step * keys.length) / 10 }, (_, i) => idOf(i));
    const encoded = arrow.makeVector({
      type: new arrow.Dictionary(new arrow.Utf8(), new arrow.Int32()),
      dictionary: arrow.vectorFromArray(ids, new arrow.Utf8()),
      data: keys.map((_, i) => step * choose(i, keys.length / 10)),
    });
    jobs[`slices of a dictionary of ${step / 10} values a row`] = () => {
      const counter = new Aggregator({});
      for (let at = 0; at < keys.length; at += SLICE)
        counter.add(encoded.slice(at, at + SLICE), {});
      return () => squares(counter.result().counts);
    };
  }
  return jobs;
}

export function setUp(name: string): Workload {
  // Making the columns takes far longer than reading them.
  const jobs = new Map<number, Record<string, Job>>();
  const jobsFor = (data: Data): Record<string, Job> =>
    name === 'Unboxed'
      ? { ...unboxed(data), ...twins(data) }
      : name === 'Map'
        ? builtIn(data)
        : polars(name, data);
  return (rows) => {
    if (!jobs.has(rows)) jobs.set(rows, jobsFor(dataOf(rows)));
    const pass: Pass = {};
    for (const [metric, job] of Object.entries(jobs.get(rows)!)) pass[metric] = repeated(rows, job);
    return pass;
  };
}
