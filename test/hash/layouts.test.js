// Drives the contract through every change of layout, with ids that cross the edges of 32 bits.
import { attach, deserialize, serialize, share } from '@unboxed/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkInvariants } from '../contract/invariants.js';
import { Model } from '../contract/model.js';
import { MAP_OPERATIONS, SET_OPERATIONS } from '../contract/operations.js';
import { ANYTHING } from '../contract/oracle.js';
import { checkContents } from '../contract/run.js';
import { put } from '../contract/subject.js';
import { sampled } from '../support/full.js';
import { layoutOf, tableOf } from '../support/internals.js';
import { withFailingAllocation } from '../support/memory.js';
import { eachClass, rowsOf, SUBJECTS } from '../support/subjects.js';
import { byKeyType } from '../support/traits.js';

const EDGES = {
  Short: [0n],
  Char: [2n ** 15n],
  Int: [0n, 2n ** 31n],
  Uint: [2n ** 31n, 2n ** 32n],
  Long: [0n, 2n ** 31n, 2n ** 32n, -(2n ** 32n), 2n ** 63n],
  Ulong: [2n ** 31n, 2n ** 32n, 2n ** 63n, 2n ** 64n],
  Double: [0n, 2n ** 31n, 2n ** 32n, -(2n ** 32n), 2n ** 52n + 2n ** 32n],
};
const WITH_WINDOWS = SUBJECTS.filter(({ name }) =>
  /^(Short|Char|U?int|U?long|Double)(Int|Object)?(Hash|Ordered)/i.test(name),
);
const USUAL = byKeyType(WITH_WINDOWS);
const CASES = rowsOf(WITH_WINDOWS).flatMap(([name, subject], row) =>
  EDGES[subject.Class.prototype._schema.key[0].name].map((edge, column) => [
    name,
    edge,
    // Each key type meets each step, in one class or another.
    [1n, -1n, 6n][(row + column) % 3],
    subject,
  ]),
);

/** The window's arithmetic is core's, so an ordered class has only every other edge in the usual run. */
const isUsual = ([, , , subject], i) => USUAL.has(subject) && (subject.isHash || i % 2 === 0);

/** Keys of a subject: ids that pass an edge, where a counter of the type would wrap, and others. */
function keysFor(subject, edge, step) {
  const [part] = subject.parts;
  const wrap = (id) => {
    if (part.max === undefined) return Number(id);
    const [min, count] = [BigInt(part.min), BigInt(part.max) - BigInt(part.min) + 1n];
    return part.stored(min + ((((id - min) % count) + count) % count));
  };
  const list = (from, count, nth) =>
    Array.from({ length: count }, (_, n) => [nth(BigInt(from + n))]);
  return {
    ids: (from, count) => list(from - 300, count, (n) => wrap(edge + n * step)),
    random: (from, count) =>
      list(from, count, (n) =>
        wrap(BigInt.asIntN(53, ((n + 7n) ** 5n * 0x9e3779b97f4a7c15n) >> 9n)),
      ),
  };
}

/** A collection beside its model, which notes each change of layout. */
class Journey {
  changes = new Set();

  constructor(subject, source) {
    this.subject = subject;
    this.c = subject.create(source, { seed: 1 });
    this.model = new Model(subject);
  }

  watch(action) {
    const [layout, table] = [layoutOf(this.c), tableOf(this.c)];
    action(this.c);
    if (tableOf(this.c) === table) return this;
    this.changes.add(`${layout} to ${layoutOf(this.c)}`);
    checkInvariants(this.subject, this.c);
    return this;
  }

  insert(keys) {
    keys.forEach((key, n) => {
      this.watch((c) => put(this.subject, c, key, n));
      this.model.set(key, this.subject.value?.nth(n));
    });
    return this;
  }

  keepOnly(keys) {
    const kept = new Set(keys.map(this.subject.id));
    const isUnwanted = (key) => !kept.has(this.subject.id(key));
    // One at a time, which leaves the shrinking to the next insertion.
    for (const at = this.c.cursor(); at.advance();) if (isUnwanted([at.key])) at.delete();
    this.model.deleteIf(isUnwanted);
    expect(this.c.size).toBe(this.model.size);
    return this;
  }

  trim() {
    this.watch((c) => c.trim());
    return this;
  }

  /** Runs a third of the contract's operations, which `turn` chooses, each on a copy that has this layout. */
  expectLayout(layout, pool, turn) {
    const { subject } = this;
    expect(layoutOf(this.c)).toBe(layout);
    checkContents(subject, this.c, this.model);
    const operations = subject.value ? MAP_OPERATIONS : SET_OPERATIONS;
    const names = Object.keys(operations).filter((name) => name in subject.Class.prototype);
    const seed = this.c.size;
    const draws = fc.sample(
      fc.array(fc.constantFrom(...pool, ...subject.extremeKeys), { minLength: 1 }),
      { seed, numRuns: names.length },
    );
    for (const [n, name] of [...names.entries()].filter(([n]) => (n + turn) % 3 === 0)) {
      const model = new Model(subject);
      for (const key of this.model.keys()) model.set(key, this.model.get(key));
      const keys = draws[n];
      const values = keys.map((_, i) => subject.value?.nth(i));
      let c = this.c.clone();
      c =
        operations[name]({ c, model, subject, keys, values, key: keys[0], value: values[0], n }) ??
        c;
      checkInvariants(subject, c);
      const isKept = (key) => c.has(...key) && c.get?.(...key) === model.get(key);
      expect([name, c.size, model.keys().every(isKept)]).toEqual([name, model.size, true]);
    }
    return this;
  }
}

sampled(
  describe,
  CASES,
  isUsual,
)('%s, with ids that pass %s in steps of %s', (_, edge, step, subject) => {
  const { ids, random } = keysFor(subject, edge, step);
  const pool = [...ids(-5, 10), ...ids(295, 10), ...ids(595, 10), ...random(0, 10)];
  const withIds = (from, count) => new Journey(subject).insert(ids(from, count));
  const direct = () => withIds(0, 600).insert(random(0, 3));
  // Over a quarter are strays. With many more, keys of 16 bits would fill a window of their own.
  const withStrays = () => direct().insert(random(0, 300)).trim();
  const reserved = () => withIds(250, 100).watch((c) => c.ensureCapacity(600));

  // Each layout has each of the three turns, and so meets every operation.
  test.each([
    ['a few ids', 'small', 0, undefined, () => withIds(250, 100)],
    ['more ids', 'hashed', 0, 'small to hashed', () => withIds(0, 300)],
    ['enough ids to survey', 'direct', 0, 'hashed to direct', direct],
    ['ids that are trimmed', 'direct', 1, 'direct to direct', () => direct().trim()],
    ['ids among many strays', 'hashed', 1, 'direct to hashed', withStrays],
    [
      'ids whose strays have gone',
      'direct',
      2,
      'hashed to direct',
      () => withStrays().keepOnly(ids(0, 600)).trim(),
    ],
    [
      'a few ids that are left of many',
      'small',
      1,
      'direct to small',
      () => direct().keepOnly(ids(290, 20)).insert(ids(0, 1)),
    ],
    [
      'a few keys that are left of many',
      'small',
      2,
      'hashed to small',
      () => withStrays().keepOnly(ids(290, 20)).trim(),
    ],
    ['a few ids with room for many', 'direct', 0, 'small to direct', reserved],
    [
      'other keys in the room of ids',
      'hashed',
      2,
      'direct to hashed',
      () => reserved().keepOnly([]).insert(random(0, 100)),
    ],
    [
      'more keys with no pattern',
      'hashed',
      0,
      'hashed to hashed',
      () => new Journey(subject).insert(random(0, 600)),
    ],
  ])('keeps the contract with %s, in the %s layout', (_, layout, turn, change, travel) => {
    const journey = travel();
    if (change) expect([...journey.changes]).toContain(change);
    journey.expectLayout(layout, pool, turn);
  });

  test('finds no key that only shares its low 32 bits, or its place in a step, with an id', () => {
    const { c, model } = new Journey(subject).insert(ids(0, 600));
    const near = [1n, 2n, 3n, 2n ** 31n, 2n ** 32n, -(2n ** 32n), 2n ** 48n].flatMap((offset) =>
      keysFor(subject, edge + offset, step).ids(0, 600),
    );
    expect(layoutOf(c)).toBe('direct');
    expect(near.filter((key) => c.has(...key) !== model.has(key))).toEqual([]);
  });

  test('is as it was after any allocation for a change of layout fails', () => {
    const fromIds = (count) => new Journey(subject).insert(ids(0, count));
    const inserting = (keys) => (c, done) =>
      keys.slice(done.length).forEach((key) => done.push(put(subject, c, key) && key));
    for (const [journey, change] of [
      [fromIds(128), inserting(ids(128, 1))],
      [fromIds(512), inserting(ids(512, 1))],
      [fromIds(600), inserting(random(0, 300))],
      [fromIds(600).keepOnly(ids(0, 9)), inserting(ids(9, 1))],
      [new Journey(subject, 600).insert(ids(0, 100)), inserting(ids(100, 100))],
      [fromIds(600), (c) => c.trim()],
    ]) {
      const { c, model } = journey;
      const table = tableOf(c);
      const done = [];
      for (let failing = 0; tableOf(c) === table; failing++) {
        try {
          withFailingAllocation(failing, () => change(c, done));
          expect([failing > 0, tableOf(c) === table]).toEqual([true, false]);
        } catch (error) {
          expect(error.message).toBe('Array buffer allocation failed');
        }
        for (const key of done) model.set(key, subject.value?.nth(1));
        checkInvariants(subject, c);
        expect(c.size).toBe(model.size);
      }
      checkContents(subject, c, model);
    }
  });

  if (subject.value !== ANYTHING)
    test('keeps its window when it is stored or shared', () => {
      const { c, model } = new Journey(subject).insert([...ids(0, 600), ...random(0, 3)]);
      for (const copy of [
        deserialize(subject.Class, serialize(c)),
        attach(subject.Class, structuredClone(share(c))),
      ]) {
        expect(layoutOf(copy)).toBe('direct');
        checkContents(subject, copy, model);
      }
    });
});

eachClass(describe, ({ name }) => /^(Byte|Ubyte)(Int|Object)?Hash/.test(name))(
  '%s',
  (_, subject) => {
    test('holds every key of its type in a window', () => {
      const { min } = subject.parts[0];
      const keys = Array.from({ length: 256 }, (_, n) => [min + ((n * 77) % 256)]);
      const journey = new Journey(subject).insert(keys).expectLayout('direct', keys, 0);
      journey.keepOnly(keys.slice(1)).trim().expectLayout('hashed', keys, 1);
    });
  },
);
