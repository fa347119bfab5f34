import { byKey } from '../classes/keys.js';
import { longer } from '../platform/typed-arrays.js';

/** Some of the keys of a collection, as a bit for each slot. Its class has `_slotOf`, which gives -1 for what it lacks. */
export class KeyMarks {
  private bits: Uint8Array = new Uint8Array(1);
  private readonly slotOf: (key: unknown) => number;

  constructor(collection: object) {
    this.slotOf = byKey(collection, '_slotOf') as (key: unknown) => number;
  }

  /** Returns whether the collection has the key, and it was not marked yet. */
  mark(key: unknown): boolean {
    const slot = this.slotOf(key);
    if (slot < 0 || this.isSet(slot)) return false;
    if (slot >> 3 >= this.bits.length) this.bits = longer(this.bits, slot >> 2);
    this.bits[slot >> 3]! |= 1 << (slot & 7);
    return true;
  }

  has(key: unknown): boolean {
    return this.isSet(this.slotOf(key));
  }

  private isSet(slot: number): boolean {
    return ((this.bits[slot >> 3] ?? 0) & (1 << (slot & 7))) !== 0;
  }
}
