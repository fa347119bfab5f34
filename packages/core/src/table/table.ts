import type { TypedArray } from '../collection/typed-arrays.js';
import type { Rows } from '../struct/rows.js';
import { IdWindow, NO_WINDOW, type Plan } from './direct/window.js';
import { scaled } from './seeds.js';
import { slotsFor } from './sizing.js';
import { SMALL, SURVEY_DENSITY, SURVEY_SPACING } from './tuning.js';

/** What holds the values of a table: a typed array, rows of structs, a plain array for objects, or nothing in a set. */
export type Values = TypedArray | Rows | unknown[] | undefined;

/** The record of when a table is to be rebuilt. Its clock is the version of the table's collection. */
export interface Upkeep {
  /** From this version on, an insertion must first ask whether to rebuild. Until then there is no reason to. */
  checkpoint: number;
  /** The version at which the table replaced one of the same capacity, or else -1. */
  rebuiltAt: number;
  /** The size at which a table with no window looks for a pattern in its keys. */
  surveyAt: number;
}

/** The bytes of one element of an array. A cell of a plain array is counted as 8. */
export function bytesEach(array: Values): number {
  return array ? ((array as TypedArray).BYTES_PER_ELEMENT ?? 8) : 0;
}

/**
 * The most full slots in a row that can be put down to bad luck.
 *
 * At load a, a run of d full slots has a chance below exp(-d (1 - a)^2 / 2). The limit puts that
 * under one in `slots`, so random keys cause less than one needless rebuild in filling a table.
 */
export function longestRun(load: number, slots: number): number {
  return (3 * Math.log(slots)) / (1 - load) ** 2;
}

/**
 * What the tables of hash and ordered collections have in common: slots that are found by a hash,
 * and `span` more after them that are found by a window. It extends the window's class, where it could
 * have a window in a field, because reading that field would make the lookup of an id a tenth slower.
 *
 * A table never reads a key or a value, so one class serves every type. Generated code does the
 * probing, and uses the fields directly.
 *
 * - A key is at its home slot or below it, wrapping round, with no empty slot in between.
 * - At most `limit` hashed slots are full. That is less than `slots`, so every probe ends.
 */
export abstract class Table<
  K extends TypedArray = TypedArray,
  V extends Values = Values,
> extends IdWindow {
  /** How many entries it has room for. */
  declare readonly capacity: number;
  /** How many of those may be hashed. It is all of them, unless there is a window. */
  declare readonly limit: number;
  /** The number of hashed slots. */
  declare readonly slots: number;
  /** How far a hash is shifted to give a home, if `slots` is a power of two, or else 0. */
  declare readonly shift: number;
  declare readonly seed: number;
  declare readonly upkeep: Upkeep;
  /** A bit for each slot, which is set if it is full. So no key has to stand for "empty". */
  declare readonly full: Int32Array;
  declare readonly keys: K;
  declare readonly values: V;

  constructor(capacity: number, loadFactor: number, seed: number, plan?: Plan) {
    const { low, high, step, span } = plan?.window ?? NO_WINDOW;
    super(low, high, step, span);
    this.capacity = capacity;
    this.limit = plan?.strays ?? capacity;
    const slots = slotsFor(this.limit, loadFactor);
    this.slots = slots;
    this.shift = slots & (slots - 1) ? 0 : (Math.clz32(slots) + 1) & 31;
    this.seed = seed;
    this.upkeep = { checkpoint: 0, rebuiltAt: -1, surveyAt: 0 };
  }

  /** Whether the slot of an entry has one. */
  abstract holds(slot: number): boolean;

  /** How many slots a window may have, in the memory that `saved` hashed slots would take, beside `kept` others. */
  abstract spanFor(saved: number, kept: number): number;

  /**
   * The slot where the search for a key begins. It comes from the top of the hash, which keeps keys
   * in order when a table grows. For the powers of two that growth leads to, a shift is quicker.
   */
  home(hash: number): number {
    return this.shift ? (hash >>> this.shift) | 0 : scaled(hash, this.slots);
  }

  /** The first empty hashed slot from this one down. It reads the bits of 32 slots at a time, and no key. */
  emptyFrom(slot: number): number {
    const { full } = this;
    // The shift puts this slot's bit on top, and drops those of the slots above it.
    let empties = ~full[slot >> 5]! << ~slot;
    while (empties === 0) {
      slot = ((slot & ~31 || this.slots) - 1) | 0;
      empties = ~full[slot >> 5]! << ~slot;
    }
    return (slot - Math.clz32(empties)) | 0;
  }

  /** The bytes of all its arrays. */
  abstract get byteLength(): number;

  /** Makes an empty table of its class a copy of this one, and returns it. */
  copyTo(blank: this): this {
    const fields = blank as Record<string, unknown>;
    for (const [name, field] of Object.entries(this)) {
      if (typeof field !== 'object') fields[name] = field;
      else fields[name] = field.slice?.() ?? Object.assign(fields[name] as object, field);
    }
    return blank;
  }

  /** Empties it. */
  clear(): void {
    this.full.fill(0);
    if (Array.isArray(this.values)) this.values.fill(undefined);
    this.upkeep.checkpoint = 0;
  }

  /** Begins its upkeep, once it has been filled in place of a layout that had room for `capacity`. */
  begin(size: number, version: number, capacity: number): void {
    if (capacity === this.capacity) this.upkeep.rebuiltAt = version;
    this.upkeep.surveyAt = Math.max(SURVEY_SPACING * size, SMALL, this.capacity >> SURVEY_DENSITY);
  }

  /** Notes that a survey of so many keys found no pattern. */
  putOffSurvey(size: number): void {
    this.upkeep.surveyAt = SURVEY_SPACING * size;
  }

  /**
   * Whether to try a new seed on keys that pile up. They do if they arrive in the order of another table
   * with this seed, and that mends it. It cannot mend a poor hash, so it is tried only once in `size` versions.
   */
  mayReseed(size: number, version: number): boolean {
    const { rebuiltAt } = this.upkeep;
    return rebuiltAt < 0 || version - rebuiltAt > size;
  }

  /**
   * Whether to rebuild it with the same capacity, because no more keys may be hashed or because they pile up.
   *
   * @param hashed How many hashed slots are full.
   * @param run The length of a run of them.
   */
  isCrowded(size: number, version: number, hashed: number, run: number): boolean {
    if (hashed === this.limit) return true;
    const { slots } = this;
    return run > 0 && this.mayReseed(size, version) && run > longestRun(hashed / slots, slots);
  }

  /**
   * Lets the version rise by `steps` before the next checkpoint, or by less if deletions could
   * take the size under `fewest` sooner.
   */
  schedule(size: number, version: number, fewest: number, steps: number): void {
    this.upkeep.checkpoint = version + Math.min(steps, fewest > 0 ? size - fewest + 1 : steps);
  }
}
