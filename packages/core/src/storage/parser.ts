import { decode as decodeText, findFault } from '../bytes/utf8.js';
import { holdsObjects, type Schema } from '../classes/schema.js';
import type { TypeInfo } from '../checks/type-info.js';
import { asOwnClass } from '../classes/subclass.js';
import { bytesOf, type TypedArray, type TypedArrayClass } from '../platform/typed-arrays.js';
import type { Sizing } from '../table/sizing.js';
import {
  BLOCK_HEAD_SIZE,
  CHECKSUM_SIZE,
  entrySize,
  HEADER,
  MAGIC,
  MAX_BLOCK_ENTRIES,
  type Storable,
  type StoredKind,
  swapIfBigEndian,
  viewOf,
} from './format.js';
import { StoredFields } from './fields.js';
import { Inspector } from './header.js';

export type Decode = (bytes: Uint8Array) => unknown;

/** While more may arrive, a collection is sized for up to this many times the entries that it has. */
const HEADROOM = 8;

const MOST_BYTES_TRIMMED = 4e6;

/** What loading uses of a collection. Only one that can have a window has `_expect`. */
interface Surveying {
  readonly byteLength: number;
  _sizing: Sizing;
  _expect?(count: number): void;
}

/** Checks the sections of a stored collection, and loads them into an empty one. */
export class Parser {
  /** The bytes that have arrived, read or not. They bound memory, as the header's count does not. */
  received = 0;
  isAllReceived = false;
  readonly inspector: Inspector;
  /** The number of entries that the header claims. */
  private total = 0;
  readonly collection: Storable;
  protected readonly schema: Schema;
  private readonly decode: Decode | undefined;

  constructor(collection: Storable, kind: StoredKind, schema: Schema, decode: Decode | undefined) {
    this.collection = collection;
    this.schema = schema;
    this.decode = decode;
    this.inspector = new Inspector(collection[Symbol.toStringTag], kind, schema);
  }

  /** Yields the length of each section in turn, and is given its bytes. */
  *sections(): Generator<number, void, Uint8Array> {
    const magic = yield MAGIC.length;
    this.inspector.checkMagic(magic);
    const header = new Uint8Array(HEADER.size);
    header.set(magic);
    header.set(yield HEADER.size - MAGIC.length, MAGIC.length);
    this.total = this.inspector.readHeader(header);
    if (this.schema.struct) yield* new StoredFields(this.schema.struct).check(this.inspector);

    while (this.left > 0) {
      const head = viewOf(this.inspector.unseal(yield BLOCK_HEAD_SIZE));
      const [count, length] = [head.getUint32(0, true), head.getUint32(4, true)];
      const extra = length - count * entrySize(this.schema.columns);
      if (count === 0 || count > Math.min(this.left, MAX_BLOCK_ENTRIES)) {
        throw this.inspector.damaged(`a block claims ${count} entries`);
      }
      const hasBytes = this.schema.arena || this.trailingSize > 0;
      if (extra < 0 || (extra > 0 && !hasBytes)) {
        throw this.inspector.damaged(`a block claims ${length} bytes for ${count} entries`);
      }
      this.takeBlock(this.inspector.unseal(yield length + CHECKSUM_SIZE), count);
    }
    this.finish();
  }

  /** Drops the reservation. The size is the capacity by now, so trimming could only free a window's room for strays. */
  private finish(): void {
    const target = this.collection as Storable & Surveying;
    const { size, capacity, byteLength } = asOwnClass(target);
    // That is under a tenth, and takes a second table for a moment.
    if (target._expect && capacity === size && byteLength > MOST_BYTES_TRIMMED)
      target._sizing = target._sizing.reserving(0);
    else target.trim();
  }

  /** The entries that are still to be loaded. */
  protected get left(): number {
    return this.total - asOwnClass(this.collection).size;
  }

  /** If the last column holds lengths, the bytes at the end of a block for each unit of those. Otherwise 0. */
  protected get trailingSize(): number {
    return holdsObjects(this.schema) ? 1 : 0;
  }

  protected takeBlock(payload: Uint8Array, count: number): void {
    this.load(this.readBlock(payload, count), count);
  }

  /** The arguments for `setMany` or `addMany`. */
  private readBlock(payload: Uint8Array, count: number): unknown[] {
    const lists = this.readColumns(this.schema.columns, payload, count);
    let at = count * entrySize(this.schema.columns);

    const [keys, values] = [lists[0] as Uint32Array, lists.at(-1) as Uint32Array];
    const [{ arena }, { trailingSize }] = [this.schema, this];
    const sum = (lengths: Uint32Array): number => lengths.reduce((all, length) => all + length, 0);
    if (
      at + (arena ? sum(keys) : 0) + (trailingSize && trailingSize * sum(values)) !==
      payload.length
    ) {
      throw this.inspector.damaged(
        "the lengths of the keys and values do not add up to their block's",
      );
    }

    const parts = this.schema.key.length;
    const result: unknown[] = lists.slice(0, parts);
    if (arena) {
      const view = viewOf(payload);
      result[0] = Array.from(keys, (length) => {
        at += length;
        if (arena === 'binary') return payload.subarray(at - length, at);
        return this.readString(payload, view, at - length, at);
      });
    }
    if (this.schema.value) result.push(this.readValues(lists.slice(parts), payload.subarray(at)));
    return result;
  }

  /** The columns that some bytes begin with. */
  protected readColumns(
    classes: readonly TypedArrayClass[],
    bytes: Uint8Array,
    count: number,
  ): TypedArray[] {
    let at = 0;
    return classes.map((Class) => {
      const column = new Class(count);
      bytesOf(column).set(bytes.subarray(at, (at += column.byteLength)));
      swapIfBigEndian(column);
      return column;
    });
  }

  /** What the columns after the keys stand for, given the bytes at the end of their block. */
  protected readValues(columns: TypedArray[], trailing: Uint8Array): unknown {
    if (!holdsObjects(this.schema)) return this.asValues(columns);
    // Copies, which the caller may keep.
    const decode = this.decode!;
    let at = 0;
    return Array.from(columns[0] as Uint32Array, (length) =>
      decode(trailing.slice(at, (at += length))),
    );
  }

  /** The columns of values that are not objects, as the collection takes them. */
  protected asValues(columns: TypedArray[]): unknown {
    const { struct, value } = this.schema;
    if (!struct) return this.asList(value!, columns[0]!);
    return struct.map(({ type }, index) => this.asList(type, columns[index]!));
  }

  private asList(type: TypeInfo, column: TypedArray): ArrayLike<unknown> {
    if (type.accepts !== 'boolean') return column;
    const bytes = column as Uint8Array;
    if (bytes.some((byte) => byte > 1))
      throw this.inspector.damaged('a Boolean is neither 0 nor 1');
    return Array.from(bytes, Boolean);
  }

  private readString(payload: Uint8Array, view: DataView, start: number, end: number): string {
    if (findFault(payload, start, end, true) >= 0)
      throw this.inspector.damaged('a key is not WTF-8');
    return decodeText(view, start, end);
  }

  /** Grows in steps that end exactly at `total`, so the last table but one is an eighth of the last. */
  protected makeRoom(count: number, total: number): void {
    const needed = asOwnClass(this.collection).size + count;
    if (needed <= asOwnClass(this.collection).capacity!) return;
    let capacity = total;
    if (total * entrySize(this.schema.columns) > this.received) {
      // Bytes that cannot hold what the header claims will turn out to be cut short.
      if (this.isAllReceived) return;
      while (capacity > HEADROOM * needed) capacity = Math.ceil(capacity / HEADROOM);
    }
    try {
      const target = this.collection as Storable & Surveying;
      if (target._expect) target._expect(capacity);
      else target.ensureCapacity(capacity);
    } catch {
      // The claim is more than the class or the machine can hold. If it is false, the end of the
      // data will show that; if it is true, an insertion will say what the limit is.
    }
  }

  protected load(lists: unknown[], count: number): void {
    this.makeRoom(count, this.total);
    const target = this.collection as unknown as Record<string, (...lists: unknown[]) => unknown>;
    const expected = asOwnClass(this.collection).size + count;
    target[this.schema.value ? 'setMany' : 'addMany']!(...lists);
    if (asOwnClass(this.collection).size !== expected) throw this.inspector.duplicate();
  }
}
