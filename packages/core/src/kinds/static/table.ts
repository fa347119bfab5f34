import { checkOptions } from '../../checks/arguments.js';
import { badArgument } from '../../checks/errors.js';
import { checkAttached, type TypedArray } from '../../platform/typed-arrays.js';
import {
  asBytes,
  HEADER,
  isBigEndian,
  MAGIC,
  swapIfBigEndian,
  viewOf,
} from '../../storage/format.js';
import { Inspector } from '../../storage/header.js';
import {
  alignmentOf,
  type Arrays,
  arraysOf,
  cutterOf,
  hasLists,
  isNumbered,
  lengthOf,
  SHAPE,
  type Shape,
  type StaticSchema,
} from './layout.js';

/** How to open a static collection. */
export interface OpenOptions {
  /**
   * Whether to check all the bytes against their checksum, which is the default. Without that, opening
   * takes constant time, and damaged bytes may give wrong answers.
   */
  readonly verify?: boolean | undefined;
}

/** Where a loop is. */
export interface LoopState {
  slot: number;
  /** How many keys are still to come, by the header. */
  left: number;
  /** If keys are bytes, where the last one ended. */
  end: number;
  /** In a multimap, where the last list ended. */
  listEnd: number;
}

/** The number of a slot or of a value must be a small integer. */
const MAX_COUNT = 2 ** 30;

/** As platform/uncloneable.ts has it for the other kinds. */
const UNCLONEABLE_BYTES = Symbol('an Unboxed static collection: post its bytes, and open those');

/** The bytes of a static collection, whose headers have been checked, and views of its arrays. */
export class StaticTable<Values extends TypedArray | undefined = TypedArray | undefined> {
  readonly uncloneable: symbol = UNCLONEABLE_BYTES;
  readonly arrays: Arrays<Values>;
  readonly owner: string;
  readonly bytes: Uint8Array;
  readonly shape: Shape;
  readonly isNumbered: boolean;
  private readonly hasLists: boolean;
  private readonly hasKeyBytes: boolean;

  private constructor(owner: string, schema: StaticSchema, bytes: Uint8Array, shape: Shape) {
    this.owner = owner;
    this.bytes = bytes;
    this.shape = shape;
    // A machine with the other byte order reads a copy.
    const arrays = arraysOf(isBigEndian() ? bytes.slice() : bytes, schema, shape);
    for (const array of [arrays.values, arrays.links, arrays.keys, arrays.full, arrays.pilots])
      if (array) swapIfBigEndian(array);
    this.arrays = arrays as Arrays<Values>;
    this.isNumbered = isNumbered(schema);
    this.hasLists = hasLists(schema);
    this.hasKeyBytes = schema.arena !== undefined;
  }

  /** The table in some bytes. It throws a `FormatError` unless they are those of the class that has this schema. */
  static open<Values extends TypedArray | undefined>(
    owner: string,
    schema: StaticSchema,
    input: unknown,
    options: OpenOptions = {},
  ): StaticTable<Values> {
    checkOptions(owner, options, ['verify']);
    const { verify = true } = options;
    if (typeof verify !== 'boolean') throw badArgument(owner, 'verify', 'true or false', verify);
    checkAttached(owner, 'bytes', input);
    const given = asBytes(input);
    if (!given) throw badArgument(owner, 'bytes', 'a Uint8Array or an ArrayBuffer', input);

    const inspector = new Inspector(owner, schema.kind, schema);
    const cut = cutterOf(given);
    const take = (length: number): Uint8Array => {
      const section = cut(length);
      if (section.length < length) throw inspector.cutShort(given.length);
      return section;
    };
    if (given.length >= MAGIC.length) inspector.checkMagic(given);
    const entries = inspector.readHeader(take(HEADER.size));
    schema.fields?.checkFrom(inspector, take);
    const second = viewOf(inspector.unseal(take(SHAPE.size)));

    const field = (name: keyof typeof SHAPE): number => second.getUint32(SHAPE[name], true);
    const shape = {
      entries,
      keyCount: hasLists(schema) ? field('keyCount') : entries,
      seed: field('seed') | 0,
      buckets: field('buckets'),
      slots: field('slots'),
      keyBytes: field('keyBytes'),
    };
    const { keyCount, buckets, slots, keyBytes } = shape;
    const isSound =
      Math.min(buckets, slots) > 0 &&
      Math.max(buckets, slots, entries) < MAX_COUNT &&
      keyCount <= Math.min(slots, entries);
    if (!isSound || (keyBytes > 0 && !schema.arena))
      throw inspector.damaged('the header makes no sense');
    const length = lengthOf(schema, shape);
    if (given.length < length) throw inspector.cutShort(given.length);
    if (given.length > length) throw inspector.trailingBytes();
    if (verify) inspector.unseal(cut(length));
    const isAligned = given.byteOffset % alignmentOf(schema) === 0;
    return new StaticTable(owner, schema, isAligned ? given : given.slice(), shape);
  }

  /** Throws. It is for when a read of an array gives nothing. */
  lost(): never {
    throw new TypeError(
      `${this.owner}: the buffer of its bytes is detached, or has shrunk past them`,
    );
  }

  checkAttached(): void {
    if (this.arrays.pilots[0] === undefined) this.lost();
  }

  /** Returns `index` if it is the number of a key in an ordered set. */
  checkNumber(index: number): number {
    const { entries } = this.shape;
    if (typeof index !== 'number' || index >>> 0 !== index || index >= entries)
      throw badArgument(this.owner, 'index', `a whole number below ${entries}`, index, RangeError);
    this.checkAttached();
    return index | 0;
  }

  /** The state of a new loop. */
  begin(): LoopState {
    return { slot: -1, left: this.shape.keyCount, end: 0, listEnd: 0 };
  }

  /**
   * Moves a loop to its next key, and returns the slot of that, or in an ordered set its number, or -1.
   * However the bytes are damaged, a loop gives no more keys than the header counts, no byte is in two of
   * them, and no value is in two lists.
   */
  step(loop: LoopState): number {
    if (this.isNumbered) return this.stepInOrder(loop);
    const { full } = this.arrays;
    for (let slot = loop.slot + 1; loop.left > 0 && slot < this.shape.slots; slot++) {
      if ((((full[slot >> 5] ?? this.lost()) >> slot) & 1) === 0) continue;
      if (this.hasKeyBytes && !this.passKey(loop, slot)) continue;
      if (this.hasLists && !this.passList(loop, slot)) continue;
      loop.left--;
      return (loop.slot = slot);
    }
    loop.left = 0;
    return -1;
  }

  private stepInOrder(loop: LoopState): number {
    this.checkAttached();
    while (loop.slot + 1 < this.shape.entries) {
      loop.slot++;
      if (!this.hasKeyBytes || this.passKey(loop, loop.slot)) return loop.slot;
    }
    return -1;
  }

  /** Moves a loop past a key's bytes, unless damage has put them out of order. */
  private passKey(loop: LoopState, slot: number): boolean {
    const { keys } = this.arrays;
    const [start, end] = [keys[slot]! >>> 0, keys[slot + 1]! >>> 0];
    if (start < loop.end || end < start || end > this.shape.keyBytes) return false;
    loop.end = end;
    return true;
  }

  /** The same for a list. */
  private passList(loop: LoopState, slot: number): boolean {
    const { links } = this.arrays;
    const [start, end] = [links[slot]!, links[slot + 1]!];
    if (start < loop.listEnd || end <= start || end > this.shape.entries) return false;
    loop.listEnd = end;
    return true;
  }
}
