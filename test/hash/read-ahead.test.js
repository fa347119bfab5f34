import { describeTable } from '@unboxed/core';
import { describe, expect, test } from 'vitest';
import { fieldOf, put } from '../contract/subject.js';
import { rows } from '../support/subjects.js';

// The array methods read ahead only in a large table, and only for a whole batch of 64 keys.
const LARGE = 800_000;
const LENGTHS = [63, 64, 65, 200];

describe.each(rows((each) => each.Class.prototype._readAhead))(
  '%s, in a large table',
  (_, subject) => {
    const keysOf = (length) => Array.from({ length }, (_, n) => subject.nth(n % 120));

    function large() {
      const c = subject.create(LARGE);
      expect(describeTable(c).slots).toBeGreaterThan(2 ** 20);
      return c;
    }

    if (subject.Class.prototype.addToMany) {
      test('counts as single calls do', () => {
        const [c, expected] = [large(), subject.create()];
        for (const keys of LENGTHS.map(keysOf)) {
          c.addToMany(...subject.columns(keys), ...fieldOf(subject), 1);
          for (const key of keys) expected.addTo(...key, ...fieldOf(subject), 1);
          expect(expected.equals(c)).toBe(true);
        }
      });
    }

    test('looks up good and bad keys as single calls do', () => {
      const c = large();
      keysOf(60).forEach((key, n) => put(subject, c, key, n));
      const keys = [...subject.keysOfWrongType, ...subject.keysOutOfRange, ...keysOf(200)];
      const fallback = subject.value.nth(99);
      expect(subject.value.listed(c.getMany(...subject.columns(keys), fallback))).toEqual(
        keys.map((key) => c.getOrDefault(...key, fallback)),
      );
    });
  },
);
