// Finds a perfect hash for some keys, as PTHash does, by Giulio Ermanno Pibiri and Roberto Trani.
//
// A key's hash chooses its bucket. Each bucket gets a pilot: the first number, from some start on, that
// sends all its keys to slots that are still free. The largest buckets go first, while most slots are.
// Nothing here depends on the order of the keys.
//
// Each long loop ends its function. V8 compiles such a loop while it runs, and would throw that away on
// reaching code after it that has never run.
import { scaled, slotOf, steering } from './hash.js';

/** How tightly the keys are packed, and how much work that may take. */
export interface Fit {
  readonly keysForABucket: number;
  readonly load: number;
  /** The most pilots that are tried in all, for each key of a map that is not vast. */
  readonly triesForEachKey: number;
  /** Whether buckets begin their searches at different pilots, whatever the keys are. */
  readonly staggers: boolean;
}

/** Random keys take 8 tries each. */
export const TIGHT: Fit = { keysForABucket: 3, load: 0.96, triesForEachKey: 16, staggers: false };

/** Random keys take about 2 tries each. It also suits keys that share their buckets in pairs under every seed. */
export const LOOSE: Fit = { keysForABucket: 2, load: 0.8, triesForEachKey: 6, staggers: true };

/** A tiny map would have too few ways to fit without these. Every map has at least two slots. */
const SPARE_SLOTS = 2;

/** More hashes than this are first sorted roughly, so that the exact sort stays within the cache. */
const MAX_SORTED_AT_ONCE = 2 ** 20;
const ROUGH_BUCKETS = 256;

/** A pilot has 16 bits. */
const PILOTS = 2 ** 16;

/**
 * If a key's second word is 0, the two words of its hash are equal, and one pilot can send such keys to
 * only about 2^16 slots. With more of them than this, those would fill up if every bucket began its
 * search with pilot 0. Each 2^8 buckets then begin one pilot further on.
 */
const FEW_TWINS = 2 ** 14;
const START_SHIFT = 8;

/**
 * Such keys also take more tries as they get more, since those of one bucket have fewer bits to differ in:
 * 10 each at a million, 26 at 100 million, and 34 at the limit. So the tries that are allowed for each key
 * grow too, as a square root does, and have doubled at this size.
 */
const VAST = 1e8;

// Keys that someone chose against the seed are given up on before they have cost much more than others.
// Chance stays well within each limit: a key's bucket has at most 4 keys on average. Tiny maps vary most,
// and so get some more company and tries.
const MAX_BUCKET = 32;
const MAX_MEAN_BUCKET = 5;
const SPARE_COMPANY = 2 ** 10;
const SPARE_TRIES = 2 ** 14;

export interface PerfectHash {
  /** The number of distinct hashes. */
  readonly size: number;
  readonly slots: number;
  readonly pilots: Uint16Array;
}

/** The distinct hashes of each bucket. Those of bucket `b` begin at pair `starts[b]`, and number `sizes[b]`. */
interface Buckets {
  readonly hashes: Int32Array;
  readonly starts: Int32Array;
  readonly sizes: Uint8Array;
  readonly size: number;
}

/** Sorts so many pairs of words into buckets, or gives up if those are crowded. */
function bucketsOf(all: Int32Array, count: number, fit: Fit): Buckets | undefined {
  const sizes = new Uint8Array(Math.ceil(count / fit.keysForABucket) || 1);
  const nearlySorted = count > MAX_SORTED_AT_ONCE ? sorted(all, count, ROUGH_BUCKETS).hashes : all;
  const { hashes, starts } = sorted(nearlySorted, count, sizes.length);
  const size = measure(hashes, starts, sizes);
  return size < 0 ? undefined : { hashes, starts, sizes, size };
}

/** A counting sort into so many buckets. */
function sorted(
  all: Int32Array,
  count: number,
  buckets: number,
): Pick<Buckets, 'hashes' | 'starts'> {
  const [hashes, starts] = [new Int32Array(2 * count), new Int32Array(buckets + 1)];
  countRows(all, count, starts);
  accumulate(starts);
  scatter(all, count, starts, hashes);
  return { hashes, starts };
}

function countRows(all: Int32Array, count: number, counts: Int32Array): void {
  const buckets = counts.length - 1;
  for (let i = 0; i < count; i++) counts[scaled(all[2 * i]!, buckets)]!++;
}

export function accumulate(counts: Int32Array): void {
  for (let i = 1; i < counts.length; i++) counts[i]! += counts[i - 1]!;
}

/** Each of `ends` goes down to the start of its bucket, as that is filled. */
function scatter(all: Int32Array, count: number, ends: Int32Array, hashes: Int32Array): void {
  const buckets = ends.length - 1;
  for (let i = 0; i < count; i++) {
    const at = 2 * --ends[scaled(all[2 * i]!, buckets)]!;
    hashes[at] = all[2 * i]!;
    hashes[at + 1] = all[2 * i + 1]!;
  }
}

/** Drops the repeats in each bucket, and notes its size. Gives the sum of those, or -1 if they are crowded. */
function measure(hashes: Int32Array, starts: Int32Array, sizes: Uint8Array): number {
  let size = 0;
  // A key's company is the keys in its bucket. This is the sum of that, less what is allowed.
  let excess = -SPARE_COMPANY;
  for (let bucket = 0; bucket < sizes.length; bucket++) {
    const distinct = dropRepeats(hashes, starts[bucket]!, starts[bucket + 1]!);
    if (distinct > MAX_BUCKET) return -1;
    size += sizes[bucket] = distinct;
    excess += distinct * (distinct - MAX_MEAN_BUCKET);
  }
  return excess > 0 ? -1 : size;
}

/** Moves the distinct pairs of a range to its start, and gives their number. It stops once they are too many. */
function dropRepeats(hashes: Int32Array, start: number, end: number): number {
  let kept = start;
  for (let i = start; i < end && kept - start <= MAX_BUCKET; i++) {
    const high = hashes[2 * i]!;
    const low = hashes[2 * i + 1]!;
    let other = start;
    while (other < kept && (hashes[2 * other] !== high || hashes[2 * other + 1] !== low)) other++;
    if (other < kept) continue;
    hashes[2 * kept] = high;
    hashes[2 * kept++ + 1] = low;
  }
  return kept - start;
}

/** The distinct hashes, side by side. It uses the buckets up. */
function packed({ hashes, starts, sizes }: Buckets): Int32Array {
  for (let bucket = 0, to = 0; bucket < sizes.length; bucket++)
    for (let i = 0; i < 2 * sizes[bucket]!; i++) hashes[to++] = hashes[2 * starts[bucket]! + i]!;
  return hashes;
}

/** How many of some hashes have two equal words. */
function countTwins(hashes: Int32Array, count: number): number {
  let twins = 0;
  for (let i = 0; i < count; i++) if (hashes[2 * i] === hashes[2 * i + 1]) twins++;
  return twins;
}

/** The buckets that have keys: the largest first, and otherwise in order. */
function bySize(sizes: Uint8Array): Int32Array {
  const next = new Int32Array(MAX_BUCKET + 1);
  for (let bucket = 0; bucket < sizes.length; bucket++) next[sizes[bucket]!]!++;
  const used = sizes.length - next[0]!;
  for (let size = MAX_BUCKET, start = 0; size >= 0; size--) {
    const count = next[size]!;
    next[size] = start;
    start += count;
  }
  const order = new Int32Array(sizes.length);
  for (let bucket = 0; bucket < sizes.length; bucket++) order[next[sizes[bucket]!]!++] = bucket;
  return order.subarray(0, used);
}

/** Takes the slots that a pilot gives to a range of hashes, if they are all free and all differ. */
function take(
  taken: Int32Array,
  slots: number,
  hashes: Int32Array,
  start: number,
  end: number,
  steered: number,
): boolean {
  for (let at = start; at < end; at += 2) {
    const slot = slotOf(hashes[at]!, hashes[at + 1]!, steered, slots);
    if ((taken[slot >> 5]! >> slot) & 1) {
      for (at -= 2; at >= start; at -= 2) {
        const earlier = slotOf(hashes[at]!, hashes[at + 1]!, steered, slots);
        taken[earlier >> 5]! ^= 1 << earlier;
      }
      return false;
    }
    taken[slot >> 5]! |= 1 << slot;
  }
  return true;
}

/**
 * The first pilot from `from` up to `limit` that fits a range of hashes, whose slots are then taken, or -1.
 * Only the low 16 bits of these numbers are the pilot, so a search wraps round.
 */
function findPilot(
  taken: Int32Array,
  slots: number,
  hashes: Int32Array,
  start: number,
  end: number,
  from: number,
  limit: number,
): number {
  // Most pilots fail. So the first and last keys, which may be one, are tried together with no branch.
  const high = hashes[start]!;
  const low = hashes[start + 1]!;
  const lastHigh = hashes[end - 2]!;
  const lastLow = hashes[end - 1]!;
  for (let pilot = from; pilot < limit; pilot++) {
    const steered = steering(pilot & (PILOTS - 1));
    const first = slotOf(high, low, steered, slots);
    const last = slotOf(lastHigh, lastLow, steered, slots);
    if (((taken[first >> 5]! >> first) | (taken[last >> 5]! >> last)) & 1) continue;
    if (take(taken, slots, hashes, start, end, steered)) return pilot;
  }
  return -1;
}

/** A perfect hash for so many pairs of words, which may repeat. There is none if they defeat their seed. */
export function findPerfectHash(all: Int32Array, count: number, fit: Fit): PerfectHash | undefined {
  let buckets = bucketsOf(all, count, fit);
  // The number of buckets must not depend on how often keys were repeated.
  if (buckets && buckets.size < count) buckets = bucketsOf(packed(buckets), buckets.size, fit);
  if (!buckets) return undefined;

  const { hashes, starts, sizes, size } = buckets;
  const slots = Math.ceil(size / fit.load) + SPARE_SLOTS;
  const pilots = new Uint16Array(sizes.length);
  const tries = Math.floor(fit.triesForEachKey * (1 + Math.sqrt(size / VAST))) * size + SPARE_TRIES;
  const staggers = fit.staggers || countTwins(hashes, size) > FEW_TWINS;
  return placeAll(bySize(sizes), starts, hashes, slots, tries, staggers, pilots)
    ? { size, slots, pilots }
    : undefined;
}

/** Finds the pilot of each bucket, in some order, unless that takes more than so many tries. */
function placeAll(
  order: Int32Array,
  starts: Int32Array,
  hashes: Int32Array,
  slots: number,
  tries: number,
  staggers: boolean,
  pilots: Uint16Array,
): boolean {
  const taken = new Int32Array(Math.ceil(slots / 32));
  for (let i = 0; i < order.length; i++) {
    const bucket = order[i]!;
    const from = staggers ? bucket >> START_SHIFT : 0;
    const limit = from + Math.min(tries, PILOTS);
    const pilot = findPilot(
      taken,
      slots,
      hashes,
      2 * starts[bucket]!,
      2 * starts[bucket + 1]!,
      from,
      limit,
    );
    if (pilot < 0) return false;
    tries -= pilot - from + 1;
    pilots[bucket] = pilot;
  }
  return true;
}
