// Finding the first entry, and the next, takes a few reads after any order of changes.
import { IntIntHashMap } from '@unboxed/int';
import { IntIntOrderedMap } from '@unboxed/ordered';
import { describe, expect, test } from 'vitest';
import { seeded } from '../contract/beside-builtin.js';
import { checkInvariants } from '../contract/invariants.js';
import { subjectOf } from '../contract/subject.js';
import { consecutive, fill, KINDS, random } from '../support/cost.js';
import { countWork, layoutOf } from '../support/internals.js';

/** A search reads at most two words of each of five levels, in each of a loop's three stretches. */
const MOST_READS = 30;

/** Each gives the first keys of a collection, and leaves its loop unfinished. */
const PEEKS = {
  keys(c, count) {
    const keys = c.keys();
    return Array.from({ length: count }, () => keys.next().value);
  },
  cursor(c, count) {
    const at = c.cursor();
    return Array.from({ length: count }, () => at.advance() && at.key);
  },
  nextIndex(c, count) {
    let index = -1;
    return Array.from({ length: count }, () => c.keyAt((index = c.nextIndex(index))));
  },
};

const peeksFor = (c) => Object.values(PEEKS).filter(({ name }) => name in c);

/** A function that peeks in each way in turn, and fails if a step of that reads too many words. */
function peeker(map) {
  const work = countWork(map, { arrays: ['words', 'holes'] });
  const ways = peeksFor(map);
  let turn = 0;
  return (count = 1) => {
    const before = work.reads;
    const keys = ways[turn++ % ways.length](map, count);
    const reads = work.reads - before;
    if (reads > count * MOST_READS) expect.fail(`peek ${turn} read ${reads} words`);
    if (!keys.every((key) => map.has(key))) expect.fail(`peek ${turn} gave ${keys}`);
    return keys.at(-1);
  };
}

const SIZE = 20_000;

/** Ordinary programs, each of which empties a long stretch of slots before the first entry or the second. */
const PROGRAMS = {
  'a cache of random ids'(map, peek, draw) {
    for (let n = 0; n < 4 * SIZE; n++)
      if (map.set(draw(2 * SIZE), n).size > SIZE) map.delete(peek());
  },
  'a cache of ids that count down'(map, peek) {
    for (let n = 0; n < 3 * SIZE; n++) if (map.set(-n, n).size > SIZE) map.delete(peek());
  },
  'a queue that also cancels recent ids'(map, peek, draw) {
    fill(map, SIZE, consecutive);
    for (let n = SIZE + 1; n < 3 * SIZE; n++) {
      map.set(n, n).delete(peek());
      if (n % 8 === 0) map.delete(n - draw(100));
    }
  },
  'peeking at ids that are added downwards'(map, peek) {
    for (let n = 3 * SIZE; n > 0; n--) if (map.set(n, n).size % 10 === 0) peek();
  },
  'peeking at ids that are added shuffled'(map, peek) {
    for (let n = 0; n < 3 * SIZE; n++)
      if (map.set((n * 7919) % (3 * SIZE), n).size % 10 === 0) peek();
  },
  'draining random keys by the first and one other'(map, peek) {
    fill(map, 2 * SIZE, random);
    for (let n = 1; map.size > 0; n++) map.delete(peek()) && map.delete(random(n));
  },
  'keeping the first key, and replacing the second'(map, peek) {
    fill(map, SIZE, random);
    for (let n = SIZE + 1; n < 3 * SIZE; n++) map.set(random(n), n).delete(peek(2));
  },
};

describe.each([IntIntHashMap, IntIntOrderedMap])(
  'in an %o, each step reads a few words',
  (Class) => {
    test.each(Object.entries(PROGRAMS))('for %s', (_, program) => {
      const map = new Class(0, { seed: 1 });
      program(map, peeker(map), seeded(1));
      expect(layoutOf(map)).not.toBe('small');
    });

    describe.each(KINDS)('with %s', (_, nth) => {
      test.each([1, 2, 3, 4])('under mix %i of peeking, inserting and deleting', (seed) => {
        const draw = seeded(seed);
        const map = fill(new Class(seed % 2 ? 0 : 10 * SIZE, { seed }), SIZE, nth);
        const peek = peeker(map);
        let fresh = SIZE;
        const changes = [
          () => map.set(nth(++fresh), 0),
          () => map.set(nth(1 + draw(fresh)), 0),
          () => map.delete(nth(1 + draw(fresh))),
          () => map.delete(nth(fresh > 1 ? fresh-- : 1)),
          () => map.delete(peek()),
          () => map.delete(peek(1 + draw(3))),
        ];
        // Each spell keeps to two kinds of change, so that it empties or fills whole stretches.
        for (let spell = 0; spell < 12; spell++) {
          const pair = [changes[draw(changes.length)], changes[draw(changes.length)]];
          for (let n = draw(SIZE / 2); n > 0; n--) {
            while (map.size < 3) changes[0]();
            pair[draw(2)]();
            if (map.size > 2 && n % 16 === 0) peek(2);
          }
        }
        if (map.capacity < 2 * SIZE) checkInvariants(subjectOf(Class), map);
      });

      test('of a loop over three entries among room for millions', () => {
        const map = fill(new Class(4e6, { seed: 1 }), 5 * SIZE, nth);
        map.deleteIf((n) => n % (2 * SIZE) !== 1);
        const work = countWork(map);
        expect([...map.values()].sort()).toEqual([1, 40_001, 80_001]);
        expect(work.reads).toBeLessThan(4 * MOST_READS);
      });
    });
  },
);
