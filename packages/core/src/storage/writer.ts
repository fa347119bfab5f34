import { encode as encodeText, MAX_BYTES_PER_UNIT } from '../bytes/utf8.js';
import { badArgument } from '../checks/errors.js';
import { objectArray } from '../checks/object-array.js';
import { holdsObjects, type Schema } from '../classes/schema.js';
import { asOwnClass } from '../classes/subclass.js';
import { bytesOf, type TypedArray } from '../platform/typed-arrays.js';
import { changedInLoop } from '../loops/errors.js';
import {
  asBytes,
  BLOCK_HEAD_SIZE,
  checkCodec,
  CHECKSUM_SIZE,
  entrySize,
  HEADER,
  MAX_BLOCK_ENTRIES,
  type Storable,
  type StoredKind,
  toStoredForm,
  viewOf,
} from './format.js';
import { StoredFields } from './fields.js';
import { Sealer } from './header.js';
import { ValueColumns } from './values.js';
import { ValuesWatch } from './values-watch.js';

/** A block ends once the bytes of its String or Binary keys and Object values come to this. */
export const EXTRA_BYTES: number = 2 ** 20;

export type Encode = (value: never) => unknown;
type Column = Record<number, unknown>;

/** Turns a collection into its header and then its blocks, one at a time. */
export class Writer {
  /** The bytes in all, if they are known before any key or value is encoded. */
  readonly byteLength: number | undefined;
  private readonly name: string;
  private readonly encode: Encode | undefined;
  private readonly count: number;
  private readonly version: number;
  private readonly items: Iterator<unknown>;
  /** Object values, as they were at first. They have no checksum, so the map's own cannot be trusted later. */
  private readonly objects: unknown[] | undefined;
  private watch: ValuesWatch | undefined;
  private readonly fields: StoredFields | undefined;
  private readonly keys: TypedArray[];
  /** The columns that follow the keys. */
  protected readonly values: ValueColumns;
  /** The entries that are in no block yet. */
  protected left: number;
  private readonly sealer = new Sealer();
  /** The bytes of a block's String or Binary keys are the first `keyLength` of these. */
  private keyBytes = new Uint8Array(0);
  protected keyLength = 0;
  protected readonly collection: Storable;
  private readonly kind: StoredKind;
  protected readonly schema: Schema;

  constructor(collection: Storable, kind: StoredKind, schema: Schema, encode: Encode | undefined) {
    this.collection = collection;
    this.kind = kind;
    this.schema = schema;
    this.name = collection[Symbol.toStringTag];
    checkCodec(this.name, this.schema, 'encode', encode);
    this.encode = holdsObjects(this.schema) ? encode : undefined;
    const own = asOwnClass(collection);
    this.count = this.left = own.size;
    this.version = this.versionNow();
    this.items = own[Symbol.iterator]();
    if (this.encode) {
      const objects = (this.objects = objectArray(this.name, this.count));
      let at = 0;
      for (const value of own.values!()) objects[at++] = value;
    }

    const classes = schema.columns;
    const rows = Math.min(this.count, MAX_BLOCK_ENTRIES);
    this.keys = schema.key.map((_, part) => new classes[part]!(rows));
    this.values = new ValueColumns(schema, rows);
    this.fields = schema.struct && new StoredFields(schema.struct);
    const framing = Math.ceil(this.count / MAX_BLOCK_ENTRIES) * (BLOCK_HEAD_SIZE + CHECKSUM_SIZE);
    this.byteLength =
      this.encode || this.schema.arena
        ? undefined
        : HEADER.size + (this.fields?.length ?? 0) + framing + this.count * entrySize(classes);
  }

  /** Makes the last piece fail if a value was set before it was written. It reads every value now. */
  watchValues(): this {
    if (this.schema.value && !this.encode)
      this.watch = new ValuesWatch(asOwnClass(this.collection).values!(), this.values);
    return this;
  }

  /** Yields each piece, in zeroed bytes that it takes from `allocate`. */
  *pieces(allocate: (length: number) => Uint8Array): Generator<Uint8Array, void> {
    // A change shows when an entry is read, and an empty collection has none.
    if (this.count === 0) this.checkUnchanged();
    const header = allocate(HEADER.size);
    this.sealer.writeHeader(header, this.kind, this.schema, this.count);
    yield header;
    if (this.fields) yield this.fields.write(allocate(this.fields.length), this.sealer);
    while (this.left > 0) {
      const trailing: Uint8Array[] = [];
      this.keyLength = 0;
      yield this.block(this.gather(trailing), trailing, allocate);
    }
  }

  private versionNow(): number {
    return (this.collection as unknown as { _version: number })._version;
  }

  private nextItem(): unknown {
    const item: unknown = this.items.next().value;
    this.checkUnchanged();
    return item;
  }

  /** An iterator allows some changes, and that of an ordered collection allows all. */
  protected checkUnchanged(): void {
    if (this.versionNow() !== this.version) throw changedInLoop(this.name);
  }

  /** Fills the columns with the next block's rows, and returns how many. `trailing` takes the bytes that end the block. */
  protected gather(trailing: Uint8Array[]): number {
    const { encode } = this;
    const values = this.schema.value && this.values;
    const limit = Math.min(this.left, MAX_BLOCK_ENTRIES);
    let row = 0;
    for (let objectBytes = 0; row < limit && objectBytes + this.keyLength < EXTRA_BYTES; row++) {
      const item = this.nextItem() as [unknown, unknown];
      this.putKey(row, values ? item[0] : item);
      if (encode) {
        const encoded = encode(this.objects![this.count - this.left + row] as never);
        // A copy, since an encoder may use one buffer for every value.
        const bytes = asBytes(encoded)?.slice();
        if (!bytes || bytes.length > 2 ** 31)
          throw badArgument(
            this.name,
            'the result of encode',
            'a Uint8Array of up to 2 GiB',
            encoded,
          );
        trailing.push(bytes);
        values!.put(row, bytes.length);
        objectBytes += bytes.length;
      } else {
        values?.put(row, item[1]);
      }
    }
    this.left -= row;
    return row;
  }

  protected putKey(row: number, key: unknown): void {
    const columns = this.keys as unknown as Column[];
    const {
      arena,
      key: { length: parts },
    } = this.schema;
    if (parts === 1) columns[0]![row] = arena ? this.addKey(key as string | Uint8Array) : key;
    else for (let part = 0; part < parts; part++) columns[part]![row] = (key as unknown[])[part];
  }

  /** Adds the bytes of a key to `keyBytes`, and returns how many they are. */
  private addKey(key: string | Uint8Array): number {
    const start = this.keyLength;
    const needed = start + (typeof key === 'string' ? MAX_BYTES_PER_UNIT : 1) * key.length;
    if (needed > this.keyBytes.length) {
      const larger = new Uint8Array(needed + start);
      larger.set(this.keyBytes.subarray(0, start));
      this.keyBytes = larger;
    }
    if (typeof key === 'string') {
      this.keyLength = encodeText(key, 0, this.keyBytes, start);
    } else {
      this.keyBytes.set(key, start);
      this.keyLength = needed;
    }
    return this.keyLength - start;
  }

  private block(
    count: number,
    trailing: Uint8Array[],
    allocate: (length: number) => Uint8Array,
  ): Uint8Array {
    const keys = this.keys.map((column) => column.subarray(0, count));
    keys.forEach(toStoredForm);
    const values = this.values.take(count);
    this.watch?.note(values);
    if (this.left === 0 && this.watch?.hasChanged) throw changedInLoop(this.name);
    const payload = [
      ...keys.map(bytesOf),
      ...values,
      this.keyBytes.subarray(0, this.keyLength),
      ...trailing,
    ];
    const length = payload.reduce((sum, part) => sum + part.length, 0);

    const bytes = allocate(BLOCK_HEAD_SIZE + length + CHECKSUM_SIZE);
    viewOf(bytes).setUint32(0, count, true);
    viewOf(bytes).setUint32(4, length, true);
    this.sealer.seal(bytes.subarray(0, BLOCK_HEAD_SIZE));
    join(payload, bytes.subarray(BLOCK_HEAD_SIZE));
    this.sealer.seal(bytes.subarray(BLOCK_HEAD_SIZE));
    return bytes;
  }
}

/** Copies the parts, one after another, to the start of `target`. */
export function join(parts: readonly Uint8Array[], target: Uint8Array): void {
  parts.reduce((at, part) => (target.set(part, at), at + part.length), 0);
}
