import { type ColumnType, type Numbers, typeNamed } from '../column.js';
import { Block, isAccelerated } from '../simd/block.js';
import { Unavailable } from '../simd/kernels.js';
import { BATCH, HOMES } from '../simd/layout.js';
import { type Step, type StepName, STEPS } from './steps.js';

/** A cell of each record, and what a value does to it. */
export interface Field {
  readonly name: StepName;
  readonly step: Step;
  readonly type: ColumnType;
  readonly offset: number;
}

export function fieldOf(name: StepName, offset: number): Field {
  const step: Step = STEPS[name];
  return { name, step, type: typeNamed(step.array), offset };
}

/** A field of every record: that of the code `i` is `cells[start + span * i]`. */
interface Cells {
  readonly cells: Numbers;
  readonly start: number;
  readonly span: number;
}

/** The commonest step has a loop of its own, which sees one class of cells. */
function count({ cells, start, span }: Cells, codes: Int32Array, rows: number, by: number): void {
  for (let row = 0; row < rows; row++) (cells as Uint32Array)[start + span * codes[row]!]! += by;
}

/** Room for the values of a batch, by `ColumnType.id`, for ledgers that have no workspace. */
const plainDocks: Numbers[] = [];

/**
 * A record for each group, with all its totals side by side, so that a row costs one cache miss. The
 * records lie in a block, where kernels add to them, or else in a plain buffer.
 */
export class Ledger {
  private readonly fields: Field[] = [];
  /** The bytes of a record. Each field lies at a multiple of its size. */
  private stride: number = 0;
  private store: Block | Uint8Array;
  /** How many records have been made blank. */
  private ready: number = 0;
  /** All the memory that the records lie in, by `ColumnType.id`. */
  private views: Numbers[] = [];

  constructor(isReusable: boolean) {
    this.store = isAccelerated() ? new Block(isReusable) : new Uint8Array(0);
  }

  /** Gives each record one more field. Those of 64 bits come first, and all come before any record. */
  define(name: StepName): Field {
    const last = this.fields.at(-1);
    const field = fieldOf(name, last ? last.offset + 4 * last.type.width : 0);
    this.fields.push(field);
    const alignment = 4 * this.fields[0]!.type.width;
    this.stride = Math.ceil((field.offset + 4 * field.type.width) / alignment) * alignment;
    return field;
  }

  /** Makes room for so many groups, and for `room` of them if it has to grow. */
  reserve(groups: number, room: number): void {
    const { ready, stride } = this;
    if (groups <= ready) return;
    if (groups * stride > this.store.byteLength) this.grow(room * stride);
    const { store } = this;
    if (store instanceof Block)
      store.open(true).kernels.clear(store.address + ready * stride, (groups - ready) * stride);
    this.ready = groups;
    for (const field of this.fields) if (field.step.blank) this.makeBlank(field, ready);
  }

  /** Gives the room of a field to another step, and makes that blank in every record. */
  redefine({ offset }: Field, name: StepName): Field {
    const field = fieldOf(name, offset);
    this.fields[this.fields.findIndex((each) => each.offset === offset)] = field;
    this.makeBlank(field, 0);
    return field;
  }

  /** Gives the room of a field to this one, and keeps what the records have in it. Only a sign may differ. */
  retype(field: Field): void {
    const place = this.fields.findIndex(({ offset }) => offset === field.offset);
    const old = this.fields[place]!;
    this.fields[place] = field;
    if (old.type === field.type) return;
    const { cells: before, start, span } = this.cellsOf(old);
    const { cells } = this.cellsOf(field);
    for (let code = 0, at = start; code < this.ready; code++, at += span) {
      if (before[at] === old.step.blank) cells[at] = field.step.blank;
      else if (field.step.spill)
        this.carries[at + 1]! += Number((before[at] as bigint) - (cells[at] as bigint));
    }
  }

  /**
   * Makes all that adding, subtracting and `retype` need, with these fields too. Until the next `reserve`,
   * they then cannot run out of memory.
   */
  prepare(fields: readonly Field[]): void {
    for (const field of [...this.fields, ...fields]) {
      this.cellsOf(field);
      this.dockFor(field.type);
    }
  }

  /**
   * Adds a batch to a field, and gives the number of rows that it added: all, unless a sum does not
   * fit. It also adds them to `counts`, if it is given that.
   */
  add(
    field: Field,
    codes: Int32Array,
    values?: Numbers,
    nulls?: readonly number[],
    counts?: Field,
  ): number {
    const { store } = this;
    const docked = values && this.toDock(field, values, nulls!);
    if (store instanceof Block) {
      const workspace = store.open(true);
      workspace.words.set(codes, HOMES / 4);
      const kernel = workspace.totals[field.name][counts ? 1 : 0];
      const toCount = counts ? counts.offset - field.offset : 0;
      return kernel(4 * codes.length, store.address + field.offset, this.stride, toCount);
    }
    const rows = docked ? this.addByHand(field, codes, docked) : codes.length;
    const counted = docked ? counts : field;
    if (counted) count(this.cellsOf(counted), codes, rows, 1);
    return rows;
  }

  /** Counts some rows of a batch in a field. */
  countRows(field: Field, codes: Int32Array, rows: readonly number[]): void {
    const { cells, start, span } = this.cellsOf(field);
    for (const row of rows) (cells as Uint32Array)[start + span * codes[row]!]!++;
  }

  /** Takes the first rows of a batch out of a sum of integers, and out of `counts`, by retracing its steps. */
  subtract(
    field: Field,
    codes: Int32Array,
    values: Numbers,
    nulls: readonly number[],
    counts: Field | undefined,
    rows: number,
  ): void {
    const docked = this.toDock(field, values, nulls);
    const { cells, start, span } = this.cellsOf(field);
    // Both are numbers or both are bigints, and `-` takes either.
    for (let row = rows - 1; row >= 0; row--)
      (cells as Float64Array)[start + span * codes[row]!]! -= docked[row] as number;
    if (counts) count(this.cellsOf(counts), codes, rows, -1);
  }

  /** A new array with one field of the first groups. */
  column(field: Field, groups: number): Numbers {
    const { store } = this;
    if (store instanceof Block)
      return store
        .open(false)
        .gather(field.type, store.address + field.offset, this.stride, groups);
    const column = new field.type.Class(groups);
    const { cells, start, span } = this.cellsOf(field);
    for (let code = 0; code < groups; code++) column[code] = cells[start + span * code]!;
    return column;
  }

  release(): void {
    if (this.store instanceof Block) this.store.release();
  }

  /** What a field's kernel does, for a ledger that has no workspace. */
  private addByHand(field: Field, codes: Int32Array, values: Numbers): number {
    const { step } = field;
    const { cells, start, span } = this.cellsOf(field);
    for (let row = 0; row < codes.length; row++) {
      const at = start + span * codes[row]!;
      const next = step.next!(cells[at]!, values[row]!);
      if (next !== undefined) {
        cells[at] = next;
      } else if (step.spill) {
        const [cell, carry] = step.spill(cells[at]!, values[row]!);
        cells[at] = cell;
        this.carries[at + 1]! += carry;
      } else {
        return row;
      }
    }
    return codes.length;
  }

  /** The records as doubles. The carry of a cell is the element after it. */
  private get carries(): Float64Array {
    return this.viewAs(typeNamed('Float64Array')) as Float64Array;
  }

  private makeBlank(field: Field, from: number): void {
    const { cells, start, span } = this.cellsOf(field);
    for (let code = from; code < this.ready; code++) cells[start + span * code] = field.step.blank;
  }

  /** Puts some values in the dock. If they are all null, they may be of any class. */
  private toDock({ type, step }: Field, values: Numbers, nulls: readonly number[]): Numbers {
    const docked = this.dockFor(type);
    if (nulls.length < values.length) docked.set(values as never);
    for (const row of nulls) docked[row] = step.blank;
    return docked;
  }

  private dockFor(type: ColumnType): Numbers {
    const { store } = this;
    if (store instanceof Block) return store.open(true).dock(type, BATCH);
    return (plainDocks[type.id] ??= new type.Class(BATCH));
  }

  private viewAs({ id, Class }: ColumnType): Numbers {
    const { store } = this;
    const { buffer } = store instanceof Block ? store.open(true).bytes : store;
    return (this.views[id] ??= new Class(buffer, 0, buffer.byteLength / Class.BYTES_PER_ELEMENT));
  }

  private cellsOf({ type, offset }: Field): Cells {
    const cells = this.viewAs(type);
    const address = this.store instanceof Block ? this.store.address : 0;
    const size = 4 * type.width;
    return { cells, start: (address + offset) / size, span: this.stride / size };
  }

  private grow(bytes: number): void {
    const { store } = this;
    const kept = this.ready * this.stride;
    let old = store as Uint8Array;
    this.views = [];
    if (store instanceof Block) {
      const workspace = store.open(true);
      try {
        return store.resize(bytes, kept);
      } catch (error) {
        if (!(error instanceof Unavailable)) throw error;
      }
      old = workspace.bytes.subarray(store.address);
    }
    const larger = new Uint8Array(bytes);
    larger.set(old.subarray(0, kept));
    this.release();
    this.store = larger;
  }
}
