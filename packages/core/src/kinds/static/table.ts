import { checkOptions } from '../../collection/arguments.js';
import { badArgument } from '../../collection/errors.js';
import { checkAttached, type TypedArray } from '../../collection/typed-arrays.js';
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
  lengthOf,
  SHAPE,
  type Shape,
  type StaticSchema,
  storedKindOf,
} from './layout.js';

/** How to open a static map or set. */
export interface OpenOptions {
  /**
   * Whether to check all the bytes against their checksum, which is the default. Without that, opening
   * takes constant time, and damaged bytes may give wrong answers.
   */
  readonly verify?: boolean | undefined;
}

/** Where a loop is. */
interface Place {
  slot: number;
  /** How many entries are still to come, by the header. */
  left: number;
  /** If keys are bytes, where the last one ended. */
  end: number;
}

/** A slot's number must be a small integer. */
const MAX_SLOTS = 2 ** 30;

/** The bytes of a static map or set, whose headers have been checked, and views of its arrays. */
export class StaticTable<Values extends TypedArray | undefined = TypedArray | undefined> {
  readonly arrays: Arrays<Values>;
  private readonly hasKeyBytes: boolean;
  readonly owner: string;
  readonly bytes: Uint8Array;
  readonly size: number;
  readonly shape: Shape;

  private constructor(
    owner: string,
    schema: StaticSchema,
    bytes: Uint8Array,
    size: number,
    shape: Shape,
  ) {
    this.owner = owner;
    this.bytes = bytes;
    this.size = size;
    this.shape = shape;
    // A machine with the other byte order reads a copy.
    const arrays = arraysOf(isBigEndian() ? bytes.slice() : bytes, schema, shape);
    for (const array of [arrays.values, arrays.keys, arrays.full, arrays.pilots])
      if (array) swapIfBigEndian(array);
    this.arrays = arrays as Arrays<Values>;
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

    const inspector = new Inspector(owner, storedKindOf(schema), schema);
    const cut = cutterOf(given);
    const take = (length: number): Uint8Array => {
      const section = cut(length);
      if (section.length < length) throw inspector.cutShort(given.length);
      return section;
    };
    if (given.length >= MAGIC.length) inspector.checkMagic(given);
    const size = inspector.readHeader(take(HEADER.size));
    schema.fields?.checkFrom(inspector, take);
    const second = viewOf(inspector.unseal(take(SHAPE.size)));

    const field = (name: keyof Shape): number => second.getUint32(SHAPE[name], true);
    const shape = {
      seed: field('seed') | 0,
      buckets: field('buckets'),
      slots: field('slots'),
      keyBytes: field('keyBytes'),
    };
    const { buckets, slots, keyBytes } = shape;
    const isSound =
      Math.min(buckets, slots) > 0 && Math.max(buckets, slots) < MAX_SLOTS && size <= slots;
    if (!isSound || (keyBytes > 0 && !schema.arena))
      throw inspector.damaged('the header makes no sense');
    const length = lengthOf(schema, shape);
    if (given.length < length) throw inspector.cutShort(given.length);
    if (given.length > length) throw inspector.trailingBytes();
    if (verify) inspector.unseal(cut(length));
    return new StaticTable(
      owner,
      schema,
      given.byteOffset % alignmentOf(schema) === 0 ? given : given.slice(),
      size,
      shape,
    );
  }

  /** Throws. It is for when a read of an array gives nothing. */
  lost(): never {
    throw new TypeError(
      `${this.owner}: the buffer of its bytes is detached, or has shrunk past them`,
    );
  }

  /**
   * Moves a loop to its next entry, and returns the slot of that, or -1. However the bytes are damaged, a
   * loop gives at most `size` entries, and no byte is in the keys of two.
   */
  step(place: Place): number {
    const { full, keys } = this.arrays;
    const { slots, keyBytes } = this.shape;
    for (let slot = place.slot + 1; place.left > 0 && slot < slots; slot++) {
      if ((((full[slot >> 5] ?? this.lost()) >> slot) & 1) === 0) continue;
      if (this.hasKeyBytes) {
        const [start, end] = [keys[slot]! >>> 0, keys[slot + 1]! >>> 0];
        if (start < place.end || end < start || end > keyBytes) continue;
        place.end = end;
      }
      place.left--;
      return (place.slot = slot);
    }
    place.left = 0;
    return -1;
  }
}
