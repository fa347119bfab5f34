// Finding a window, for keys that are a plain list of words.
import { NO_WINDOW, survey, Upkeep } from '@unboxed/core/runtime';
import { describe, expect, test } from 'vitest';
import { random } from '../support/cost.js';

const TABLE = { capacity: 1, limit: 1, span: 0, window: NO_WINDOW, upkeep: new Upkeep() };
const BYTES = { sizing: { loadFactor: 0.75, expected: 0 }, hashedBytes: 8.6, directBytes: 4.1 };
const list = (count, nth) => Array.from({ length: count }, (_, n) => nth(n));
const positionIn = (window, words) =>
  words.length > 1 ? window.widePosition(...words) : window.position(...words);
const wide = (id) => [Number(BigInt.asIntN(32, id)), Number(BigInt.asIntN(32, id >> 32n))];

function surveyOf(keys, capacity = keys.length, next = undefined) {
  const surveyed = {
    size: keys.length,
    slots: keys.length,
    seed: 1,
    version: 0,
    hashed: keys.length,
    ...BYTES,
    table: TABLE,
    wordsAt: (slot) => keys[slot],
    census(window) {
      const inside = keys
        .map((words) => positionIn(window, words))
        .filter((at) => at < window.span);
      return [Math.min(...inside), Math.max(...inside), keys.length - inside.length];
    },
  };
  return survey(surveyed, capacity, next);
}

test('a sample that keeps missing the keys is given up', () => {
  let draws = 0;
  const wordsAt = () => (++draws > 1e5 ? expect.unreachable() : undefined);
  expect(
    survey({ size: 1000, slots: 2000, seed: 1, table: TABLE, ...BYTES, wordsAt }, 1000),
  ).toBeUndefined();
  expect(draws).toBeLessThan(500);
});

describe.each([1, 6, 1000, 4096])('ids in steps of %i', (step) => {
  test.each([
    ['one word, across its end', (by) => [(2 ** 31 - 500 * step + by) | 0]],
    [
      'two words, across the end of the low one',
      (by) => wide(5n * 2n ** 32n + BigInt(by - 500 * step)),
    ],
  ])('of %s, have a position each, and nothing else has', (_, at) => {
    const keys = list(1000, (n) => at(n * step));
    const { window, strays } = surveyOf(keys);
    expect([window.step, window.span, strays]).toEqual([step, 1000, 0]);
    expect(keys.map((words) => positionIn(window, words))).toEqual(list(1000, (n) => n));
    const rebuilt = keys.map((words, n) =>
      [window.lowAt(n), window.highAt(n)].slice(0, words.length),
    );
    expect(rebuilt).toEqual(keys);
    const others = [-step, 1000 * step, ...list(step - 1, (n) => 7 * step + n + 1)].map(at);
    expect(others.filter((words) => positionIn(window, words) < 1000)).toEqual([]);
  });
});

test('a key that shares only its low word with an id is outside', () => {
  const { window } = surveyOf(list(1000, (n) => [n, 7]));
  expect([6, 7, 8].map((high) => window.widePosition(5, high) < 1000)).toEqual([
    false,
    true,
    false,
  ]);
});

test('a few strays are given room, and many leave no window', () => {
  const withStrays = (every) => list(1000, (n) => [n % every ? n : random(n + 1)]);
  expect(surveyOf(withStrays(20))).toMatchObject({ window: { step: 1 }, strays: 50 });
  expect(surveyOf(withStrays(3))).toBeUndefined();
});

test('there is none for random keys, for a small table, or for ids too thin to save memory', () => {
  const thin = list(1000, (n) => [10 * n + (n % 3)]);
  const found = [list(1000, (n) => [random(n)]), list(500, (n) => [n]), thin].map((keys) =>
    surveyOf(keys),
  );
  expect(found).toEqual([undefined, undefined, undefined]);
});

test('a window that is to grow has its room on the side of the next key', () => {
  const keys = list(1000, (n) => [n]);
  expect(surveyOf(keys, 2000, [1000]).window).toMatchObject({ low: 0, span: 2000 });
  expect(surveyOf(keys, 2000, [-1]).window).toMatchObject({ low: -1000, span: 2000 });
});

test('random keys are told by a glance, and a window that is full needs none', () => {
  let draws = 0;
  const wordsAt = (slot) => (draws++, [random(slot + 1)]);
  const keys = { size: 1000, slots: 1000, seed: 1, version: 0, hashed: 0, ...BYTES, wordsAt };
  expect([survey({ ...keys, table: TABLE }, 2000), draws]).toEqual([undefined, 12]);
  const { window } = surveyOf(list(1000, (n) => [7 * n]));
  const plan = survey({ ...keys, table: { ...TABLE, span: 1000, window } }, 2000, [7000]);
  expect([plan.window.low, plan.window.step, plan.window.span, draws]).toEqual([0, 7, 2000, 12]);
});
