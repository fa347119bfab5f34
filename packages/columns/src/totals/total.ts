import { badArgument } from '@unboxed/core/internal';
import { type ColumnType, isBig, type Numbers, wordsOf } from '../column.js';
import type { Batch } from '../read/source.js';
import { type Field, fieldOf, type Ledger } from './ledger.js';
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

/**
 * The fields of 64 bits that an aggregate needs. The mean of 64-bit integers has two: their low and
 * high words are added up apart, so that large values which cancel leave the small ones.
 */
export function stepsFor({ aggregate, type }: Wanted): StepName[] {
  if (aggregate === 'count') return [];
  if (aggregate === 'mean') return isBig(type) ? ['sumDouble', 'sumDouble'] : ['sumDouble'];
  if (aggregate === 'sum' && type.kind === 'integer') return ['sumInteger'];
  return [`${aggregate}${CELLS[type.kind]}`];
}

/** The low or the high word of each 64-bit integer. */
function halves(values: Numbers, half: number, isSigned: boolean): Float64Array {
  const words = wordsOf(values);
  const doubles = new Float64Array(values.length);
  for (let i = 0; i < doubles.length; i++)
    doubles[i] = isSigned ? words[2 * i + half]! : words[2 * i + half]! >>> 0;
  return doubles;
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
    const first = this.fields[0];
    if (kind !== 'float' || first?.name !== 'sumInteger') return this;
    return new Total(this.ledger, this.wanted, [fieldOf('sumDouble', first.offset)], undefined);
  }

  /** Adds a batch that has no dictionary, also to `counts` if any, and gives the number of rows that it added. */
  add(codes: Int32Array, { values, nulls }: Batch, counts: Field | undefined): number {
    const { ledger, fields } = this;
    if (this.nulls && nulls.length > 0) {
      const ofNulls = new Int32Array(nulls.length);
      for (let i = 0; i < nulls.length; i++) ofNulls[i] = codes[nulls[i]!]!;
      ledger.add(this.nulls, ofNulls);
    }
    if (fields.length === 0) return counts ? ledger.add(counts, codes) : codes.length;
    if (fields.length === 1) return ledger.add(fields[0]!, codes, values, nulls, counts);
    ledger.add(fields[0]!, codes, halves(values, 0, false), nulls, counts);
    return ledger.add(
      fields[1]!,
      codes,
      halves(values, 1, this.wanted.type.kind === 'long'),
      nulls,
    );
  }

  /** Takes back the first rows of the last batch that a total which may fail has added. */
  undo(codes: Int32Array, { values, nulls }: Batch, counts: Field | undefined, rows: number): void {
    this.ledger.subtract(this.fields[0]!, codes, values, nulls, rows);
    if (counts) this.ledger.subtract(counts, codes, new Uint8Array(rows).fill(1), [], rows);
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
    const [cells, highs] = this.fields.map((field) => ledger.column(field, groups));
    if (!this.nulls) return cells!;
    const counts = ledger.column(this.nulls, groups) as Uint32Array;
    for (let code = 0; code < groups; code++) counts[code] = rows![code]! - counts[code]!;
    if (!cells) return counts;
    for (let code = 0; code < groups; code++) {
      if (aggregate === 'mean') {
        const high = highs ? 2 ** 32 * (highs[code] as number) : 0;
        cells[code] = ((cells[code] as number) + high) / counts[code]!;
      } else if (counts[code] === 0) cells[code] = isBig(type) ? 0n : NaN;
    }
    return cells;
  }
}
