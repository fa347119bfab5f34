// The arithmetic of choosing a window. It knows nothing of tables or key types: an id is its
// distance from some key, which the caller chooses.

/** `span` ids in steps of `step`, of which the first is at the distance `start`. */
export interface Window {
  readonly start: number;
  readonly step: number;
  readonly span: number;
}

/** Distances are 32-bit integers, and those within a window must not be negative. */
const MAX_DISTANCE = 2 ** 31;
/** Eight random multiples of a step have a larger common divisor once in 250 times. */
const GROUP = 8;
/** How many keys `guessWindow` takes. */
export const SAMPLE_SIZE: number = 6 * GROUP;
/** How many keys `mayHaveStep` takes. With one stray in ten, it misses a pattern once in 2,500 times. */
export const GLANCE = 12;
/** A key this near an end of the window, as a shift of its span, is taken to be at that end: a sixteenth. */
const MARGIN = 4;

/** The greatest common divisor, or some smaller number than `least` as soon as it is sure to be one. */
function gcd(a: number, b: number, least: number = 0): number {
  while (b !== 0) {
    if (b < least) return b;
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

/**
 * Whether any three keys in a row could lie in one window.
 *
 * @param gaps The distance of each of `GLANCE` random keys from the one before.
 */
export function mayHaveStep(gaps: readonly number[], maxSpan: number): boolean {
  for (let i = 1; i < gaps.length; i++) {
    const a = Math.abs(gaps[i - 1]!);
    const b = Math.abs(gaps[i]!);
    const least = Math.max(a, b) / maxSpan;
    if (a < MAX_DISTANCE && b < MAX_DISTANCE && gcd(a, b, least) >= least) return true;
  }
  return false;
}

/**
 * The step that most of the distances are multiples of. It takes the greatest common divisor of each
 * group of them. A stray makes that too low, and luck may make one too high, so it trusts the second highest.
 */
function commonStep(distances: readonly number[]): number {
  let [highest, second] = [1, 1];
  for (let start = 0; start < distances.length; start += GROUP) {
    let divisor = 0;
    for (let i = start; i < start + GROUP && divisor !== 1; i++) {
      divisor = gcd(Math.abs(distances[i]!), divisor);
    }
    second = Math.max(second, Math.min(highest, divisor));
    highest = Math.max(highest, divisor);
  }
  return second;
}

/**
 * A window that probably holds every key but the strays, or `undefined` if there is no pattern.
 *
 * @param distances Those of `SAMPLE_SIZE` random keys from one of them.
 * @param maxSpan The most slots that the keys may be spread over.
 */
export function guessWindow(distances: readonly number[], maxSpan: number): Window | undefined {
  const step = commonStep(distances);
  const near = distances.filter((each) => Math.abs(each) < maxSpan * step && each % step === 0);
  // At least two thirds of the sample must fit the pattern.
  if (3 * near.length < 2 * distances.length) return undefined;
  // The lowest and the highest eighth may be strays, so the width is that of the others. If the ids
  // are spread evenly, it is three quarters of their span. A window twice as wide covers them all.
  near.sort((a, b) => a - b);
  const eighth = near.length >> 3;
  const low = near[eighth]!;
  const width = (near[near.length - 1 - eighth]! - low) / step + 1;
  if (4 * width > 3 * maxSpan || 2 * width * step > MAX_DISTANCE) return undefined;
  return { start: low - (width >> 1) * step, step, span: 2 * width };
}

/**
 * The window to build: the one that the keys take, with room to grow on the side where they do.
 * It is `undefined` if the keys alone take more than `maxSpan` slots.
 *
 * @param growth How many times as many keys the table is for. At 1 it gets no room.
 * @param next The distance of a key that is about to be inserted.
 */
export function fitWindow(
  { start, step, span }: Window,
  maxSpan: number,
  growth: number,
  next: number | undefined,
): Window | undefined {
  const spare = Math.floor(Math.min(maxSpan, MAX_DISTANCE / step)) - span;
  if (spare < 0) return undefined;
  if (growth === 1) return { start, step, span };

  // Ids are taken to count up, unless the next is among the others or not far below them.
  const position = next === undefined ? span : (next - start) / step;
  const margin = span >> MARGIN;
  if (position > margin && position < span - margin) {
    const room = Math.min(margin, spare >> 1);
    return { start: start - room * step, step, span: span + 2 * room };
  }
  // At least as much again, so that a window which slides is seldom moved.
  const room = Math.min(Math.ceil(span * Math.max(growth - 1, 1)), spare);
  const countsDown = position <= margin && position > -span;
  return { start: countsDown ? start - room * step : start, step, span: span + room };
}
