import type { Batch } from '../read/batch.js';
import type { KeyType } from '../read/key-type.js';
import type { Source } from '../read/source.js';
import type { Own } from '../types.js';
import { cannotFollow } from './aggregates.js';
import { type Field, Ledger } from './ledger.js';
import { stepsFor, Total, type Wanted } from './total.js';

/** A batch whose keys have been numbered: its position, its codes, and its values for each total. */
export interface Coded {
  readonly start: number;
  readonly codes: Int32Array;
  readonly values: readonly Batch[];
}

/** Each group's number of rows, if they are counted, and a column for each total. */
export interface Results {
  readonly counts: Own<Uint32Array> | undefined;
  readonly columns: unknown[];
}

export function byName(
  names: readonly string[],
  columns: readonly unknown[],
): Record<string, unknown> {
  return Object.fromEntries(names.map((name, i) => [name, columns[i]!]));
}

/** All that is being worked out for each group. */
export class Totals {
  private readonly ledger: Ledger;
  private readonly counts: Field | undefined;
  private totals: readonly Total[];

  /** Rows must be counted unless all that is wanted is sums. Totals that do not last must be released. */
  constructor(wanted: readonly Wanted[], countsRows: boolean, isReusable: boolean) {
    const ledger = (this.ledger = new Ledger(isReusable));
    const fields = wanted.map((each) => stepsFor(each).map((name) => ledger.define(name)));
    this.counts = countsRows ? ledger.define('count') : undefined;
    this.totals = wanted.map((each, i) => {
      const countsNulls = each.aggregate !== 'sum' && each.aggregate !== 'countDistinct';
      const nulls = countsNulls ? ledger.define('count') : undefined;
      return new Total(ledger, each, fields[i]!, nulls);
    });
  }

  /** Makes room for so many groups, and for `room` of them if it has to grow. */
  reserve(groups: number, room: number): void {
    this.ledger.reserve(groups, room);
    for (const total of this.totals) total.reserve(groups, room);
  }

  /** Adds a batch. If it throws, some of it has been added. */
  add(owner: string, { start, codes, values }: Coded): void {
    const { totals } = this;
    if (totals.length === 0) this.ledger.add(this.counts!, codes);
    for (let i = 0; i < totals.length; i++) {
      const added = totals[i]!.add(codes, values[i]!, i === 0 ? this.counts : undefined);
      if (added < codes.length) throw totals[i]!.faultAt(owner, start + added);
    }
  }

  /**
   * Adds the batches of a chunk that was read from some columns, as values of some types, or throws and
   * adds none. There are then so many groups.
   */
  addAllOrNone(
    owner: string,
    chunk: readonly Coded[],
    sources: readonly Source[],
    types: readonly KeyType[],
    groups: number,
  ): void {
    this.ledger.reserve(groups, 2 * groups);
    const totals = this.totals.map((total, i) => {
      const continued = total.continued(types[i]!);
      if (!continued) throw cannotFollow(owner, sources[i]!, total.wanted.type);
      continued.reserve(groups, 2 * groups);
      return continued;
    });

    const fields = totals.flatMap((total) => total.fields);
    this.ledger.prepare(fields);
    if (totals.length === 0) for (const batch of chunk) this.add(owner, batch);

    // Only a sum of integers can fail, and that can be undone. So those go first.
    const counter = totals.find(({ mayFail }) => mayFail) ?? totals[0];
    const undoings: (() => void)[] = [];
    for (const mayFail of [true, false]) {
      if (!mayFail) for (const field of fields) this.ledger.retype(field);
      for (const { start, codes, values } of chunk) {
        totals.forEach((total, i) => {
          if (total.mayFail !== mayFail) return;
          const counts = total === counter ? this.counts : undefined;
          const added = total.add(codes, values[i]!, counts);
          if (mayFail) undoings.push(() => total.undo(codes, values[i]!, counts, added));
          if (added === codes.length) return;
          for (const undo of undoings.reverse()) undo();
          throw total.faultAt(owner, start + added);
        });
      }
    }
    this.totals = totals;
  }

  results(groups: number): Results {
    const counts = this.counts && (this.ledger.column(this.counts, groups) as Own<Uint32Array>);
    return { counts, columns: this.totals.map((total) => total.result(groups, counts)) };
  }

  release(): void {
    this.ledger.release();
  }
}
