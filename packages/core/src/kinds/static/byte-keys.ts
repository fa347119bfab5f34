// Finding and reading the String or Binary keys of a static map.
import { MAX_LENGTH } from '../../bytes/binary-arena.js';
import { stage, stageRange } from '../../bytes/stage.js';
import { stageString, stageUtf8 } from '../../bytes/text-arena.js';
import { decode, findFault } from '../../bytes/utf8.js';
import { bytesOf, lengthOf } from '../../collection/typed-arrays.js';
import { hashBytes, scaled, slotOf, steering, wordAt } from './hash.js';
import type { StaticTable } from './table.js';

const hash = /* @__PURE__ */ new Int32Array(2);

/** The keys of one table. It works on one key at a time, which is staged, as an arena does. */
export abstract class ByteKeys {
  protected readonly table: StaticTable;
  /** Those of all the keys. */
  protected readonly bytes: Uint8Array;

  constructor(table: StaticTable) {
    this.table = table;
    this.bytes = bytesOf(table.arrays.text);
  }

  /** The slot of the staged key, or -1. */
  findStaged(): number {
    const { table } = this;
    const { seed, buckets, slots, keyBytes } = table.shape;
    const { pilots, keys, text } = table.arrays;
    const { view, length } = stage;
    hashBytes(seed, view, 0, length, hash, 0);
    const pilot = pilots[scaled(hash[0]!, buckets)] ?? table.lost();
    const slot = slotOf(hash[0]!, hash[1]!, steering(pilot), slots);
    const start = keys[slot]! >>> 0;
    if (((keys[slot + 1]! - keys[slot]!) | 0) !== length || start + length > keyBytes) return -1;
    // Zeros follow the staged bytes.
    for (let at = 0; at < length; at += 4)
      if (wordAt(text, start + at, length - at) !== view.getInt32(at, true)) return -1;
    return slot;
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
    const [start, end] = [keys[slot]! >>> 0, keys[slot + 1]! >>> 0];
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
