// Nobody tells a map of a loop that is left half-way.
import { IntIntOrderedMap, IntObjectOrderedMap } from '@unboxed/ordered';
import { describe, expect, test } from 'vitest';
import { fill, random } from '../support/cost.js';
import { forbidLoopRecords, loopsOf, tableOf } from '../support/internals.js';
import { survivors } from '../support/memory.js';

/** Each begins a loop, takes so many steps, and returns what a caller could go on with. */
const LOOPS = {
  'an iterator'(map, steps) {
    const keys = map.keys();
    while (steps-- > 0) keys.next();
    return keys;
  },
  'a cursor'(map, steps) {
    const at = map.cursor();
    while (steps-- > 0) at.advance();
    return at;
  },
  'a forEach that throws'(map, steps) {
    try {
      map.forEach(() => --steps > 0 || expect.unreachable());
    } catch (error) {
      return error.message;
    }
  },
};

describe.each(Object.entries(LOOPS))('%s', (_, abandon) => {
  test('keeps no old storage and no deleted value alive, even if it is still held', async () => {
    const map = new IntObjectOrderedMap();
    for (let n = 0; n < 1000; n++) map.set(random(n), {});
    const held = abandon(map, 500);
    const references = [tableOf(map).keys, tableOf(map).pointers, ...map.values()].map(
      (each) => new WeakRef(each),
    );
    map.deleteIf(() => true);
    map.trim();
    expect([await survivors(references), held === undefined]).toEqual([0, false]);
  });

  test('does not add up, when it is one of very many', () => {
    const map = fill(new IntIntOrderedMap(), 1000, random);
    let longest = 0;
    for (let n = 1; n <= 5000; n++) {
      abandon(map, 1 + (n % 5));
      if (n % 7 === 0) map.moveToEnd(random(500 + (n % 500)));
      longest = Math.max(longest, loopsOf(map).length);
    }
    expect(longest).toBeLessThan(40);
  });

  test('is not looked at by a write that closes up no holes', () => {
    const map = fill(new IntIntOrderedMap(), 1000, random);
    abandon(map, 500);
    forbidLoopRecords(map);
    fill(map, 20_000, random).deleteFirst();
    map.moveToEnd(random(5));
    expect([map.size, map.lastKey()]).toEqual([19_999, random(5)]);
  });
});

test('the map does not keep an iterator alive, and forgets one that it has left behind', async () => {
  const map = fill(new IntIntOrderedMap(), 1000, random);
  const references = [300, 600].map((steps) => new WeakRef(LOOPS['an iterator'](map, steps)));
  expect([await survivors(references), loopsOf(map).length]).toEqual([0, 2]);
  for (let n = 1001; n < 5000; n++) map.set(random(n), n).deleteFirst();
  expect(loopsOf(map)).toEqual([]);
});

test('loops that were merged, for being at one spot, each go on from it', () => {
  const map = fill(new IntIntOrderedMap(), 1000, random);
  const loops = Array.from({ length: 200 }, () => LOOPS['an iterator'](map, 600));
  map.deleteIf((n) => n % 3 > 0);
  map.trim();
  expect(loopsOf(map)).toHaveLength(1);
  expect(new Set(loops.map((keys) => keys.next().value))).toEqual(new Set([random(603)]));
});
