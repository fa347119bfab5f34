const MAX_LOAD = 0.625;

/** A position must fit in a `Uint32Array`. */
const MAX_WORDS = 2 ** 32;

const randomWord = (): number => (Math.random() * 2 ** 32) | 0;

/**
 * The table for where WebAssembly cannot be used. It probes linearly. A record is a key's ordinal, and
 * then its words. A key is written where the next record would be, and is looked up from there.
 */
export abstract class PlainTable {
  size: number = 0;
  /** The records. Position 0 is not used. */
  protected words: Int32Array = new Int32Array(0);
  /** The position of the next record. */
  protected end: number = 1;
  /** Pairs of a hash and a position, which is 0 in a free slot. At least one slot is always free. */
  private slots: Uint32Array = new Uint32Array(4);
  private readonly seed: number = randomWord();
  private readonly factor: number = randomWord() | 1;

  get byteLength(): number {
    return this.words.byteLength + this.slots.byteLength;
  }

  release(): void {
    // The collector takes the arrays.
  }

  /** The words of the record at a position. */
  protected abstract lengthAt(position: number): number;

  /** Forgets all but the first so many keys, which end at a position. None of those passed a later one's slot. */
  protected cut(size: number, end: number): void {
    const { slots } = this;
    const mask = (slots.length / 2 - 1) | 0;
    for (let position = end; position < this.end; position += this.lengthAt(position)) {
      let slot = this.hashAt(position, this.lengthAt(position)) & mask;
      while (slots[2 * slot + 1] !== position) slot = (slot + 1) & mask;
      slots[2 * slot + 1] = 0;
    }
    this.size = size;
    this.end = end;
  }

  /** Makes room for so many more keys, and so many more words. */
  protected reserve(keys: number, words: number): void {
    if (this.end + words > this.words.length) {
      const length = Math.max(this.end + words, Math.min(2 * this.words.length, MAX_WORDS));
      const larger = new Int32Array(length);
      larger.set(this.words.subarray(0, this.end));
      this.words = larger;
    }
    let { length } = this.slots;
    while (this.size + keys > (MAX_LOAD * length) / 2) length *= 2;
    if (length > this.slots.length) this.fillSlots(new Uint32Array(length));
  }

  /** The code of the key that has been written at `end`, in a record of so many words. */
  protected codeOfNext(length: number, adds: boolean): number {
    const { words, slots, end } = this;
    const hash = this.hashAt(end, length);
    const mask = (slots.length / 2 - 1) | 0;
    let slot = hash & mask;
    for (let position; (position = slots[2 * slot + 1]!) !== 0; slot = (slot + 1) & mask) {
      if (slots[2 * slot] !== hash) continue;
      let same = 1;
      while (same < length && words[position + same] === words[end + same]) same++;
      if (same === length) return words[position]! - 1;
    }
    if (!adds) return -1;
    slots[2 * slot] = hash;
    slots[2 * slot + 1] = end;
    words[end] = this.size + 1;
    this.end += length;
    return this.size++;
  }

  /** The multiplier is secret too, so that no difference between keys passes through it as foreseen. */
  private hashAt(position: number, length: number): number {
    const { words, factor } = this;
    let hash = this.seed;
    for (let i = 1; i < length; i++) {
      hash ^= words[position + i]!;
      hash = Math.imul(hash ^ (hash >>> 16), 0x7feb352d);
      hash = Math.imul(hash ^ (hash >>> 15), factor);
      hash ^= hash >>> 16;
    }
    return hash >>> 2;
  }

  /** Puts the records in some empty slots. */
  private fillSlots(slots: Uint32Array): void {
    const mask = (slots.length / 2 - 1) | 0;
    let position = 1;
    for (let code = 0; code < this.size; code++) {
      const length = this.lengthAt(position);
      const hash = this.hashAt(position, length);
      let slot = hash & mask;
      while (slots[2 * slot + 1] !== 0) slot = (slot + 1) & mask;
      slots[2 * slot] = hash;
      slots[2 * slot + 1] = position;
      position += length;
    }
    this.slots = slots;
  }
}
