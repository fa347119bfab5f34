// Finding and reading the String or Binary keys of a static collection.
import { MAX_LENGTH } from '../../bytes/binary-arena.js';
import { keyBuffer, stageRange } from '../../bytes/key-buffer.js';
import { stageString, stageUtf8 } from '../../bytes/text-arena.js';
import { decode, findFault } from '../../bytes/utf8.js';
import { checkNumber } from '../../checks/arguments.js';
import { badArgument } from '../../checks/errors.js';
import { bytesOf, checkAttached, classNameOf, lengthOf } from '../../platform/typed-arrays.js';
import { Batch, BATCH_LENGTH } from './batch.js';
import { hashBytes, scaled, slotOf, steering, wordAt } from './hash.js';
import type { StaticTable } from './table.js';

const hash = /* @__PURE__ */ new Int32Array(2);

/** A batch has this much room for the bytes of each row. */
const ROW_BYTES = 128;
let batched: DataView | undefined;
/** The length of each row's key, or for a longer one -2 minus what `findStaged` gave. */
const LENGTHS = /* @__PURE__ */ new Int32Array(BATCH_LENGTH);

/** The keys of one table. It works on one key at a time, which is staged, as an arena does. */
export abstract class ByteKeys {
  protected readonly table: StaticTable;
  /** Those of all the keys. */
  protected readonly bytes: Uint8Array;

  constructor(table: StaticTable) {
    this.table = table;
    this.bytes = bytesOf(table.arrays.text);
  }

  /** The slot of the staged key, or in an ordered set its number, or -1. */
  findStaged(): number {
    const { table } = this;
    const { entries, seed, buckets, slots } = table.shape;
    const { pilots, links } = table.arrays;
    const { view, length } = keyBuffer;
    hashBytes(seed, view, 0, length, hash, 0);
    const pilot = pilots[scaled(hash[0]!, buckets)] ?? table.lost();
    let slot = slotOf(hash[0]!, hash[1]!, steering(pilot), slots);
    if (table.isNumbered && (slot = links[slot]!) >>> 0 >= entries) return -1;
    return this.hasAt(slot, view, 0, length) ? slot : -1;
  }

  /** Makes the staged key a row of the batch. A long one is looked up at once. */
  batchStaged(row: number): void {
    const { view, length } = keyBuffer;
    if (length > ROW_BYTES) return void (LENGTHS[row] = -2 - this.findStaged());
    hashBytes(this.table.shape.seed, view, 0, length, hash, 0);
    Batch.HIGHS[row] = hash[0]!;
    Batch.LOWS[row] = hash[1]!;
    LENGTHS[row] = length;
    const copy = (batched ??= new DataView(new ArrayBuffer(ROW_BYTES * BATCH_LENGTH)));
    for (let at = 0; at < length; at += 4)
      copy.setInt32(ROW_BYTES * row + at, view.getInt32(at, true), true);
  }

  /** Leaves 0 in the batch's `HIGHS` where the slot has the key. */
  compareBatch(count: number): void {
    const { HIGHS, SLOTS } = Batch;
    const { bytes } = this;
    const { keys } = this.table.arrays;
    // These two loops only bring the keys into the cache.
    for (let row = 0; row < count; row++) HIGHS[row] = keys[SLOTS[row]!]!;
    for (let row = 0; row < count; row++) HIGHS[row] = bytes[HIGHS[row]! >>> 0]!;
    for (let row = 0; row < count; row++) {
      const length = LENGTHS[row]!;
      if (length < 0) HIGHS[row] = +((SLOTS[row] = -2 - length) < 0);
      else HIGHS[row] = +!this.hasAt(SLOTS[row]!, batched!, ROW_BYTES * row, length);
    }
  }

  /** The length of a key. Its bytes are written to `out` if they all fit there. */
  copyKey(slot: number, out: Uint8Array, offset: number): number {
    const start = this.table.arrays.keys[slot]! >>> 0;
    const length = this.lengthAt(slot);
    const isUsual =
      out instanceof Uint8Array &&
      typeof offset === 'number' &&
      offset >>> 0 === offset &&
      offset + length <= out.length;
    if (!isUsual && !this.hasRoom(out, offset, length)) return length;
    const { bytes } = this;
    for (let i = 0; i < length; i++) out[offset + i] = bytes[start + i]!;
    return length;
  }

  /** It is 0 if damage has put the key outside the bytes. */
  protected lengthAt(slot: number): number {
    const { arrays, shape } = this.table;
    const [start, end] = [arrays.keys[slot]! >>> 0, arrays.keys[slot + 1]! >>> 0];
    return start <= end && end <= shape.keyBytes ? end - start : 0;
  }

  /** Whether a slot has the key whose bytes are at some place in a view, with zeros after them. */
  private hasAt(slot: number, view: DataView, from: number, length: number): boolean {
    const { arrays, shape } = this.table;
    const { keys, text } = arrays;
    const start = keys[slot]! >>> 0;
    if (((keys[slot + 1]! - keys[slot]!) | 0) !== length || start + length > shape.keyBytes)
      return false;
    for (let at = 0; at < length; at += 4)
      if (wordAt(text, start + at, length - at) !== view.getInt32(from + at, true)) return false;
    return true;
  }

  /** It throws unless `out` is a `Uint8Array`, from any realm, and `offset` a position. */
  private hasRoom(out: unknown, offset: number, length: number): boolean {
    const { owner } = this.table;
    if (classNameOf(out) !== 'Uint8Array') throw badArgument(owner, 'out', 'a Uint8Array', out);
    checkAttached(owner, 'out', out);
    return checkNumber(owner, 'offset', offset, 0, Infinity) + length <= lengthOf(out);
  }
}

export class StaticStrings extends ByteKeys {
  static stage(_owner: string, key: string): void {
    stageString(key, 0);
  }

  /** Stages a range of bytes, or throws if there is no such range. Returns whether they may be looked up. */
  stageBytes(bytes: Uint8Array, start: number, end: number): boolean {
    return stageUtf8(this.table.owner, bytes, start, end, 0);
  }

  keyAt(slot: number): string {
    const { keys, text } = this.table.arrays;
    const start = keys[slot]! >>> 0;
    const end = start + this.lengthAt(slot);
    // Only damage that was not looked for can be other than text.
    return findFault(this.bytes, start, end, true) < 0 ? decode(text, start, end) : '\ufffd';
  }
}

export class StaticBinaries extends ByteKeys {
  static stage(owner: string, key: Uint8Array): void {
    stageRange(owner, key, 0, lengthOf(key), MAX_LENGTH, 0);
  }

  stageBytes(bytes: Uint8Array, start: number, end: number): boolean {
    stageRange(this.table.owner, bytes, start, end, MAX_LENGTH, 0);
    return true;
  }

  keyAt(slot: number): Uint8Array {
    const { keys } = this.table.arrays;
    return this.bytes.slice(keys[slot]! >>> 0, keys[slot + 1]! >>> 0);
  }
}
