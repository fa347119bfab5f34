// What tools that walk properties make of our classes. Each must be right, throw, or err on the safe side.
import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { serialize } from 'node:v8';
import { Aggregator, KeyIndex } from '@unboxed/columns';
import fastDeepEqual from 'fast-deep-equal';
import fastDeepEqualEs6 from 'fast-deep-equal/es6/index.js';
import lodash from 'lodash';
import reactFastCompare from 'react-fast-compare';
import { describe, expect, test } from 'vitest';
import { collectionOf, EVERY_KIND, holdsObjects, pairsOf } from '../support/every-kind.js';
import { inRepo } from '../support/scratch.js';
import { eachOf } from '../support/subjects.js';

const COMPARISONS = Object.entries({
  isDeepStrictEqual,
  isEqual: lodash.isEqual,
  fastDeepEqual,
  fastDeepEqualEs6,
  reactFastCompare,
});

/** The names of those that take two things for equal. */
const thatEquate = (a, b) =>
  COMPARISONS.filter(([, compare]) => compare({ each: a }, { each: b })).map(([name]) => name);

function expectNoCloning(each, advice) {
  const { port1 } = new MessageChannel();
  for (const copy of [structuredClone, serialize, (value) => port1.postMessage(value)])
    expect(() => copy({ each })).toThrow(advice);
  port1.close();
}

eachOf(describe, EVERY_KIND)('%s', (_, subject) => {
  describe.each([0, 3, subject.parts[0].max < 200 ? 100 : 200])('of %i entries', (size) => {
    const pairs = pairsOf(subject, size);
    const made = (some = pairs) => collectionOf(subject, some, { seed: 1 });

    test('cannot be cloned as a plain object, and the error says what to call', () => {
      expectNoCloning(made(), subject.Class.open ? /post its bytes/ : /use clone\(\), serialize/);
    });

    test('is never taken for one with another key, or another value', () => {
      const first = [subject.nth(size), subject.value?.nth(0)];
      const others = [[first, ...pairs.slice(1)]];
      if (subject.value && size > 0)
        others.push([[pairs[0][0], subject.value.nth(1)], ...pairs.slice(1)]);
      for (const other of others) expect(thatEquate(made(), made(other))).toEqual([]);
    });

    test("is shared, and never broken, by lodash's copies", () => {
      const collection = made();
      expect(lodash.cloneDeep({ collection }).collection).toBe(collection);
    });
  });
});

eachOf(test, EVERY_KIND.filter(holdsObjects))(
  'two of %s differ if their objects do, although they print alike',
  (_, subject) => {
    const [a, b] = [1, 2].map((a) => collectionOf(subject, [[subject.nth(1), { a }]], { seed: 1 }));
    expect(`${a}`).toBe(`${b}`);
    expect(thatEquate(a, b)).toEqual([]);
  },
);

describe.each([
  ['a KeyIndex', (n) => new KeyIndex(Int32Array.of(1, 2, n))],
  ['an Aggregator', (n) => new Aggregator({ s: 'sum' }).add(['a'], { s: Int32Array.of(n) })],
])('%s', (_, make) => {
  test('has no property that leads to its memory', () => {
    const each = make(3);
    const properties = Reflect.ownKeys(each).map((name) => each[name]);
    expect(properties.filter((value) => Object(value) === value)).toEqual([]);
    expect(lodash.cloneDeep({ each }).each).toBe(each);
  });

  test('cannot be cloned as a plain object', () => {
    expectNoCloning(make(3), /post its keys\(\) or its result\(\)/);
  });

  test('is never taken for one with other rows', () => {
    expect(thatEquate(make(3), make(4))).toEqual([]);
  });
});

const MANUAL = readFileSync(inRepo('docs/migrating.md'), 'utf8');
const [ADVICE] = MANUAL.match(/const copyOf[^`]*/);
const copyOf = new Function('cloneDeepWith', `${ADVICE} return copyOf;`)(lodash.cloneDeepWith);

eachOf(test, EVERY_KIND)("the manual's deep copy of %s shares nothing", (_, subject) => {
  const key = subject.nth(1);
  const value = holdsObjects(subject) ? { a: [1] } : subject.value?.nth(1);
  const collection = collectionOf(subject, [[key, value]]);
  const copy = copyOf({ collection }).collection;
  // One that never changes needs no copy.
  expect([copy === collection, copy.size]).toEqual([!!subject.Class.open, 1]);
  if (!holdsObjects(subject)) return;
  expect(copy.get(...key)).toEqual(value);
  expect(copy.get(...key).a).not.toBe(value.a);
});
