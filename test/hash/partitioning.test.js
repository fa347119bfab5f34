// Long arrays go into a large table by way of a partitioner. Whatever way they go, the result is that of single calls.
import { describeTable, deserialize, deserializeStream, serialize } from '@unboxed/core';
import { IntFloatHashMap, IntHashSet, IntIntHashMap, IntObjectHashMap } from '@unboxed/int';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { checkInvariants } from '../contract/invariants.js';
import { fieldOf, put, subjectOf } from '../contract/subject.js';
import { probesOverRandom, random } from '../support/cost.js';
import { fullTest, oneIn, sampled } from '../support/full.js';
import { layoutOf, seedOf } from '../support/internals.js';
import { keyWithHash, watchPartitioners } from '../support/partitioners.js';
import { eachSlowClass } from '../support/subjects.js';

afterEach(() => vi.restoreAllMocks());

const LENGTH = 500_000;
const ints = (length, at) => new Int32Array(length).map((_, i) => at(i));
const counting = ints(LENGTH, (i) => i);
const scattered = counting.map(random);
const mismatchIn = (map, keys, values) => keys.findIndex((key, i) => map.get(key) !== values[i]);

/** With a constant hash, tens of thousands of keys take minutes. */
const isPartitioned = ({ traits, name }) => traits.includes('partitions') && !name.includes('Poor');

eachSlowClass(describe, isPartitioned)('%s', (_, subject) => {
  const keyAt = (n) => subject.parts.map((part, i) => part.nth(random(n + 1e6 * i) >>> 1));

  test('takes repeats, extremes and keys that it has, as single calls do', () => {
    const partitioners = watchPartitioners();
    // So low a load makes the table large enough.
    const [c, expected] = [subject.create(120_000, { loadFactor: 0.1 }), subject.create()];
    const keys = Array.from({ length: 50_000 }, (_, n) => keyAt(n % 35_000));
    keys.push(...subject.extremeKeys, ...subject.extremeKeys);
    for (const each of [c, expected]) put(subject, each, keys[40_000], 7);
    keys.forEach((key, n) => put(subject, expected, key, n % 100));

    const { value } = subject;
    const values = value?.column(keys.map((_, n) => value.nth(n % 100)));
    c[value ? 'setMany' : 'addMany'](...subject.columns(keys), values);
    expect([partitioners.results(), c.size, expected.equals(c)]).toEqual([
      [true],
      expected.size,
      true,
    ]);
  });

  if (!subject.Class.prototype.addToMany) return;
  test('counts as single calls do, in slots that other values have left', () => {
    const [c, expected] = [subject.create(120_000, { loadFactor: 0.1 }), subject.create()];
    const keys = Array.from({ length: 50_000 }, (_, n) => keyAt(n % 35_000));
    keys.forEach((key, n) => put(subject, c, key, n % 100));
    c.clear();
    const deltas = Uint8Array.from(keys, (_, n) => n % 3);
    keys.forEach((key, n) => expected.addTo(...key, ...fieldOf(subject), deltas[n]));

    const partitioners = watchPartitioners();
    const columns = subject.columns(keys).map((each, i) => c._schema.columns[i].from(each));
    c.addToMany(...columns, ...fieldOf(subject), deltas);
    expect([partitioners.results(), c.size, expected.equals(c)]).toEqual([
      [true],
      expected.size,
      true,
    ]);
  });
});

test('a table that was filled so is sound, and goes on as any other', () => {
  const partitioners = watchPartitioners();
  const map = IntIntHashMap.fromArrays(scattered, counting);
  expect([partitioners.results(), map.size, map.capacity]).toEqual([[true], LENGTH, LENGTH]);
  checkInvariants(subjectOf(IntIntHashMap), map);
  expect([map.deleteIf((value) => value % 2), map.set(1, 1).size]).toEqual([250_000, 250_001]);
});

test('a map that is not empty grows between partitioners', () => {
  const partitioners = watchPartitioners();
  const keys = ints(2e6, (i) => random(i % 1.5e6));
  const values = ints(2e6, (i) => i % 1.5e6);
  const map = new IntIntHashMap([[keys[5], -1]]).setMany(keys, values);
  expect([map.size, mismatchIn(map, keys, values)]).toEqual([1.5e6, -1]);
  expect(partitioners.results().length).toBeGreaterThan(2);
  expect(partitioners.results()).not.toContain(false);
  expect(probesOverRandom(map)).toBeLessThan(1.2);
});

test('setting only keys that are present does not end a loop', () => {
  const map = IntIntHashMap.fromArrays(scattered, scattered);
  map.ensureCapacity(2 * LENGTH);
  const [loop, partitioners] = [map.keys(), watchPartitioners()];
  loop.next();
  map.setMany(scattered, counting);
  expect([partitioners.results(), [...loop].length]).toEqual([[true], LENGTH - 1]);
});

test.each([
  ['in order', (i) => i + 1000],
  ['shuffled', (i) => (i * 7919) % LENGTH],
  ['after 30,000 random keys', (i) => (i < 30_000 ? random(i) : i)],
])('ids %s find the direct layout', (_, keyAt) => {
  const keys = counting.map(keyAt);
  const map = IntIntHashMap.fromArrays(keys, keys);
  expect([layoutOf(map), mismatchIn(map, keys, keys)]).toEqual(['direct', -1]);
  expect(layoutOf(deserialize(IntIntHashMap, serialize(map)))).toBe('direct');
});

test('a bad element changes nothing, and an array of another class is checked', () => {
  const map = new IntIntHashMap([[1, 2]]);
  const wide = Float64Array.from(scattered);
  wide[LENGTH - 1] = 0.5;
  expect(() => map.setMany(wide, counting)).toThrow(/key 0.5 at position 499999/);
  expect(() => map.setMany(scattered, wide)).toThrow(/value 0.5 at position 499999/);
  expect(() => map.addToMany(scattered, wide)).toThrow(/delta 0.5 at position 499999/);
  const longer = Object.defineProperty(scattered.slice(0, 100), 'length', { value: LENGTH });
  expect(() => map.setMany(longer, counting)).toThrow(/position 100/);
  expect([...map]).toEqual([[1, 2]]);
});

test.each([
  ['releases it', (map) => map.release()],
  ['clears it', (map) => map.clear()],
  ['fills its room', (map) => counting.forEach((i) => i < 300_000 && map.set(random(~i), 0))],
])('a getter that %s leaves a sound map, with the rows after that', (_, meddle) => {
  const [map, values] = [new IntObjectHashMap(), Array.from(counting)];
  let calls = 0;
  Object.defineProperty(values, 400_000, { get: () => (calls++ || meddle(map), 400_000) });
  map.setMany(scattered, values);
  expect(mismatchIn(map, scattered.subarray(400_000), counting.subarray(400_000))).toBe(-1);
  checkInvariants(subjectOf(IntObjectHashMap), map);
});

describe('sums in a map that grows', () => {
  const keys = ints(2e6, (i) => random(i % 1e6));

  test('are rounded in the order of their rows', () => {
    const partitioners = watchPartitioners();
    const deltas = Float64Array.from(keys, (_, i) => 1 / (i + 3));
    const map = new IntFloatHashMap().addToMany(keys, deltas);
    const sums = Float32Array.from(counting, (i) => Math.fround(deltas[i]) + deltas[i + 1e6]);
    expect([map.size, mismatchIn(map, scattered, sums)]).toEqual([1e6, -1]);
    expect(new Set(partitioners.results())).toEqual(new Set([true]));
  });

  test('stop at the first that does not fit, with all before it and none after', () => {
    const deltas = ints(2e6, (i) => (i % 1e6 >= 400_000 ? 2 ** 30 : 1));
    const [map, partitioners] = [new IntIntHashMap(), watchPartitioners()];
    expect(() => map.addToMany(keys, deltas)).toThrow(/sum 2147483648 at position 1400000/);
    const sums = ints(1e6, (i) => (i < 400_000 ? 2 : 2 ** 30));
    expect([map.size, mismatchIn(map, keys.subarray(0, 1e6), sums)]).toEqual([1e6, -1]);
    expect(partitioners.results().at(-1)).toBeInstanceOf(RangeError);
  });

  test('add to those that it has', () => {
    const map = new IntIntHashMap([[keys[0], 5]]).addToMany(keys, 1);
    expect([map.size, map.get(keys[0]), map.get(keys[1])]).toEqual([1e6, 7, 2]);
  });
});

describe('keys that are aimed at a known seed', () => {
  const options = { seed: 1 };

  test('in the order of another table, do not pile up', () => {
    const keys = new IntHashSet(null, options).addMany(scattered).toArray();
    const set = new IntHashSet(null, options).addMany(keys);
    expect([set.size, set.hasMany(scattered).includes(0)]).toEqual([LENGTH, false]);
    expect(probesOverRandom(set)).toBeLessThan(1.2);
  });

  test('bring a new seed amid sums, and are each counted once', () => {
    const map = new IntIntHashMap(LENGTH, options);
    const seed = seedOf(map);
    const keys = scattered.map((key, i) => (i < 400_000 ? key : keyWithHash(LENGTH - i, seed)));
    const partitioners = watchPartitioners();
    map.addToMany(keys, counting);
    const expected = new Map();
    keys.forEach((key, i) => expected.set(key, (expected.get(key) ?? 0) + i));
    expect([partitioners.results(), map.equals(expected)]).toEqual([[false, true], true]);
    expect(describeTable(map).meanProbe).toBeLessThan(3);
  });

  sampled(
    test,
    [1000, 100_000],
    oneIn(2),
  )('%i of them with one home, bring a new seed', (count) => {
    const seed = seedOf(new IntIntHashMap(LENGTH, options));
    const keys = scattered.map((key, i) =>
      i < LENGTH - count ? key : keyWithHash(LENGTH - i, seed),
    );
    const partitioners = watchPartitioners();
    const map = IntIntHashMap.fromArrays(keys, keys, options);
    // The new seed stops the first partitioner. The rows that are left get another, if they are many.
    const results = count > 1000 ? [false, true] : [false];
    expect([partitioners.results(), mismatchIn(map, keys, keys)]).toEqual([results, -1]);
    expect(describeTable(map).meanProbe).toBeLessThan(3);

    const other = new IntIntHashMap(LENGTH + 1, options).set(keys[0], 0).set(random(-1), 1);
    other.setMany(keys, keys);
    expect([other.size - map.size, mismatchIn(other, keys, keys)]).toEqual([1, -1]);
    expect(partitioners.results().filter((isWhole) => !isWhole)).toEqual([false, false]);
  });
});

sampled(
  test,
  [0.95, 0.75, 0.5],
  oneIn(3),
)('random keys bring no new seed at a load of %f', (loadFactor) => {
  const partitioners = watchPartitioners();
  for (let seed = 0; seed < 5; seed++)
    IntIntHashMap.fromArrays(scattered, counting, { loadFactor, seed });
  expect(partitioners.results()).toEqual(Array(5).fill(true));
});

describe('of 3 million stored entries', () => {
  const keys = ints(3e6, random);
  const bytes = serialize(IntIntHashMap.fromArrays(keys, keys));

  test('all come back, by queues of about 8 MB', () => {
    const { runs } = watchPartitioners();
    const map = deserialize(IntIntHashMap, bytes);
    expect([map.size, map.capacity, mismatchIn(map, keys, keys)]).toEqual([3e6, 3e6, -1]);
    expect(runs.length).toBe(4);
    for (const run of runs) expect(run.bytes).toBeLessThan(8.1e6);
  });

  fullTest('all come back from a stream that uses one chunk again', async () => {
    function* chunks() {
      const chunk = new Uint8Array(1e6);
      for (let at = 0; at < bytes.length; at += chunk.length) {
        const piece = bytes.subarray(at, at + chunk.length);
        chunk.set(piece);
        yield chunk.subarray(0, piece.length);
      }
    }
    const map = await deserializeStream(IntIntHashMap, chunks());
    expect([map.size, mismatchIn(map, keys, keys)]).toEqual([3e6, -1]);
  });
});
