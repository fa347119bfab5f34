// The bytes of a collection's String or Binary keys, one after another, in chunks of about a mebibyte.
//
// - A key is its length, in one byte or else `LONG` and four more, and then its bytes.
// - Its address is one 32-bit word: the number of its chunk, and its offset there.
// - Only the last chunk grows, by being copied. So growth never needs the memory twice over, and
//   no engine's limit on one buffer applies.
// - A deleted key stays where it is, until the collection copies the others to a new arena.
//
// Keys have the fast hash until more of them share one than luck explains. From then on, for good,
// they have HalfSipHash, under a key that nobody else knows. Only whole hashes that are equal matter
// here, since the table spreads all others with a seed of its own.
import { host } from '../platform/host.js';
import { mix, ODD_STEP } from '../table/seeds.js';
import { halfSipHash } from './half-siphash.js';
import { keyBuffer } from './key-buffer.js';

/** The most bytes that the keys of one collection take, with their lengths. */
const MAX_KEY_BYTES = 3 * 2 ** 30;

const OFFSET_BITS = 20;
const OFFSET_MASK = (1 << OFFSET_BITS) - 1;
/** Every key begins in the first so many bytes of its chunk. The last one may run on beyond them. */
const CHUNK = 1 << OFFSET_BITS;
/** A chunk is left for a new one only with this much in it, so the 4,096 addresses cover 3.75 GiB. */
const FULL = CHUNK - CHUNK / 16;
/** From here deleted keys must go, however few they are. */
const CROWDED = 3.5 * 2 ** 30;

/** A small arena doubles as it grows, from the first of these sizes, by at most the second at a time. */
const FIRST_SPARE = 48;
const MAX_DOUBLING = 2048;

/** The first byte of a key whose length is this or more. */
const LONG = 0xff;
/** Keys are read and written in whole words, which may reach this far beyond the last. */
const OVERRUN = 4;

/** A new key may share its hash with at most this many. Luck gives more only among tens of millions. */
const MAX_CLASHES = 2;
// Each clash spends 1 of a credit. Each insertion earns four times its chance of a clash by luck,
// up to what the credit starts at. So luck all but never uses it up.
const MAX_CREDIT = 8;
const EARNED_FOR_EACH_KEY = 4 / 2 ** 32;

/** 64 bits that nobody can guess, where the runtime can give those. */
function drawSecret(): Int32Array {
  const words = new Int32Array(2).map(() => Math.random() * 2 ** 32);
  try {
    host.crypto?.getRandomValues?.(words);
  } catch {
    // Cloudflare's workerd refuses while a module is loading.
  }
  return words;
}

const headFor = (length: number): number => (length < LONG ? 1 : 5);

const lengthAt = (chunk: DataView, at: number): number => {
  const length = chunk.getUint8(at);
  return length < LONG ? length : chunk.getInt32(at + 1, true);
};

/** A chunk with room for `length` bytes, that begins with the first `used` of another. */
function resized(chunk: DataView | undefined, used: number, length: number): DataView {
  const bytes = new Uint8Array(length + OVERRUN);
  if (chunk) bytes.set(new Uint8Array(chunk.buffer, 0, used));
  return new DataView(bytes.buffer);
}

/**
 * The keys of one collection. It works on one key at a time, which is staged: `hash` and `stageBytes`
 * stage a key, and it stays so until the next call of either, on any arena.
 */
export abstract class Arena<Key> {
  /** That of the fast hash. */
  readonly seed: number;
  /** The same, if it follows from one that the user gave. Then so does the secret. */
  readonly givenSeed: number | undefined;
  /** The class that errors name. */
  protected readonly owner: string;
  /** The two words of the keyed hash's key, once that is in use. */
  private secret: readonly number[] | undefined = undefined;
  private credit: number = MAX_CREDIT;
  private chunks: DataView[] = [];
  /** Chunks that are to be used again, the last first. */
  private spares: DataView[] | undefined = undefined;
  /** The bytes of the last chunk that are in use. */
  private used: number = 0;
  /** The bytes that it has room for. */
  private room: number = 0;
  /** The bytes of the keys that are present. */
  private live: number = 0;
  /** The bytes of those that have been deleted. */
  private dead: number = 0;

  constructor(owner: string, seed: number, isSeedGiven: boolean = false) {
    this.owner = owner;
    this.seed = seed;
    this.givenSeed = isSeedGiven ? seed : undefined;
  }

  get byteLength(): number {
    return this.chunks.concat(this.spares ?? []).reduce((sum, chunk) => sum + chunk.byteLength, 0);
  }

  /** Stages a key, if it is given one, and returns the hash of the staged key. Each search begins with this. */
  abstract hash(key: Key | undefined): number;

  /** Stages a range of bytes, or throws if there is no such range. Returns whether they may be looked up. */
  abstract stageBytes(bytes: Uint8Array, start: number, end: number): boolean;

  protected abstract keyOf(chunk: DataView, start: number, length: number): Key;

  /** The hash of the staged key. One that `isNew` has only its fast hash so far. */
  protected hashStaged(isNew: boolean): number {
    const { secret } = this;
    if (isNew && secret)
      keyBuffer.hash[0] = halfSipHash(keyBuffer.view, 0, keyBuffer.length, secret[0]!, secret[1]!);
    keyBuffer.clashes = 0;
    return keyBuffer.hash[0]!;
  }

  /**
   * Whether to change to the keyed hash. It comes between the search for a key and its insertion into
   * a collection of this size.
   */
  isUnderAttack(size: number): boolean {
    if (this.secret) return false;
    const { clashes } = keyBuffer;
    // A rebuild may come next, and then the same search again.
    keyBuffer.clashes = 0;
    this.credit = Math.min(this.credit + EARNED_FOR_EACH_KEY * size, MAX_CREDIT) - clashes;
    return this.credit < 0 || clashes > MAX_CLASHES;
  }

  /** Changes to the keyed hash. The collection must then give each of its keys its `keyedHashAt`. */
  useKeyedHash(): void {
    const { givenSeed: seed } = this;
    this.secret = seed === undefined ? [...drawSecret()] : [mix(seed), mix(seed + ODD_STEP)];
    this.hashStaged(true);
  }

  keyedHashAt(address: number): number {
    const [key0, key1] = this.secret!;
    return this.read(address, (chunk, start, length) =>
      halfSipHash(chunk, start, length, key0!, key1!),
    );
  }

  /** Whether the key at an address, which has the staged key's hash, is that key. */
  isStaged(address: number): boolean {
    const { view, length } = keyBuffer;
    const chunk = this.chunks[address >>> OFFSET_BITS]!;
    let start = address & OFFSET_MASK;
    if (lengthAt(chunk, start) === length) {
      start += headFor(length);
      let difference = 0;
      let at = 0;
      for (; at + 4 <= length; at += 4)
        difference |= chunk.getInt32(start + at, true) ^ view.getInt32(at, true);
      const lastBytes = (1 << (8 * (length & 3))) - 1;
      difference |= (chunk.getInt32(start + at, true) & lastBytes) ^ view.getInt32(at, true);
      if (difference === 0) return true;
    }
    keyBuffer.clashes++;
    return false;
  }

  keyAt(address: number): Key {
    return this.read(address, this.keyOf);
  }

  private read<T>(address: number, use: (chunk: DataView, start: number, length: number) => T): T {
    const chunk = this.chunks[address >>> OFFSET_BITS]!;
    const length = lengthAt(chunk, address & OFFSET_MASK);
    return use(chunk, (address & OFFSET_MASK) + headFor(length), length);
  }

  /** Makes room for the staged key. It throws if that would pass the limit. */
  reserveStaged(): void {
    this.reserve(headFor(keyBuffer.length) + keyBuffer.length, 0);
  }

  /** Adds the staged key, and returns its address. */
  addStaged(): number {
    return this.append(keyBuffer.view, 0, keyBuffer.length, 0);
  }

  /** Counts the key at an address as deleted. It can still be compared. */
  drop(address: number): void {
    const length = lengthAt(this.chunks[address >>> OFFSET_BITS]!, address & OFFSET_MASK);
    this.live -= headFor(length) + length;
    this.dead += headFor(length) + length;
  }

  /** Whether deleted keys take more than this share of what the others do, and some bytes more. */
  wastesOver(share: number, bytes: number): boolean {
    return this.dead > share * this.live + bytes || this.dead + this.live > CROWDED;
  }

  /** A new arena with no keys, which hashes as this one does. */
  emptied(): this {
    const Class = this.constructor as new (
      owner: string,
      seed: number,
      isSeedGiven: boolean,
    ) => this;
    const arena = new Class(this.owner, this.seed, this.givenSeed !== undefined);
    arena.secret = this.secret;
    arena.credit = this.credit;
    return arena;
  }

  /** Will use the memory of an arena that is no longer needed. */
  takeOver(old: this): void {
    this.spares = old.chunks.reverse();
  }

  /** A new arena of the keys at these addresses, which are changed to their new ones. */
  compacted(addresses: Int32Array): this {
    const arena = this.emptied();
    for (let i = 0; i < addresses.length; i++) {
      const chunk = this.chunks[addresses[i]! >>> OFFSET_BITS]!;
      const at = addresses[i]! & OFFSET_MASK;
      const length = lengthAt(chunk, at);
      addresses[i] = arena.append(chunk, at + headFor(length), length, this.live);
    }
    return arena;
  }

  /** Frees the room at the end. */
  trim(): void {
    const { chunks, used } = this;
    this.spares = undefined;
    if (used === this.room) return;
    chunks[chunks.length - 1] = resized(chunks.at(-1), used, used);
    this.room = used;
  }

  clone(): this {
    const chunks = this.chunks.map((chunk) =>
      resized(chunk, chunk.byteLength, chunk.byteLength - OVERRUN),
    );
    return Object.assign(this.emptied(), this, { chunks, spares: undefined });
  }

  /** @param expected The bytes that all the keys will come to, if that is known. */
  private append(source: DataView, from: number, length: number, expected: number): number {
    const { chunks } = this;
    const size = headFor(length) + length;
    this.reserve(size, expected);
    const chunk = chunks[chunks.length - 1]!;
    const at = this.used;
    chunk.setUint8(at, Math.min(length, LONG));
    if (length >= LONG) chunk.setInt32(at + 1, length, true);
    const start = at + size - length;
    for (let i = 0; i < length; i += 4)
      chunk.setInt32(start + i, source.getInt32(from + i, true), true);
    this.used = at + size;
    this.live += size;
    return ((chunks.length - 1) << OFFSET_BITS) | at;
  }

  private reserve(size: number, expected: number): void {
    if (this.live + size > MAX_KEY_BYTES) throw this.tooMany(size);
    if (this.used + size > this.room || this.used >= CHUNK) this.grow(size, expected);
  }

  /** Gives the last chunk room for `size` more bytes, and some to spare, or else begins another. */
  private grow(size: number, expected: number): void {
    const { chunks, live } = this;
    const isNew = chunks.length === 0 || this.used >= FULL;
    const used = isNew ? 0 : this.used;
    // A large arena grows by a sixteenth.
    const held = live + this.dead;
    const spare = expected
      ? expected - live - size
      : Math.max(held / 16, Math.min(held + FIRST_SPARE, MAX_DOUBLING));
    const length = Math.max(used + size, Math.min(Math.ceil(used + size + spare), CHUNK));
    let chunk = isNew ? this.spares?.pop() : undefined;
    if (!chunk || chunk.byteLength < size + OVERRUN)
      chunk = resized(isNew ? undefined : chunks.at(-1), used, length);
    chunks[chunks.length - (isNew ? 0 : 1)] = chunk;
    this.used = used;
    this.room = chunk.byteLength - OVERRUN;
  }

  private tooMany(size: number): Error {
    return new RangeError(
      `${this.owner}: the keys would take ${this.live + size} bytes, and the limit is ${MAX_KEY_BYTES}`,
    );
  }
}
