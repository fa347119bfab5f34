// Trees of three and four levels, beside a sorted array as the model.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { same } from '../contract/assert.js';
import { seeded } from '../contract/beside-builtin.js';
import { compareKeys, packRange } from '../contract/order.js';
import { checkTree, hasTree } from '../contract/sorted-invariants.js';
import { filled, put } from '../contract/subject.js';
import { withFailingAllocation } from '../support/memory.js';
import { eachClass, SUBJECTS } from '../support/subjects.js';
import { byKeyType } from '../support/traits.js';

/** About so many distinct keys, in order. Tuples have long runs with the same first part. */
function universeOf(subject, count) {
  const { parts } = subject;
  const nth = (n) => parts.map((part, i) => part.nth(i < parts.length - 1 ? n >> (7 - 2 * i) : n));
  const keys = [
    ...Array.from({ length: count }, (_, n) => nth(n)),
    ...subject.extremeKeys,
    ...fc.sample(subject.anyKey, { seed: 1, numRuns: 2000 }),
  ];
  return keys
    .map(subject.stored)
    .sort(compareKeys)
    .filter((key, i, all) => i === 0 || compareKeys(all[i - 1], key) < 0);
}

/** A collection, and which keys of a universe it should have. Each has its place there as its value. */
class Run {
  constructor(subject, count) {
    Object.assign(this, { subject, keys: universeOf(subject, count), c: subject.create() });
    this.present = new Uint8Array(this.keys.length);
    this.random = seeded(count);
    this.levels = new Set();
  }

  add(n) {
    put(this.subject, this.c, this.keys[n], n);
    this.present[n] = 1;
  }

  remove(n) {
    if (this.c.delete(...this.keys[n]) !== !!this.present[n]) expect.fail(`deleting key ${n}`);
    this.present[n] = 0;
  }

  addMany(places) {
    const { c, subject } = this;
    const columns = subject.columns(places.map((n) => this.keys[n]));
    if (c.addMany) c.addMany(...columns);
    else c.setMany(...columns, subject.value.column(places.map((n) => subject.value.nth(n))));
    for (const n of places) this.present[n] = 1;
  }

  removeBetween(low, high) {
    const range = packRange(this.subject, { gte: this.keys[low], lte: this.keys[high] });
    const count = this.present.subarray(low, high + 1).reduce((sum, flag) => sum + flag, 0);
    same([this.c.countIn(range), this.c.deleteIn(range)], [count, count], 'deleteIn');
    this.present.fill(0, low, high + 1);
  }

  check() {
    const { c, subject, keys, present, random } = this;
    if (hasTree(c)) this.levels.add(checkTree(c));
    const model = [...present.keys()].filter((n) => present[n]);
    const packed = (n) => (n === undefined || n < 0 ? undefined : subject.pack(keys[n]));
    let index = 0;
    c.forEach((_, key) => {
      if (compareKeys(subject.unpack(key), keys[model[index++]]) !== 0) expect.fail(`key ${index}`);
    });
    same([index, c.size], [model.length, model.length], 'size');
    same([c.firstKey(), c.lastKey()], [packed(model[0]), packed(model.at(-1))], 'the ends');
    for (let turn = 0; turn < 100 && model.length > 0; turn++) {
      const [i, n] = [random(model.length), random(keys.length)];
      same([c.keyAt(i), c.indexOf(...keys[model[i]])], [packed(model[i]), i], 'select and rank');
      if (subject.value) same(c.get(...keys[model[i]]), subject.value.nth(model[i]), 'a value');
      same(c.floorKey(...keys[n]), packed(present.lastIndexOf(1, n)), 'floorKey');
      same(c.higherKey(...keys[n]), packed(present.indexOf(1, n + 1)), 'higherKey');
    }
  }

  /** Takes so many steps, and checks a few times on the way. */
  repeat(count, step) {
    for (let i = 0; i < count; i++) {
      step(i);
      if (i % Math.ceil(count / 3) === 0) this.check();
    }
    this.check();
  }
}

function growAndShrink(subject, count) {
  const run = new Run(subject, count);
  const { length } = run.keys;
  const any = () => run.random(length);
  run.repeat(2 * length, () => run.add(any()));
  run.repeat(5 * length, () => run.remove(any()));
  run.repeat(length, (i) => run.add(length - 1 - i));
  run.repeat(12, () => run.removeBetween(...[any(), any()].sort((a, b) => a - b)));
  run.addMany(Array.from({ length }, any));
  run.c = run.c.clone();
  run.repeat(length, (i) => (i % 2 ? run.add(any()) : run.remove(any())));
  run.c.trim();
  run.check();
  run.repeat(length - 40, (i) => run.remove(length - 1 - i));
  run.repeat(4, (i) =>
    run.addMany([...run.keys.keys()].slice((i * length) >> 2, ((i + 1) * length) >> 2)),
  );
  run.repeat(length, (i) => run.remove(i));
  return run.levels;
}

eachClass(
  test,
  ({ isSorted }) => isSorted,
  byKeyType,
)('%s splits and merges, as a sorted array says', (_, subject) => {
  const levels = growAndShrink(subject, 9000);
  const hasFewKeys = subject.parts.length === 1 && subject.parts[0].max < 256;
  expect([...levels].sort()).toEqual(hasFewKeys ? [] : [2, 3]);
});

const INTS = SUBJECTS.find(({ name }) => name === 'IntIntSortedMap');

test('so does a tree with three levels of branches', () => {
  expect([...growAndShrink(INTS, 230_000)].sort()).toEqual([2, 3, 4]);
});

const rising = (start, length) => Int32Array.from({ length }, (_, i) => start + i);

test.each([
  ['a set that makes a tree', 1024, (c) => c.set(-1, 1)],
  ['a set that splits a leaf and the root', 4096, (c) => c.set(-1, 1)],
  ['a set that takes a page', 2 ** 16, (c) => c.set(-1, 1)],
  ['an append of many', 5000, (c) => c.setMany(rising(5000, 9000), rising(0, 9000))],
  ['a merge of many', 5000, (c) => c.setMany(rising(-9000, 9100), rising(1, 9100))],
  ['ensureCapacity', 5000, (c) => c.ensureCapacity(20_000)],
])('%s changes nothing if any allocation fails', (_, size, change) => {
  const before = filled(INTS, size);
  before.trim();
  let failures = 0;
  for (; ; failures++) {
    const c = before.clone();
    try {
      withFailingAllocation(failures, () => change(c));
      break;
    } catch (error) {
      expect(error.message).toBe('Array buffer allocation failed');
      expect(c.equals(before)).toBe(true);
      if (hasTree(c)) checkTree(c);
    }
  }
  expect(failures).toBeGreaterThan(1);
});

test('a deletion needs no allocation', () => {
  const c = filled(INTS, 100_000);
  for (let key = 0; key < 99_000; key += 1000)
    withFailingAllocation(0, () => c.deleteIn({ gte: key, lt: key + 1000 }));
  expect([checkTree(c), c.size, c.firstKey()]).toEqual([2, 1000, 99_000]);
});

test.each([
  ['random', (i) => Math.imul(i, 0x9e3779b1)],
  ['rising', (i) => i],
  ['by turns from each end', (i) => (i % 2 ? i : -i)],
])('room that is reserved holds %s keys', (_, keyAt) => {
  const c = INTS.create(50_000);
  const bytes = c.byteLength;
  for (let i = 0; i < 50_000; i++) c.set(keyAt(i), i);
  c.clear();
  expect([c.byteLength, c.capacity >= 50_000]).toEqual([bytes, true]);
});

test('a size past the limit is refused at once', () => {
  expect(() => INTS.create(2 ** 30 + 1)).toThrow(/from 0 to 1073741824/);
  const c = filled(INTS, 2000);
  c._size = 2 ** 30;
  expect(() => c.set(-1, 1)).toThrow(/size must be .* to 1073741824, not 1073741825/);
  expect(() => c.setMany(rising(2000, 100), rising(0, 100))).toThrow(RangeError);
  expect(c.set(5, 6).get(5)).toBe(6);
});
