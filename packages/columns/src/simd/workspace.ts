import { host } from '@unboxed/core/internal';
import type { Parts } from '../arguments.js';
import { type Column, type ColumnClass, rowsOf, typeOf } from '../column.js';
import {
  type ColumnKernels,
  columnKernels,
  type Memory,
  newMemory,
  type TableKernels,
  tableKernels,
} from './kernels.js';
import { AREA, BATCH, DOCK, WORDS } from './layout.js';

/** The most rows in a short call. */
const SHORT = 64;

/**
 * A WebAssembly memory, and the kernels that work in it. It holds nothing from one call to the next.
 *
 * It never grows: that would detach its buffer, and after the first detachment V8 checks for one at
 * every use of any typed array in the process.
 */
export class Workspace {
  private readonly memory: Memory;
  private readonly tables: TableKernels[] = [];
  private readonly docks = new Map<ColumnClass, Column[]>();
  readonly kernels: ColumnKernels;
  /** The whole memory. */
  readonly words: Int32Array;

  constructor(readonly byteLength: number) {
    this.memory = newMemory(byteLength);
    this.kernels = columnKernels(this.memory);
    this.words = new Int32Array(this.memory.buffer);
  }

  /** The kernels for keys of so many words. */
  table(width: number): TableKernels {
    return (this.tables[width] ??= tableKernels(this.memory, width));
  }

  /** Copies some rows to the dock, converting them to the given class. */
  put(column: Column, start: number, rows: number, Staged: ColumnClass): void {
    this.dock(Staged, rows).set(rowsOf(column, start, rows) as never);
  }

  /** Copies some rows from the dock to a result. */
  take(result: Column, start: number, rows: number): void {
    result.set(this.dock(typeOf(result).Staged, rows) as never, start);
  }

  /** Makes some rows the batch, as words. */
  load(parts: Parts, start: number, rows: number): void {
    let area = WORDS;
    for (const part of parts) {
      const { Staged, load, width } = typeOf(part);
      this.put(part, start, rows, Staged);
      this.kernels[load](4 * rows, area);
      area += width * AREA;
    }
  }

  /** So many rows of the dock. Making a view is much of a short call, so the usual ones are kept. */
  private dock(Staged: ColumnClass, rows: number): Column {
    if (rows > SHORT && rows < BATCH) return new Staged(this.memory.buffer, DOCK, rows);
    let views = this.docks.get(Staged);
    if (!views) this.docks.set(Staged, (views = []));
    return (views[Math.min(rows, SHORT + 1)] ??= new Staged(this.memory.buffer, DOCK, rows));
  }
}

/** The size of the workspace that every call starts in, and that is kept for good. */
const SMALL = 2 ** 20;

/** A weak reference holds on until the program next yields, so none is made to more than this. */
const MAX_REMEMBERED = 2 ** 27;

let small: Workspace | undefined;

/** Fresh pages can be half the time of a large call, so the next reuses them if they are still there. */
let large: { deref(): Workspace | undefined } | undefined;

/** A workspace of at least so many bytes, with anything in them. Throws `Unavailable` if there is none. */
export function workspaceOf(bytes: number): Workspace {
  if (bytes <= SMALL) return (small ??= new Workspace(SMALL));
  const last = large?.deref();
  if (last && last.byteLength >= bytes) return last;
  if (bytes > MAX_REMEMBERED || !host.WeakRef) return new Workspace(bytes);
  // Sizes double, so that a program makes only a few. Pages that are never touched cost nothing.
  const workspace = new Workspace(2 ** Math.ceil(Math.log2(bytes)));
  large = new host.WeakRef(workspace);
  return workspace;
}
