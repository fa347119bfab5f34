// The modules that the templates in `kernels` are compiled to. Each kernel is described there.
import { COLUMNS, TABLES } from '../generated/modules.js';

export interface Memory {
  readonly buffer: ArrayBuffer;
}

// Neither is in the language's own library of types.
declare const WebAssembly: {
  Memory: new (pages: { initial: number; maximum: number }) => Memory;
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { readonly exports: unknown };
};

type Load = (end: number, area: number) => void;
type Sum = (end: number, totals: number, stride: number) => number;
type Gather = (end: number, field: number, stride: number, area: number) => void;

export interface ColumnKernels {
  clear(start: number, bytes: number): void;
  readonly loadInt: Load;
  readonly loadFloat: Load;
  readonly loadLong: Load;
  readonly loadDouble: Load;
  widen(end: number, area: number, origin: number, bounds: number): void;
  count(end: number, totals: number, stride: number): void;
  readonly sumDouble: Sum;
  readonly sumLong: Sum;
  readonly sumUlong: Sum;
  notePositions(end: number, totals: number, stride: number, first: number, size: number): void;
  codes(end: number): void;
  flags(end: number): void;
  positions(end: number, totals: number, stride: number): void;
  readonly gather32: Gather;
  readonly gather64: Gather;
}

export interface TableKernels {
  searchBuckets(
    end: number,
    index: number,
    buckets: number,
    seed: number,
    stride: number,
    size: number,
    adds: 0 | 1,
  ): number;
  searchWindow(
    end: number,
    index: number,
    cells: number,
    stride: number,
    size: number,
    adds: 0 | 1,
  ): number;
}

/** WebAssembly is missing or forbidden, has no SIMD, or cannot give the memory that is needed. */
export class Unavailable extends Error {}

/** Each way to be unavailable throws an error of another class, and runtimes differ on which. */
function orUnavailable<T>(make: () => T): T {
  try {
    return make();
  } catch (cause) {
    throw new Unavailable('WebAssembly cannot be used', { cause });
  }
}

const PAGE = 2 ** 16;

export function newMemory(bytes: number): Memory {
  const pages = Math.ceil(bytes / PAGE);
  return orUnavailable(() => new WebAssembly.Memory({ initial: pages, maximum: pages }));
}

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

/** Decodes base 64. An audio worklet has WebAssembly, and no `atob`. */
function bytesOf(base64: string): Uint8Array {
  const digits = Array.from(base64.replace(/=+$/, ''), (digit) => DIGITS.indexOf(digit));
  return Uint8Array.from({ length: (3 * digits.length) >> 2 }, (_, i) => {
    // A byte is the end of one digit and the start of the next.
    const [at, used] = [Math.floor((8 * i) / 6), (8 * i) % 6];
    return ((digits[at]! << 6) | digits[at + 1]!) >> (4 - used);
  });
}

const modules = /* @__PURE__ */ new Map<string, object>();

function instantiate(base64: string, memory: Memory): unknown {
  return orUnavailable(() => {
    let module = modules.get(base64);
    if (!module) {
      const bytes = bytesOf(base64);
      module = new WebAssembly.Module(bytes);
      modules.set(base64, module);
    }
    return new WebAssembly.Instance(module, { workspace: { memory } }).exports;
  });
}

export function columnKernels(memory: Memory): ColumnKernels {
  return instantiate(COLUMNS, memory) as ColumnKernels;
}

export function tableKernels(memory: Memory, width: number): TableKernels {
  return instantiate(TABLES[width - 1]!, memory) as TableKernels;
}
