import { badArgument } from '@unboxed/core/internal';
import { type ColumnType, isBig, type Numbers } from '../column.js';
import type { Batch } from '../read/batch.js';
import { type Field, fieldOf, type Ledger } from './ledger.js';
import { meanOf } from './mean.js';
import type { StepName } from './steps.js';

const AGGREGATES = ['sum', 'count', 'min', 'max', 'mean'] as const;

/** What can be worked out from the values of each group. */
export type Aggregate = 'sum' | 'count' | 'min' | 'max' | 'mean';

export function checkAggregate(owner: string, role: string, value: unknown): Aggregate {
  if (AGGREGATES.includes(value as Aggregate)) return value as Aggregate;
  throw badArgument(owner, role, `one of ${AGGREGATES.join(', ')}`, value);
}

/** An aggregate that is asked for, and the type of its values. */
export interface Wanted {
  readonly aggregate: Aggregate;
  readonly type: ColumnType;
  /** Its name among the results, if it has one. */
  readonly name?: string;
}

const CELLS = { integer: 'Double', float: 'Double', long: 'Long', ulong: 'Ulong' } as const;

const SUMS = { ...CELLS, integer: 'Integer' } as const;

/** The fields of 64 bits that an aggregate needs. The mean of integers has a second, for its step's carry. */
export function stepsFor({ aggregate, type: { kind } }: Wanted): StepName[] {
  if (aggregate === 'count') return [];
  if (aggregate === 'sum') return [`sum${SUMS[kind]}`];
  if (aggregate !== 'mean') return [`${aggregate}${CELLS[kind]}`];
  return kind === 'float' ? ['sumDouble'] : [`mean${SUMS[kind]}`, 'sumDouble'];
}

/** One aggregate of one column of values: which fields of a ledger it has, and how its result comes from them. */
export class Total {
  constructor(
    private readonly ledger: Ledger,
    readonly wanted: Wanted,
    /** Those of `stepsFor`. */
    private readonly fields: readonly Field[],
    /** Each group's null values, unless this is a sum, which does not depend on them. */
    private readonly nulls: Field | undefined,
  ) {}

  /** Whether `add` may stop short. */
  get mayFail(): boolean {
    return this.fields[0]?.step.fault !== undefined;
  }

  /**
   * A total that goes on in the same fields with values of another type, or `undefined` if they cannot
   * hold those. Integers and floats may follow one another, and a sum that has had a float may round.
   */
  continued({ kind }: ColumnType): Total | undefined {
    const { aggregate, type } = this.wanted;
    if (aggregate !== 'count' && CELLS[kind] !== CELLS[type.kind]) return undefined;
    const [first, ...carry] = this.fields;
    if (kind !== 'float' || (first?.name !== 'sumInteger' && first?.name !== 'meanInteger'))
      return this;
    const fields = [fieldOf('sumDouble', first.offset), ...carry];
    return new Total(this.ledger, this.wanted, fields, this.nulls);
  }

  /** Adds a batch that has no dictionary, also to `counts` if any, and gives the number of rows that it added. */
  add(codes: Int32Array, { values, nulls }: Batch, counts: Field | undefined): number {
    const { ledger, fields } = this;
    if (this.nulls && nulls.length > 0) ledger.countRows(this.nulls, codes, nulls);
    if (fields.length === 0) return counts ? ledger.add(counts, codes) : codes.length;
    return ledger.add(fields[0]!, codes, values, nulls, counts);
  }

  /** Takes back the first rows of the last batch that a total which may fail has added. */
  undo(codes: Int32Array, { values, nulls }: Batch, counts: Field | undefined, rows: number): void {
    this.ledger.subtract(this.fields[0]!, codes, values, nulls, counts, rows);
  }

  /** The error for the row at which `add` stopped. */
  faultAt(owner: string, position: number): Error {
    const { name } = this.wanted;
    const sum = name === undefined ? 'the sum' : `the sum "${name}"`;
    return new RangeError(`${owner}: ${sum} at position ${position} ${this.fields[0]!.step.fault}`);
  }

  /** The result for so many groups. Unless this is a sum, it needs their numbers of rows. */
  result(groups: number, rows?: Uint32Array): Numbers {
    const { ledger } = this;
    const { aggregate, type } = this.wanted;
    const [cells, carries] = this.fields.map((field) => ledger.column(field, groups));
    if (!this.nulls) return cells!;
    const counts = ledger.column(this.nulls, groups) as Uint32Array;
    for (let code = 0; code < groups; code++) counts[code] = rows![code]! - counts[code]!;
    if (!cells) return counts;
    if (aggregate === 'mean') {
      const means = isBig(type) ? new Float64Array(groups) : cells;
      for (let code = 0; code < groups; code++)
        means[code] = meanOf(cells[code]!, carries ? (carries[code] as number) : 0, counts[code]!);
      return means;
    }
    for (let code = 0; code < groups; code++)
      if (counts[code] === 0) cells[code] = isBig(type) ? 0n : NaN;
    return cells;
  }
}
