import { bytesOf, longer, type TypedArray } from '../../collection/typed-arrays.js';
import { HEADER, swapIfBigEndian, toStoredForm, viewOf } from '../../storage/format.js';
import { Sealer } from '../../storage/header.js';
import { scaled, slotOf, steering } from './hash.js';
import {
  arraysOf,
  cutterOf,
  lengthOf,
  MAX_BYTES,
  MAX_ENTRIES,
  SHAPE,
  type Shape,
  type StaticSchema,
  storedKindOf,
  tooLarge,
  valuesOf,
  valueWidthOf,
} from './layout.js';
import { findPerfectHash, type Fit, LOOSE, type PerfectHash, TIGHT } from './pilots.js';
import { gather, type KeyRows } from './rows.js';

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
 * An empty builder for words, and one for bytes. V8 forgets a shape when its last instance dies, and with
 * it all the code that it optimised for that shape.
 */
const kept: object[] = [];

/** Takes entries one by one, and then makes the bytes of a static map or set. */
export class StaticBuilder<Keys extends KeyRows, Values extends TypedArray | undefined> {
  /** The value of each row. */
  values: Values;
  /** The same bytes, which is how a struct is written. */
  view!: DataView;
  /** The key of each row. */
  readonly keys: Keys;
  /** How many there are so far. */
  rows: number = 0;
  /** There is room for this many, and for a filler after them. */
  private capacity: number = 0;
  private readonly owner: string;
  private readonly schema: StaticSchema;
  private readonly Rows: new (schema: StaticSchema, owner: string) => Keys;

  /** @param expected The number of entries, if it is known. Past the limit it throws at once. */
  constructor(
    owner: string,
    schema: StaticSchema,
    Rows: new (schema: StaticSchema, owner: string) => Keys,
    expected: unknown,
  ) {
    this.owner = owner;
    this.schema = schema;
    this.Rows = Rows;
    const Values = valuesOf(schema);
    this.keys = new Rows(schema, owner);
    this.values = (Values && new Values(0)) as Values;
    this.reserve(Number.isInteger(expected) ? Math.max(expected as number, 0) : FIRST_ROWS);
  }

  /** Adds a row, and gives its number. The caller then writes its key and its value. */
  add(): number {
    if (this.rows === this.capacity)
      this.reserve(
        Math.max(
          Math.min(2 * this.rows, MAX_ENTRIES, (MAX_BYTES / valueWidthOf(this.schema) - 1) >>> 0),
          this.rows + 1,
        ),
      );
    return this.rows++;
  }

  /** The bytes. Of the rows with one key, the last counts. */
  finish(): Uint8Array {
    kept[this.schema.arena ? 1 : 0] ??= new StaticBuilder(this.owner, this.schema, this.Rows, 0);
    const hashes = new Int32Array(2 * (this.rows + 1));
    for (const { seed = randomSeed(), fit } of ATTEMPTS) {
      this.keys.hashAll(seed, 0, this.rows, hashes);
      const hash = findPerfectHash(hashes, this.rows, fit);
      const rowAt = hash && this.assign(hashes, hash);
      const bytes = rowAt && this.write(seed, hashes, hash, rowAt);
      if (bytes) return bytes;
    }
    throw new RangeError(
      `${this.owner}: the keys collide under each of ${ATTEMPTS.length} seeds, as only keys that were chosen against the hash do; a hash map can hold them`,
    );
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
  private assign(hashes: Int32Array, hash: PerfectHash): Int32Array | undefined {
    const rowAt = new Int32Array(hash.slots);
    // Only where hashes repeat can a slot be taken. Not looking lets the writes overlap.
    const repeats = hash.size < this.rows;
    for (let row = 0; row < this.rows; row++) {
      const slot = slotOfRow(hashes, row, hash);
      if (repeats && rowAt[slot]! > 0 && !this.keys.areSame(row, rowAt[slot]! - 1))
        return undefined;
      rowAt[slot] = row + 1;
    }
    return rowAt;
  }

  /**
   * A lookup only compares keys, so an empty slot must hold one that leads elsewhere. Most have filler 0.
   * If that leads to an empty slot, it is given the first filler that does not, and is returned. Otherwise
   * the result is -1. There is none if no such filler is found.
   */
  private fill(
    seed: number,
    hashes: Int32Array,
    hash: PerfectHash,
    rowAt: Int32Array,
  ): number | undefined {
    const { keys, rows } = this;
    const slotOfFiller = (number: number): number => {
      keys.setFiller(rows, number);
      keys.hashAll(seed, rows, rows + 1, hashes);
      return slotOfRow(hashes, rows, hash);
    };
    const slot = slotOfFiller(0);
    if (rowAt[slot]! > 0) return -1;
    for (let number = 1; number < MAX_FILLERS; number++) {
      if (slotOfFiller(number) === slot) continue;
      rowAt[slot] = rows + 1;
      return slot;
    }
    return undefined;
  }

  private write(
    seed: number,
    hashes: Int32Array,
    hash: PerfectHash,
    rowAt: Int32Array,
  ): Uint8Array | undefined {
    const { schema, values } = this;
    const filled = this.fill(seed, hashes, hash, rowAt);
    if (filled === undefined) return undefined;
    const shape: Shape = {
      seed,
      buckets: hash.pilots.length,
      slots: hash.slots,
      keyBytes: this.keys.bytesIn(rowAt),
    };
    if (lengthOf(schema, shape) > MAX_BYTES) throw tooLarge(this.owner);
    const bytes = new Uint8Array(lengthOf(schema, shape));

    const arrays = arraysOf(bytes, schema, shape);
    this.keys.write(rowAt, arrays);
    arrays.pilots.set(hash.pilots);
    markFull(rowAt, arrays.full);
    if (filled >= 0) arrays.full[filled >> 5]! ^= 1 << filled;
    for (const array of [arrays.keys, arrays.full, arrays.pilots]) swapIfBigEndian(array);
    if (values) {
      // As words or as bytes, so that one loop serves every type and makes no bigint.
      const size = values.BYTES_PER_ELEMENT * valueWidthOf(schema);
      if (size % 4 > 0) gather(bytesOf(values), bytesOf(arrays.values!), size, rowAt);
      else gather(wordsOf(values), wordsOf(arrays.values!), size / 4, rowAt);
      toStoredForm(arrays.values!);
      schema.fields?.settle(arrays.values!);
    }

    const [cut, sealer] = [cutterOf(bytes), new Sealer()];
    sealer.writeHeader(cut(HEADER.size), storedKindOf(schema), schema, hash.size);
    schema.fields?.write(cut(schema.fields.length), sealer);
    const second = cut(SHAPE.size);
    for (const name of ['seed', 'buckets', 'slots', 'keyBytes'] as const)
      viewOf(second).setUint32(SHAPE[name], shape[name], true);
    sealer.seal(second);
    sealer.seal(cut(bytes.length));
    return bytes;
  }
}

function markFull(rowAt: Int32Array, full: Int32Array): void {
  for (let slot = 0; slot < rowAt.length; slot++)
    full[slot >> 5]! |= Math.min(rowAt[slot]!, 1) << slot;
}

function slotOfRow(hashes: Int32Array, row: number, { pilots, slots }: PerfectHash): number {
  const high = hashes[2 * row]!;
  return slotOf(high, hashes[2 * row + 1]!, steering(pilots[scaled(high, pilots.length)]!), slots);
}

const wordsOf = ({ buffer, byteOffset, byteLength }: ArrayBufferView): Int32Array =>
  new Int32Array(buffer, byteOffset, byteLength / 4);
