import { describe, expect, test } from 'vitest';
import { ANYTHING } from '../contract/oracle.js';
import { checkInvariants } from '../contract/invariants.js';
import { filled, put } from '../contract/subject.js';
import { survivors, withFailingAllocation } from '../support/memory.js';
import { eachClass } from '../support/subjects.js';
import { bySingleTraits } from '../support/traits.js';

eachClass(describe, (subject) => subject.Class.prototype.trim)('%s', (_, subject) => {
  function emptyByDeleting(c) {
    for (const key of c.keys()) c.delete(...subject.unpack(key));
    return c;
  }

  test('has no table while it has never held anything', () => {
    const c = subject.create();
    expect([c.capacity, c.byteLength, c.clone().byteLength]).toEqual([0, 0, 0]);
  });

  test('holds what was reserved without growing', () => {
    const c = subject.create(100);
    // No room is reserved for the bytes of strings.
    const tableBytes = () => c.byteLength - (c._arena?.byteLength ?? 0);
    const bytes = tableBytes();
    for (let n = 0; n < 100; n++) put(subject, c, subject.nth(n));
    expect([c.capacity, tableBytes()]).toEqual([100, bytes]);
  });

  test('shrinks by the next insertion once mostly empty, but not below what was reserved', () => {
    for (const empty of [emptyByDeleting, (c) => (c.clear(), c)]) {
      const c = filled(subject, 127);
      expect(put(subject, empty(c), subject.nth(1)).capacity).toBeLessThanOrEqual(32);
      c.ensureCapacity(13);
      for (let n = 0; n < 127; n++) put(subject, c, subject.nth(n));
      expect(put(subject, empty(c), subject.nth(1)).capacity).toBeGreaterThanOrEqual(13);
      c.ensureCapacity(5000);
      expect(put(subject, empty(c), subject.nth(1)).capacity).toBeGreaterThanOrEqual(5000);
    }
  });

  test('misses an absent key when trimmed full, at every size to 70', () => {
    for (let size = 0; size <= 70; size++) {
      const c = filled(subject, size, { loadFactor: 0.95 });
      c.trim();
      expect([c.capacity, c.has(...subject.nth(99))]).toEqual([size, false]);
    }
  });

  test('is as it was after an allocation fails', () => {
    const growers = [(c) => put(subject, c, subject.nth(120)), (c) => c.ensureCapacity(500)];
    for (const size of [0, 8, 32, 64]) {
      for (const grow of growers) {
        const c = filled(subject, size);
        c.trim();
        const before = [...c];
        let failures = 0;
        // Fail the first allocation, then the second, until there is none left to fail.
        for (; ; failures++) {
          try {
            withFailingAllocation(failures, () => grow(c));
            break;
          } catch (error) {
            expect(error.message).toBe('Array buffer allocation failed');
            expect([[...c], c.capacity]).toEqual([before, size]);
            checkInvariants(subject, c);
          }
        }
        expect(failures).toBeGreaterThan(0);
        expect(c.capacity).toBeGreaterThan(size);
      }
    }
  });
});

eachClass(
  describe,
  (subject) => subject.value === ANYTHING,
  bySingleTraits,
)('%s', (_, subject) => {
  test.each([4, 7, 100])('lets go of deleted values, at size %i', async (size) => {
    const c = subject.create();
    const references = Array.from({ length: size }, (_, n) => {
      const value = { n };
      c.set(...subject.nth(n), value);
      return new WeakRef(value);
    });
    for (let n = 0; n < size - 2; n++) c.delete(...subject.nth(n));
    expect(await survivors(references)).toBe(2);
    c.clear();
    expect(await survivors(references)).toBe(0);
    expect(c.size).toBe(0);
  });
});
