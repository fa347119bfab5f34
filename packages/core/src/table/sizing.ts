import { checkNumber, checkOptions } from '../checks/arguments.js';
import { capacityToReserve } from '../capacity/reserving.js';
import { UNCLONEABLE } from '../platform/uncloneable.js';
import { HASH_OPTIONS, type HashOptions } from './options.js';
import {
  DEFAULT_LOAD_FACTOR,
  EARLY_CAPACITIES,
  EIGHTH,
  FIRST_KEYS,
  LONG_LOAD,
  MAX_LOAD_FACTOR,
  MAX_SLOTS,
  MIN_LOAD_FACTOR,
  NOT_WORTH_SHRINKING,
  SMALL,
  SURVEY_DENSITY,
} from './tuning.js';

/** Slots for `capacity` entries. At least one is always empty, so every probe ends. */
export function slotsFor(capacity: number, loadFactor: number): number {
  return Math.min(Math.ceil(capacity / loadFactor), MAX_SLOTS) || 1;
}

/**
 * What the user of a hash or ordered collection has asked of its size, and the capacities that follow
 * from that. It never changes, so all with the defaults share one. `owner` is the class that errors name.
 */
export class Sizing {
  static readonly SMALL: number = SMALL;
  static readonly slotsFor: typeof slotsFor = slotsFor;

  readonly uncloneable: symbol = UNCLONEABLE;
  declare readonly loadFactor: number;
  /** The capacity that the collection does not shrink below. */
  declare readonly reserved: number;
  /** How many keys a multimap had when it was last cleared. It does not shrink below that either. */
  declare readonly kept: number;
  /** How many keys a load is bringing. The collection goes straight to that capacity when it next grows, and stays. */
  declare readonly expected: number;

  constructor(
    loadFactor: number = DEFAULT_LOAD_FACTOR,
    reserved: number = 0,
    kept: number = 0,
    expected: number = 0,
  ) {
    this.loadFactor = loadFactor;
    this.reserved = reserved;
    this.kept = kept;
    this.expected = expected;
  }

  /** The sizing that a constructor's options ask for. It throws if they are bad. */
  static of(owner: string, options: HashOptions | undefined): Sizing {
    if (options === undefined) return DEFAULT;
    checkOptions(owner, options, HASH_OPTIONS);
    const { loadFactor = DEFAULT_LOAD_FACTOR } = options;
    checkNumber(owner, 'loadFactor', loadFactor, MIN_LOAD_FACTOR, MAX_LOAD_FACTOR, false);
    return new Sizing(loadFactor).reserving(0);
  }

  /** The same sizing, with its class back if it has been posted to a thread. */
  static restored(sizing: Sizing): Sizing {
    return sizing instanceof Sizing ? sizing : Object.assign(new Sizing(), sizing);
  }

  /** The capacity that a small collection grows to: the least of 4, 8, 16… above its size, as in `Map`. */
  static small(size: number): number {
    return 4 << (32 - Math.clz32(size >> 2));
  }

  /** The most entries that the collection can hold. */
  get max(): number {
    return Math.floor(MAX_SLOTS * this.loadFactor);
  }

  /** The same sizing, with another reservation. */
  reserving(count: number): Sizing {
    const isDefault = this.loadFactor === DEFAULT_LOAD_FACTOR && count === 0;
    return isDefault ? DEFAULT : new Sizing(this.loadFactor, count);
  }

  /** The same sizing, for a multimap that is cleared of so many keys. */
  keeping(count: number): Sizing {
    return count === this.kept ? this : new Sizing(this.loadFactor, this.reserved, count);
  }

  /** The same sizing, for a load of so many keys. */
  expecting(count: number): Sizing {
    return new Sizing(this.loadFactor, this.reserved, this.kept, count);
  }

  /** The capacity for a collection of `size` that is asked for room for `count`. It throws if that is no count. */
  toReserve(owner: string, count: number, size: number): number {
    checkNumber(owner, 'expected size', count, 0, this.max);
    return capacityToReserve(count, size, this.max);
  }

  /**
   * The room to make at first for a load of `count` keys. A large table waits for the first of them: if those
   * are ids, a hashed one would be up to three times too large, and be thrown away.
   */
  toBegin(count: number, capacity: number): number {
    if (count <= Math.max(capacity, LONG_LOAD)) return count;
    return Math.max(FIRST_KEYS, Math.min(count, this.max) >> SURVEY_DENSITY);
  }

  /** The capacity that leaves room to grow from `size`. It throws if there is none. */
  toGrow(owner: string, size: number): number {
    if (size < SMALL) return Math.max(Sizing.small(size), this.reserved);
    checkNumber(owner, 'size', size + 1, 0, this.max);
    const early = EARLY_CAPACITIES.find((capacity) => capacity > size) ?? 0;
    const wanted = this.expected > size ? this.expected : Math.max(2 * size, early);
    return Math.min(Math.max(wanted, this.reserved), this.max);
  }

  /** The size under which a collection of this capacity shrinks, or 0 if it never does. */
  fewest(capacity: number): number {
    const eighth = capacity >> EIGHTH;
    const least = Math.max(this.reserved, this.kept, this.expected, NOT_WORTH_SHRINKING);
    return least < eighth ? eighth : 0;
  }
}

const DEFAULT = /* @__PURE__ */ new Sizing();
