/** The table that a programmer writes in ten minutes: Int keys other than 0, with no checks, seed or deletion. */
export class ByHand {
  /** V8 forgets a shape when its last instance dies, and with it the code that it optimised for that shape. */
  static readonly kept: object = new this();

  size = 0;
  /** Each key, and then its value. */
  private pairs = new Int32Array(32);
  private shift = 28;

  get(key: number): number | undefined {
    const at = this.find(key);
    return this.pairs[at] === 0 ? undefined : this.pairs[at + 1];
  }

  set(key: number, value: number): void {
    const at = this.claim(key);
    this.pairs[at + 1] = value;
  }

  addTo(key: number, delta: number): void {
    const at = this.claim(key);
    this.pairs[at + 1]! += delta;
  }

  private find(key: number): number {
    const { pairs } = this;
    const mixed = Math.imul(key, 0x85ebca6b);
    let at = (Math.imul(mixed ^ (mixed >>> 11), 0xc2b2ae35) >>> this.shift) << 1;
    while (pairs[at] !== key && pairs[at] !== 0) at = (at + 2) & (pairs.length - 1);
    return at;
  }

  private claim(key: number): number {
    let at = this.find(key);
    if (this.pairs[at] === key) return at;
    if (8 * ++this.size > 3 * this.pairs.length) {
      this.grow();
      at = this.find(key);
    }
    this.pairs[at] = key;
    return at;
  }

  private grow(): void {
    const old = this.pairs;
    const doublings = old.length < 4096 ? 2 : 1;
    this.pairs = new Int32Array(old.length << doublings);
    this.shift -= doublings;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from] === 0) continue;
      const to = this.find(old[from]!);
      this.pairs[to] = old[from]!;
      this.pairs[to + 1] = old[from + 1]!;
    }
  }
}
