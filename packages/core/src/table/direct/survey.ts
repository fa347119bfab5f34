// Finding out whether the keys of a collection are ids that follow a pattern.
import { mix, ODD_STEP, Seeds } from '../seeds.js';
import { slotsFor } from '../sizing.js';
import type { Table } from '../table.js';
import {
  BACK_OFF,
  CHECK_EVERY,
  KEYS_FOR_EACH_STRAY,
  MIN_SURVEYED,
  PIVOTS,
  SMALL,
  STRAY_ROOM,
} from '../tuning.js';
import { fitWindow, guessWindow, SAMPLE_SIZE, type Window } from './planning.js';
import { IdWindow, type Plan } from './window.js';

/** A key, as one word or two. */
type Words = readonly [low: number, high?: number];

/** What a survey needs to know of a collection. */
export interface Surveyed {
  readonly size: number;
  readonly seed: number;
  readonly version: number;
  readonly loadFactor: number;
  /** How many keys a load is bringing, if one is. */
  readonly expected: number;
  /** The table that it has now, or a blank one of its types. */
  readonly table: Table;
  /** Every entry is in a slot below this. */
  readonly slots: number;
  /** How many keys its type has, if a table could hold them all. */
  readonly keyCount?: number;
  /** The key in a slot, if it has one. */
  wordsAt(slot: number): Words | undefined;
  /**
   * The lowest and the highest position of a key in a window, and how many keys are outside it. This
   * looks at every key, and is a good part of the time of growing, so each class has its own.
   */
  census(window: IdWindow): [lowest: number, highest: number, strays: number];
}

/** A sample is given up at this many times the draws that it takes on average. */
const PATIENCE = 4;

/** Keys from random slots: `SAMPLE_SIZE` of them, or by very bad luck none. */
function sampleOf({ size, seed, slots, table, wordsAt }: Surveyed): Words[] {
  const sample: Words[] = [];
  let left = (PATIENCE * SAMPLE_SIZE * slots) / size;
  // With a step of 1, the slots drawn would be the homes of consecutive ids, and would hold only those.
  for (let draw = seed; left-- > 0; draw = (draw + ODD_STEP) | 0) {
    const slot = Seeds.pick(slots, mix(draw));
    // In a reserved table most draws are empty. The table tells those much sooner than `wordsAt` would.
    if (table.capacity > SMALL && !table.holds(slot)) continue;
    const words = wordsAt(slot);
    if (words && sample.push(words) === SAMPLE_SIZE) return sample;
  }
  return [];
}

function distanceFrom(origin: IdWindow, [low, high]: Words): number {
  return high === undefined ? (low - origin.low) | 0 : origin.wideDistance(low, high);
}

/** The ids that a plan stands for. Its distances are from `origin`, whose step is 1. */
function windowAt(origin: IdWindow, { start, step, span }: Window): IdWindow {
  return new IdWindow(origin.lowAt(start), origin.highAt(start), step, span);
}

/**
 * How many more keys may miss the window before it is chosen again. Backing off means that keys
 * which keep missing it end in a hashed table after a few rebuilds.
 */
function roomForStrays(
  { table, version, size, expected }: Surveyed,
  capacity: number,
  span: number,
): number {
  // A load fills its table. If its ids have had no gap so far, room for strays would only be wasted.
  if (span === size && capacity === expected && table.capacity < capacity) return CHECK_EVERY;
  const { rebuiltAt } = table.upkeep;
  const isEarly = table.span > 0 && rebuiltAt >= 0 && version - rebuiltAt < capacity >> 1;
  return Math.max(capacity >> STRAY_ROOM, isEarly ? BACK_OFF * table.limit : 0);
}

/** The most slots that a window can have in the memory which is saved by hashing only `strays` keys. */
function maxSpan({ table, loadFactor }: Surveyed, capacity: number, strays: number): number {
  const kept = slotsFor(strays, loadFactor);
  return table.spanFor(slotsFor(capacity, loadFactor) - kept, kept);
}

/**
 * The window for a new table of this capacity, if one would hold most of the keys in no more memory
 * than hashing them takes. A sample suggests a window, and only then is every key looked at.
 *
 * @param next A key that is about to be inserted. The window gets its room on that side.
 */
export function survey(keys: Surveyed, capacity: number, next?: Words): Plan | undefined {
  const { size, keyCount = Infinity } = keys;
  if (capacity < Math.min(keyCount, MIN_SURVEYED) || size < SAMPLE_SIZE) return undefined;
  const sample = sampleOf(keys);
  for (const pivot of sample.slice(0, PIVOTS)) {
    const origin = new IdWindow(...pivot);
    const distances = sample.map((words) => distanceFrom(origin, words));
    const guess = guessWindow(distances, maxSpan(keys, capacity, 0));
    if (!guess) continue;

    const { step } = guess;
    const [lowest, highest, strays] = keys.census(windowAt(origin, guess));
    if (KEYS_FOR_EACH_STRAY * strays > size) return undefined;

    const taken = { start: guess.start + lowest * step, step, span: highest - lowest + 1 };
    const room = roomForStrays(keys, capacity, taken.span);
    const limit = capacity === size ? strays : strays + Math.max(strays, room);
    const nextAt = next && distanceFrom(origin, next);
    const fitted = fitWindow(taken, maxSpan(keys, capacity, limit), capacity / size, nextAt);
    return fitted && { window: windowAt(origin, fitted), strays: limit };
  }
  return undefined;
}
