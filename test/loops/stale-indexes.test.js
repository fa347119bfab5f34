// An opaque index from before a change must never stand for another entry.
import { IntIntHashMap } from '@unboxed/int';
import { IntIntOrderedMap } from '@unboxed/ordered';
import { describe, expect, test } from 'vitest';
import { filled, put } from '../contract/subject.js';
import { random } from '../support/cost.js';
import { eachClass } from '../support/subjects.js';
import { bySingleTraits } from '../support/traits.js';

/** How many of so many changes leave an index from before them all usable. */
function timesAccepted(collection, index, changes, change) {
  const { stackTraceLimit } = Error;
  // Most of the time would go on stacks.
  Error.stackTraceLimit = 0;
  let accepted = 0;
  for (let n = 0; n < changes; n++) {
    change(n);
    try {
      collection.keyAt(index);
      accepted++;
    } catch {
      // That is what should happen.
    }
  }
  Error.stackTraceLimit = stackTraceLimit;
  return accepted;
}

eachClass(
  describe,
  ({ hashes, Class }) => hashes && Class.prototype.keyAt,
  bySingleTraits,
)('%s', (_, subject) => {
  test.each([5, 200])('of %i entries refuses an index after each of 300 changes', (size) => {
    const collection = filled(subject, size);
    // An ordered collection's indexes are positions until this.
    collection.delete(...subject.nth(0));
    const index = collection.indexOf(...subject.nth(1));
    expect(Number.isSafeInteger(index) && index >= 0).toBe(true);
    const key = subject.nth(0);
    const change = (n) => (n % 2 ? collection.delete(...key) : put(subject, collection, key));
    expect(timesAccepted(collection, index, 300, change)).toBe(0);
  });
});

describe.each([IntIntHashMap, IntIntOrderedMap])('an %o of a million keys', (Class) => {
  const keys = new Int32Array(1e6).map((_, i) => random(i));

  test('refuses an index after each of 20,000 insertions', () => {
    const map = Class.fromArrays(keys, keys);
    map.ensureCapacity(1.1e6);
    map.delete(keys[0]);
    const index = map.indexOf(keys[1]);
    expect(timesAccepted(map, index, 2e4, (n) => map.set(random(1e6 + n), 0))).toBe(0);
    expect(() => map.setValueAt(index, 99)).toThrow(/since the last insertion/);
  });

  test('never gives one index twice in 2^20 changes', () => {
    const map = Class.fromArrays(keys, keys);
    const indexes = new Float64Array(2 ** 20);
    for (let n = 0; n < indexes.length; n++) {
      if (!map.delete(keys[0])) map.set(keys[0], 0);
      indexes[n] = map.indexOf(keys[1]);
    }
    expect(indexes.sort().filter((index, n) => index === indexes[n - 1])).toHaveLength(0);
    expect(Number.isSafeInteger(indexes.at(-1))).toBe(true);
  });
});

eachClass(
  test,
  ({ Class }) => Class.prototype.keyAt,
  bySingleTraits,
)('%s says that -1 is out of range, and not that it is stale', (_, subject) => {
  expect(() => filled(subject, 3).keyAt(-1)).toThrow(/index -1 is out of range/);
});
