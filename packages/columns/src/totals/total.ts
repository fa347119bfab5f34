import { type ColumnType, isBig } from '../column.js';
import type { Batch } from '../read/batch.js';
import { type KeyType, nullable, type NumberType, scaleOf } from '../read/key-type.js';
import { type Aggregate, isCount, isExtreme } from './aggregates.js';
import { type DecimalCells, decimalCellsFor, wordsFor } from './decimal-cells.js';
import { type Field, fieldOf, type Ledger } from './ledger.js';
import { meanOf } from './mean.js';
import type { StepName } from './steps.js';

/** An aggregate that is asked for, and the type of its values. */
export interface Wanted {
  readonly aggregate: Aggregate;
  readonly type: KeyType;
  /** Its name among the results, if it has one. */
  readonly name?: string;
}

const CELLS = { integer: 'Double', float: 'Double', long: 'Long', ulong: 'Ulong' } as const;

const SUMS = { ...CELLS, integer: 'Integer' } as const;

const kindOf = (type: KeyType): ColumnType['kind'] => (type as NumberType).element.kind;

const isUnsettled = (type: KeyType): boolean => (type as NumberType).isUnsettled === true;

/**
 * The fields of 64 bits that an aggregate needs. The mean of integers has a second, for its step's carry.
 * Values that have no type yet get room for any.
 */
export function stepsFor({ aggregate, type }: Wanted): StepName[] {
  if (isCount(aggregate) || scaleOf(type) !== undefined) return [];
  if (type.form === 'null') return ['sumDouble', 'sumDouble'];
  const kind = kindOf(type);
  if (aggregate === 'sum') return [`sum${SUMS[kind]}`];
  // Its blank must be no value that has been seen, so that `retype` can tell the two apart.
  if (aggregate === 'min' && isUnsettled(type)) return ['minUlong'];
  if (aggregate === 'min' || aggregate === 'max') return [`${aggregate}${CELLS[kind]}`];
  return kind === 'float' ? ['sumDouble'] : [`mean${SUMS[kind]}`, 'sumDouble'];
}

/** One aggregate of one column of values: which fields of a ledger it has, and how its result comes from them. */
export class Total {
  private readonly decimals: DecimalCells | undefined;

  constructor(
    private readonly ledger: Ledger,
    readonly wanted: Wanted,
    /** Those of `stepsFor`. */
    readonly fields: readonly Field[],
    /** Each group's null values, if its result depends on them. */
    private readonly nulls: Field | undefined,
  ) {
    const { aggregate, type } = wanted;
    const scale = isCount(aggregate) ? undefined : scaleOf(type);
    this.decimals =
      scale === undefined ? undefined : decimalCellsFor(aggregate, wordsFor(type), scale);
  }

  /** Whether `add` may stop short. */
  get mayFail(): boolean {
    return this.fields[0]?.step.fault !== undefined;
  }

  /**
   * A total that goes on in the same fields with values of another type, or `undefined` if they cannot
   * hold those. Integers and floats may follow one another, and a sum that has had a float may round.
   */
  continued(type: KeyType): Total | undefined {
    const { ledger, wanted, nulls } = this;
    const own = wanted.type;
    if (isCount(wanted.aggregate)) return this;
    if (type.form === 'null')
      return nullable(own) === own
        ? this
        : new Total(ledger, { ...wanted, type: nullable(own) }, this.fields, nulls);
    if (own.form === 'null') {
      const settled = { ...wanted, type: nullable(type) };
      const fields = stepsFor(settled).map((name, i) => ledger.redefine(this.fields[i]!, name));
      return new Total(ledger, settled, fields, nulls);
    }
    if (type.family !== own.family || scaleOf(type) !== scaleOf(own)) return undefined;
    if (this.decimals) return wordsFor(type) <= wordsFor(own) ? this : undefined;
    if (isUnsettled(own) && !isUnsettled(type) && isBig((type as NumberType).element)) {
      const settled = { ...wanted, type: nullable(type) };
      const fields = stepsFor(settled).map((name, i) => fieldOf(name, this.fields[i]!.offset));
      return new Total(ledger, settled, fields, nulls);
    }
    const kind = isUnsettled(type) && kindOf(own) === 'ulong' ? 'ulong' : kindOf(type);
    if (CELLS[kind] !== CELLS[kindOf(own)]) return undefined;
    let { fields } = this;
    const [first, ...carry] = fields;
    if (kindOf(type) === 'float' && (first!.name === 'sumInteger' || first!.name === 'meanInteger'))
      fields = [fieldOf('sumDouble', first!.offset), ...carry];
    // Once a form that can hold a null has come, a group may have no value.
    return new Total(
      ledger,
      { ...wanted, type: nullable(type) === type ? nullable(own) : own },
      fields,
      nulls,
    );
  }

  /** Makes room, beside that of the ledger. */
  reserve(groups: number, room: number): void {
    this.decimals?.reserve(groups, room);
  }

  /** Adds a batch that has no dictionary, also to `counts` if any, and gives the number of rows that it added. */
  add(codes: Int32Array, batch: Batch, counts: Field | undefined): number {
    const { ledger, fields } = this;
    const { values, nulls } = batch;
    if (nulls.length < codes.length) this.decimals?.add(codes, batch);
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
  result(groups: number, rows?: Uint32Array): unknown {
    const { ledger } = this;
    const { aggregate, type } = this.wanted;
    const counts = this.nulls && (ledger.column(this.nulls, groups) as Uint32Array);
    if (counts)
      for (let code = 0; code < groups; code++) counts[code] = rows![code]! - counts[code]!;
    if (this.decimals) return this.decimals.result(groups, counts);
    const [cells, carries] = this.fields.map((field) => ledger.column(field, groups));
    if (!cells || !counts) return cells ?? counts;

    const areBig = isBig(this.fields[0]!.type);
    if (!isExtreme(aggregate)) {
      const means = areBig ? new Float64Array(groups) : cells;
      for (let code = 0; code < groups; code++)
        means[code] = meanOf(cells[code]!, carries ? (carries[code] as number) : 0, counts[code]!);
      return means;
    }
    // Only among plain numbers can NaN stand for no value. In a typed array of bigints, every group has one.
    const { present, family } = type as NumberType;
    if (present && (areBig || family !== 'numbers'))
      return Array.from(counts, (count, code) =>
        count > 0 ? present(cells[code] as never) : null,
      );
    for (let code = 0; code < groups; code++) if (counts[code] === 0) cells[code] = NaN;
    return cells;
  }
}
