import { type ColumnType, copyOf, type Numbers, typeNamed } from '../column.js';
import { Block, isAccelerated } from '../simd/block.js';
import { Unavailable } from '../simd/kernels.js';
import { HOMES } from '../simd/layout.js';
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

/** The commonest step has a loop of its own, which sees one class of cells. */
function count(cells: Uint32Array, span: number, codes: Int32Array): number {
  for (let row = 0; row < codes.length; row++) cells[span * codes[row]!]!++;
  return codes.length;
}

/**
 * A record for each group, with all its totals side by side, so that a row waits for memory once. The
 * records lie in a block, where kernels add to them, or else in a plain buffer.
 */
export class Ledger {
  private readonly fields: Field[] = [];
  /** The bytes of a record. Each field lies at a multiple of its size. */
  private stride: number = 0;
  private store: Block | Uint8Array;
  /** How many records have been made blank. */
  private ready: number = 0;

  constructor(lasts: boolean) {
    this.store = isAccelerated() ? new Block(lasts) : new Uint8Array(0);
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
    for (const field of this.fields) {
      if (!field.step.blank) continue;
      const [cells, span] = this.cellsOf(field);
      for (let code = ready; code < groups; code++) cells[span * code] = field.step.blank;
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
    const { step, type } = field;
    const workspace = store instanceof Block ? store.open(true) : undefined;
    let staged: Numbers | undefined;
    if (values) {
      staged = workspace?.dock(type, codes.length) ?? new type.Class(codes.length);
      staged.set(values as never);
      for (const row of nulls!) staged[row] = step.blank;
    }
    if (workspace) {
      workspace.words.set(codes, HOMES / 4);
      const address = (store as Block).address + field.offset;
      const kernel = workspace.totals[field.name][counts ? 1 : 0];
      return kernel(
        4 * codes.length,
        address,
        this.stride,
        counts ? counts.offset - field.offset : 0,
      );
    }
    const [cells, span] = this.cellsOf(field);
    if (!staged) return count(cells as Uint32Array, span, codes);
    let row = 0;
    for (; row < codes.length; row++) {
      const at = span * codes[row]!;
      const next = step.next!(cells[at]!, staged[row]!);
      if (next === undefined) break;
      cells[at] = next;
    }
    if (counts) this.add(counts, codes.subarray(0, row));
    return row;
  }

  /** Takes the first rows of a batch out of a count or a sum of integers, by retracing its steps. */
  subtract(
    field: Field,
    codes: Int32Array,
    values: Numbers,
    nulls: readonly number[],
    rows: number,
  ): void {
    const staged = copyOf(values, field.type.Class);
    for (const row of nulls) staged[row] = field.step.blank;
    const [cells, span] = this.cellsOf(field);
    // Both are numbers or both are bigints, and `-` takes either.
    for (let row = rows - 1; row >= 0; row--)
      (cells as Float64Array)[span * codes[row]!]! -= staged[row] as number;
  }

  /** A new array with one field of the first groups. */
  column(field: Field, groups: number): Numbers {
    const { store } = this;
    if (store instanceof Block)
      return store
        .open(false)
        .gather(field.type, store.address + field.offset, this.stride, groups);
    const column = new field.type.Class(groups);
    if (groups === 0) return column;
    const [cells, span] = this.cellsOf(field);
    for (let code = 0; code < groups; code++) column[code] = cells[span * code]!;
    return column;
  }

  release(): void {
    if (this.store instanceof Block) this.store.release();
  }

  /** A view that begins with a field of the first record, and how far apart its cells are. There is a record. */
  private cellsOf({ type, offset }: Field): [cells: Numbers, span: number] {
    const { store } = this;
    const { buffer } = store instanceof Block ? store.open(true).bytes : store;
    const start = (store instanceof Block ? store.address : 0) + offset;
    const span = this.stride / (4 * type.width);
    return [new type.Class(buffer, start, span * (this.ready - 1) + 1), span];
  }

  private grow(bytes: number): void {
    const { store } = this;
    const kept = this.ready * this.stride;
    let old = store as Uint8Array;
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
