// Finding out whether the keys of a collection are ids that follow a pattern.
import { mix, ODD_STEP, Seeds } from '../seeds.js';
import { type Sizing, slotsFor } from '../sizing.js';
import type { Table } from '../table.js';
import {
  BACK_OFF,
  FEW_STRAYS,
  FIRST_TABLE,
  KEYS_FOR_EACH_STRAY,
  MAX_SLOTS,
  PIVOTS,
  STRAY_ROOM,
} from '../tuning.js';
import {
  fitWindow,
  GLANCE,
  guessWindow,
  mayHaveStep,
  SAMPLE_SIZE,
  type Window,
} from './planning.js';
import { IdWindow, type Plan } from './window.js';

/** A key, as one word or two. */
type Words = readonly [low: number, high?: number];

/** What a survey needs to know of a collection. */
export interface Surveyed {
  readonly size: number;
  /** How many of its keys are outside its table's window. */
  readonly hashed: number;
  readonly seed: number;
  readonly version: number;
  readonly sizing: Sizing;
  /** The table that it has now, or a blank one of its types. */
  readonly table: Table;
  /** Every entry is in a slot below this. */
  readonly slots: number;
  /** The bytes of a hashed slot, and of one in a window. */
  readonly hashedBytes: number;
  readonly directBytes: number;
  /** The most slots that its table can have, if that is fewer than for any other. */
  readonly maxSlots?: number;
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

/** The bytes by which a table's arrays may be rounded up. */
const ROUNDING = 48;

/** So many keys from random slots, or by very bad luck none. */
function sampleOf({ size, seed, slots, wordsAt }: Surveyed, length: number): Words[] {
  const sample: Words[] = [];
  let left = (PATIENCE * length * slots) / size;
  // With a step of 1, the slots drawn would be the homes of consecutive ids, and would hold only those.
  for (let draw = seed; left-- > 0; draw = (draw + ODD_STEP) | 0) {
    const words = wordsAt(Seeds.pick(slots, mix(draw)));
    if (words && sample.push(words) === length) return sample;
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
  { table, version, size, sizing }: Surveyed,
  capacity: number,
  span: number,
): number {
  // A load fills its table. If its ids have had no gap so far, room for strays would only be wasted.
  if (span === size && capacity === sizing.expected && table.capacity < capacity) return FEW_STRAYS;
  const { rebuiltAt } = table.upkeep;
  const isEarly = table.span > 0 && rebuiltAt >= 0 && version - rebuiltAt < capacity >> 1;
  return Math.max(capacity >> STRAY_ROOM, isEarly ? BACK_OFF * table.limit : 0);
}

/** The most slots that a window can have in the memory which is saved by hashing only `strays` keys. */
function maxSpan(keys: Surveyed, capacity: number, strays: number): number {
  const { sizing, hashedBytes, directBytes, maxSlots = MAX_SLOTS } = keys;
  const kept = slotsFor(strays, sizing.loadFactor);
  const saved = (slotsFor(capacity, sizing.loadFactor) - kept) * hashedBytes - ROUNDING;
  return Math.min(saved / directBytes, maxSlots - kept);
}

/** Whether a few keys suggest a window. Random ones do not, and this costs a fraction of a whole sample. */
function isLikely(keys: Surveyed, span: number): boolean {
  const glance = sampleOf(keys, GLANCE);
  const gaps = glance.slice(1).map((words, i) => distanceFrom(new IdWindow(...glance[i]!), words));
  return mayHaveStep(gaps, span);
}

/** The ids that the keys take, as distances from `origin`, and how many keys are not among them. */
interface Pattern {
  readonly origin: IdWindow;
  readonly taken: Window;
  readonly strays: number;
}

/** A sample suggests a window of up to `widest` slots, and only then is every key looked at. */
function findPattern(keys: Surveyed, widest: number): Pattern | undefined {
  const { size, hashed, table } = keys;
  // Ids that have counted up fill their window, and need no looking at.
  if (table.span === size && hashed === 0) {
    const { low, high, step } = table.window;
    return { origin: new IdWindow(low, high), taken: { start: 0, step, span: size }, strays: 0 };
  }
  if (!isLikely(keys, widest)) return undefined;
  const sample = sampleOf(keys, SAMPLE_SIZE);
  for (const pivot of sample.slice(0, PIVOTS)) {
    const origin = new IdWindow(...pivot);
    const guess = guessWindow(
      sample.map((words) => distanceFrom(origin, words)),
      widest,
    );
    if (!guess) continue;

    const { step } = guess;
    const [lowest, highest, strays] = keys.census(windowAt(origin, guess));
    if (KEYS_FOR_EACH_STRAY * strays > size) return undefined;
    return {
      origin,
      taken: { start: guess.start + lowest * step, step, span: highest - lowest + 1 },
      strays,
    };
  }
  return undefined;
}

/**
 * The window for a new table of this capacity, if one would hold most of the keys in no more memory
 * than hashing them takes.
 *
 * @param next A key that is about to be inserted. The window gets its room on that side.
 */
export function survey(keys: Surveyed, capacity: number, next?: Words): Plan | undefined {
  const { size, keyCount = Infinity } = keys;
  if ((capacity <= FIRST_TABLE && capacity < keyCount) || size < SAMPLE_SIZE) return undefined;
  const found = findPattern(keys, maxSpan(keys, capacity, 0));
  if (!found) return undefined;
  const { origin, taken, strays } = found;
  const room = roomForStrays(keys, capacity, taken.span);
  const limit = capacity === size ? strays : strays + Math.max(strays, room);
  const nextAt = next && distanceFrom(origin, next);
  const fitted = fitWindow(taken, maxSpan(keys, capacity, limit), capacity / size, nextAt);
  return fitted && { window: windowAt(origin, fitted), strays: limit };
}
