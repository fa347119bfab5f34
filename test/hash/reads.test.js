import { describeTable, serialize, share } from '@unboxed/core';
import { IntIntHashMap } from '@unboxed/int';
import { describe, expect, test } from 'vitest';
import { filled } from '../contract/subject.js';
import { eachClass } from '../support/subjects.js';

/** All that is in a collection. The symbol that stops it being cloned is in its sizing, which never changes. */
const copyOf = (c) => structuredClone({ ...c, _sizing: c._sizing.reserved });

/** Freezes a collection and its table, and returns a copy of all that is in them. */
function freeze(c) {
  if (c.capacity > 128) Object.freeze(c._table);
  else if (c.capacity > 0) Object.freeze(c._cells);
  return copyOf(Object.freeze(c));
}

eachClass(describe, (subject) => subject.isHash)('%s', (_, subject) => {
  test.each([0, 3, 100, 600])('writes nothing when it is read, with %i keys', (size) => {
    const c = filled(subject, size);
    c.delete(...subject.nth(1));
    const before = freeze(c);
    const counts = [[...c].length, 0, 0, 0];
    c.forEach(() => counts[1]++);
    for (let i = c.nextIndex(-1); i >= 0; i = c.nextIndex(i)) {
      if (c.indexOf(...subject.unpack(c.keyAt(i))) === i) counts[2]++;
    }
    for (const at = c.cursor(); at.advance();) if (c.has(...subject.unpack(at.key))) counts[3]++;
    expect(counts).toEqual(Array(4).fill(c.size));
    expect([c.equals(c.clone()), describeTable(c).size]).toEqual([true, c.size]);
    expect([c.hashCode(), `${c}`]).toEqual([c.clone().hashCode(), `${c.clone()}`]);
    expect(copyOf(c)).toEqual(before);
  });
});

const randomKey = (n) => Math.imul(n ^ (n << 13), 0x2545f491);

describe.each([
  ['small', 40, randomKey],
  ['hashed', 600, randomKey],
  ['direct', 600, (n) => n],
])('in the %s layout', (_, size, nth) => {
  const create = () => new IntIntHashMap(Array.from({ length: size }, (_, n) => [nth(n), n]));

  test('a frozen map is stored and shared', () => {
    const map = create();
    const bytes = serialize(map);
    freeze(map);
    expect([serialize(map), share(map).name]).toEqual([bytes, 'IntIntHashMap']);
  });

  test('loops nest, and the outer one may delete', () => {
    const byCursor = (map, visit) => {
      for (const at = map.cursor(); at.advance();) visit(at.key);
    };
    const byIndex = (map, visit) => {
      for (let i = map.nextIndex(-1); i >= 0; i = map.nextIndex(i)) visit(map.keyAt(i));
    };
    for (const loop of [byCursor, byIndex]) {
      const map = create();
      let pairs = 0;
      loop(map, (key) => map.delete(key) && loop(map, () => pairs++));
      expect([pairs, map.size]).toEqual([(size * (size - 1)) / 2, 0]);

      // An inner loop does not hide a change from the outer one.
      const other = create();
      expect(() => loop(other, () => loop(other.set(-1 - other.size, 0), () => {}))).toThrow(
        /changed during/,
      );
    }
  });

  test('an index from before a change is refused, not taken for another entry', () => {
    for (const change of [
      (map) => map.set(-1, 0),
      (map) => map.delete(nth(9)),
      (map) => map.trim(),
    ]) {
      const map = create();
      const index = map.indexOf(nth(5));
      change(map);
      expect(() => map.deleteAt(index)).toThrow(RangeError);
    }
  });

  test('a cursor says why it has no entry', () => {
    const map = create();
    const at = map.cursor();
    expect(() => at.key).toThrow('IntIntHashMap: the cursor is at no entry');
    at.advance();
    expect(() => (at.value = 0.5)).toThrow(RangeError);
    map.delete(at.key);
    expect(() => at.value).toThrow('the cursor is at no entry');
    at.advance();
    map.set(-1, 0);
    expect(() => at.delete()).toThrow('changed during iteration');
    expect(map.size).toBe(size);
  });
});
