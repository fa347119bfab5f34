import { describe, expect, test } from 'vitest';
import { fieldOf, put } from '../contract/subject.js';
import { random } from '../support/cost.js';
import { eachSlowClass } from '../support/subjects.js';

// The array methods read ahead only in a large table of many keys, and only for a whole batch of 64.
const SIZE = 140_000;
const LENGTHS = [63, 64, 65, 200];

/** With a constant hash, so many keys take hours. */
const readsAhead = ({ traits, name }) => traits.includes('readsAhead') && !name.includes('Poor');

eachSlowClass(describe, readsAhead)('%s, in a large table', (_, subject) => {
  const keyAt = (n) => subject.parts.map((part, i) => part.nth(random(n + 1e6 * i) >>> 1));
  /** Half of them are present. */
  const keysOf = (length) => Array.from({ length }, (_, n) => keyAt(SIZE - 60 + (n % 120)));
  const { value } = subject;

  test('the array methods do as single calls do', () => {
    const c = subject.create(SIZE, { loadFactor: 0.1 });
    for (let n = 0; n < SIZE; n++) put(subject, c, keyAt(n), n % 50);
    expect([c.size > 2 ** 17, c._table.slots > 2 ** 20]).toEqual([true, true]);
    const expected = c.clone();

    if (value) {
      const keys = [...subject.keysOfWrongType, ...subject.keysOutOfRange, ...keysOf(200)];
      const fallback = value.nth(99);
      expect(value.listed(c.getMany(...subject.columns(keys), fallback))).toEqual(
        keys.map((key) => c.getOrDefault(...key, fallback)),
      );
    }
    for (const keys of LENGTHS.map(keysOf)) {
      if (c.addToMany) {
        c.addToMany(...subject.columns(keys.slice(30)), ...fieldOf(subject), 1);
        for (const key of keys.slice(30)) expected.addTo(...key, ...fieldOf(subject), 1);
      }
      const some = keys.slice(0, 100).reverse();
      const values = value?.column(some.map((_, n) => value.nth(n % 50)));
      c[value ? 'setMany' : 'addMany'](...subject.columns(some), values);
      some.forEach((key, n) => put(subject, expected, key, n % 50));
    }
    expect(expected.equals(c)).toBe(true);
  });
});
