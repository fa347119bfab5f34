import { checkOptions } from '../../checks/arguments.js';
import { badArgument } from '../../checks/errors.js';
import { host } from '../../platform/host.js';
import { longer, type TypedArray } from '../../platform/typed-arrays.js';
import { viewOf } from '../../storage/format.js';
import { scaled, slotOf, steering } from './hash.js';
import {
  MAX_BYTES,
  MAX_ENTRIES,
  type StaticSchema,
  tooLarge,
  valuesOf,
  valueWidthOf,
} from './layout.js';
import { findPerfectHash, type Fit, LOOSE, type PerfectHash, TIGHT } from './pilots.js';
import type { KeyRows } from './rows.js';
import { type Arrangement, assemble, type Memory } from './assemble.js';

/** How to build a static collection. */
export interface BuildOptions {
  /** Whether its `bytes` are to be in a `SharedArrayBuffer`, so that threads can read one copy. */
  readonly shared?: boolean | undefined;
}

/** A perfect hash that has been found for the rows. */
export interface Placing extends PerfectHash {
  readonly seed: number;
  /** Two words for each row. */
  readonly hashes: Int32Array;
}

/**
 * All that is tried, in order. The first seeds are fixed, so that the same entries give the same bytes.
 * Ordinary keys need the second if two share a hash, which chance brings about less than once in 500
 * times even at the largest size, or if they crowd their buckets under every seed. Keys that defeat both
 * were chosen to, and get a seed that nobody could know. A seed has 30 bits, which every engine holds unboxed.
 */
const ATTEMPTS: readonly { readonly seed?: number; readonly fit: Fit }[] = [
  { seed: 0x243f6a88, fit: TIGHT },
  { seed: 0x13198a2e, fit: LOOSE },
  { fit: LOOSE },
  { fit: LOOSE },
];
const randomSeed = (): number => (Math.random() * 2 ** 30) | 0;

/** There are at least two slots, so so many fillers all lead to one only if the keys were chosen to make them. */
const MAX_FILLERS = 64;

const FIRST_ROWS = 64;

/**
 * An empty builder of each class, for words and for bytes. V8 forgets a shape when its last instance dies,
 * and with it all the code that it optimised for that shape.
 */
const kept: Record<string, object> = {};

function memoryFor(owner: string, options: BuildOptions = {}): Memory {
  checkOptions(owner, options, ['shared']);
  const { shared = false } = options;
  if (typeof shared !== 'boolean') throw badArgument(owner, 'shared', 'true or false', shared);
  const memory = shared ? host.SharedArrayBuffer : ArrayBuffer;
  if (memory) return memory;
  throw new Error(`${owner}: there is no shared memory here; make the page cross-origin isolated`);
}

/** Takes entries one by one, and then makes the bytes of a static map or set. The other static kinds `arrange` them otherwise. */
export class StaticBuilder<Keys extends KeyRows, Values extends TypedArray | undefined> {
  /** The value of each entry. */
  values: Values;
  /** The same bytes, which is how a struct is written. */
  view!: DataView;
  /** The key of each row. */
  readonly keys: Keys;
  /** How many entries there are so far. */
  entries: number = 0;
  /** How many rows. There is one for each entry, but in a multimap. */
  protected rows: number = 0;
  protected readonly owner: string;
  /** There is room for this many entries, and for a filler after them. */
  private capacity: number = 0;
  private readonly schema: StaticSchema;
  private readonly Memory: Memory;
  private readonly Rows: new (schema: StaticSchema, owner: string) => Keys;

  /** @param expected The number of entries, if it is known. Past the limit it throws at once. */
  constructor(
    owner: string,
    schema: StaticSchema,
    Rows: new (schema: StaticSchema, owner: string) => Keys,
    expected: unknown,
    options?: BuildOptions,
  ) {
    this.Memory = memoryFor(owner, options);
    this.owner = owner;
    this.schema = schema;
    this.Rows = Rows;
    const Values = valuesOf(schema);
    this.keys = new Rows(schema, owner);
    this.values = (Values && new Values(0)) as Values;
    this.reserve(Number.isInteger(expected) ? Math.max(expected as number, 0) : FIRST_ROWS);
  }

  /** How many entries some iterable claims to have. It throws if they would lose values in a map. */
  static sizeOf(owner: string, { kind }: StaticSchema, source: unknown): unknown {
    if (kind === 'static-map' && '_lists' in Object(source))
      throw new TypeError(
        `${owner}: a map would keep only one of the values that a multimap has for a key; use a StaticMultimap, which the generator calls static-multimap`,
      );
    const { size, length } = source as { size?: unknown; length?: unknown };
    return size ?? length;
  }

  /** Adds an entry, and gives its row. The caller then writes its key and its value. */
  add(): number {
    if (this.entries === this.capacity) {
      const most = Math.min(MAX_ENTRIES, (MAX_BYTES / valueWidthOf(this.schema) - 1) >>> 0);
      this.reserve(Math.max(Math.min(2 * this.entries, most), this.entries + 1));
    }
    this.entries++;
    return this.rows++;
  }

  /** The bytes. */
  finish(): Uint8Array {
    const { owner, schema, keys, rows } = this;
    const Builder = this.constructor as typeof StaticBuilder;
    kept[schema.kind + schema.arena] ??= new Builder(owner, schema, this.Rows, 0);
    const hashes = new Int32Array(2 * (rows + 1));
    for (const { seed = randomSeed(), fit } of ATTEMPTS) {
      keys.hashAll(seed, 0, rows, hashes);
      const hash = findPerfectHash(hashes, rows, fit);
      if (!hash) continue;
      // A literal has one shape for good, and a spread does not.
      const placing = { size: hash.size, slots: hash.slots, pilots: hash.pilots, seed, hashes };
      const rowAt = this.assign(placing);
      const arrangement = rowAt && this.arrange(placing, rowAt);
      if (arrangement)
        return assemble(owner, schema, this, { ...placing, ...arrangement }, this.Memory);
    }
    throw new RangeError(
      `${this.owner}: the keys collide under each of ${ATTEMPTS.length} seeds, as only keys that were chosen against the hash do; a hash map can hold them`,
    );
  }

  /** Where everything goes, unless this placing will not do. Of the rows with one key, the last counts. */
  protected arrange(placing: Placing, rowAt: Int32Array): Arrangement | undefined {
    const full = new Int32Array(Math.ceil(placing.slots / 32));
    markFull(rowAt, full);
    if (!this.fill(placing, rowAt)) return undefined;
    return { entries: placing.size, keyRows: rowAt, valueRows: rowAt, links: [], full };
  }

  private reserve(capacity: number): void {
    if (capacity > MAX_ENTRIES)
      throw new RangeError(`${this.owner}: cannot be built from more than ${MAX_ENTRIES} entries`);
    this.keys.reserve(capacity + 1);
    if (this.values) {
      const length = (capacity + 1) * valueWidthOf(this.schema);
      if (length > MAX_BYTES) throw tooLarge(this.owner);
      this.view = viewOf((this.values = longer(this.values, length)));
    }
    this.capacity = capacity;
  }

  /** For each slot, its row plus one, or 0. There is no answer if two keys share a hash. */
  private assign(placing: Placing): Int32Array | undefined {
    const rowAt = new Int32Array(placing.slots);
    // Only where hashes repeat can a slot be taken. Not looking lets the writes overlap.
    const repeats = placing.size < this.rows;
    for (let row = 0; row < this.rows; row++) {
      const slot = slotOfRow(placing, row);
      if (repeats && rowAt[slot]! > 0 && !this.keys.areSame(row, rowAt[slot]! - 1))
        return undefined;
      rowAt[slot] = row + 1;
    }
    return rowAt;
  }

  /**
   * A lookup only compares keys, so an empty slot must hold one that leads elsewhere. Most have filler 0.
   * If that leads to an empty slot, it is given the first filler that does not. Returns whether there is one.
   */
  private fill(placing: Placing, rowAt: Int32Array): boolean {
    const { keys, rows } = this;
    const slotOfFiller = (number: number): number => {
      keys.setFiller(rows, number);
      keys.hashAll(placing.seed, rows, rows + 1, placing.hashes);
      return slotOfRow(placing, rows);
    };
    const slot = slotOfFiller(0);
    for (let number = 1; rowAt[slot] === 0 && number < MAX_FILLERS; number++)
      if (slotOfFiller(number) !== slot) rowAt[slot] = rows + 1;
    return rowAt[slot]! > 0;
  }
}

function markFull(rowAt: Int32Array, full: Int32Array): void {
  for (let slot = 0; slot < rowAt.length; slot++)
    full[slot >> 5]! |= Math.min(rowAt[slot]!, 1) << slot;
}

export function slotOfRow({ hashes, pilots, slots }: Placing, row: number): number {
  const high = hashes[2 * row]!;
  return slotOf(high, hashes[2 * row + 1]!, steering(pilots[scaled(high, pilots.length)]!), slots);
}
