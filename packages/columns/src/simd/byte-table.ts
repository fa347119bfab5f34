import type { ByteKeys, Pass, Table } from '../table.js';
import { MAX_BYTES } from './block.js';
import { type Insert, Unavailable } from './kernels.js';
import {
  BATCH,
  BUCKET,
  DOCK,
  END,
  LENGTHS,
  RECORD_HEAD,
  RECORDS,
  KEY_BUFFER,
  KEY_BUFFER_BYTES,
} from './layout.js';
import { bucketsFor, MAX_GROWTH, SimdTable } from './table.js';
import { packRecords } from '../records.js';

/** The kernels read and write this far past a key. */
const OVERRUN = 16;

/** The kernels take a length as a signed word. */
const MAX_KEY_BYTES = 2 ** 30;

/** Keys that are runs of bytes. Any method may throw `Unavailable`, and the keys can still be read. */
export class ByteTable extends SimdTable implements Table<ByteKeys> {
  /** The offset of the next record. */
  private end: number = RECORDS;

  constructor(isReusable: boolean) {
    super(isReusable, 4);
  }

  search(keys: ByteKeys, pass: Pass): Int32Array {
    const { offsets } = keys;
    const rows = offsets.length - 1;
    if (offsets[rows]! - offsets[0]! <= KEY_BUFFER_BYTES)
      return this.searchRows(keys, 0, rows, pass);
    // Long keys go through the key buffer a few at a time.
    const codes = new Int32Array(rows);
    for (let first = 0, last = 1; first < rows; first = last++) {
      while (last < rows && offsets[last + 1]! - offsets[first]! <= KEY_BUFFER_BYTES) last++;
      codes.set(this.searchRows(keys, first, last, pass), first);
    }
    return codes;
  }

  eachBatch(visit: (keys: ByteKeys, start: number) => void): void {
    const { block, size } = this;
    for (let start = 0, offset = RECORDS; start < size;) {
      const { words } = block.open(false);
      const [keys, next] = packRecords(words, (block.address + offset) / 4, size - start);
      offset = 4 * next - block.address;
      visit(keys, start);
      start += keys.offsets.length - 1;
    }
  }

  get recordWords(): number {
    return (this.end - RECORDS) / 4;
  }

  truncate(size: number, words: number | undefined): void {
    if (size === this.size) return;
    const workspace = this.block.open(true);
    this.end = RECORDS + 4 * words!;
    this.recallFrom(size, this.end, workspace.forBytes().takeFromBuckets);
    this.size = size;
    workspace.words[(this.block.address + END) / 4] = this.end;
  }

  /** Has a kernel work on the keys from one code on, whose records begin at an offset. */
  private recallFrom(code: number, offset: number, kernel: Insert): void {
    const { workspace, address } = this.block;
    for (; code < this.size; code += BATCH) {
      const end = 4 * Math.min(BATCH, this.size - code);
      offset = workspace.forBytes().recall(end, address, offset) >>> 0;
      kernel(end, address, address + this.index, this.buckets);
    }
  }

  /** Makes the index anew, from the records. */
  private fillIndex(): void {
    const { workspace, address } = this.block;
    workspace.kernels.clear(address + this.index, this.buckets * BUCKET);
    this.recallFrom(0, RECORDS, workspace.forBytes().insertInBuckets);
    workspace.words[(address + END) / 4] = this.end;
  }

  /** Searches for some rows, which fit in the key buffer unless there is only one. */
  private searchRows(keys: ByteKeys, first: number, last: number, pass: Pass): Int32Array {
    const { block } = this;
    const { bytes, offsets, lengths, nulls } = keys;
    const [from, to, rows] = [lengths ? 0 : offsets[first]!, offsets[last]!, last - first];
    const adds = pass.mode === 'add';
    const isLong = to - from > KEY_BUFFER_BYTES;
    if (isLong && !adds && to - from > this.end && !nulls.includes(first)) return Int32Array.of(-1);
    if (to - from > MAX_KEY_BYTES) throw new Unavailable('A key is too long for the kernels');

    // A key that is too long for the key buffer waits in the table, after the room for its own record.
    const recordBytes = adds ? to - from + rows * (RECORD_HEAD + 3) + OVERRUN : 0;
    const needed = this.end + recordBytes + (isLong ? to - from + OVERRUN : 0);
    block.open(adds || isLong);
    if (needed > this.index || (adds && this.size + rows > this.capacity))
      this.grow(needed, adds ? rows : 0, pass);

    const { workspace, address } = block;
    const kernels = workspace.forBytes();
    const start = isLong ? address + this.end + recordBytes : KEY_BUFFER;
    workspace.bytes.set(bytes.subarray(from, to), start);
    workspace.words.set(offsets.subarray(first, last + 1), DOCK / 4);
    kernels.loadOffsets(4 * rows, start - from);
    if (lengths) workspace.words.set(lengths, LENGTHS / 4);
    for (const row of nulls)
      if (row >= first && row < last) workspace.words[LENGTHS / 4 + row - first] = -1;

    const index = address + this.index;
    const size = kernels.searchBuckets(
      4 * rows,
      address,
      index,
      this.buckets,
      this.size,
      adds ? 1 : 0,
    );
    if (adds) this.grewTo(size, rows);
    this.end = workspace.words[(address + END) / 4]! >>> 0;
    return workspace.codes(rows);
  }

  /** Makes room for so many more keys, and for records up to an offset. */
  private grow(needed: number, rows: number, pass: Pass): void {
    const keys = this.size + rows;
    const capacity =
      keys > this.capacity ? this.nextCapacity(rows, pass, needed / keys) : this.capacity;
    const buckets = bucketsFor(capacity);
    // The keys to come are taken to be a little longer than these.
    const growth = Math.min(Math.max((1.1 * capacity) / keys, this.size > 0 ? 1.5 : 1), MAX_GROWTH);
    const end = Math.max(Math.min(growth * needed, MAX_BYTES - (buckets + 2) * BUCKET), needed);
    this.reserve(end, this.end, buckets * BUCKET);
    this.capacity = capacity;
    this.buckets = buckets;
    this.fillIndex();
  }
}
