import { ArraySet } from '@unboxed/compact';
import { FloatHashSet } from '@unboxed/float';
import { IntHashSet } from '@unboxed/int';
import { LongHashSet } from '@unboxed/long';
import { describe, expect, test, vi } from 'vitest';
import { filled } from '../contract/subject.js';
import { eachOf, GENERATED, SUBJECTS } from '../support/subjects.js';
import { SET_METHODS, watched } from '../support/set-like.js';

const SETS = SUBJECTS.filter(({ value }) => !value);
const EXACT = SETS.filter(({ name }) =>
  /^(U?Byte|Short|Char|U?Int|Double)HashSet$|^(Array|Cell)Set$/i.test(name),
);
const READS = 'size valueOf has keys';

eachOf(describe, EXACT)('%s', (_, { Class }) => {
  // The set is { 1 }, or { 1, 2, 3 } where it is to be the larger.
  test.each([
    ['union', [1], [2, 1], 'keys() next next() next() next()', [1, 2]],
    ['intersection', [1], [2, 1], 'has(1)', [1]],
    ['intersection', [1], [1], 'has(1)', [1]],
    ['intersection', [1, 2, 3], [2], 'keys() next next() next()', [2]],
    ['difference', [1], [2, 1], 'has(1)', []],
    ['difference', [1, 2, 3], [2], 'keys() next next() next()', [1, 3]],
    ['symmetricDifference', [1], [2, 1, 1], 'keys() next next() next() next() next()', [2]],
    ['isSubsetOf', [1], [2, 1], 'has(1)', true],
    ['isSubsetOf', [1, 2, 3], [2], '', false],
    ['isSupersetOf', [1], [2, 1], '', false],
    ['isSupersetOf', [1, 2, 3], [2], 'keys() next next() next()', true],
    ['isSupersetOf', [1, 2, 3], [4, 2], 'keys() next next() return return()', false],
    ['isDisjointFrom', [1], [2, 1], 'has(1)', false],
    ['isDisjointFrom', [1, 2, 3], [2, 4], 'keys() next next() return return()', false],
    ['isDisjointFrom', [1, 2, 3], [4], 'keys() next next() next()', true],
  ])('%s of %j and %j takes the steps of the standard', (method, ours, theirs, steps, expected) => {
    const { other, log } = watched(theirs);
    const result = new Class(ours)[method](other);
    expect(result.toJSON?.().sort() ?? result).toEqual(expected);
    expect(log.join(' ')).toBe(`${READS} ${steps}`.trim());
  });

  test("lets the other's has change the set", () => {
    const set = new Class([1, 2, 3]);
    const asked = [];
    const has = (key) => {
      if (asked.push(key) === 1) set.add(4).retainAll([key, 4]);
      return true;
    };
    expect(set.intersection({ size: 9, has, keys() {} }).size).toBe(2);
    expect(asked.slice(1)).toEqual([4]);
  });
});

eachOf(describe, SETS)('%s', (_, subject) => {
  test.each(SET_METHODS)('%s refuses what the standard refuses', (method) => {
    const call = (other) => () => filled(subject, 2)[method](other);
    const valid = { size: 1, has: () => false, keys: () => [].values() };
    const changes = [
      { size: 1n },
      { size: NaN },
      { size: undefined },
      { size: 'x' },
      { size: Symbol() },
      { has: 1 },
      { keys: null },
    ];
    for (const other of [
      null,
      1,
      'text',
      [],
      ...changes.map((change) => ({ ...valid, ...change })),
    ]) {
      expect(call(other)).toThrow(TypeError);
    }
    expect(call({ ...valid, size: -1 })).toThrow(RangeError);
    for (const size of ['1', -0.5, null]) expect(call({ ...valid, size })).not.toThrow();
    if (method !== 'isSubsetOf') expect(call({ ...valid, keys: () => [] })).toThrow(/an iterator/);
  });

  test('isSubsetOf stops at the first key that is missing', () => {
    const [set, other] = [filled(subject, 100), filled(subject, 120)];
    other.delete(...subject.unpack(set.keys().next().value));
    const has = vi.spyOn(other, 'has');
    expect([set.isSubsetOf(other), has.mock.calls.length]).toEqual([false, 1]);
  });
});

test("a larger set-like's has decides", () => {
  const ignoringCase = {
    size: 2,
    has: (key) => ['a', 'b'].includes(key.toLowerCase()),
    keys: () => ['a', 'b'].values(),
  };
  expect(new ArraySet(['A']).isSubsetOf(ignoringCase)).toBe(true);
});

test('an iterator is closed at a key that does not fit', () => {
  for (const method of ['union', 'symmetricDifference']) {
    const { other, log } = watched([1.5, 2]);
    expect(() => new IntHashSet()[method](other)).toThrow(RangeError);
    expect(log.at(-1)).toBe('return()');
  }
});

test('a set that converts keys takes several of the other for one, whichever is larger', () => {
  const strategy = {
    hash: (text) => text.length,
    equals: (a, b) => a.toLowerCase() === b.toLowerCase(),
  };
  for (const [set, spellings] of [
    [new LongHashSet([1]), [1, 1n]],
    [new FloatHashSet([0.1]), [0.1, 0.1 + 1e-12]],
    [new ArraySet(['a'], { strategy }), ['A', 'a']],
    [
      new GENERATED.VoxelSet([[1, 2, 3]]),
      [
        [1, 2, 3],
        [1, 2, 3],
      ],
    ],
  ]) {
    for (const keys of [spellings, spellings.slice(0, 1)]) {
      for (const other of [new Set(keys), watched(keys).other]) {
        expect(
          SET_METHODS.map((method) => set[method](other)).map((each) => each.size ?? each),
        ).toEqual([1, 1, 0, 0, true, true, false]);
      }
    }
  }
});
