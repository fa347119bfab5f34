// A minimal class does what its full class does, with the members that it has.
import { describe, expect, test } from 'vitest';
import { runBesideBuiltin } from '../contract/beside-builtin.js';
import { runContract } from '../contract/run.js';
import { filled, put } from '../contract/subject.js';
import { once } from '../patterns/keys.js';
import { IS_FULL, oneIn, sampled } from '../support/full.js';
import { CONFIGS, subjectsOf, titleOf } from './subjects.js';

const OF_BOTH = ['size', 'has', 'delete', 'clear', 'keys', 'values', 'entries', 'forEach'];
const publicMembersOf = ({ prototype }) =>
  Object.getOwnPropertyNames(prototype).filter((name) => !/^(_|constructor$)/.test(name));

/** What a call gives, or the class of its error. */
function outcomeOf(call) {
  try {
    return call();
  } catch (error) {
    return error.constructor;
  }
}

const drained = (iterator) => [...iterator].length;

/** Each is given a subject and a collection of 40 keys. Most of them throw. */
const CALLS = {
  sizes: ({ Class }) =>
    [-1, 1.5, NaN, Infinity, 2 ** 30, -0, 200].map((size) => outcomeOf(() => new Class(size).size)),
  sources: ({ Class }) =>
    [{}, true, 1n, 'ab', [null], [[]], [{}], [[[1], 1]], null, []].map((source) =>
      outcomeOf(() => new Class(source).size),
    ),
  options: ({ Class }) =>
    [
      null,
      1,
      [1],
      { sead: 1 },
      {},
      ...[1.5, NaN, 2 ** 54, '1', 1n, null, -(2 ** 53), undefined].map((seed) => ({ seed })),
    ].map((options) => outcomeOf(() => new Class(null, options).size)),
  'a copy by the constructor': ({ Class }, c) => new Class(c).size,
  callbacks: ({ Class, nth }, c) => [
    outcomeOf(() => new Class().forEach()),
    outcomeOf(() => c.getOrInsertComputed?.(...nth(0), 1)),
  ],
  'this, and the third argument': (_, c) => {
    const seen = new Set();
    c.forEach(function (value, key, collection) {
      seen.add(this).add(collection === c);
    }, 'this');
    return [...seen];
  },
  'a key as loops give it': (_, c) => [...c.keys()].every((key) => c.has(key)),
  'an insertion in a loop': (subject, c) => {
    const keys = c.keys();
    keys.next();
    put(subject, c, subject.nth(50));
    return drained(keys);
  },
  'an insertion before the first step': (subject, c) => {
    const keys = c.keys();
    put(subject, c, subject.nth(50));
    return drained(keys);
  },
  'an insertion after the last entry, and after the end': (subject, c) => {
    const [atLast, finished] = [c.keys(), c.keys()];
    for (let n = 0; n < c.size; n++) atLast.next();
    drained(finished);
    put(subject, c, subject.nth(50));
    return [outcomeOf(() => drained(atLast)), drained(finished)];
  },
  'a write to a present key in a loop': (subject, c) => {
    const keys = c.keys();
    put(subject, c, subject.unpack(keys.next().value));
    return drained(keys);
  },
  'a deletion of another key in a loop': (_, c) => {
    const keys = c.keys();
    keys.next();
    c.delete([...c.keys()][1]);
    return drained(keys);
  },
  'two deletions in one step': (_, c) => {
    const keys = c.keys();
    const both = [keys.next().value, keys.next().value];
    for (const key of both) c.delete(key);
    return drained(keys);
  },
  'clear in a loop': (subject, c) => {
    const keys = c.keys();
    keys.next();
    c.clear();
    put(subject, c, subject.nth(1));
    return drained(keys);
  },
  'going on after a break': (_, c) => {
    const keys = c.keys();
    for (const key of keys) if (c.has(key)) break;
    return drained(keys);
  },
  'a frozen one': (subject, c) => {
    const { nth } = subject;
    Object.freeze(c);
    const calls = [
      () => put(subject, c, nth(0)).size,
      () => put(subject, c, nth(50)).size,
      () => c.delete(...nth(0)),
      () => c.delete(...nth(50)),
      () => c.clear(),
    ];
    return [calls.map(outcomeOf), drained(c), c.has(...nth(0)), c.has(...nth(50))];
  },
  'the prototype of iterators': (_, c) =>
    Object.prototype.isPrototypeOf.call(
      Object.getPrototypeOf(Object.getPrototypeOf([].keys())),
      c.keys(),
    ),
  'its tag': (_, c) => Object.prototype.toString.call(c),
};

sampled(
  describe,
  CONFIGS.map((config) => [titleOf(config), config]),
  oneIn(5),
)('%s', (_, config) => {
  const subjects = once(() => subjectsOf(config));

  test('behaves as its model does', () => {
    runContract(subjects().minimal, IS_FULL ? 25 : 10);
  });

  test('has these members and no other', () => {
    const { Class, value } = subjects().minimal;
    const adds = 'addTo' in subjects().full.Class.prototype ? ['addTo'] : [];
    const own = value
      ? ['get', 'set', 'getOrInsert', 'getOrInsertComputed', ...adds]
      : ['add', 'addIfAbsent'];
    expect(publicMembersOf(Class).sort()).toEqual([...OF_BOTH, ...own].sort());
  });

  test('gives and throws what the full class does', () => {
    for (const [name, call] of Object.entries(CALLS)) {
      const [full, minimal] = Object.values(subjects()).map((subject) =>
        outcomeOf(() => call(subject, filled(subject, 40))),
      );
      expect(minimal, name).toEqual(full);
    }
  });

  test('has one order for one seed', () => {
    const orderBy = (seed) => [...filled(subjects().minimal, 100, { seed }).keys()];
    expect(orderBy(7)).toEqual(orderBy(7));
  });

  if (config.kind.startsWith('ordered')) {
    test('and its loops do as a Map or Set and its loops do', () => {
      for (const [seed, range] of [3, 40, 700].entries())
        runBesideBuiltin(subjects().minimal, seed, range, 600 + 6 * range);
    });
  }
});
