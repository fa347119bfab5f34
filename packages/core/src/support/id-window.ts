// Choosing the window of ids that a hash table finds by arithmetic. This knows nothing of key
// types: an id is its distance from some key, which the caller chooses.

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

function gcd(a: number, b: number): number {
  while (b !== 0) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

/**
 * The step that most of the distances are multiples of. A stray lowers the common divisor of its
 * group, and luck may raise that of another, so the second highest is the one to trust.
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
  if (3 * near.length < 2 * distances.length) return undefined;
  // The outer eighths may be strays. If ids are spread evenly, the rest are three quarters of their
  // span, and twice that covers them all.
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
  const margin = span >> 4;
  if (position > margin && position < span - margin) {
    const room = Math.min(margin, spare >> 1);
    return { start: start - room * step, step, span: span + 2 * room };
  }
  // At least as much again, so that a window which slides is seldom moved.
  const room = Math.min(Math.ceil(span * Math.max(growth - 1, 1)), spare);
  const countsDown = position <= margin && position > -span;
  return { start: countsDown ? start - room * step : start, step, span: span + room };
}

/**
 * A step as a table divides by it: the number that its odd part must be multiplied by to give 1, in
 * 32-bit arithmetic, and how many factors of 2 it has.
 */
export function divisorOf(step: number): [inverse: number, twos: number] {
  const twos = 31 - Math.clz32(step & -step);
  const odd = step >>> twos;
  // An odd number is its own inverse in three bits, and each of Newton's steps doubles them.
  let inverse = odd;
  for (let bits = 3; bits < 32; bits *= 2)
    inverse = Math.imul(inverse, 2 - Math.imul(odd, inverse));
  return [inverse, twos];
}
