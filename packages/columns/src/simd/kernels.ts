// The modules that the templates in `kernels` are compiled to. Each kernel is described there.
import { BYTES, COLUMNS, TOTALS, WORDS } from '../generated/modules.js';
import { type StepName, STEPS } from '../totals/steps.js';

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
type Gather = (end: number, field: number, stride: number) => void;
export type Insert = (end: number, table: number, index: number, length: number) => void;
type Search = (...args: [...Parameters<Insert>, size: number, adds: 0 | 1]) => number;

export interface ColumnKernels {
  clear(start: number, bytes: number): void;
  readonly loadFloat: Load;
  readonly loadLong: Load;
  readonly loadDouble: Load;
  widen(end: number, area: number, origin: number, bounds: number): void;
  flags(end: number): void;
  readonly gather32: Gather;
  readonly gather64: Gather;
}

interface BucketKernels {
  readonly searchBuckets: Search;
  readonly insertInBuckets: Insert;
  readonly takeFromBuckets: Insert;
}

export interface WordKernels extends BucketKernels {
  readonly searchWindow: Search;
  readonly insertInWindow: Insert;
  recall(end: number, table: number, size: number): void;
}

export interface ByteKernels extends BucketKernels {
  loadOffsets(end: number, shift: number): void;
  recall(end: number, table: number, offset: number): number;
}

type Add = (end: number, field: number, stride: number, toCount: number) => number;

/** For each step, its kernel and the twin that also counts. */
export type TotalKernels = Record<StepName, readonly [Add, Add]>;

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

/** An engine collects all its garbage before it refuses, which can take a second. So we wait before we ask again. */
const PATIENCE_MS = 60_000;

let refusal = { pages: Infinity, time: 0 };

export function newMemory(bytes: number): Memory {
  const pages = Math.ceil(bytes / PAGE);
  if (pages >= refusal.pages && Math.abs(Date.now() - refusal.time) < PATIENCE_MS)
    throw new Unavailable('So much memory was refused a moment ago');
  try {
    return orUnavailable(() => new WebAssembly.Memory({ initial: pages, maximum: pages }));
  } catch (error) {
    refusal = { pages, time: Date.now() };
    throw error;
  }
}

function bytesOf(hex: string): Uint8Array {
  return new Uint8Array(hex.length / 2).map((_, i) =>
    Number.parseInt(hex.slice(2 * i, 2 * i + 2), 16),
  );
}

const modules = /* @__PURE__ */ new Map<string, object>();

function instantiate(hex: string, memory: Memory): unknown {
  return orUnavailable(() => {
    let module = modules.get(hex);
    if (!module) {
      const bytes = bytesOf(hex);
      module = new WebAssembly.Module(bytes);
      modules.set(hex, module);
    }
    return new WebAssembly.Instance(module, { workspace: { memory } }).exports;
  });
}

export function columnKernels(memory: Memory): ColumnKernels {
  return instantiate(COLUMNS, memory) as ColumnKernels;
}

export function wordKernels(memory: Memory, width: number): WordKernels {
  return instantiate(WORDS[width - 1]!, memory) as WordKernels;
}

export function byteKernels(memory: Memory): ByteKernels {
  return instantiate(BYTES, memory) as ByteKernels;
}

export function totalKernels(memory: Memory): TotalKernels {
  const all = instantiate(TOTALS, memory) as Record<string, Add>;
  const pairs = Object.keys(STEPS).map((name) => [name, [all[name], all[`${name}Counted`]]]);
  return Object.fromEntries(pairs) as TotalKernels;
}
