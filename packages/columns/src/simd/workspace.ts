import type { ColumnType, Numbers, NumbersClass } from '../column.js';
import {
  type ByteKernels,
  byteKernels,
  type ColumnKernels,
  columnKernels,
  type Memory,
  newMemory,
  type TotalKernels,
  totalKernels,
  type WordKernels,
  wordKernels,
} from './kernels.js';
import { AREA, BATCH, DOCK, ENTRIES, HOMES, SHORT, KEY_BUFFER, WORDS } from './layout.js';

/**
 * A WebAssembly memory, and the kernels that work in it. It has the areas of one batch, and then tables.
 *
 * It never grows: that would detach its buffer, and after the first detachment V8 checks for one at
 * every use of any typed array in the process.
 */
export class Workspace {
  private readonly memory: Memory;
  private readonly forWidth: WordKernels[] = [];
  private forAnyBytes: ByteKernels | undefined;
  /** The areas before the key buffer, by `ColumnType.id`. */
  private readonly areas: Numbers[] = [];
  /** The dock, by `ColumnType.id`, and the codes. Making a view is much of a short call, so the usual ones are kept. */
  private readonly docks: Numbers[][] = [];
  private readonly codeViews: Numbers[] = [];
  readonly kernels: ColumnKernels;
  readonly totals: TotalKernels;
  /** The whole memory, twice. */
  readonly words: Int32Array;
  readonly bytes: Uint8Array;

  constructor(readonly byteLength: number) {
    this.memory = newMemory(byteLength);
    this.kernels = columnKernels(this.memory);
    this.totals = totalKernels(this.memory);
    this.words = new Int32Array(this.memory.buffer);
    this.bytes = new Uint8Array(this.memory.buffer);
  }

  /** The kernels for keys of so many words. */
  forWords(width: number): WordKernels {
    return (this.forWidth[width] ??= wordKernels(this.memory, width));
  }

  forBytes(): ByteKernels {
    return (this.forAnyBytes ??= byteKernels(this.memory));
  }

  /** Makes the rows of some columns the batch, as words. */
  load(columns: readonly Numbers[], types: readonly ColumnType[]): void {
    const end = 4 * columns[0]!.length;
    for (let part = 0, area = WORDS; part < types.length; part++) {
      const { id, Widened, load, width } = types[part]!;
      const areas = (this.areas[id] ??= new Widened(
        this.memory.buffer,
        0,
        KEY_BUFFER / (4 * width),
      ));
      areas.set(columns[part] as never, width === 1 ? area / 4 : DOCK / 8);
      if (load) this.kernels[load](end, area);
      area += width * AREA;
    }
  }

  /** So many rows of the dock. */
  dock({ id, Widened }: ColumnType, rows: number): Numbers {
    return this.view((this.docks[id] ??= []), Widened, DOCK, rows);
  }

  /** A new array with one field of so many records, of which the first has it at `field`. */
  gather(type: ColumnType, field: number, stride: number, count: number): Numbers {
    const gather = type.width === 1 ? this.kernels.gather32 : this.kernels.gather64;
    const column = new type.Class(count);
    for (let start = 0; start < count; start += BATCH) {
      const rows = Math.min(BATCH, count - start);
      gather(4 * rows, field + start * stride, stride);
      column.set(this.dock(type, rows) as never, start);
    }
    return column;
  }

  /** For each of some codes, 0 if it is -1, and otherwise 1. They last until the dock is next used. */
  flagsOf(codes: Int32Array): Uint8Array {
    this.words.set(codes, HOMES / 4);
    this.kernels.flags(4 * codes.length);
    return this.bytes.subarray(DOCK, DOCK + codes.length);
  }

  /** The codes that the last search left. */
  codes(rows: number): Int32Array {
    return this.view(this.codeViews, Int32Array, ENTRIES, rows) as Int32Array;
  }

  private view(kept: Numbers[], Class: NumbersClass, address: number, rows: number): Numbers {
    if (rows > SHORT && rows < BATCH) return new Class(this.memory.buffer, address, rows);
    return (kept[Math.min(rows, SHORT + 1)] ??= new Class(this.memory.buffer, address, rows));
  }
}
