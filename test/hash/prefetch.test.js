import { describeTable } from '@unboxed/core';
import { describe, expect, test } from 'vitest';
import { put } from '../contract/subject.js';
import { rows } from '../support/subjects.js';

// The array methods read ahead only in a large table, and only for a whole batch of 64 keys.
const LARGE = 200_000;
const LENGTHS = [63, 64, 65, 200];

describe.each(rows((subject) => subject.isHash))('%s, in a large table', (_, subject) => {
  const keysOf = (length) => Array.from({ length }, (_, n) => subject.nth(n % 120));

  function large() {
    const c = subject.create(LARGE);
    expect(describeTable(c).slots).toBeGreaterThan(2 ** 18);
    return c;
  }

  test('loads arrays as single calls do', () => {
    const [c, expected] = [large(), subject.create()];
    for (const length of LENGTHS) {
      const keys = keysOf(length);
      const values = keys.map((_, n) => subject.value?.nth(n % 7));
      if (subject.value) c.setMany(...subject.columns(keys), values);
      else c.addMany(...subject.columns(keys));
      keys.forEach((key, n) => put(subject, expected, key, n % 7));
      expect(c.equals(expected)).toBe(true);
    }
  });

  test.runIf(subject.Class.prototype.addToMany)('counts as single calls do', () => {
    const [c, expected] = [large(), subject.create()];
    for (const keys of LENGTHS.map(keysOf)) {
      c.addToMany(...subject.columns(keys), 1);
      for (const key of keys) expected.addTo(...key, 1);
      expect(c.equals(expected)).toBe(true);
    }
  });

  test.runIf(subject.value)('looks up good and bad keys as single calls do', () => {
    const c = large();
    keysOf(60).forEach((key, n) => put(subject, c, key, n));
    const keys = [...subject.keysOfWrongType, ...subject.keysOutOfRange, ...keysOf(200)];
    const fallback = subject.value.nth(99);
    expect([...c.getMany(...subject.columns(keys), fallback)]).toEqual(
      keys.map((key) => c.getOrDefault(...key, fallback)),
    );
  });
});
